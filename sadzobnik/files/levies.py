"""The levy file: dated prices of the levies, and VAT rates."""

from collections.abc import Mapping
from os import PathLike
from typing import Any

from attrs import evolve

from sadzobnik.domain.basics.copies import replaced
from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.values import one_of, optional
from sadzobnik.domain.faktura import to_code
from sadzobnik.domain.odvody import Odvod, Odvody
from sadzobnik.domain.rozhodnutie import declared_in

from .documents import read_document
from .objects import file_table, keys_of, reader, writer
from .rulebooks import Rulebooks
from .text import to_path

FORMAT = 1


def levies_from_dict(data: Mapping[str, Any], rulebooks: Rulebooks | None = None) -> Odvody:
    """Levies and VAT from the keys of a levy file. The charges that it names must be known."""
    odvody = reader(Odvody)(file_table(data, FORMAT, [*keys_of(Odvody), "format"]))
    rulebooks = optional(Rulebooks, rulebooks, "rulebooks")
    # A misspelt code would match no line, and the general rate would be billed unnoticed.
    for place, rate in enumerate(odvody.vat):
        for code in rate.codes:
            with located(f"vat[{place}].codes"):
                to_code(code, declared_in((rulebooks or Rulebooks.load()).decisions))
    return odvody


def levies_to_dict(odvody: Odvody) -> dict[str, Any]:
    return {"format": FORMAT, **writer(Odvody)(odvody)}


def load_levies(path: str | PathLike[str], rulebooks: Rulebooks | None = None) -> Odvody:
    """Levies and VAT from a TOML or JSON file. The networks and rates that it names must be known."""
    with located(file=str(path)):
        odvody = levies_from_dict(read_document(to_path(path, "path")), rulebooks)
        levies = []
        for place, levy in enumerate(odvody.levies):
            with located(f"levies[{place}]"):
                levies.append(_recognised(levy, rulebooks or Rulebooks.load()))
        return replaced(odvody, levies=tuple(levies), file=str(path))


def _recognised(levy: Odvod, rulebooks: Rulebooks) -> Odvod:
    """A misspelt name would match no point, and a general price would be billed unnoticed."""
    sustava = rulebooks.sustava(levy.sustava) if levy.sustava else None
    decisions = sustava.rozhodnutia if sustava else rulebooks.decisions
    to_rate = one_of(dict.fromkeys(name for decision in decisions for name in decision.sadzby))
    with located("sadzby"):
        return evolve(
            levy, sustava=sustava.name if sustava else None, sadzby=tuple(map(to_rate, levy.sadzby))
        )
