"""The lines of an invoice for levies and VAT."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from functools import partial

from ..basics.period import DAY, Period
from ..contract.history import History
from ..faktura import Line
from ..odvody import LEVIES, Odvod, Odvody
from ..trace.note import Note
from ..trace.phrases import Code, Label
from ..trace.quantity import given, total
from .draft import Draft
from .due import priced
from .phrases import Remark
from .questions import LevyClause
from .runs import energy_basis, runs
from .stretch import Stretch, span


def add(draft: Draft, stretches: Sequence[Stretch], odvody: Odvody, history: History) -> None:
    def prices(code: Code, stretch: Stretch) -> dict[int, Odvod]:
        return odvody.serving(code, history.sustava.name, stretch.terms.sadzba.name, history.zmluva.id)

    def basis(code: Code, stretch: Stretch) -> object:
        return prices(code, stretch), energy_basis(stretch), stretch.plan.exemptions.get(code)

    for code in LEVIES:
        for run in runs(stretches, partial(basis, code)):
            _add_levy(draft, code, run, prices(code, run), odvody)
    if odvody.vat:
        _add_vat(draft, span(stretches), odvody)
    else:
        draft.notes.append(Note(Remark.not_supplied(), charge=Code.dph))


def _add_levy(
    draft: Draft, code: Code, stretch: Stretch, prices: Mapping[int, Odvod], odvody: Odvody
) -> None:
    unmetered = None if stretch.readings else Note(Remark.no_energy())
    unpriced = None if prices else Note(Remark.not_supplied())
    if reason := stretch.plan.exemptions.get(code) or unmetered or unpriced:
        draft.add(code, stretch.period, reason)
        return
    rules = stretch.terms.sadzba.all(LevyClause)
    clauses = tuple(clause for rule in rules if rule.names(code) for clause in rule.clauses)
    turns = [day for levy in prices.values() for day in (levy.from_, levy.to + DAY)]
    parts: list[tuple[int, Period]] = []
    for days in stretch.period.cut(turns):
        index = odvody.in_force(prices, days, code.name, "levies")
        first = parts.pop()[1].from_ if parts and parts[-1][0] == index else days.from_
        parts.append((index, Period(first, days.to)))
    for index, days in parts:
        levy = prices[index]
        price = given(
            levy.eur_per_mwh, "EUR/MWh", Label.price, f"levies[{index}].eur_per_mwh", levy.reference
        )
        draft.add(code, days, priced(stretch.part(days).energy(), price).citing(clauses))


def _add_vat(draft: Draft, period: Period, odvody: Odvody) -> None:
    # The supply is complete on the invoice's last day, so that day's rate applies to all of it.
    by_percent: dict[Decimal, tuple[int, list[Line]]] = {}
    for line in draft.lines:
        index = odvody.vat_entry(line.code, period.to)
        by_percent.setdefault(odvody.vat[index].percent, (index, []))[1].append(line)
    for percent, (index, lines) in by_percent.items():
        # The lines carry their own traces; the base only points at them.
        amounts = [given(line.trace.value, "EUR", line.code, f"lines.{line.code.name}") for line in lines]
        rate = given(percent, "%", Label.vat_rate, f"vat[{index}].percent", odvody.vat[index].reference)
        due = priced(total(amounts).named(Label.vat_base), rate, f"{percent} %")
        draft.vat.append(due.line(Code.dph, period))
