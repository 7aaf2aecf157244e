"""What was issued, and its files."""

from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from pathlib import Path
from secrets import token_hex
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from starlette.background import BackgroundTask
from starlette.responses import FileResponse, Response

from sadzobnik import invoicing
from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.values import to_period
from sadzobnik.invoicing import desk
from sadzobnik.invoicing.desk import LEDGER, LEVIES, METERS, OUT, RULES, SETTINGS, WORKBOOK, load_settings

from .. import questions
from ..folder import Folder
from ..phrases import Trouble
from ..visit import GoneError, Visit, attachment
from .phrases import Month

_OWN = (SETTINGS, LEVIES, WORKBOOK, RULES, METERS, OUT, LEDGER)
# What a browser may show, each with its policy. Anyone may have put a page in the folder, so it runs nothing.
_SHOWN = {
    ".pdf": ("application/pdf", "frame-ancestors 'none'"),
    ".html": ("text/html", "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:"),
}


def sealed(folder: Folder) -> Path:
    """The folder, for `invoicing` to read and write."""
    folder.require_sealed(*_OWN)
    return folder.root


def is_made_up(folder: Folder) -> bool:
    return desk.is_made_up(sealed(folder))


def answers_of(folder: Folder) -> dict[str, Any]:
    return questions.answers_in(load_settings(folder.path(SETTINGS)).meters)


def by_period(folder: Folder) -> dict[str, list[invoicing.Entry]]:
    """By the name of their folder in `out`, the latest first."""
    found: dict[str, list[invoicing.Entry]] = {}
    for entry in invoicing.list_documents(sealed(folder)):
        found.setdefault(Path(entry.pdf or "").parent.name, []).append(entry)
    return dict(sorted(found.items(), reverse=True))


def issued(visit: Visit) -> Response:
    entries, period = _asked(visit), to_period(visit["period"])
    return visit.page(
        "month/issued.html",
        period=period,
        **listing(entries, invoicing.list_documents(visit.folder.root)),
        workbook=desk.workbook_path(visit["period"]),
        lost=[name for name in _files(visit, entries) if not visit.folder.has(name)],
        review={
            "year": period.to.year,
            "month": period.to.month if period.is_whole_month() else "",
            "schedules": "on" * all(entry.kind == "schedule" for entry in entries),
        },
        on=max(date.today(), *(entry.issued for each in by_period(visit.folder).values() for entry in each)),
    )


def restore(visit: Visit) -> Response:
    for failure in invoicing.restore(sealed(visit.folder)).failed:
        raise failure.cause
    return visit.go(f"month/issued/{visit['period']}")


def archive(visit: Visit) -> Response:
    names = _files(visit, _asked(visit))
    if lost := [name for name in names if not visit.folder.has(name)]:
        raise InputError(Month.lost(count=len(lost)))
    path = visit.bench.scratch / token_hex(8)
    with ZipFile(path, "w", ZIP_DEFLATED, strict_timestamps=False) as packed:
        for name in names:
            packed.write(visit.folder.path(name), name.removeprefix(f"{OUT}/"))
    headers = attachment(f"{visit['period']}.zip")
    return FileResponse(
        path, headers=headers, media_type="application/zip", background=BackgroundTask(path.unlink)
    )


def file(visit: Visit) -> Response:
    name = visit.text("name")
    path = visit.folder.path(name)
    if name.partition("/")[0] not in _OWN or not visit.folder.has(name):
        raise GoneError(Trouble.no_file(), file=name)
    if shown := _SHOWN.get(path.suffix):
        return FileResponse(path, media_type=shown[0], headers=policy_of(path.suffix))
    return FileResponse(path, media_type="application/octet-stream", headers=attachment(path.name))


def policy_of(ending: str) -> dict[str, str]:
    return {"Content-Security-Policy": _SHOWN[ending][1]}


def listing(entries: Sequence[invoicing.Entry], among: Iterable[invoicing.Entry] = ()) -> dict[str, object]:
    """What a table of documents takes. Their corrections are looked for `among` these."""
    corrections: dict[str | None, list[invoicing.Entry]] = {}
    for each in among:
        corrections.setdefault(each.corrects, []).append(each)
    return {"entries": entries, "sums": sums, "corrections": corrections}


def _asked(visit: Visit) -> list[invoicing.Entry]:
    if not (entries := by_period(visit.folder).get(visit["period"])):
        raise GoneError(Trouble.gone())
    return entries


def _files(visit: Visit, entries: Iterable[invoicing.Entry]) -> list[str]:
    names = [name for entry in entries for name in (entry.pdf, entry.xml, *entry.annexes) if name]
    return [*names, desk.workbook_path(visit["period"])]


def sums(entries: Iterable[invoicing.Entry]) -> dict[str, Decimal]:
    """A schedule only foresees payments, and an advance is on its invoice too, so neither is counted."""
    billed = [entry for entry in entries if entry.kind not in ("schedule", "advance")]
    return {
        name: sum((getattr(entry, name) for entry in billed), Decimal("0.00"))
        for name in ("net", "vat", "gross", "due")
    }
