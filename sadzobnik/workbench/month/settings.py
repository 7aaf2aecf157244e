"""The forms for the operator's details and for the levies. Their files keep what a person wrote in them."""

from collections.abc import Callable, Mapping
from datetime import date
from functools import partial
from io import BytesIO
from itertools import chain, repeat
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from attrs import evolve
from starlette.responses import Response

from sadzobnik import Code, InputError, Odvody, load_levies
from sadzobnik.domain.basics.period import DAY
from sadzobnik.domain.basics.values import to_day, to_number
from sadzobnik.invoicing import desk
from sadzobnik.invoicing.desk import LEVIES, SETTINGS

from .. import editor, fields, questions
from ..amending import amended, table_of
from ..fields import Field, Table, keyed
from ..folder import ABSENT
from ..visit import Visit
from .phrases import Month
from .runs import start_preview

_TEXTS = "name street postcode city ico dic ic_dph iban bic email phone registry quality_url"
OPERATOR = keyed(
    *(Field(key, "text") for key in _TEXTS.split()),
    Field("due_days"),
    Field("first_number"),
    Field("advance_documents_from", "date"),
    Field("intake", "list"),
    Field("footer", "lines"),
)
_CODES = [code for code in Code if code.declaration.levy]
_DAYS = Field("from", "date"), Field("to", "date")
# For each list of the levy file: the fields of a row, the one that makes it count, and those seldom needed.
_ROWS = {
    "levies": (
        (Field("code", "choice", {code.name: code for code in _CODES}), *_DAYS),
        Field("eur_per_mwh"),
        (Field("reference", "text"), Field("sustava", "text"), Field("sadzby", "list"), Field("ids", "list")),
    ),
    "vat": (_DAYS, Field("percent"), (Field("reference", "text"), Field("codes", "list"))),
}


def operator(visit: Visit) -> Response:
    text, version = _read(visit, SETTINGS)
    error = _standing_fault(visit, SETTINGS, text, desk.load_settings)
    # A new operator declares the VAT on its advances here, as one that `init` sets up does.
    held = table_of(text) if version else {"advance_documents_from": date(date.today().year, 1, 1)}
    return _operator_page(
        {key: _shown(visit, key, value) for key, value in held.items()}, version, error, visit
    )


def _operator_page(values: Table, version: str, error: InputError | None, visit: Visit) -> Response:
    shown = {"fields": OPERATOR, "values": values, "version": version, "name": SETTINGS}
    return visit.page(
        "month/operator.html",
        422 if error else 200,
        **shown,
        error=error,
        doubts=(),
        blamed=fields.blamed(error, OPERATOR),
    )


def save_operator(visit: Visit) -> Response:
    text, _ = _read(visit, SETTINGS)
    others = {key: value for key, value in table_of(text).items() if key not in OPERATOR}
    try:
        _require_seen(visit, SETTINGS)
        wanted = {key: _stored(key, value) for key, value in fields.meant(visit, OPERATOR.values()).items()}
        _save(visit, SETTINGS, text, wanted | others, desk.load_settings)
    except InputError as error:
        typed = fields.filled(visit, OPERATOR.values())
        return visit.refused(partial(_operator_page, typed, visit.folder.version(SETTINGS), error))
    return visit.go("month/operator", saved=1)


def levies(visit: Visit) -> Response:
    text, version = _read(visit, LEVIES)
    error = _standing_fault(visit, LEVIES, text, partial(_levies, visit))
    held, counts = table_of(text), {}
    values: Table = {}
    for name in _ROWS:
        rows = _rows_in(held, name)
        for place, row in enumerate(every := [*rows, *_next_rows(name, rows)]):
            values |= {f"{name}[{place}].{key}": _shown(visit, key, value) for key, value in row.items()}
            values[f"{name}[{place}].new"] = "on" * (place >= len(rows))
        counts[name] = len(every)
    return _levies_page(values, counts, version, error, visit)


def _levies(visit: Visit, path: Path) -> Odvody:
    desk.require_no_rivals(odvody := load_levies(path, visit.rulebooks))
    return odvody


def _rows_in(held: Table, name: str) -> list[Table]:
    listed = held.get(name)
    return [row for row in listed if isinstance(row, dict)] if isinstance(listed, list) else []


def _next_rows(name: str, rows: list[Table]) -> list[Table]:
    """For the days after the last that are known, or else for this year. Only the price is left to type."""
    found = []
    for code in [{"code": each.name} for each in _CODES] if name == "levies" else [{}]:
        try:
            first = max(to_day(row.get("to")) for row in rows if code.items() <= row.items()) + DAY
        except (InputError, ValueError):
            first = date(date.today().year, 1, 1)
        found.append(code | {"from": first.isoformat(), "to": date(first.year, 12, 31).isoformat()})
    return found


def _shown(visit: Visit, key: str, value: Any) -> str:
    """As the reader would type it, since 14.071 is no number to a Slovak form."""
    if isinstance(value, list):
        return "; ".join(map(str, value))
    try:
        if key in ("eur_per_mwh", "percent"):
            return f"{to_number(value):f}".replace(".", "," if visit.lang == "sk" else ".")
        if key in ("from", "to", "advance_documents_from"):
            return visit.said(to_day(value))
        return str(value).lower() if key == "code" else str(value)
    except InputError:
        return str(value)


def _row(name: str, place: int) -> tuple[dict[str, Field], dict[str, Field]]:
    """The usual fields of a row, and the rare ones."""
    usual, price, rare = _ROWS[name]
    groups = (
        (evolve(each, key=f"{name}[{place}].{each.key}") for each in group)
        for group in ((*usual, price), rare)
    )
    return keyed(*next(groups)), keyed(*next(groups))


def _levies_page(
    values: Table, counts: Mapping[str, int], version: str, error: InputError | None, visit: Visit
) -> Response:
    rows = {name: [_row(name, place) for place in range(count)] for name, count in counts.items()}
    keys = [key for each in rows.values() for usual, rare in each for key in usual | rare]
    shown = {"rows": rows, "values": values, "version": version, "name": LEVIES, "error": error}
    is_sound = not error and visit["saved"] and version
    doubts = [*desk.unpriced(_levies(visit, visit.folder.path(LEVIES)))] if is_sound else []
    blamed = fields.blamed(error, keys)
    return visit.page("month/levies.html", 422 if error else 200, **shown, doubts=doubts, blamed=blamed)


def save_levies(visit: Visit) -> Response:
    text, _ = _read(visit, LEVIES)
    counts = {
        name: sum(f"{name}[{n}].from" in visit.values for n in range(len(visit.values))) for name in _ROWS
    }
    held = table_of(text)
    wanted = {key: value for key, value in held.items() if key not in _ROWS}
    # Where each row that is saved stands on the form.
    places: dict[str, str] = {}
    try:
        _require_seen(visit, LEVIES)
        for name, count in counts.items():
            for place, old in zip(range(count), chain(_rows_in(held, name), repeat({})), strict=False):
                at, (usual, rare) = f"{name}[{place}]", _row(name, place)
                if visit[f"{at}.remove"] or (visit[f"{at}.new"] and not visit[f"{at}.{_ROWS[name][1].key}"]):
                    continue
                row = fields.meant(visit, (usual | rare).values())
                places[f"{name}[{len(wanted.setdefault(name, []))}]"] = at
                # A key that the form does not know may be a misspelt limit, so it stays, to be refused.
                unknown = {key: value for key, value in old.items() if f"{at}.{key}" not in usual | rare}
                wanted[name].append({key.rpartition(".")[2]: _stored(key, row[key]) for key in row} | unknown)
        if not places:
            raise InputError(Month.no_levies())
        _save(visit, LEVIES, text, wanted, partial(_levies, visit), places)
    except InputError as error:
        typed = {key: visit[key] for key in visit.values}
        return visit.refused(partial(_levies_page, typed, counts, visit.folder.version(LEVIES), error))
    return visit.go("month/levies", saved=1)


def _stored(key: str, typed: object) -> object:
    """In a file's usual spelling. What is no day or number is left for the file's reader to refuse."""
    try:
        if key.endswith(("from", ".to")):
            return to_day(typed)
        return f"{to_number(typed):f}" if key.endswith((".eur_per_mwh", ".percent")) else typed
    except InputError:
        return typed


def answer(visit: Visit) -> Response:
    """To a question on the meter files. One that a preview asked leads to that preview again."""
    text, version = editor.read(visit.folder, SETTINGS)
    given = questions.answers_in(desk.load_settings(visit.folder.path(SETTINGS)).meters)
    wanted = table_of(text) | {"meters": questions.answered(given, visit["option"], visit["answer"])}
    new = amended(text, {key: value for key, value in wanted.items() if value != {}})
    visit.folder.save(SETTINGS, BytesIO(new.encode()), version)
    return start_preview(visit) if visit["year"] else visit.back("month")


def check(visit: Visit) -> Response:
    """Of either file, while it is edited as text."""
    is_levies = visit["opened"] == LEVIES
    load = partial(_levies, visit) if is_levies else desk.load_settings
    error = _fault(visit, LEVIES if is_levies else SETTINGS, editor.typed(visit), load)
    return editor.verdict(visit.html("month/checked.html", error=error))


def _read(visit: Visit, name: str) -> tuple[str, str]:
    return editor.read(visit.folder, name) if visit.folder.has(name) else ("", ABSENT)


def _require_seen(visit: Visit, name: str) -> None:
    """Before any other fault, since the refused form is given the file's present version."""
    if visit["version"] != visit.folder.version(name):
        raise InputError(Month.changed())


def _fault(visit: Visit, name: str, text: str, load: Callable[[Path], object]) -> InputError | None:
    """Without its file, since the page stands for that."""
    with TemporaryDirectory(dir=visit.bench.scratch) as scratch:
        (path := Path(scratch, name)).write_bytes(text.encode(errors="replace"))
        try:
            load(path)
        except InputError as error:
            return InputError(error.message, error.place)
    return None


def _standing_fault(visit: Visit, name: str, text: str, load: Callable[[Path], object]) -> InputError | None:
    if text.strip() and not table_of(text):
        return InputError(Month.unreadable())
    return _fault(visit, name, text, load) if text.strip() else None


def _save(
    visit: Visit,
    name: str,
    old: str,
    wanted: Table,
    load: Callable[[Path], object],
    places: Mapping[str, str] | None = None,
) -> None:
    if not wanted:
        raise InputError(Month.empty_form())
    if error := _fault(visit, name, text := amended(old, wanted), load):
        entry, dot, key = error.place.partition(".")
        raise InputError(error.message, (places or {}).get(entry, entry) + dot + key)
    visit.folder.replace(name, text.encode(errors="replace"), visit["version"])
