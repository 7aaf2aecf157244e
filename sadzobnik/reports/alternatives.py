"""A result computed again under each other reading of the decisions, one reading at a time."""

from collections.abc import Callable, Iterator, Mapping
from typing import Generic, TypeVar

from attrs import evolve, frozen

from sadzobnik.domain.basics.errors import SadzobnikError
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.vyklad import CHOICES, Vyklad

R = TypeVar("R")


@frozen
class Alternative(Generic[R]):
    name: str
    choice: str
    # An error where that reading refuses one of the point's requests, or needs a value that is not there.
    result: R | SadzobnikError


def alternatives(held: Vyklad, compute: Callable[[Mapping[str, str]], R]) -> Iterator[Alternative[R]]:
    for name, choices in CHOICES.items():
        for choice in choices:
            if choice != getattr(held, name):
                try:
                    yield Alternative(name, choice, compute({name: choice}))
                except SadzobnikError as error:
                    yield Alternative(name, choice, error)


def interpreted(point: OdberneMiesto, choices: Mapping[str, str]) -> OdberneMiesto:
    """The point with its history judged again under other interpretations."""
    return evolve(point, zmluva=evolve(point.zmluva, vyklad=evolve(point.zmluva.vyklad, **choices)))
