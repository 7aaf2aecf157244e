"""The main breaker, which on NN is the MRK."""

import re
from decimal import Decimal
from typing import Final, Literal

from attrs import field, frozen

from .basics import arguments
from .basics.errors import InputError, quoted
from .basics.phrases import Problem
from .basics.values import naming
from .trace.phrases import Label
from .trace.quantity import Quantity, constant, given

UNKNOWN: Final = "unknown"
_WRITTEN = re.compile(r"\s*([13])\s*[x×*]\s*(\d{1,5}(?:[.,]\d)?)\s*a?\s*", re.IGNORECASE)


@frozen(field_transformer=naming)
class Istic:
    phases: int = field(converter=arguments.count)
    amps: Decimal = field(converter=arguments.positive)

    def __attrs_post_init__(self) -> None:
        if self.phases not in (1, 3):
            raise InputError(Problem.not_a_breaker(value=str(self)))

    def rating(self, source: str) -> "Rating":
        return Rating(self.phases, given(self.amps, "A", Label.istic, source, str(self)))

    def __str__(self) -> str:
        return f"{self.phases}x{self.amps}"


@frozen
class Rating:
    """The breaker that a decision bills, which is not always the one installed."""

    phases: int
    amps: Quantity

    def at(self, amps: Quantity) -> "Rating":
        return Rating(self.phases, amps)

    def total(self) -> Quantity:
        """The amps of all phases together, which both power and price follow."""
        return self.amps * constant(self.phases, "", Label.phases)

    def citing(self, clauses: tuple[str, ...]) -> "Rating":
        return Rating(self.phases, self.amps.named(Label.istic, clauses))


def to_istic(value: object) -> Istic:
    """From `3x25`, `3×25 A` or an `Istic`."""
    if isinstance(value, Istic):
        return value
    if not isinstance(value, str) or not (found := _WRITTEN.fullmatch(value)):
        raise InputError(Problem.not_a_breaker(value=quoted(value)))
    return Istic(found[1], found[2])


def to_istic_or_unknown(value: object) -> Istic | Literal["unknown"]:
    return UNKNOWN if isinstance(value, str) and value.strip().lower() == UNKNOWN else to_istic(value)
