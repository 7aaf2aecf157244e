"""Which of the folder's inputs a file is, by its content, and whether it is fit to be that."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import combinations
from os import PathLike
from pathlib import Path
from typing import Literal

from sadzobnik import Code, InputError, Odvody, levies_from_dict
from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.messages import Message
from sadzobnik.files.documents import read_document
from sadzobnik.files.lists.book import Book, read_book
from sadzobnik.files.lists.forms import POINTS
from sadzobnik.files.tables.sheets import read_tables
from sadzobnik.files.tables.titles import fold

from ..folder.forms import ADVANCES, CUSTOMERS, OWN_LINES, POINT_COLUMNS
from ..folder.names import SETTINGS, TEMPLATES, WORKBOOK
from ..folder.settings import load_settings
from ..phrases import Fault
from .phrases import Desk, Todo

Input = Literal["settings", "levies", "workbook", "rulebook", "point", "meters"]
_DOCUMENTS = (".toml", ".toml.txt", ".json")
_WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
# By a key that only that kind of document has.
_TELLING: dict[str, Input] = {
    **dict.fromkeys(("number", "extends", "sadzby"), "rulebook"),
    **dict.fromkeys(("levies", "vat"), "levies"),
    **dict.fromkeys(("iban", "ico"), "settings"),
    "sadzba": "point",
}


def kind_of(path: str | PathLike[str]) -> Input:
    """Raises `InputError` for settings, levies or a workbook that no run could use.

    Rulebooks, point files and meter files are sound only beside the folder's others, so they are not checked.
    """
    path = Path(path)
    with located(file=str(path)):
        if path.name.lower().endswith(_DOCUMENTS):
            return _kind_of_document(path)
        return "workbook" if path.suffix.lower() in _WORKBOOKS and _is_the_workbook(path) else "meters"


def read_workbook(path: Path) -> Book:
    return read_book([path], forms=[CUSTOMERS, ADVANCES, OWN_LINES], point_columns=POINT_COLUMNS)


def _kind_of_document(path: Path) -> Input:
    data = read_document(path)
    keys = {key.strip().lower() for key in data}
    if not (kind := next((kind for key, kind in _TELLING.items() if key in keys), None)):
        raise InputError(Desk.no_input())
    if kind == "settings":
        load_settings(path)
    elif kind == "levies":
        levies_from_dict(data)
    return kind


def _is_the_workbook(path: Path) -> bool:
    """One that cannot be read is known by its name or its sheets."""
    try:
        if not read_workbook(path).items(CUSTOMERS):
            raise InputError(Fault.no_customers(sheet=CUSTOMERS.sheet))
    except InputError:
        if re.fullmatch(rf"{Path(WORKBOOK).stem}( \d+)*", fold(path.stem)):
            raise
        if {fold(CUSTOMERS.sheet), fold(POINTS.sheet)} & {fold(table.sheet) for table in read_tables(path)}:
            raise
        return False
    if path.suffix.lower() != Path(WORKBOOK).suffix:
        raise InputError(Desk.not_xlsx())
    return True


def rows_lost(old: Path, new: Path) -> dict[str, int]:
    """By sheet, how many rows of one workbook another lacks or has otherwise."""

    def rows(path: Path) -> Counter[tuple[str, str]]:
        book = read_workbook(path)
        items = (item for form in {each.form for each in book.headers} for item in book.items(form))
        return Counter((item.header.form.sheet, repr(sorted(item.values.items()))) for item in items)

    return dict(sorted(Counter(sheet for sheet, _ in (rows(old) - rows(new)).elements()).items()))


def unpriced(odvody: Odvody) -> Iterator[Message]:
    """It may be meant, where a supplier bills them. One that merely ends stops the run."""
    priced = {each.code for each in odvody.levies}
    if codes := [code for code in Code if code.declaration.levy and code.name not in priced]:
        yield Todo.unpriced(levies=codes)


def require_no_rivals(odvody: Odvody) -> None:
    """A run finds two prices for one day only when it comes to that day."""
    for name, limits in {"levies": ("code", "sustava", "sadzby", "ids"), "vat": ("codes",)}.items():
        for (_, one), (at, other) in combinations(enumerate(getattr(odvody, name)), 2):
            if (day := max(one.from_, other.from_)) <= min(one.to, other.to) and _meet(one, other, limits):
                raise InputError(Desk.priced_twice(day=day), f"{name}[{at}].from")


def _meet(one: object, other: object, limits: tuple[str, ...]) -> bool:
    """Whether both can apply to one line, with neither narrower than the other."""
    pairs = ((getattr(one, key), getattr(other, key)) for key in limits)
    return all(a == b or (isinstance(a, tuple) and set(a) & set(b)) for a, b in pairs)


def is_made_up(folder: str | PathLike[str]) -> bool:
    """Whether the operator is still the one that `init` wrote."""
    try:
        return (
            load_settings(Path(folder, SETTINGS)).operator.ico
            == load_settings(TEMPLATES / SETTINGS).operator.ico
        )
    except InputError:
        return False
