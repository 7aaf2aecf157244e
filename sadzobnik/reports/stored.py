"""The sentences, names and charges of a stored result, whichever release or rulebook wrote them."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Any

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.messages import Catalogue, Language, Message
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.billing.correction_phrases import Unfit
from sadzobnik.domain.faktura import to_code
from sadzobnik.domain.trace.phrases import Code, Label
from sadzobnik.domain.trace.quantity import Quantity
from sadzobnik.rules.reading.phrases import Fault

from . import shapes

_ENGINE = ("sadzobnik.domain.", "sadzobnik.rules.")
_OF_ERRORS = (Problem, Fault, Unfit)
_CODE = re.compile(r"(?!mro$)[a-z][a-z0-9_]{0,80}")


class Worded(Message):
    """A message read back: its sentences are there, but not the values they were made from."""

    def text(self, lang: Language = "en") -> str:
        return str(self.values[lang])

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and _said(self) == _said(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = Message.__hash__


def _said(message: Message) -> tuple[str, str, str]:
    return message.code, message.text("en"), message.text("sk")


@cache
def _phrases() -> dict[str, Catalogue]:
    """The engine's phrases by their codes. A result holds no errors, so one never hides its namesake."""
    engine = [each for each in Catalogue.__subclasses__() if each.__module__.startswith(_ENGINE)]
    catalogues: list[type[Catalogue]] = [
        *_OF_ERRORS,
        *(x for x in engine if x not in _OF_ERRORS),
        Code,
        Label,
    ]
    return {name: phrase for each in catalogues for name, phrase in each.__members__.items()}


def phrase_of(code: str) -> Catalogue:
    return _phrases().get(code) or _retired(code)


@lru_cache(maxsize=256)
def _retired(code: str) -> Catalogue:
    """A code that only another release knows. A stored result opens all the same."""
    if not _CODE.fullmatch(code):
        raise InputError(Problem.wrong_type(value=quoted(code), expected="code"))
    words = code.replace("_", " ")
    catalogue: Any = Catalogue
    phrase: Catalogue = catalogue("Retired", {code: (words, words)})[code]
    return phrase


def quantity_of(node: shapes.Node, declared: Sequence[Code]) -> Quantity:
    args = tuple(quantity_of(arg, declared) for arg in node.args)
    name = _name_of(node, node.name, declared) if node.name else None
    return Quantity(
        node.op, node.value, node.unit, args, name, node.clauses, node.source, node.detail, node.vyklad
    )


def _name_of(node: shapes.Node, name: str, declared: Sequence[Code]) -> Catalogue:
    # A rulebook may give a charge the code of a quantity, such as `fee`. A charge is always in euros.
    if node.unit == "EUR" and name in declared:
        return to_code(name, declared)
    return phrase_of(name)
