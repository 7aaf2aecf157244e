"""What the reader of an invoice should know about how it was made, and what looks wrong with its inputs."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise

from ..basics.exact import EXACT
from ..basics.period import Period
from ..contract.history import History
from ..contract.phrases import Ruling
from ..contract.terms import Terms
from ..faktura import Line, inputs_of
from ..odpocet import Odpocet
from ..trace.note import Alert, Note
from ..trace.phrases import Code, Label, Measure
from ..trace.quantity import ZERO, Quantity
from .account import Account
from .draft import Draft
from .phrases import Remark
from .plan import Plan
from .questions import BillingCycle, Estimation
from .stretch import Stretch, span

# No connection carries so many times its MRK.
IMPLAUSIBLE = 10
_times = EXACT.multiply


def remarks(account: Account, stretches: Sequence[Stretch], draft: Draft) -> list[Note]:
    history = account.history
    found: list[Note] = []
    if history.events or history.zmluva.granted:
        found += history.alerts(span(stretches))
    for stretch in stretches:
        found += stretch.notes
        found += stretch.plan.once(_on_terms)
        for reading in stretch.readings:
            if reading.from_ < stretch.period.from_ or reading.to > stretch.period.to:
                found += _on_split(reading, stretch, draft.lines, history)
            found += on_reading(reading, stretch.terms)
            if reading.feed_max_kw or (reading.max_kw and stretch.plan.once(_unpriced_draw)):
                found += _on_unpriced(reading, stretch, history)
    if history.events or stretches[0].period.from_.day > 1:
        found += _on_other_days(account, stretches, draft)
    return found


def _on_other_days(account: Account, stretches: Sequence[Stretch], draft: Draft) -> Iterator[Note]:
    """A reading of other days that an amount rests on, such as a trial's peak, is warned of here too."""
    days = span(stretches)
    for reading in account.readings_behind(days):
        if reading.period & days or not reading.period & account.history.zmluva.period:
            continue
        terms = account.history.terms_on(reading.to, stretches[0].terms.rozhodnutie)
        alerts = [note for note in on_reading(reading, terms) if isinstance(note, Alert)]
        if alerts and any(map(reading.gave, inputs_of(draft.lines, draft.notes))):
            yield from alerts


def on_shared(reading: Odpocet, contract: Period) -> Iterator[Note]:
    if reading.period & contract != reading.period:
        yield Alert(Remark.beyond_contract(period=reading.period))


def _on_terms(plan: Plan) -> list[Note]:
    terms, found = plan.terms, []
    zmluva, sadzba, decision = terms.zmluva, terms.sadzba, terms.rozhodnutie
    if successor := decision.successor(zmluva.sadzba):
        abolished = Ruling.abolished(old=zmluva.sadzba, new=sadzba.name, day=successor.since)
        found.append(Note(abolished, successor.clauses))
    if zmluva.transformer:
        found += terms.doubts()
    plant = zmluva.odovzdavacie_miesto
    if plant and plant.installed_kw and (plant.mrk_kw or 0) > EXACT.multiply(plant.installed_kw, IMPLAUSIBLE):
        found.append(Alert(Remark.mrk_beyond_plant(times=IMPLAUSIBLE)))
    for key in zmluva.circumstances():
        if not sadzba.provides(key):
            found.append(Note(Remark.no_effect(what=key, decision=decision.number, sadzba=sadzba.name)))
    return found


def _on_split(reading: Odpocet, stretch: Stretch, lines: Sequence[Line], history: History) -> Iterator[Note]:
    days = reading.period
    if all(line.code.measure is Measure.months or (days & line.period) in (None, days) for line in lines):
        return
    cycle = stretch.terms.sadzba.one(BillingCycle)
    yield Note(Remark.reading_split(period=days), cycle.split_clauses())
    yield from on_shared(reading, history.zmluva.period)
    eras = history.eras if cycle.wants_reading() else ()
    for before, era in pairwise(eras):
        if era.zmluva.sadzba != before.zmluva.sadzba and days.from_ < era.since <= days.to:
            yield Alert(Remark.stands_in(day=era.since), cycle.split_clauses())


def on_reading(reading: Odpocet, terms: Terms) -> Iterator[Note]:
    if reading.estimated:
        like = reading.estimated_from and reading.estimated_from.replace("..", " – ")
        said = (
            Remark.estimated_from(period=reading.period, like=like)
            if like
            else Remark.estimated(period=reading.period)
        )
        yield Alert(said, tuple(c for rule in terms.sadzba.all(Estimation) for c in rule.clauses))
    active, peak, size = reading.active_kwh(), reading.max_kw, terms.rough_kw()
    # One hour more, for the day on which summer time ends.
    hours = (reading.to - reading.from_).days * 24 + 25
    if peak is not None and active is not None:
        if active > _times(peak, hours):
            yield Alert(Remark.exceeds_its_peak(period=reading.period))
        if peak > active and reading.falls_short_of_its_peak():
            yield Alert(Remark.short_of_its_peak(period=reading.period))
    if size is not None:
        most = max(active or ZERO, reading.kvarh_ind or ZERO, reading.kvarh_cap or ZERO)
        if most > _times(size, hours * IMPLAUSIBLE) or (
            peak and peak > size and peak > _times(size, IMPLAUSIBLE)
        ):
            yield Alert(Remark.beyond_connection(period=reading.period, times=IMPLAUSIBLE))
    if reading.feed_max_kw and (plant := terms.zmluva.odovzdavacie_miesto):
        most = plant.installed_kw or EXACT.multiply(plant.mrk_kw or Decimal(0), IMPLAUSIBLE)
        if most and reading.feed_max_kw > most:
            yield Alert(Remark.beyond_plant(period=reading.period, peak=reading.feed_max_kw))
    if reading.kvarh_offset and not terms.sadzba.provides("kvarh_offset"):
        yield Note(
            Remark.no_effect(what="kvarh_offset", decision=terms.rozhodnutie.number, sadzba=terms.sadzba.name)
        )
    if reading.substituted:
        yield Note(Remark.substituted(count=reading.substituted, period=reading.period))


def _on_unpriced(reading: Odpocet, stretch: Stretch, history: History) -> Iterator[Note]:
    """A peak above a limit for which the rate has no rule, so that no line and no exemption speaks of it."""
    terms, plan = stretch.terms, stretch.plan
    if reading.feed_max_kw and terms.zmluva.odovzdavacie_miesto is None:
        # A plant that comes within the reading's days accounts for a peak that is not dated before it.
        day = reading.peak_day(Label.feed_max_kw) or reading.to
        if history.era_on(day).zmluva.odovzdavacie_miesto is None:
            yield Alert(Remark.undeclared_feed_in(period=reading.period, peak=reading.feed_max_kw))
    for peak, limits in ((reading.max_kw, _unpriced_draw), (reading.feed_max_kw, _unpriced_feed_in)):
        for name, limit in plan.once(limits) if peak else ():
            if peak is not None and peak > limit.value:
                names = {"decision": terms.rozhodnutie.number, "sadzba": terms.sadzba.name}
                yield Alert(Remark.unpriced(period=reading.period, limit=name, **names))


def _unpriced_draw(plan: Plan) -> list[tuple[Label, Quantity]]:
    terms, found = plan.terms, []
    if (terms.sadzba.has_rk or not terms.on_nn) and terms.zmluva.has_mrk:
        if terms.sadzba.has_rk and _is_open(Code.prekrocenie_rk, plan) and terms.rk() < terms.mrk():
            found.append((Label.rk, terms.rk()))
        if _is_open(Code.prekrocenie_mrk, plan):
            found.append((Label.mrk, terms.mrk()))
    return found


def _unpriced_feed_in(plan: Plan) -> list[tuple[Label, Quantity]]:
    limit = plan.terms.feed_mrk()
    return [(Label.feed_mrk, limit)] if limit and _is_open(Code.prekrocenie_mrk_odm, plan) else []


def _is_open(code: Code, plan: Plan) -> bool:
    return code not in plan.terms.sadzba.charges and code not in plan.exemptions
