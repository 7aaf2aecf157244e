"""What the reader of an invoice should know about how it was made, and what looks wrong with its inputs."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise

from ..basics.exact import EXACT
from ..basics.period import Period
from ..contract.phrases import Ruling
from ..contract.terms import Terms
from ..faktura import Line, inputs_of
from ..odpocet import Odpocet
from ..trace.note import Alert, Note
from ..trace.phrases import Code, Label
from . import months
from .phrases import Remark
from .questions import BillingCycle, Estimation
from .stretch import Stretch

# No connection carries so many times its MRK.
IMPLAUSIBLE = 10


def remarks(stretches: Sequence[Stretch], lines: Sequence[Line], notes: Sequence[Note]) -> Iterator[Note]:
    history = stretches[0].account.history
    if history.events or history.zmluva.granted:
        yield from history.alerts(months.span(stretches))
    for stretch in stretches:
        yield from stretch.notes
        yield from _on_terms(stretch.terms)
        for reading in stretch.readings:
            if reading.from_ < stretch.period.from_ or reading.to > stretch.period.to:
                yield from _on_split(reading, stretch, lines)
            yield from on_reading(reading, stretch.terms)
            yield from _on_unpriced(reading, stretch)
    if history.events or stretches[0].period.from_.day > 1:
        yield from _on_other_days(stretches, lines, notes)


def _on_other_days(
    stretches: Sequence[Stretch], lines: Sequence[Line], notes: Sequence[Note]
) -> Iterator[Note]:
    """A trial's peak, or another part of the month, brings its doubts with it."""
    days, account = months.span(stretches), stretches[0].account
    for reading in account.readings_behind(days):
        if reading.period & days or not reading.period & account.history.zmluva.period:
            continue
        terms = account.history.terms_on(reading.to, stretches[0].terms.rozhodnutie)
        alerts = [note for note in on_reading(reading, terms) if isinstance(note, Alert)]
        if alerts and any(map(reading.gave, inputs_of(lines, notes))):
            yield from alerts


def on_shared(reading: Odpocet, contract: Period) -> Iterator[Note]:
    if reading.period & contract != reading.period:
        yield Alert(Remark.beyond_contract(period=reading.period))


def _on_terms(terms: Terms) -> Iterator[Note]:
    zmluva, sadzba, decision = terms.zmluva, terms.sadzba, terms.rozhodnutie
    if successor := decision.successor(zmluva.sadzba):
        yield Note(
            Ruling.abolished(old=zmluva.sadzba, new=sadzba.name, day=successor.since), successor.clauses
        )
    if zmluva.transformer:
        yield from terms.doubts()
    plant = zmluva.odovzdavacie_miesto
    if plant and plant.installed_kw and (plant.mrk_kw or 0) > EXACT.multiply(plant.installed_kw, IMPLAUSIBLE):
        yield Alert(Remark.mrk_beyond_plant(times=IMPLAUSIBLE))
    for key in zmluva.circumstances():
        if not sadzba.provides(key):
            yield Note(Remark.no_effect(what=key, decision=decision.number, sadzba=sadzba.name))


def _on_split(reading: Odpocet, stretch: Stretch, lines: Sequence[Line]) -> Iterator[Note]:
    days = reading.period
    if all(line.code is Code.pristup or (days & line.period) in (None, days) for line in lines):
        return
    cycle = stretch.terms.sadzba.one(BillingCycle)
    yield Note(Remark.reading_split(period=days), cycle.split_clauses())
    yield from on_shared(reading, stretch.account.history.zmluva.period)
    eras = stretch.account.history.eras if cycle.wants_reading() else ()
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
    if reading.exceeds_its_peak():
        yield Alert(Remark.exceeds_its_peak(period=reading.period))
    if reading.falls_short_of_its_peak():
        yield Alert(Remark.short_of_its_peak(period=reading.period))
    if (size := terms.rough_kw()) is not None and reading.reaches(EXACT.multiply(size, IMPLAUSIBLE)):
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


def _on_unpriced(reading: Odpocet, stretch: Stretch) -> Iterator[Note]:
    """A peak above a limit for which the rate has no rule, so that no line and no exemption speaks of it."""
    terms, priced = stretch.terms, stretch.terms.sadzba.monthly_codes
    over: list[tuple[Code, Label]] = []
    has_rk = terms.sadzba.has_rk
    if reading.max_kw is not None and (has_rk or terms.sadzba.level != "NN") and terms.zmluva.has_mrk:
        is_open = has_rk and Code.prekrocenie_rk not in priced
        if is_open and reading.max_kw > terms.rk().value < terms.mrk().value:
            over.append((Code.prekrocenie_rk, Label.rk))
        if Code.prekrocenie_mrk not in priced and reading.max_kw > terms.mrk().value:
            over.append((Code.prekrocenie_mrk, Label.mrk))
    if reading.feed_max_kw:
        limit = terms.feed_mrk()
        if terms.zmluva.odovzdavacie_miesto is None:
            yield Alert(Remark.undeclared_feed_in(period=reading.period, peak=reading.feed_max_kw))
        elif Code.prekrocenie_mrk_odm not in priced and limit and reading.feed_max_kw > limit.value:
            over.append((Code.prekrocenie_mrk_odm, Label.feed_mrk))
    for code, limit_name in over:
        if code not in stretch.exemptions:
            yield Alert(
                Remark.unpriced(
                    period=reading.period,
                    limit=limit_name,
                    decision=terms.rozhodnutie.number,
                    sadzba=terms.sadzba.name,
                )
            )
