"""The tables of the ledger. A stored format: a change needs a new version and a way up from the old."""

FILE = "ledger.sqlite"
# "Sadz", which tells our database from any other.
APPLICATION = 0x5361647A
_KEPT = ("documents", "claims", "attachments", "rulebooks")

_FIRST = [
    """CREATE TABLE documents (
        seq INTEGER PRIMARY KEY, number TEXT NOT NULL UNIQUE, kind TEXT NOT NULL, corrects TEXT,
        customer TEXT NOT NULL, name TEXT NOT NULL, issued TEXT NOT NULL, first_day TEXT NOT NULL,
        last_day TEXT NOT NULL, net TEXT NOT NULL, vat TEXT NOT NULL, gross TEXT NOT NULL, due TEXT NOT NULL,
        folder TEXT NOT NULL, seal TEXT NOT NULL)""",
    # The days that stand billed after each document. Those of the last correction count.
    """CREATE TABLE claims (
        seq INTEGER NOT NULL REFERENCES documents, place INTEGER NOT NULL, kind TEXT NOT NULL,
        points TEXT NOT NULL, first_day TEXT NOT NULL, last_day TEXT NOT NULL, net TEXT NOT NULL,
        digest TEXT NOT NULL, PRIMARY KEY (seq, place)) WITHOUT ROWID""",
    # The document as JSON, its audit records, and its files as they were sent; each compressed with zlib.
    """CREATE TABLE attachments (
        seq INTEGER NOT NULL REFERENCES documents, name TEXT NOT NULL, size INTEGER NOT NULL,
        sha256 TEXT NOT NULL, content BLOB NOT NULL)""",
    "CREATE UNIQUE INDEX attachments_by_name ON attachments (seq, name, size)",
    "CREATE TABLE rulebooks (digest TEXT PRIMARY KEY, content TEXT NOT NULL)",
    # The last document, so that its loss shows too.
    "CREATE TABLE head (seq INTEGER NOT NULL, seal TEXT NOT NULL)",
    "INSERT INTO head VALUES (0, '')",
    # The last document in the accountant's workbook of each folder.
    "CREATE TABLE workbooks (folder TEXT PRIMARY KEY, seq INTEGER NOT NULL)",
    # These two only save time, and may be emptied: the claims that came out again, each hashed with its
    # inputs; and the days that each meter export has for each id.
    "CREATE TABLE confirmed (basis BLOB PRIMARY KEY) WITHOUT ROWID",
    """CREATE TABLE exports (
        digest BLOB NOT NULL, id TEXT NOT NULL, first_day TEXT NOT NULL, last_day TEXT NOT NULL,
        PRIMARY KEY (digest, id)) WITHOUT ROWID""",
    *(
        f"CREATE TRIGGER no_{verb.lower()}_of_{table} BEFORE {verb} ON {table} "
        "BEGIN SELECT RAISE(ABORT, 'an issued document never changes'); END"
        for table in _KEPT
        for verb in ("UPDATE", "DELETE")
    ),
    f"PRAGMA application_id = {APPLICATION}",
]
_SECOND = [
    # The first day of the first run, which is owed even if that run could issue nothing.
    "CREATE TABLE beginning (day TEXT NOT NULL)",
    # Of each accountant's workbook as it was written.
    "CREATE TABLE workbook_digests (folder TEXT PRIMARY KEY, sha256 TEXT NOT NULL)",
    # The advances that bear VAT, as JSON: the day on which it counts, and any day on which it was taken back.
    "CREATE TABLE receipts (customer TEXT NOT NULL, advance BLOB NOT NULL, day TEXT NOT NULL, undone TEXT)",
]
# What each version adds to the one before. From the second on that is only tables, so a reader can make
# them as temporary ones, and leave the file as it is.
VERSIONS = [_FIRST, _SECOND]
