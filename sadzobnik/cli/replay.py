"""`sadzobnik replay`."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Annotated

import typer
from attrs import define, evolve, field

from sadzobnik.audit.archive import export_rulebooks
from sadzobnik.audit.phrases import Found
from sadzobnik.audit.reading import Entry, json_files, read_archive, stored_in, write_archive
from sadzobnik.audit.replay import Outcome, Replay, replay, replay_json
from sadzobnik.domain.basics.errors import InputError, located
from sadzobnik.domain.basics.messages import Language
from sadzobnik.reports.layout import printable

from .common import exits, inputs, options, outputs

Records = Annotated[
    list[Path],
    typer.Argument(metavar="RECORD...", help="JSON records, outputs of batch, or folders of them."),
]
AsIssued = Annotated[
    bool, typer.Option("--as-issued", help="Use only the rulebooks that each record was made with.")
]
Archive = Annotated[
    Path | None,
    typer.Option("--archive", metavar="DIR", help="Replay as issued, with rulebooks from --export."),
]
Export = Annotated[
    Path | None, typer.Option("--export", metavar="DIR", help="Add the records' rulebooks to this archive.")
]
# So many records are listed in full, and later ones that fail with one finding. Of each, text shows so many.
_LISTED, _SHOWN = 1000, 12


@define
class _Tally:
    outcomes: Counter[Outcome] = field(factory=Counter)
    skipped: int = 0
    listed: list[tuple[Entry, Replay]] = field(factory=list)
    _said: set[object] = field(factory=set)

    @property
    def different(self) -> int:
        return self.outcomes.total() - self.outcomes["same"]

    def add(self, entry: Entry, replayed: Replay) -> None:
        self.outcomes[replayed.outcome] += 1
        entry = evolve(entry, data={})
        if len(self.listed) >= _LISTED:
            if not replayed.ok:
                self.listed.append((entry, evolve(replayed, findings=replayed.findings[:1], differences=())))
            return
        # A record that holds is listed only for what none before it had.
        said = {each.gist() for each in replayed.remarks} | {each.message for each in replayed.differences}
        if not replayed.ok or not self.listed or not said <= self._said:
            self.listed.append((entry, replayed))
            self._said |= said


def command(
    paths: Records,
    rules: options.Rules = None,
    as_issued: AsIssued = False,
    archive: Archive = None,
    export: Export = None,
    format: options.Format = "text",
    lang: options.Lang = "en",
    out: options.Out = None,
) -> None:
    """Check records' seals and arithmetic, and compute them again. Exit 1 if any differs."""
    rulebooks, archived = inputs.rulebooks_of(rules), read_archive(archive) if archive else None
    files, tally = [file for path in paths for file in json_files(path)], _Tally()
    exported: dict[str, dict[str, str]] = {}
    for entry in (entry for file in files for entry in stored_in(file, lang)):
        if entry.unbilled:
            tally.skipped += 1
            continue
        with located(file=entry.where):
            tally.add(entry, replay(entry.data, rulebooks, as_issued=as_issued, archive=archived))
            if export and (digests := str(entry.data.get("rulebooks"))) not in exported:
                exported[digests] = export_rulebooks(rulebooks, record=entry.data)
    if not tally.outcomes:
        raise InputError(Found.no_records(), file=", ".join(map(str, paths)))
    if export:
        write_archive(export, {digest: text for each in exported.values() for digest, text in each.items()})
    if format == "json":
        outputs.emit_json(_json(tally, files), out)
    else:
        outputs.emit("\n".join(map(printable, _text(tally, files, lang))), out)
    if tally.different:
        raise typer.Exit(exits.REFUSED)


def _json(tally: _Tally, files: Sequence[Path]) -> dict[str, object]:
    records = [
        ({"file": str(entry.path)} if len(files) > 1 else {}) | {"line": entry.line, **replay_json(each)}
        for entry, each in tally.listed
    ]
    counts = {"replayed": tally.outcomes.total(), "different": tally.different, "skipped": tally.skipped}
    return {"ok": not tally.different, **counts, "records": records}


def _text(tally: _Tally, files: Sequence[Path], lang: Language) -> Iterator[str]:
    count = tally.outcomes.total()
    several = count + tally.skipped > 1
    for entry, each in tally.listed:
        if several and each.ok and not each.remarks:
            continue
        where = entry.where if len(files) > 1 else Found.line(number=entry.line).text(lang)
        first, *others = each.rows(lang, _SHOWN)
        yield f"{where}, {first}" if several else first
        yield from (f"  {text}" for text in others)
    if several:
        yield Found.summary(count=count, same=tally.outcomes["same"], different=tally.different).text(lang)
    if several and tally.different:
        counts = {name: tally.outcomes[name] for name in ("edited", "billed_differently", "not_recomputed")}
        yield Found.of_the_different(**counts).text(lang)
    if tally.skipped:
        yield Found.skipped(count=tally.skipped).text(lang)
