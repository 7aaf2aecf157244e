"""Levies and VAT. No decision prices them, so they are dated inputs."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from functools import partial
from typing import TYPE_CHECKING, TypeVar

from attrs import field, frozen

from .basics.errors import InputError, MissingDataError
from .basics.period import DAY, Period
from .basics.phrases import Problem
from .basics.values import (
    checked,
    each,
    instance_of,
    naming,
    one_of,
    ordered,
    to_day,
    to_number,
    to_text,
)
from .billing.phrases import Remark
from .billing.questions import LevyClause
from .billing.runs import energy_basis, runs
from .faktura import Line, to_code
from .trace.note import Note
from .trace.phrases import Code, Label
from .trace.quantity import given, total

if TYPE_CHECKING:
    from .billing.invoices import Draft
    from .billing.stretch import Stretch

LEVIES = (Code.njf, Code.tss, Code.tps)


@frozen(kw_only=True, field_transformer=naming)
class _Dated:
    from_: date = field(converter=to_day)
    to: date = field(converter=to_day)
    # Where the user has the figure from; shown in the trace.
    reference: str | None = field(default=None, converter=to_text)

    def __attrs_post_init__(self) -> None:
        ordered(self.from_, self.to, "to")

    def narrowness(self) -> int:
        raise NotImplementedError


@frozen(kw_only=True, field_transformer=naming)
class Odvod(_Dated):
    """A levy's price. One limited to a network, rates or points wins over a general one."""

    code: str = checked(one_of([code.name for code in LEVIES]))
    eur_per_mwh: Decimal = field(converter=to_number)
    sustava: str | None = field(default=None, converter=to_text)
    sadzby: tuple[str, ...] = checked(each(to_text), ())
    ids: tuple[str, ...] = checked(each(to_text), ())

    def serves(self, stretch: Stretch) -> bool:
        return (
            self.sustava in (None, stretch.account.history.sustava.name)
            and (not self.sadzby or stretch.terms.sadzba.name in self.sadzby)
            and (not self.ids or stretch.account.history.zmluva.id in self.ids)
        )

    def narrowness(self) -> int:
        return 4 * bool(self.ids) + 2 * bool(self.sadzby) + bool(self.sustava)


@frozen(kw_only=True, field_transformer=naming)
class Dph(_Dated):
    """A VAT rate. One that lists the codes of its lines wins over a general one."""

    percent: Decimal = field(converter=to_number)
    codes: tuple[str, ...] = checked(each(lambda code: to_code(code).name), ())

    def __attrs_post_init__(self) -> None:
        super().__attrs_post_init__()
        if self.percent > 100:
            raise InputError(Problem.above(value=self.percent, most=100), "percent")
        if 0 < self.percent < 1:
            raise InputError(Problem.fraction_for_percent(value=self.percent), "percent")

    def narrowness(self) -> int:
        return bool(self.codes)


D = TypeVar("D", bound=_Dated)


@frozen(kw_only=True, slots=False, field_transformer=naming)
class Odvody:
    levies: tuple[Odvod, ...] = checked(each(instance_of(Odvod)), ())
    vat: tuple[Dph, ...] = checked(each(instance_of(Dph)), ())
    file: str = field(default="", init=False, eq=False)

    def add_to(self, draft: Draft, stretches: Sequence[Stretch]) -> None:
        for code in LEVIES:
            for run in runs(stretches, partial(self._basis, code)):
                self._add_levy(draft, code, run)
        if self.vat:
            self._add_vat(draft, Period(stretches[0].period.from_, stretches[-1].period.to))
        else:
            draft.notes.append(Note(Remark.not_supplied(), charge=Code.dph))

    def vat_percent(self, code: str | None, day: date | str) -> Decimal:
        """The rate of VAT on a charge, or the general one, on a day."""
        return self.vat[self._vat(None if code is None else to_code(code), to_day(day))].percent

    def _prices(self, code: Code, stretch: Stretch) -> dict[int, Odvod]:
        return {n: levy for n, levy in enumerate(self.levies) if levy.code == code and levy.serves(stretch)}

    def _basis(self, code: Code, stretch: Stretch) -> object:
        return self._prices(code, stretch), energy_basis(stretch), stretch.exemptions.get(code)

    def _vat(self, code: Code | None, day: date) -> int:
        rates = {n: rate for n, rate in enumerate(self.vat) if not rate.codes or code in rate.codes}
        return self._in_force(rates, Period(day, day), f"vat ({code})" if code else "vat", "vat")

    def _add_levy(self, draft: Draft, code: Code, stretch: Stretch) -> None:
        prices = self._prices(code, stretch)
        unmetered = None if stretch.readings else Note(Remark.no_energy())
        if (
            reason := stretch.exemptions.get(code)
            or unmetered
            or (None if prices else Note(Remark.not_supplied()))
        ):
            draft.add(code, stretch.period, reason)
            return
        rules = stretch.terms.sadzba.all(LevyClause)
        clauses = tuple(clause for rule in rules if rule.names(code) for clause in rule.clauses)
        turns = [day for levy in prices.values() for day in (levy.from_, levy.to + DAY)]
        priced: list[tuple[int, Period]] = []
        for days in stretch.period.cut(turns):
            index = self._in_force(prices, days, code.name, "levies")
            first = priced.pop()[1].from_ if priced and priced[-1][0] == index else days.from_
            priced.append((index, Period(first, days.to)))
        for index, days in priced:
            levy = prices[index]
            price = given(
                levy.eur_per_mwh, "EUR/MWh", Label.price, f"levies[{index}].eur_per_mwh", levy.reference
            )
            draft.add(code, days, (stretch.part(days).energy() * price).citing(clauses))

    def _add_vat(self, draft: Draft, period: Period) -> None:
        # The supply is complete on the invoice's last day, so that day's rate applies to all of it.
        by_percent: dict[Decimal, tuple[int, list[Line]]] = {}
        for line in draft.lines:
            index = self._vat(line.code, period.to)
            by_percent.setdefault(self.vat[index].percent, (index, []))[1].append(line)
        for percent, (index, lines) in by_percent.items():
            # The lines carry their own traces; the base only points at them.
            amounts = [given(line.trace.value, "EUR", line.code, f"lines.{line.code.name}") for line in lines]
            rate = given(percent, "%", Label.vat_rate, f"vat[{index}].percent", self.vat[index].reference)
            draft.vat.append(
                Line.of(Code.dph, period, total(amounts).named(Label.vat_base) * rate, f"{percent} %")
            )

    def _in_force(self, entries: dict[int, D], days: Period, what: str, place: str) -> int:
        current = {
            n: entry.narrowness() for n, entry in entries.items() if entry.from_ <= days.from_ <= entry.to
        }
        if not current:
            raise MissingDataError(Problem.no_levy(what=what, period=days), place, self.file)
        narrowest, *rivals = (n for n, narrowness in current.items() if narrowness == max(current.values()))
        if rivals:
            raise InputError(
                Problem.levies_overlap(what=what, day=days.from_), f"{place}[{rivals[0]}]", self.file
            )
        return narrowest
