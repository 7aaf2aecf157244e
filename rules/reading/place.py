"""A place in a rulebook while it is read, and what the reading gathers."""

import re
from collections.abc import Mapping
from typing import NamedTuple, Self

from attrs import define, field, frozen

from sadzobnik.domain.basics.errors import InputError, RulebookError, quoted, unknown
from sadzobnik.domain.basics.messages import Language, Message
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.basics.values import to_text
from sadzobnik.domain.trace.phrases import Code
from sadzobnik.domain.trace.quantity import Quantity

from .phrases import Fault

_CLAUSE = re.compile(r"[A-Za-z0-9]+(\.[A-Za-z0-9]+)*")


@frozen
class Wording:
    en: str
    sk: str

    @classmethod
    def read(cls, value: object) -> Self:
        """From one text, or from a table with `en`, `sk` or both."""
        if not isinstance(value, Mapping):
            return cls(to_text(value), to_text(value))
        if not (texts := [to_text(value[lang]) for lang in ("en", "sk") if lang in value]):
            raise InputError(Problem.at_least_one(keys=["en", "sk"]))
        return cls(texts[0], texts[-1])

    @classmethod
    def exactly(cls, value: object) -> Self:
        """With no other key, because a misspelt language would silently give way to the other."""
        for key in value if isinstance(value, Mapping) else ():
            if key not in ("en", "sk"):
                raise InputError(unknown(key, ("en", "sk")))
        return cls.read(value)

    def text(self, lang: Language = "en") -> str:
        return self.sk if lang == "sk" else self.en


@frozen
class Figure:
    """A figure under its key. `evidence` says why it differs from what the decision prints."""

    key: str
    quantity: Quantity
    printed: str | None = None
    evidence: Wording | None = None


@define
class Gathered:
    number: str
    file: str
    # The rates that a rule may name.
    sadzby: tuple[str, ...]
    # The charges that its own rules add to the members of `Code`.
    declared: tuple[Code, ...] = ()
    figures: list[Figure] = field(factory=list)
    citations: dict[str, list[str]] = field(factory=dict)
    faults: list[RulebookError] = field(factory=list)


class Reported(Exception):
    """Ends the reading of a table whose faults are already gathered."""


class Place(NamedTuple):
    gathered: Gathered
    key: str = ""
    # What a figure takes from the tables around it, unless it gives its own.
    clauses: tuple[str, ...] = ()
    evidence: Wording | None = None
    # Whether the rule has rows.
    in_table: bool = False

    def at(self, step: str | int) -> "Place":
        key = f"{self.key}[{step}]" if isinstance(step, int) else f"{self.key}.{step}".lstrip(".")
        return Place(self.gathered, key, *self[2:])

    def cite(self, value: object) -> tuple[str, ...]:
        """Citations, from one clause id or a list of them."""
        clauses = [to_clause(item) for item in (value if isinstance(value, list) and value else [value])]
        for clause in clauses:
            self.gathered.citations.setdefault(clause, []).append(self.key)
        return tuple(f"{self.gathered.number} {clause}" for clause in clauses)

    def report(self, message: Message, within: str = "") -> None:
        place = RulebookError(message, within).within(self.key, self.gathered.file)
        self.gathered.faults.append(place)


def to_clause(value: object) -> str:
    # A number is refused, because TOML would have turned 2.10 into 2.1.
    if not isinstance(value, str) or not _CLAUSE.fullmatch(clause := value.strip().rstrip(".)")):
        raise InputError(Fault.not_a_clause(value=quoted(value)))
    return clause
