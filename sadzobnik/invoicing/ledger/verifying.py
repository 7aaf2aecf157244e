"""Whether the ledger and its files are as they were issued, and its amounts come out again."""

import zlib
from collections.abc import Iterator, Mapping
from decimal import Decimal
from hashlib import sha256
from pathlib import Path

import msgspec

from sadzobnik import InputError, replay
from sadzobnik.domain.basics.messages import Message

from ..documents import Document, Part, total
from ..phrases import Found
from ..results import Finding, Progress, Verification
from .files import Outbox, workbook_path
from .rows import BODY, OUT, RECORD, Row, claims_of, is_sealed
from .store import Store


def verified(root: Path, store: Store, progress: Progress) -> Verification:
    rows, archive = list(store.rows()), store.archive()
    last_seq, last_seal = store.head()
    checks = store.query("PRAGMA quick_check").fetchall()
    findings = [Finding(None, Found.database(cause=text)) for [text] in checks if text != "ok"]
    seq, seal, records = 0, "", 0
    numbers: dict[str, int] = {}
    for done, (row, claims, attached) in enumerate(rows):
        progress("verifying", done, len(rows))
        number, folder = str(row[1]), row[-2]
        faults = list(_attachment_faults(store, claims, attached, archive))
        if row[0] != seq + 1:
            faults.append(Found.deleted_before(count=row[0] - seq - 1))
        elif not is_sealed(seal, row, claims, attached):
            faults.append(Found.edited())
        if number.isdecimal():
            if int(number) != (expected := numbers.get(number[:4], int(number) - 1) + 1):
                faults.append(Found.gap(number=str(expected)))
            numbers[number[:4]] = int(number)
        for _, name, _, digest in attached:
            if str(name).startswith(number):
                faults += _file_faults(root, f"{OUT}/{folder}/{name}", digest)
        findings += [Finding(number, fault) for fault in faults]
        seq, seal = row[0], row[-1]
        records += sum(str(name).startswith(RECORD) for _, name, _, _ in attached)
    # A run may have added more since the rows were read.
    if (last_seq, last_seal) != (seq, seal) and not store.entries(after=seq):
        findings.append(Finding(None, Found.deleted_last()))
    outbox = Outbox(root, store)
    # A workbook is made from the documents, so it can be judged only if they are sound.
    is_sound = all(finding.message.code.startswith("file_") for finding in findings)
    for folder, written in store.folders().items() if is_sound else ():
        content, is_ours = outbox.workbook(folder, written)
        if written.is_expected and not (is_ours and written.is_current):
            found = Found.workbook if content else Found.file_missing
            findings.append(Finding(None, found(file=workbook_path(folder))))
    strangers = outbox.strangers(store.sent())
    findings += [Finding(Path(path).stem, Found.stranger(file=path)) for path in strangers]
    return Verification(len(rows), records, tuple(findings), seal)


def _attachment_faults(
    store: Store, claims: list[Row], attached: list[Row], archive: Mapping[str, str]
) -> Iterator[Message]:
    contents = {}
    for seq, name, _, _ in attached:
        try:
            contents[name] = store.attachment(seq, name)
        except (InputError, zlib.error):
            yield Found.attachment(name=name)
    try:
        document = msgspec.json.decode(contents.get(BODY, b""), type=Document)
    except msgspec.DecodeError:
        yield Found.unreadable()
        return
    if claims != claims_of(attached[0][0], document):
        yield Found.claims()
    if not _adds_up(document):
        yield Found.sums()
    for place, part in enumerate(document.parts):
        if record := contents.get(f"{RECORD}{place}.json"):
            yield from _record_faults(part, record, archive)


def _adds_up(d: Document) -> bool:
    net, paid = total(item.amount for item in d.items), total(advance.amount for advance in d.advances)
    vat = total(tax.amount for tax in d.taxes)
    return (d.net, d.vat, d.gross, d.paid, d.due) == (net, vat, net + vat, paid, net + vat - paid)


def _record_faults(part: Part, record: bytes, archive: Mapping[str, str]) -> Iterator[Message]:
    try:
        replayed = replay(record, archive=archive)
    except InputError as error:
        yield Found.replay(subject=part.subject, cause=error)
        return
    yield from (Found.replay(subject=part.subject, cause=finding) for finding in replayed.findings)
    if replayed.ok and part.kind != "schedule":
        result = msgspec.json.decode(record)
        recorded = total(Decimal(each["net"]) for each in result.get("invoices", [result]))
        if recorded != total(item.amount for item in part.items if not item.is_own):
            yield Found.not_as_recorded(subject=part.subject)


def _file_faults(root: Path, name: str, digest: str) -> Iterator[Message]:
    try:
        if sha256((root / name).read_bytes()).hexdigest() != digest:
            yield Found.file_changed(file=name)
    except OSError:
        yield Found.file_missing(file=name)
