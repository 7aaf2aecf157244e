"""Metering on the secondary side of the customer's transformer."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise
from typing import TypeVar

from sadzobnik.domain import events
from sadzobnik.domain.basics.errors import InputError, unknown
from sadzobnik.domain.basics.period import add_months, next_month
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.basics.values import to_number
from sadzobnik.domain.billing.plan import Plan
from sadzobnik.domain.billing.questions import Adjustment, Days, Stage
from sadzobnik.domain.billing.stretch import Stretch, span
from sadzobnik.domain.contract.case import Case
from sadzobnik.domain.contract.questions import Condition, Restriction
from sadzobnik.domain.contract.terms import Terms
from sadzobnik.domain.equipment import PLECHY, Transformer
from sadzobnik.domain.sadzba import Rule
from sadzobnik.domain.trace.note import Alert, Breach, Note
from sadzobnik.domain.trace.phrases import Label
from sadzobnik.domain.trace.quantity import Quantity, given, least

from ..reading.keys import clause, count, figure, figure_in, flag, key, keyed, listed, rows, word
from ..reading.phrases import Fault
from .phrases import Why
from .power_factor import ReactiveCorrection

T = TypeVar("T")
_CELL = figure_in("kVArh", Label.no_load_losses, implied=True)
_RATING = figure_in("kVA", Label.transformer_kva, implied=True)


@keyed
class TransformerLosses(Adjustment, Condition):
    """A `share` is added to the metered energy: exactly that if `fixed`, else at most that."""

    SK = "K nameranej elektrine sa pripočíta `share`: pri `fixed` presne, inak najviac toľko."
    PROVIDES = "transformer"
    STAGE = Stage.AGREED
    share: Quantity = figure("%", Label.transformer_losses)
    fixed: bool = flag()
    raises_fee: bool = flag()

    def concerns_terms(self, terms: Terms) -> bool:
        return terms.zmluva.transformer is not None

    def check_terms(self, terms: Terms) -> Iterator[Note]:
        agreed = self._share(terms)
        if agreed > self.share or (self.fixed and agreed < self.share):
            phrase = Why.losses_fixed if self.fixed else Why.losses_capped
            yield self.breach(phrase(agreed=agreed, share=self.share))

    def adjust(self, plan: Plan, days: Days) -> None:
        if plan.terms.zmluva.transformer is not None:
            # A later decision may cap what an earlier one allowed.
            agreed = self._share(plan.terms)
            era, breaches = plan.terms.era, self.check_terms(plan.terms)
            granted = era.tolerated and any(map(era.tolerates, breaches))
            share = self.share if (self.fixed or agreed > self.share) and not granted else agreed
            if not self.fixed and plan.terms.zmluva.transformer.losses_pct is None:
                plan.notes.append(self.note(Why.cap_assumed(share=self.share)))
            plan.energy_losses = share.citing(self.clauses)
            plan.fee_losses = plan.energy_losses if self.raises_fee else None

    def _share(self, terms: Terms) -> Quantity:
        transformer = terms.zmluva.transformer
        if transformer is None or transformer.losses_pct is None:
            return self.share
        return given(transformer.losses_pct, "%", Label.transformer_losses, "transformer.losses_pct")


class CompensationTest(Rule):
    def test(self, transformer: Transformer, stretch: Stretch) -> Note | None:
        """A breach if the transformer counts as uncompensated, a note if it is shown to be compensated."""
        raise NotImplementedError


@keyed
class Column:
    plechy: str = word(PLECHY)
    kv: tuple[Decimal, ...] = key(listed(lambda value, _: to_number(value), least=1))


@keyed
class Row:
    kva: Quantity = key(_RATING)
    kvarh: tuple[Quantity | None, ...] = key(
        listed(lambda value, at: None if value == "-" else _CELL(value, at))
    )


@keyed
class NoLoadLosses(ReactiveCorrection):
    """An uncompensated transformer adds a table's reactive losses, `times` a factor, to each month."""

    SK = "Pri nevykompenzovanom transformátore sa mesačne pripočíta `times`-násobok jalových strát z tabuľky."
    columns: tuple[Column, ...] = rows(Column)
    rows: tuple[Row, ...] = rows(Row)
    times: Quantity | None = figure("", Label.band_hours, None)
    compensated_clause: tuple[str, ...] = clause()
    operator_owned_clause: tuple[str, ...] = clause()

    def __post_init__(self) -> None:
        for index, row in enumerate(self.rows):
            if len(row.kvarh) != len(self.columns):
                raise InputError(
                    Fault.row_length(found=len(row.kvarh), columns=len(self.columns)), f"rows[{index}]"
                )
        for index, (before, row) in enumerate(pairwise(self.rows), start=1):
            if row.kva <= before.kva:
                raise InputError(Fault.not_ascending(before=before.kva), f"rows[{index}].kva")

    def correct(self, reactive: Quantity, month: Sequence[Stretch]) -> Quantity:
        stretch = month[-1]
        transformer = stretch.terms.zmluva.transformer
        if transformer is None or self._is_spared(transformer, stretch):
            return reactive
        kva = _rating(transformer, self)
        row = next((row for row in reversed(self.rows) if row.kva <= kva), None)
        if row is None or (cell := row.kvarh[self._column(transformer)]) is None:
            stretch.notes.append(self.note(Why.no_table_losses(kva=kva)))
            return reactive
        if not (days := span(month)).is_whole_month():
            stretch.notes.append(Alert(Why.whole_month_of_losses(period=days), self.clauses))
        losses = cell.picked_by(kva) * self.times if self.times else cell.picked_by(kva)
        return (reactive + losses.named(Label.no_load_losses)).named(Label.adjusted_reactive, self.clauses)

    def _is_spared(self, transformer: Transformer, stretch: Stretch) -> bool:
        if transformer.operator_owned:
            stretch.notes.append(Note(Why.operator_owned(), self.operator_owned_clause or self.clauses))
            return True
        tests = stretch.terms.sadzba.all(CompensationTest)
        findings = [finding for test in tests if (finding := test.test(transformer, stretch))]
        stretch.notes += findings
        if any(isinstance(finding, Breach) for finding in findings) or not (
            findings or transformer.compensated
        ):
            return False
        stretch.notes.append(Note(Why.compensated(), self.compensated_clause or self.clauses))
        return True

    def _column(self, transformer: Transformer) -> int:
        plechy, kv = _needed(transformer.plechy, "plechy", self), _needed(transformer.kv, "kv", self)
        voltages = {kv: index for index, c in enumerate(self.columns) if c.plechy == plechy for kv in c.kv}
        if kv not in voltages:
            raise InputError(unknown(kv, map(str, voltages)), "transformer.kv")
        return voltages[kv]


@keyed
class Current:
    plechy: str = word(PLECHY)
    least: Quantity = figure("A", Label.limit)
    from_kva: Quantity | None = key(_RATING, None)
    above_kva: Quantity | None = key(_RATING, None)

    def __post_init__(self) -> None:
        if (self.from_kva is None) == (self.above_kva is None):
            raise InputError(Problem.exactly_one(keys=["from_kva", "above_kva"]))

    def is_reached_by(self, kva: Quantity) -> bool:
        return kva >= self.from_kva if self.from_kva else self.above_kva is not None and kva > self.above_kva


@keyed
class CapacitorCurrent(CompensationTest):
    """A transformer is uncompensated if its capacitor's current in any phase is below its row's."""

    SK = "Transformátor je nevykompenzovaný, ak je kapacitný prúd v niektorej fáze pod hranicou."
    currents: tuple[Current, ...] = rows(Current)
    up_to: Quantity = figure("kVA", Label.transformer_kva)

    def test(self, transformer: Transformer, stretch: Stretch) -> Note | None:
        if not transformer.capacitor_a:
            return None
        kva, plechy = _rating(transformer, self), _needed(transformer.plechy, "plechy", self)
        fitting = [row for row in self.currents if row.plechy == plechy and row.is_reached_by(kva)]
        if not fitting or kva > self.up_to:
            raise InputError(
                Why.no_current_listed(kva=kva, clause=self.clauses[0]), "transformer.capacitor_a"
            )
        limit = fitting[-1].least.picked_by(kva)
        phases = enumerate(transformer.capacitor_a)
        current = least(
            *(given(a, "A", Label.capacitor_current, f"transformer.capacitor_a[{n}]") for n, a in phases)
        )
        values = {"current": current, "limit": limit}
        return self.finding(
            current >= limit, Why.current_met(**values), Why.current_low(**values), current, limit
        )


@keyed
class CapacitorReport(CompensationTest, Restriction):
    """Compensation counts only for `months` from the month after a report that the capacitor works."""

    SK = "Kompenzácia sa uzná len na `months` mesiacov od mesiaca po hlásení o kontrole."
    months: int = count()

    def concerns(self, case: Case) -> bool:
        return isinstance(case.event, events.CapacitorReport)

    def test(self, transformer: Transformer, stretch: Stretch) -> Note:
        day = stretch.period.from_
        for report in stretch.plan.events_of(events.CapacitorReport):
            if (first := next_month(report.requested)) <= day < add_months(first, self.months):
                return self.note(Why.report_valid(day=report.requested))
        return self.breach(Why.no_report(months=self.months), under=self.clauses)


def _rating(transformer: Transformer, rule: Rule) -> Quantity:
    return given(_needed(transformer.kva, "kva", rule), "kVA", Label.transformer_kva, "transformer.kva")


def _needed(value: T | None, name: str, rule: Rule) -> T:
    if value is None:
        raise InputError(Problem.needed_by_clause(clause=rule.clauses[0]), f"transformer.{name}")
    return value
