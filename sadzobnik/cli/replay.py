"""`sadzobnik replay`."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer
from attrs import define, field

from sadzobnik.audit.phrases import Found
from sadzobnik.audit.reading import read_records
from sadzobnik.audit.replay import DEEPEST, Replay, replay, replay_json
from sadzobnik.domain.basics.errors import InputError, located
from sadzobnik.domain.basics.messages import Language
from sadzobnik.files.documents import parse_json
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.reports.layout import printable

from . import options

Records = Annotated[Path, typer.Argument(metavar="RECORD", help="A JSON record, or the output of batch.")]
# Of a batch, so many records with something to say are listed; of each, so many findings in text.
_LISTED, _SHOWN = 1000, 12


@define
class _Tally:
    count: int = 0
    different: int = 0
    skipped: int = 0
    listed: list[tuple[int | None, Replay]] = field(factory=list)


def command(
    path: Records,
    rules: options.Rules = None,
    format: options.Format = "text",
    lang: options.Lang = "en",
    out: options.Out = None,
) -> None:
    """Check a record's seal and arithmetic, and compute it again. Exit 1 if anything differs."""
    tally = _replayed(path, options.rulebooks_of(rules), lang)
    if format == "json":
        records = [{"line": line, **replay_json(each)} for line, each in tally.listed]
        counts = {"replayed": tally.count, "different": tally.different, "skipped": tally.skipped}
        options.emit_json({"ok": not tally.different, **counts, "records": records}, out)
    else:
        options.emit("\n".join(map(printable, _text(tally, lang))), out)
    if tally.different:
        raise typer.Exit(options.REFUSED)


def _replayed(path: Path, rulebooks: Rulebooks, lang: Language) -> _Tally:
    tally, said = _Tally(), set[str]()
    for line, text in read_records(path):
        with located(file=f"{path}, {Found.line(number=line).text(lang)}" if line else str(path)):
            record = parse_json(text, DEEPEST)
            if "error" in record and not record.keys() & {"inputs", "seal", "invoices"}:
                tally.skipped += 1
                continue
            replayed = replay(record, rulebooks)
        tally.count += 1
        tally.different += not replayed.ok
        # Records that hold are listed only for a remark that none before them had.
        remarks = " ".join(remark.text() for remark in replayed.remarks)
        if len(tally.listed) < _LISTED and (not replayed.ok or remarks not in said):
            tally.listed.append((line, replayed))
            said.add(remarks)
    if not tally.count:
        raise InputError(Found.no_records(), file=str(path))
    return tally


def _text(tally: _Tally, lang: Language) -> Iterator[str]:
    several = tally.count + tally.skipped > 1
    for line, each in tally.listed:
        if several and each.ok and not each.remarks:
            continue
        where = f"{Found.line(number=line).text(lang)}, " if several else ""
        yield f"{where}{each.id}: {(Found.same if each.ok else Found.not_same).text(lang)}"
        yield from (f"  {remark.text(lang)}" for remark in each.remarks)
        yield from (f"  {finding.text(lang)}" for finding in each.findings[:_SHOWN])
        if len(each.findings) > _SHOWN:
            yield f"  {Found.more(count=len(each.findings) - _SHOWN).text(lang)}"
    if several:
        same = tally.count - tally.different
        yield Found.summary(count=tally.count, same=same, different=tally.different).text(lang)
    if tally.skipped:
        yield Found.skipped(count=tally.skipped).text(lang)
