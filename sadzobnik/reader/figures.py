"""Every number in a rulebook: prices, limits, counts and days."""

import re
from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from typing import Any

from attrs import frozen

from sadzobnik.rules.reading.place import Figure
from sadzobnik.rules.reading.rulebook import Rulebook

Steps = tuple[str | int, ...]
SECTIONS = ("sadzby", "abolished", "rules")
# It says which type of RK a rule is about, and is no figure of the text.
_SELECTORS = ("from_months",)
_PROSE = ("kind", "clause", "evidence", "printed", "applies_to", "except", "label", "means", "says")


@frozen(kw_only=True)
class Sought:
    steps: Steps
    # As a token has it: "0.0166", "7", "2026-01-01".
    value: str
    unit: str = ""
    # "figure", "count", "day", or "text" for one that holds numbers, such as "3x63".
    kind: str
    # Its own clause first, then the others that its rule cites.
    clauses: tuple[str, ...]
    # The rates whose name heads its row or its clause.
    rates: tuple[str, ...] = ()
    printed: str | None = None
    # Whether the rulebook says that it is not taken from the text.
    is_assumed: bool = False

    @property
    def key(self) -> str:
        return key_of(self.steps)

    @property
    def entry(self) -> str:
        return key_of(self.steps[:2])

    @property
    def is_price(self) -> bool:
        return self.unit.startswith("EUR")

    @property
    def is_band(self) -> bool:
        return self.steps[2] == "bands"


def key_of(steps: Steps) -> str:
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in steps)[1:]


def entries(book: Rulebook) -> Iterator[tuple[Steps, dict[str, Any]]]:
    for section in SECTIONS:
        for name, entry in book.data.get(section, {}).items():
            yield (section, name), lowered(entry)


def lowered(table: Mapping[str, Any]) -> dict[str, Any]:
    return {name.lower(): item for name, item in table.items()}


def as_list(value: object) -> list[str]:
    return [
        str(each).strip().rstrip(".)") for each in (value if isinstance(value, list) else [value]) if each
    ]


def sought_in(book: Rulebook) -> list[Sought]:
    figures = {_plain(figure.key): figure for figure in book.figures}
    found: list[Sought] = []
    for steps, entry in entries(book):
        cited = [id for name, ids in entry.items() if name.endswith("_clause") for id in as_list(ids)]
        rates = _rates(book, steps, entry)
        for place, value, clauses in _leaves(entry, steps, (), figures):
            known = _described(value, figures.get(_plain(key_of(place))))
            if known and place[-1] not in _SELECTORS:
                every = tuple(dict.fromkeys([*clauses, *cited]))
                found.append(Sought(steps=place, clauses=every, rates=rates, **known))
    return found


def _plain(key: str) -> str:
    # A list of one row may be written without its brackets.
    return key.lower().replace("[0]", "")


def _rates(book: Rulebook, steps: Steps, entry: Mapping[str, Any]) -> tuple[str, ...]:
    if steps[0] != "rules":
        return (str(steps[1]),)
    rule, named = book.rules[str(steps[1])], {name.lower() for name in as_list(entry.get("applies_to"))}
    under = (name for name, rate in book.rozhodnutie.sadzby.items() if rule in rate.rules)
    return tuple(name for name in under if name.lower() in named or entry["kind"] == "losses")


def _leaves(
    value: Any, steps: Steps, clauses: tuple[str, ...], figures: Mapping[str, Figure]
) -> Iterator[tuple[Steps, Any, tuple[str, ...]]]:
    if isinstance(value, Mapping):
        clauses = (*as_list(lowered(value).get("clause")), *clauses)
    if isinstance(value, list):
        for n, item in enumerate(value):
            yield from _leaves(item, (*steps, n), clauses, figures)
    elif isinstance(value, Mapping) and _plain(key_of(steps)) not in figures:
        for name, item in value.items():
            if name.lower() not in _PROSE and not name.lower().endswith("_clause"):
                yield from _leaves(item, (*steps, name), clauses, figures)
    else:
        yield steps, value, clauses


def _described(value: object, figure: Figure | None) -> dict[str, Any] | None:
    if figure:
        said = {"printed": figure.printed, "is_assumed": bool(figure.evidence and not figure.printed)}
        return {"kind": "figure", "value": f"{figure.quantity.value:f}", "unit": figure.quantity.unit, **said}
    if isinstance(value, date):
        return {"kind": "day", "value": value.isoformat()}
    if isinstance(value, int | Decimal | str) and re.fullmatch(r"\d+(\.\d+)?", str(value)):
        return {"kind": "count", "value": str(value)}
    if isinstance(value, str) and re.match(r"\d|\w{3} \d", value):
        return {"kind": "text", "value": value}
    return None
