"""`sadzobnik issue`: the cost of a document, of many customers, and of years in the ledger."""

import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import date, timedelta
from decimal import Decimal
from functools import partial
from pathlib import Path
from time import process_time
from unittest.mock import patch

from xlsxwriter import Workbook

import sadzobnik as sz
from sadzobnik import Period, invoicing
from sadzobnik.invoicing.outputs.pdf import Printer, page_of

from . import x2
from .measure import Bench, Probe, Result, Usage, agree, each, in_turns, slower

# Five years, and the month that follows them.
_MONTHS = Period(date(2026, 1, 1), date(2031, 1, 31)).months()
_YEARS = x2.years(200)
_ELECTRICITY = 125


def _read(customer: int, month: int) -> x2.Month:
    return _YEARS[customer % len(_YEARS)][month % 12]


def _office(path: Path, customers: int, months: Sequence[int]) -> Path:
    """Businesses with one point on X2 each, and their readings of those months."""
    if not path.exists():
        invoicing.init(path)
        for file in (path / "levies.toml", *(path / "rules").iterdir()):
            text = file.read_text("utf-8").replace("2027-01-01", "2026-01-01")
            file.write_text(text.replace("2027-12-31", "2031-12-31"), "utf-8")
    since, everyone = _MONTHS[0].from_, range(customers)
    party = ("Dlhá 1", "010 01", "Žilina", "99000113", "2099998010")
    sheets: dict[str, tuple[str, Sequence[Sequence[object]]]] = {
        "Odberatelia": (
            "customer name street postcode city ico dic",
            [(f"Z{n}", f"Firma {n}", *party) for n in everyone],
        ),
        "Miesta": (
            "id customer sustava since sadzba rk.months rk.kw mrk_kw",
            [(f"OM-{n}", f"Z{n}", "moja-sustava", since, "X2", 12, *_read(n, 0)[4:]) for n in everyone],
        ),
        "Odpočty": (
            "id from to kwh max_kw kvarh_ind kvarh_cap",
            [
                (f"OM-{n}", _MONTHS[m].from_, _MONTHS[m].to, *_read(n, m)[:4])
                for m in months
                for n in everyone
            ],
        ),
        "Položky": ("name price per from", [("Elektrina", _ELECTRICITY, "za MWh", since)]),
    }
    with Workbook(path / "sustava.xlsx", {"default_date_format": "d.m.yyyy"}) as book:
        for name, (titles, rows) in sheets.items():
            sheet = book.add_worksheet(name)
            for at, cells in enumerate([titles.split(), *rows]):
                sheet.write_row(at, 0, cells)
    return path


def _issue(path: Path, month: int) -> invoicing.Run:
    return invoicing.issue(path, _MONTHS[month], _MONTHS[month].to + timedelta(5))


def _timed(office: Path, customers: int, month: int) -> float:
    """CPU time for one customer, on a copy of the folder."""
    copy = shutil.copytree(office, office.with_name("copy"))
    start = process_time()
    run = _issue(copy, month)
    took = process_time() - start
    agree("documents", len(run.documents), customers)
    agree("failed or outdated", len(run.failed) + len(run.outdated), 0)
    agree("the last invoice", run.documents[-1].net, _alone(copy, customers - 1, month))
    shutil.rmtree(copy)
    return took / customers


def _alone(office: Path, customer: int, month: int) -> Decimal:
    read, days = _read(customer, month), _MONTHS[month]
    reading = {"from": days.from_, "to": days.to, **dict(zip(x2.Month._fields[:4], read, strict=False))}
    table = x2.contract("om", read.rk_kw, read.mrk_kw) | {"sustava": "moja-sustava", "readings": [reading]}
    point = sz.point_from_dict(table, sz.Rulebooks.load(office / "rules"))
    [faktura] = point.bill(odvody=sz.load_levies(office / "levies.toml"))
    electricity = (Decimal(read.kwh) * _ELECTRICITY / 1000).quantize(Decimal("0.01"), "ROUND_HALF_UP")
    return faktura.net.amount + electricity


@contextmanager
def _without_pages(pdf: bytes, annex: str) -> Iterator[None]:
    """Every document gets the same two pages. Their cost depends on nothing but the document itself."""
    with (
        patch.object(Printer, "pdf", lambda *_: (pdf, True)),
        patch.object(sz, "bill_page", lambda *_, **__: annex),
    ):
        yield


def issue(bench: Bench) -> Iterator[Result]:
    """`issue`, beside the PDF library alone, with ten times the customers, and after five years."""
    root, few, last = bench.folder / "issue", bench.sized(40, 15), len(_MONTHS) - 1
    sample = _office(root / "sample", few, [0])
    entries = _issue(sample, 0).documents
    pages = [page_of(invoicing.read_document(sample, str(entry.number)), 1) for entry in entries]
    pdf, annex = (sample / str(entries[0].pdf)).read_bytes(), (sample / entries[0].annexes[0]).read_text()

    aged = root / "aged"
    with _without_pages(pdf, annex):
        _office(aged, few, range(last + 1))
        for month in range(last):
            _issue(aged, month)
    probes: dict[str, Probe] = {
        "typst": each(partial(Printer().typeset, day=entries[0].issued), pages),
        "fresh": partial(_timed, _office(root / "fresh", few, [last]), few, last),
        "aged": partial(_timed, aged, few, last),
    }
    took = in_turns(probes, bench.sized(5, 3))
    yield slower(f"`issue`, {few} customers", took["fresh"], "Typst", took["typst"], 2)
    yield slower("`issue` after five years", took["aged"], "empty ledger", took["fresh"], 1.5)

    some, many = bench.sized(1000), bench.sized(10_000)
    with _without_pages(pdf, annex):
        offices = {count: _office(root / str(count), count, [0]) for count in (some, many)}
        before, large, after = (_timed(offices[count], count, 0) for count in (some, many, some))
    work = f"`issue`, {many:,} customers, no pages"
    yield slower(work, large, f"{some:,}", (before + after) / 2, 1.1)
    shutil.rmtree(root)


def years(bench: Bench) -> Iterator[Result]:
    """A month's run in a ledger's 24th month, with all its readings kept, beside the first."""
    root, count, last = bench.folder / "years", bench.sized(500, 10), 23

    def run(office: Path, month: int) -> Usage:
        days = _MONTHS[month]
        words = ("--period", f"{days.to:%Y-%m}", "--on", days.to + timedelta(5), "--format", "json")
        usage = bench.child("issue", office, *words)
        agree("documents", len(usage.printed["documents"]), count)
        agree("checked", usage.printed["checked"], count * month)
        return usage

    office = _office(root / "aged", count, [0])
    [*_, entry] = _issue(office, 0).documents
    with _without_pages((office / str(entry.pdf)).read_bytes(), (office / entry.annexes[0]).read_text()):
        _office(office, count, range(last + 1))
        for month in range(1, last):
            _issue(office, month)
    first, later = run(_office(root / "fresh", count, [0]), 0), run(office, last)
    work = "`issue` in month 24"
    yield slower(f"{work}, time", later.cpu / count, "first", first.cpu / count, 1.5)
    ours, theirs = f"{later.megabytes:.0f} MB", f"first: {first.megabytes:.0f} MB"
    yield Result(f"{work}, memory", ours, theirs, later.megabytes / first.megabytes, most=1.5)
    shutil.rmtree(root)
