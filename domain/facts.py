"""What a contract states of the facts that a rulebook declares, such as a heat pump."""

import re
from collections.abc import Iterator, Mapping
from decimal import Decimal

from .basics.errors import InputError, located, quoted
from .basics.phrases import Problem
from .basics.values import to_number, to_text

_NAME = re.compile(r"[a-z][a-z0-9_]{0,49}")
_FLAGS = dict.fromkeys(("true", "yes", "áno", "ano"), True) | dict.fromkeys(("false", "no", "nie"), False)


class Facts(Mapping[str, bool | Decimal]):
    """Each holds or does not, or is a power in kW."""

    def __init__(self, stated: Mapping[str, bool | Decimal]) -> None:
        self._stated = dict(sorted(stated.items()))

    def __getitem__(self, name: str) -> bool | Decimal:
        return self._stated[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._stated)

    def __len__(self) -> int:
        return len(self._stated)

    def __hash__(self) -> int:
        return hash(tuple(self.items()))

    def __repr__(self) -> str:
        return f"Facts({self._stated})"

    def written(self) -> dict[str, bool | str]:
        return {name: value if isinstance(value, bool) else f"{value:f}" for name, value in self.items()}


def to_fact_name(value: object) -> str:
    if not _NAME.fullmatch(name := to_text(value).strip().lower()):
        raise InputError(Problem.not_a_fact(value=quoted(value)))
    return name


def to_facts(value: object) -> Facts:
    """From a table, or from what fits one cell: `heat_pump; street_lighting = no; boiler = 7 kW`."""
    pairs: list[tuple[object, object]]
    if isinstance(value, str):
        parts = (part.partition("=") for part in value.split(";") if part.strip())
        pairs = [(name, said if equals else True) for name, equals, said in parts]
    elif isinstance(value, Mapping):
        pairs = list(value.items())
    else:
        raise InputError(Problem.not_a_table(value=quoted(value)))
    stated: dict[str, bool | Decimal] = {}
    for written, said in pairs:
        with located(name := to_fact_name(written)):
            if name in stated:
                raise InputError(Problem.stated_twice())
            stated[name] = _to_value(said)
    return Facts(stated)


def _to_value(said: object) -> bool | Decimal:
    if isinstance(said, str):
        said = _FLAGS.get(said.strip().lower(), said.strip().removesuffix("kW"))
    return said if isinstance(said, bool) else to_number(said)


NO_FACTS = Facts({})
