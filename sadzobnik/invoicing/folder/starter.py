"""A working folder with made-up data, to be tried and then overwritten."""

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from io import BytesIO
from os import PathLike
from pathlib import Path
from typing import Any

from xlsxwriter import Workbook

from sadzobnik import InputError, Rulebooks
from sadzobnik.files.lists.columns import Column, Form
from sadzobnik.files.lists.forms import EVENTS, POINTS, READINGS
from sadzobnik.files.phrases import Say
from sadzobnik.files.text import cause_of, replacing

from ..phrases import Fault
from .forms import ADVANCES, CUSTOMERS, OWN_LINES, POINT_COLUMNS
from .names import LEVIES, METERS, RULES, SETTINGS, TEMPLATES, WORKBOOK

# The month that the made-up rows can be issued for, and a day to issue it on.
PERIOD, ON = "2027-01", "2027-02-05"
_RULEBOOK, _NETWORK = "9000-2026-E.toml", "moja-sustava"
_LAST_ROW = 100_000
_SINCE, _FIRST, _LAST = date(2026, 1, 1), date(2027, 1, 1), date(2027, 1, 31)
Rows = Sequence[Sequence[object]]

_TOWN = ("010 01", "Žilina")
_STATES = (Decimal("80112.4"), Decimal("84323.2"), 1)


def _ids(ico: str, dic: str) -> list[str]:
    return [ico, dic, f"SK{dic}"]


# For each sheet, the keys of its columns and its rows.
_SHEETS: dict[Form, tuple[str, Rows]] = {
    CUSTOMERS: (
        "customer name street postcode city ico dic ic_dph email reference",
        [
            ["Z1", "Ukážková strojáreň, s. r. o.", "Priemyselná 2", *_TOWN, *_ids("99000113", "2099998010")],
            ["Z2", "Pekáreň U Ľubice, s. r. o.", "Priemyselná 4", *_TOWN, *_ids("99000121", "2099998021")],
            ["Z3", "Domácnosť Lipová 7", "Lipová 7", *_TOWN],
        ],
    ),
    POINTS: (
        "id customer address sustava since until sadzba metering istic mrk_kw rk.kw rk.months yearly_kwh "
        "meter_id",
        [
            ["OM-1", "Z1", "Hala A", _NETWORK, _SINCE, None, "X2", "A", None, 300, 200, "12-mesačná"],
            ["OM-2", "Z2", "Predajňa", _NETWORK, _SINCE, None, "C2-X3", "B", "3x63"],
            ["OM-3", "Z3", "Lipová 7", _NETWORK, _SINCE, None, "D2", "C", "3x25", None, None, None, 2800],
        ],
    ),
    EVENTS: (
        "id type requested effective rk.kw rk.months sadzba mrk_kw istic status",
        [["OM-1", "zmena RK", date(2026, 12, 10), _FIRST, 220, "12-mesačná"]],
    ),
    READINGS: (
        "id from to kwh kwh_vt kwh_nt max_kw kvarh_ind kvarh_cap estimated meter opening closing multiplier",
        [
            ["OM-1", _FIRST, _LAST, Decimal("58412.5"), None, None, Decimal("226.4"), 23140, 36],
            ["OM-2", _FIRST, _LAST, None, None, None, Decimal("27.5"), 610, 0, None, "E-2041", *_STATES],
        ],
    ),
    ADVANCES: ("id paid gross belongs document", [["OM-3", date(2027, 1, 15), 20]]),
    OWN_LINES: (
        "name price per from to id vat reference exemption",
        [
            ["Silová elektrina", 125, "za MWh", _FIRST, None, "OM-1; OM-2"],
            [
                "Spotrebná daň z elektriny",
                Decimal("1.32"),
                "za MWh",
                _FIRST,
                None,
                "OM-1; OM-2",
                None,
                "zo zákona",
            ],
            ["Nájom elektromera", Decimal("4.5"), "za mesiac", _FIRST, None, "OM-1"],
        ],
    ),
}


def init(folder: str | PathLike[str]) -> list[Path]:
    """Writes the files and returns their paths. Writes nothing if any of them exists."""
    root = Path(folder)
    contents = {
        root / LEVIES: (TEMPLATES / LEVIES).read_bytes(),
        root / RULES / _RULEBOOK: (TEMPLATES / _RULEBOOK).read_bytes(),
        root / WORKBOOK: _workbook(),
        root / SETTINGS: (TEMPLATES / SETTINGS).read_bytes(),
    }
    try:
        if there := next((path for path in contents if path.exists()), None):
            raise InputError(Fault.exists(), file=str(there))
        for name in (RULES, METERS):
            (root / name).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(Say.unwritable(cause=cause_of(error)), file=str(root)) from None
    for path, content in contents.items():
        with replacing(path) as scratch:
            scratch.write_bytes(content)
    return list(contents)


def _workbook() -> bytes:
    file = BytesIO()
    book = Workbook(file, {"in_memory": True})
    rates = list(Rulebooks.load().decision("0162/2026/E").sadzby)
    customers, points = (f"={form.sheet}!$A$2:$A${_LAST_ROW}" for form in (CUSTOMERS, POINTS))
    lists: dict[Form, dict[str, object]] = {
        POINTS: {"customer": customers, "sadzba": rates, "metering": ["A", "B", "C"]},
        EVENTS: {"id": points, "sadzba": rates},
        READINGS: {"id": points},
        ADVANCES: {"id": points},
    }
    for form, (keys, rows) in _SHEETS.items():
        known = {column.key: column for column in (*POINT_COLUMNS, *form.columns)}
        _sheet(book, form.sheet, [known[key] for key in keys.split()], rows, lists.get(form, {}))
    book.close()
    return file.getvalue()


def _sheet(book: Any, name: str, columns: Sequence[Column], rows: Rows, lists: Mapping[str, object]) -> None:
    sheet, title = book.add_worksheet(name), book.add_format({"bold": True, "bg_color": "#EEF3F7"})
    # Text stays text, so that an IČO keeps its leading zeros.
    text, day = book.add_format({"num_format": "@"}), book.add_format({"num_format": "d. m. yyyy"})
    sheet.freeze_panes(1, 1)
    for at, column in enumerate(columns):
        style = day if column.kind == "day" else None if column.kind == "number" else text
        values = [row[at] if at < len(row) else None for row in rows]
        sheet.set_column(
            at, at, max(len(str(value)) for value in (*values, column.title, "x" * 9)) + 3, style
        )
        sheet.write_string(0, at, column.title, title)
        sheet.write_column(1, at, values, style)
        if source := lists.get(column.key) or (column.kind == "word" and column.choices):
            # Only a warning, because a rulebook may add a rate.
            sheet.data_validation(
                1, at, _LAST_ROW, at, {"validate": "list", "source": source, "error_type": "warning"}
            )
