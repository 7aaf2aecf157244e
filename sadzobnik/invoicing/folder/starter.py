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

# A list in a cell may have 255 characters.
_MOST_NETWORKS = 8
# The columns that each kind of change usually has.
_NEEDS = {
    "change_rk": "requested effective rk.kw rk.months",
    "change_sadzba": "requested effective sadzba",
    "change_mrk": "requested effective mrk_kw istic",
    "skusobna_prevadzka": "requested effective until purpose",
    "extend_skusobna_prevadzka": "requested until",
    "install": "effective odovzdavacie_miesto.installed_kw odovzdavacie_miesto.source storage charger",
    "terminate": "until",
    "waive": "what month",
    "confirm_ancillary": "requested month",
    "capacitor_report": "requested",
    "compensation_outage": "effective until kvar",
}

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
        "meter_id rk.a installed_w",
        [
            ["OM-1", "Z1", "Hala A", _NETWORK, _SINCE, None, "X2", "A", None, 300, 200, "12-mesačná"],
            ["OM-2", "Z2", "Predajňa", _NETWORK, _SINCE, None, "C2-X3", "B", "3x63"],
            ["OM-3", "Z3", "Lipová 7", _NETWORK, _SINCE, None, "D2", "C", "3x25", None, None, None, 2800],
        ],
    ),
    EVENTS: (
        "id type status requested effective until rk.kw rk.months rk.a sadzba reason mrk_kw istic "
        "revizna_sprava "
        "feed_mrk_kw purpose what month kvar odovzdavacie_miesto.id odovzdavacie_miesto.mrk_kw "
        "odovzdavacie_miesto.installed_kw odovzdavacie_miesto.source storage charger two_band_meter "
        "electric_heating granted",
        [["OM-1", "zmena RK", None, date(2026, 12, 10), _FIRST, None, 220, "12-mesačná"]],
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
        root / WORKBOOK: _workbook(Rulebooks.load(), _NETWORK),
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


def empty_workbook(rulebooks: Rulebooks) -> bytes:
    """With every sheet, and with the networks and rates of these rulebooks to choose from."""
    return _workbook(rulebooks, None)


def _workbook(rulebooks: Rulebooks, made_up: str | None) -> bytes:
    file = BytesIO()
    book = Workbook(file, {"in_memory": True})
    newest = sorted(rulebooks.decisions, key=lambda each: (each.shipped, -each.validity.from_.toordinal()))
    rates = list(newest[0].sadzby)
    networks = list(filter(None, dict.fromkeys([made_up, *(each.sustava for each in newest)])))[
        :_MOST_NETWORKS
    ]
    customers, points = (f"={form.sheet}!$A$2:$A${_LAST_ROW}" for form in (CUSTOMERS, POINTS))
    lists: dict[Form, dict[str, object]] = {
        POINTS: {"customer": customers, "sustava": networks, "sadzba": rates, "metering": ["A", "B", "C"]},
        EVENTS: {"id": points, "sadzba": rates},
        READINGS: {"id": points},
        ADVANCES: {"id": points},
    }
    for form, (keys, rows) in _SHEETS.items():
        known = {column.key: column for column in (*POINT_COLUMNS, *form.columns)}
        _sheet(
            book,
            form.sheet,
            [known[key] for key in keys.split()],
            rows if made_up else (),
            lists.get(form, {}),
        )
    book.get_worksheet_by_name(EVENTS.sheet).write_comment(
        0, 1, _kinds_of_change(), {"width": 620, "height": 330}
    )
    book.close()
    return file.getvalue()


def _kinds_of_change() -> str:
    """What each kind needs, so that a row is right at the first try."""
    words = EVENTS.column("type").words
    needs = {kind: [EVENTS.column(key).title for key in keys.split()] for kind, keys in _NEEDS.items()}
    return "\n".join(
        f"{words[kind].partition('|')[0]}: {', '.join(titles)}" for kind, titles in needs.items()
    )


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
        choices = {"word": column.choices, "flag": ["áno", "nie"]}.get(column.kind)
        if source := lists.get(column.key) or choices:
            # Only a warning, because a rulebook may add a rate.
            sheet.data_validation(
                1, at, _LAST_ROW, at, {"validate": "list", "source": source, "error_type": "warning"}
            )
