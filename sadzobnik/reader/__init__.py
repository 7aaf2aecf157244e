"""Reading a price decision from its PDF or text: `written(read("decision.pdf"))` is its rulebook."""

from collections.abc import Mapping
from importlib import import_module
from typing import TYPE_CHECKING, Any

from attrs import evolve

from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.rules.reading.register import Quote

if TYPE_CHECKING:
    from .reading import read
    from .writing import written

__all__ = ["quoting", "read", "written"]
# Every command calls `quoting`, so the rest loads only when it is used.
_HOMES = {"read": ".reading", "written": ".writing"}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(name)
    return getattr(import_module(_HOMES[name], __name__), name)


def quoting(rulebooks: Rulebooks) -> Rulebooks:
    """The same rulebooks, whose pages and lists quote a decision where its text lies beside them."""
    return rulebooks if rulebooks.quoter else evolve(rulebooks, quoter=_quotes)


def _quotes(rulebooks: Rulebooks, number: str) -> Mapping[str, Quote]:
    from .templates import quotes

    return quotes(rulebooks, number)
