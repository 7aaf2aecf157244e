"""The ledger's database. Rows are only added, and each document's seal covers all before it."""

import sqlite3
import zlib
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from datetime import date
from decimal import Decimal
from hashlib import sha256
from pathlib import Path
from typing import Any

import msgspec

from sadzobnik import InputError, Odpocet, Period
from sadzobnik.files.objects import reader
from sadzobnik.files.tables.titles import fold_id

from ..documents import Advance, Declared, Document
from ..phrases import Fault
from ..results import Entry
from . import schema
from .rows import (
    BODY,
    RECORD,
    Claim,
    Receipt,
    Row,
    Sent,
    Written,
    claims_of,
    days_of,
    entry_of,
    is_sealed,
    keys_of,
    seal_of,
)

# Seconds for which a reader waits on a writer's commit.
_PATIENCE = 30
# `Document.tax_day`, from the columns.
_TAX_DAY = (
    "CASE WHEN corrects NOT NULL OR (kind = 'advance' AND gross LIKE '-%') THEN issued ELSE last_day END"
)


@contextmanager
def opened(folder: Path, *, create: bool = False) -> Iterator["Store"]:
    """The folder's ledger. Without `create`, a missing one reads as empty, and an old one is not upgraded."""
    path = folder / schema.FILE
    try:
        # Not read-only, because only a writer can roll back what a killed run left half done.
        where = path if create or (path.exists() and path.stat().st_size) else ":memory:"
        with closing(sqlite3.connect(where, _PATIENCE, isolation_level=None)) as connection:
            store = Store(connection, path)
            store.prepare(upgrade=create or where == ":memory:")
            yield store
    except (sqlite3.Error, zlib.error, msgspec.DecodeError) as error:
        raise ledger_error(error, path) from None


def ledger_error(error: Exception, path: Path) -> InputError:
    cause = getattr(error, "sqlite_errorname", "")
    cannot_write = cause.startswith(
        ("SQLITE_FULL", "SQLITE_IOERR", "SQLITE_READONLY", "SQLITE_CANTOPEN", "SQLITE_BUSY")
    )
    return InputError(
        (Fault.ledger_unwritable if cannot_write else Fault.ledger_damaged)(cause=str(error)), file=str(path)
    )


class Store:
    def __init__(self, connection: sqlite3.Connection, path: Path) -> None:
        self.query, self.path, self._connection = connection.execute, path, connection

    def prepare(self, *, upgrade: bool) -> None:
        is_new, known = not self._one("SELECT count(*) FROM sqlite_master"), len(schema.VERSIONS)
        if not is_new and self._one("PRAGMA application_id") != schema.APPLICATION:
            raise InputError(Fault.not_a_ledger(), file=str(self.path))
        if not is_new and not 0 < (found := self._one("PRAGMA user_version")) <= known:
            raise InputError(Fault.newer_ledger(found=found, known=known), file=str(self.path))
        if is_new or (upgrade and found < known):
            with self.transaction():
                for statement in self._lacking():
                    self.query(statement)
                self.query(f"PRAGMA user_version = {known}")
        for statement in self._lacking():
            self.query(statement.replace("CREATE TABLE", "CREATE TEMP TABLE"))

    def _lacking(self) -> list[str]:
        return [each for version in schema.VERSIONS[self._one("PRAGMA user_version") :] for each in version]

    @contextmanager
    def transaction(self) -> Iterator[None]:
        self.query("BEGIN IMMEDIATE")
        with self._connection:
            yield

    def _one(self, statement: str, *values: object) -> Any:
        return next(iter(self.query(statement, values).fetchone() or ()), None)

    # --- Reading

    def head(self) -> tuple[int, str]:
        seq, seal = self.query("SELECT seq, seal FROM head").fetchone() or (-1, "")
        return seq, seal

    def require_whole(self) -> None:
        """With a document deleted or a claim changed, days would be billed again or never."""
        count, last = self.query("SELECT count(*), coalesce(max(seq), 0) FROM documents").fetchone()
        if not count == last == self.head()[0]:
            raise InputError(Fault.ledger_incomplete(), file=str(self.path))
        before = ""
        for row, claims, attached in self.rows():
            if not is_sealed(before, row, claims, attached):
                raise InputError(Fault.ledger_edited(number=str(row[1])), file=str(self.path))
            before = row[-1]

    def rows(self) -> Iterator[tuple[Row, list[Row], list[Row]]]:
        """All that each document's seal covers: its own row, its claims and its attachments."""
        for row in self.query("SELECT * FROM documents ORDER BY seq").fetchall():
            claims = self.query("SELECT * FROM claims WHERE seq = ? ORDER BY place", row[:1]).fetchall()
            attached = self.query("SELECT seq, name, size, sha256 FROM attachments WHERE seq = ?", row[:1])
            yield row, claims, attached.fetchall()

    def claims(self) -> Iterator[Claim]:
        rows = self.query(
            """SELECT number, place, customer, name, c.kind, points, c.first_day, c.last_day, c.net, digest,
            coalesce(corrects, number) FROM documents JOIN claims c USING (seq)
            WHERE seq IN (SELECT max(seq) FROM documents GROUP BY coalesce(corrects, number)) ORDER BY seq"""
        )
        for number, place, customer, name, kind, points, first, last, net, *rest in rows:
            days = days_of(first, last)
            yield Claim(
                number, place, fold_id(customer), name, kind, keys_of(points), days, Decimal(net), *rest
            )

    def receipts(self) -> list[Receipt]:
        rows = self.query("SELECT customer, advance FROM receipts WHERE undone IS NULL")
        return [Receipt(fold_id(id), msgspec.json.decode(advance, type=Advance)) for id, advance in rows]

    def declared(self, days: Period) -> Iterator[Declared]:
        """The VAT of whole months: on the documents that count in them, and in the advances paid in them."""
        rows = f"SELECT number FROM documents WHERE {_TAX_DAY} BETWEEN ? AND ? ORDER BY seq"
        for [number] in self.query(rows, (str(days.from_), str(days.to))).fetchall():
            d = self.document(number)
            for tax in d.declared:
                yield Declared(
                    d.tax_day, d.customer.id, tax, number, d.corrects or d.returns, d.customer.ic_dph
                )
        for column in ("day", "undone"):
            rows = f"SELECT customer, advance, {column} FROM receipts WHERE {column} BETWEEN ? AND ?"
            for customer, advance, day in self.query(rows, (str(days.from_), str(days.to))).fetchall():
                each = msgspec.json.decode(advance, type=Advance)
                for tax in () if each.issued_here else each.taxes:
                    yield Declared(
                        date.fromisoformat(day),
                        customer,
                        tax if column == "day" else -tax,
                        each.document,
                        elsewhere=bool(each.document),
                    )

    def invoiced(self) -> dict[str, Period]:
        """For each point, from the first to the last day that any invoice ever had."""
        found: dict[str, Period] = {}
        rows = "SELECT points, min(first_day), max(last_day) FROM claims WHERE kind = 'bill' GROUP BY points"
        for points, first, last in self.query(rows):
            days = days_of(first, last)
            other = found.get(key := fold_id(points), days)
            found[key] = Period(min(days.from_, other.from_), max(days.to, other.to))
        return found

    def ids(self) -> dict[str, set[str]]:
        """The folded ids of the points and the customers on record, by the keys of their columns."""
        points = self.query("SELECT DISTINCT points FROM claims")
        customers = self.query("SELECT DISTINCT customer FROM documents")
        return {
            "id": {key for [each] in points for key in keys_of(each)},
            "customer": {fold_id(id) for [id] in customers},
        }

    def first_day(self) -> date | None:
        """Of the first run, or of an earlier period for which a later run issued an invoice."""
        label = self._one("SELECT min(folder) FROM documents WHERE kind = 'invoice'")
        days = [self._one("SELECT min(day) FROM beginning"), label and f"{label}-01-01"[:10]]
        try:
            return min((date.fromisoformat(day) for day in days if day), default=None)
        except (TypeError, ValueError) as error:
            raise ledger_error(error, self.path) from None

    def readings(self, number: str, place: int) -> list[Odpocet]:
        """Those in the audit record of a part, if this document has that record."""
        rows = "SELECT seq FROM documents JOIN attachments a USING (seq) WHERE number = ? AND a.name = ?"
        if (seq := self._one(rows, number, name := f"{RECORD}{place}.json")) is None:
            return []
        point = msgspec.json.decode(self.attachment(seq, name))["inputs"].get("point", {})
        return list(map(reader(Odpocet), point.get("readings", ())))

    def has(self, number: str) -> bool:
        return self._one("SELECT seq FROM documents WHERE number = ?", number) is not None

    def document(self, number: str) -> Document:
        if (seq := self._one("SELECT seq FROM documents WHERE number = ?", number)) is None:
            raise InputError(Fault.no_such_document(number=number), file=str(self.path))
        return msgspec.json.decode(self.attachment(seq, BODY), type=Document)

    def attachment(self, seq: int, name: str) -> bytes:
        rows = self.query("SELECT sha256, content FROM attachments WHERE seq = ? AND name = ?", (seq, name))
        for digest, packed in rows.fetchall():
            content = zlib.decompress(packed) if isinstance(packed, bytes) else b""
            if sha256(content).hexdigest() == digest:
                return content
        raise InputError(Fault.ledger_damaged(cause=name), file=str(self.path))

    def entries(self, after: int = 0) -> list[Entry]:
        files: dict[str, list[str]] = {}
        for sent in self.sent(after):
            files.setdefault(sent.number, []).append(sent.path)
        rows = self.query(
            """SELECT number, kind, corrects, customer, name, issued, first_day, last_day,
            net, vat, gross, due FROM documents WHERE seq > ? ORDER BY seq""",
            (after,),
        )
        return [entry_of(row, files.get(row[0], [])) for row in rows]

    def sent(self, after: int = 0) -> list[Sent]:
        rows = self.query(
            """SELECT seq, number, customer, folder, a.name, size
            FROM documents JOIN attachments a USING (seq)
            WHERE seq > ? AND a.name LIKE number || '%' ORDER BY seq, a.rowid""",
            (after,),
        )
        return list(map(Sent._make, rows))

    def archive(self) -> dict[str, str]:
        return dict(self.query("SELECT digest, content FROM rulebooks"))

    def series(self, year: int) -> tuple[str | None, str | None]:
        """Each year of issue has its own numbers. These are its first and its last."""
        rows = "SELECT {}(number) FROM documents WHERE number BETWEEN ? AND ?"
        first, last = (self._one(rows.format(end), f"{year}0", f"{year}:") for end in ("min", "max"))
        return first, last

    def next_number(self, year: int, first: int) -> str:
        """Ten digits, so that it serves as the variable symbol."""
        last = self.series(year)[1]
        if last and last.endswith("999999"):
            raise InputError(Fault.series_full(year=year), file=str(self.path))
        return str(int(last) + 1) if last else f"{year}{max(first, 1):06}"

    def last_document(self) -> Document | None:
        number = self._one("SELECT number FROM documents ORDER BY seq DESC LIMIT 1")
        return self.document(number) if number else None

    def confirmed(self) -> set[bytes]:
        return {basis for [basis] in self.query("SELECT basis FROM confirmed")}

    def exports(self) -> dict[bytes, dict[str, Period]]:
        index: dict[bytes, dict[str, Period]] = {}
        for digest, id, first, last in self.query("SELECT * FROM exports"):
            index.setdefault(digest, {})[id] = days_of(first, last)
        return index

    def folders(self) -> dict[str, Written]:
        """A workbook has its folder's documents, and the VAT of its period from any folder."""
        rows = f"SELECT substr({_TAX_DAY}, 1, 7), max(seq), max(kind != 'schedule') FROM documents GROUP BY 1"
        taxed = self.query(rows).fetchall()
        own = dict(self.query("SELECT folder, max(seq) FROM documents GROUP BY folder"))
        whole = {
            folder for [folder] in self.query("SELECT DISTINCT folder FROM documents WHERE kind = 'invoice'")
        }
        days = self.query("SELECT day FROM receipts UNION SELECT undone FROM receipts WHERE undone NOT NULL")
        # A month with VAT gets one even if nothing was issued for it, unless its whole year has one.
        months = {day[:7] for [day] in days} | {month for month, _, has_vat in taxed if has_vat}
        written = dict(self.query("SELECT folder, seq FROM workbooks"))
        digests = dict(self.query("SELECT folder, sha256 FROM workbook_digests"))
        found = {}
        for folder in sorted({*own, *digests, *(month for month in months if month[:4] not in whole)}):
            last = max([own.get(folder, 0), *(seq for month, seq, _ in taxed if month.startswith(folder))])
            is_current = written.get(folder, -1) >= (last if folder in digests else own.get(folder, 0))
            found[folder] = Written(last, is_current, digests.get(folder), folder in own or folder in digests)
        return found

    def documents(self, folder: str) -> Iterator[Document]:
        rows = self.query("SELECT number FROM documents WHERE folder = ? ORDER BY seq", (folder,)).fetchall()
        return (self.document(number) for [number] in rows)

    # --- Writing, inside a transaction

    def add(
        self, document: Document, folder: str, files: Mapping[str, bytes], records: Mapping[int, bytes]
    ) -> None:
        """`records` are by the place of their part in the document."""
        last, before = self.head()
        seq, d = last + 1, document
        texts = map(str, (d.issued, d.from_, d.to, d.net, d.vat, d.gross, d.due))
        head = (seq, d.number, d.kind, d.corrects, d.customer.id, d.customer.name, *texts, folder)
        claims = claims_of(seq, d)
        contents = {
            BODY: msgspec.json.encode(d),
            **files,
            **{f"{RECORD}{n}.json": r for n, r in records.items()},
        }
        attached = [(seq, name, len(data), sha256(data).hexdigest()) for name, data in contents.items()]
        seal = seal_of(before, head, claims, attached)
        self._insert("documents", [(*head, seal)])
        self._insert("claims", claims)
        self._insert("attachments", [(*row, zlib.compress(contents[row[1]], 1)) for row in attached])
        self.query("UPDATE head SET seq = ?, seal = ?", (seq, seal))

    def keep_rulebooks(self, archive: Mapping[str, str]) -> None:
        self._connection.executemany("INSERT OR IGNORE INTO rulebooks VALUES (?, ?)", archive.items())

    def confirm(self, bases: set[bytes]) -> None:
        known = self.confirmed()
        self._connection.executemany("DELETE FROM confirmed WHERE basis = ?", zip(known - bases))
        self._insert("confirmed", list(zip(bases - known)))

    def keep_exports(self, index: Mapping[bytes, Mapping[str, Period]]) -> None:
        known = {digest for [digest] in self.query("SELECT DISTINCT digest FROM exports")}
        self._connection.executemany("DELETE FROM exports WHERE digest = ?", zip(known - index.keys()))
        new = ((digest, id, days) for digest in index.keys() - known for id, days in index[digest].items())
        self._insert("exports", [(digest, id, str(days.from_), str(days.to)) for digest, id, days in new])

    def keep_receipts(self, receipts: Sequence[Receipt], on: date, name: Callable[[str], str]) -> None:
        """A new one counts on its day of payment. A change counts `on` its own day, as a correction does."""
        new, changed, days = Counter(receipts), set(), set()
        rows = self.query("SELECT rowid, customer, advance FROM receipts WHERE undone IS NULL").fetchall()
        for row, customer, advance in rows:
            new[old := Receipt(fold_id(customer), msgspec.json.decode(advance, type=Advance))] -= 1
            if new[old] < 0:
                self.query("UPDATE receipts SET undone = ? WHERE rowid = ?", (str(on), row))
                changed.add((old.advance.key, old.advance.paid))
                days.add(on)
        for customer, each in new.elements():
            days.add(day := on if (each.key, each.paid) in changed else each.paid)
            self._insert("receipts", [(name(customer), msgspec.json.encode(each), str(day), None)])
        for day in days:
            self.query("DELETE FROM workbooks WHERE folder IN (?, ?)", (f"{day:%Y-%m}", str(day.year)))

    def begin(self, day: date) -> None:
        self.query("INSERT INTO beginning VALUES (?)", (str(day),))

    def workbook_written(self, folder: str, seq: int, content: bytes) -> None:
        self.query(
            "INSERT OR REPLACE INTO workbook_digests VALUES (?, ?)", (folder, sha256(content).hexdigest())
        )
        self.query("INSERT OR REPLACE INTO workbooks VALUES (?, ?)", (folder, seq))

    def _insert(self, table: str, rows: Sequence[Row]) -> None:
        if rows:
            self._connection.executemany(f"INSERT INTO {table} VALUES ({','.join('?' * len(rows[0]))})", rows)
