"""What the sections of a page show, apart from the results themselves."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from decimal import Decimal

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError, SadzobnikError
from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.messages import Catalogue, Language
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.billing import readings
from sadzobnik.domain.faktura import Line, sum_of
from sadzobnik.domain.istic import Istic
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.trace.note import unique
from sadzobnik.domain.trace.phrases import Code, Label, in_order
from sadzobnik.domain.trace.quantity import Quantity
from sadzobnik.domain.vyklad import Meaning, Vyklad, meaning
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.rules.reading.register import Clause

from ..alternatives import alternatives
from ..timeline import rk_text
from .phrases import Page


@frozen
class Reading:
    """An interpretation that was applied, and what another would do to the total."""

    name: str
    choice: str
    other: str
    change: Decimal | None
    error: SadzobnikError | None

    @property
    def meanings(self) -> tuple[Meaning, Meaning]:
        return meaning(self.name, self.choice), meaning(self.name, self.other)


def interpretations(
    held: Vyklad, relied_on: Collection[str], net: Decimal, net_under: Callable[[Mapping[str, str]], Decimal]
) -> Iterator[Reading]:
    """Those that the result names, and any other whose alternative changes it or refuses a request."""
    for other in alternatives(held, net_under):
        names = other.name, getattr(held, other.name), other.choice
        if isinstance(other.result, SadzobnikError):
            yield Reading(*names, None, other.result)
        elif other.name in relied_on or other.result != net:
            yield Reading(*names, EXACT.subtract(other.result, net), None)


def summaries(citations: Iterable[str], rulebooks: Rulebooks) -> dict[str, Clause | None]:
    """The register's entry for each citation, in the order of the decisions' own texts."""
    cited = dict.fromkeys(citations)
    numbers = sorted({citation.rpartition(" ")[0] for citation in cited} & rulebooks.books.keys())
    known = {f"{n} {id}": clause for n in numbers for id, clause in rulebooks.quoted(n).items()}
    return {citation: known.get(citation) for citation in known | cited if citation in cited}


def by_charge(lines: Sequence[Line]) -> dict[Code, Decimal]:
    codes = in_order(line.code for line in lines)
    sums = {code: sum_of(line for line in lines if line.code == code) for code in codes}
    return {code: amount for code, amount in sums.items() if amount}


def energy(point: OdberneMiesto, period: Period) -> Quantity | None:
    """What the meter read, to the whole kWh."""
    try:
        found = readings.energy(readings.covering(point.readings, period), Label.kwh, period)
    except InputError:
        return None
    return found and found.rounded(0)


def contract_facts(point: OdberneMiesto, period: Period, lang: Language) -> dict[Catalogue, str]:
    """The agreed capacities, each with the values that it took in the period."""
    contracts = [point.era_on(days.from_).zmluva for days in period.cut(era.since for era in point.eras)]
    facts: dict[Catalogue, list[str]] = {
        Page.istic: [f"{each.istic}\u00a0A" for each in contracts if isinstance(each.istic, Istic)],
        Label.mrk: [Quantity("input", each.mrk_kw, "kW").text(lang) for each in contracts if each.mrk_kw],
        Label.rk: [rk_text(each.rk, lang) for each in contracts if each.rk],
    }
    return {name: _in_turn(values) for name, values in facts.items() if values}


def _in_turn(values: list[str]) -> str:
    distinct = unique(values)
    return " → ".join(distinct if len(distinct) <= 2 else (values[0], "…", values[-1]))
