"""Then: what holds on a day, and what can be changed next."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from typing import Any

from sadzobnik.domain.basics.errors import InputError, unknown
from sadzobnik.domain.basics.period import DAY, Period
from sadzobnik.domain.billing.causes import span
from sadzobnik.domain.contract.terms import Terms
from sadzobnik.domain.events import Change
from sadzobnik.domain.trace.note import grounds, unique
from sadzobnik.domain.trace.quantity import Quantity

from ..language.names import Column, Key
from ..language.notation import LANGUAGES, fold, wording
from ..language.qualifiers import Term
from ..phrases import Say
from ..running.failure import Failure
from ..running.result import Result
from ..running.tables import NOTHING, Table
from ..running.world import Billing, Data, World
from .calculations import measured_point
from .comparing import expect, stated


def _asked_day(world: World) -> date:
    """The day for which the last request was made, or else the contract's first."""
    day: date = getattr(world.verdict and world.verdict.event, "effective", world.point().zmluva.since)
    return day


def _days(world: World, moment: str = "", **when: Any) -> Period:
    first = world.point().zmluva.since
    if moment == "billed":
        return span(each.period for each in world.last(Billing).invoices)
    if moment:
        asked = _asked_day(world)
        day = {"now": asked, "previously": max(asked - DAY, first), "originally": first}[moment]
        return Period(day, day)
    [named] = when.values()
    days = named if isinstance(named, Period) else Period(named, named)
    world.see(days)
    return days


def _hold(world: World, check: Callable[[date], None], keys: Data, *, daily: bool = False) -> None:
    """`since` and `until` also say that it begins or ends there, unless the last request was for that day."""
    days, point = _days(world, **keys), world.point()
    turns = [days.from_ + DAY * n for n in range(days.days)] if daily else [*point.history.turns, days.to]
    for part in days.cut(turns):
        check(part.from_)
    for edge, beyond, turn, fault in (
        ("since", days.from_ - DAY, days.from_, Say.held_before),
        ("until", days.to + DAY, days.to + DAY, Say.holds_after),
    ):
        refused = world.verdict and not world.verdict.accepted
        is_asked = turn == _asked_day(world) and (refused or not daily)
        if edge in keys and beyond in point.zmluva.period and not is_asked and _passes(check, beyond):
            raise Failure(fault(day=beyond))


def _passes(check: Callable[[date], None], day: date) -> bool:
    try:
        check(day)
    except (Failure, InputError):
        return False
    return True


def _when(keys: Data) -> Data:
    return {slot: keys.pop(slot) for slot in ("day", "since", "until", "period", "moment") if slot in keys}


def terms_with_rk(world: World, on: date) -> Terms:
    terms = world.point().terms_on(on)
    if terms.zmluva.rk and terms.zmluva.rk.awaits_order:
        # Only billing knows the peak that such an RK is made from.
        return measured_point(world, None).account.stretch(Period(on, on), terms).terms
    return terms


def require_terms(
    world: World,
    terms: Terms,
    sadzba: str | None = None,
    rk: Data | None = None,
    months: int | None = None,
    kw: Decimal | None = None,
    istic: str | None = None,
) -> None:
    if sadzba:
        # Letter case and diacritics do not matter, but a rate that was replaced is not its successor.
        expect(terms.sadzba.name if fold(sadzba) == fold(terms.sadzba.name) else sadzba, terms.sadzba.name)
    if rk:
        expected = stated(rk["a"], "A") if "a" in rk else stated(rk["kw"], "kW")
        _expect_quantity(world, expected, rk_in(terms, "a" in rk))
    if months:
        expect(months, terms.zmluva.rk and terms.zmluva.rk.months, what=wording(Key.rk__months, world.lang))
    if kw is not None:
        _expect_quantity(world, stated(kw, "kW"), terms.mrk())
    if istic:
        expect(istic, terms.zmluva.istic and str(terms.zmluva.istic))


def rk_in(terms: Terms, amps: bool) -> Quantity:
    if not amps:
        return terms.rk()
    return terms.zmluva.rk.quantity() if terms.zmluva.rk else terms.breaker().amps


def _expect_quantity(world: World, expected: Quantity, actual: Quantity) -> None:
    world.cited.update(grounds(actual)[0])
    expect(expected, stated(actual.value, actual.unit), [actual] if actual.args else [])


def rate_on(world: World, **keys: Any) -> None:
    _hold(world, lambda day: require_terms(world, world.point().terms_on(day), **keys), _when(keys))


mrk_on = breaker_on = rate_on


def rk_on(world: World, **keys: Any) -> None:
    _hold(world, lambda day: require_terms(world, terms_with_rk(world, day), **keys), _when(keys))


def _term(world: World, term: str, day: date) -> list[Any]:
    """Its size, if it has one, and then whatever else tells one from another."""
    terms = terms_with_rk(world, day) if term == "rk" else world.point().terms_on(day)
    if term == "rate":
        return [terms.sadzba.name]
    if term == "rk_type":
        return [terms.zmluva.rk.term if terms.zmluva.rk else 0]
    size = terms.rk() if term == "rk" else terms.size()
    kind = terms.zmluva.rk and terms.zmluva.rk.months if term == "rk" else terms.zmluva.istic
    return [stated(size.value, size.unit), *filter(None, [kind])]


def compared(world: World, term: str, trend: str, unasked: bool = False, **when: Any) -> None:
    """With the day before `since`, or else with the day before that of the last request."""
    days = _days(world, **when)
    before = days.from_ - DAY if "since" in when else _days(world, "previously").from_
    for part in days.cut([*world.point().history.turns, days.to]):
        held, actual = _term(world, term, before), _term(world, term, part.from_)
        rises = None if term == "rate" or actual[0] == held[0] else actual[0] > held[0]
        if not {"unchanged": actual == held, "other": actual != held}.get(trend, rises is (trend == "raise")):
            name = wording(Term[term], world.lang)
            raise Failure(Say.other_trend(term=name, held=held, before=before, actual=actual, day=part.from_))
        rk = world.point().terms_on(part.from_).zmluva.rk
        if unasked and not (term == "rk" and rk and (rk.imposed or rk.awaits_order)):
            raise Failure(Say.agreed_value())


def rate_for(world: World, claim: str) -> None:
    world.claims.append((world.line, claim))
    world.settle_claims()


def rk_before(world: World, **expected: Any) -> None:
    """On the day before the last request took effect."""
    verdict = world.verdict
    if not (verdict and verdict.accepted and isinstance(verdict.event, Change)):
        raise Failure(Say.no_change())
    rk_on(world, day=verdict.event.effective - DAY, **expected)


def decision_on(world: World, decision: str, **when: Any) -> None:
    _hold(world, lambda day: expect(decision, world.point().terms_on(day).rozhodnutie.number), when)


def trial_on(
    world: World, *, running: bool = True, ended: bool = False, ongoing: bool = False, **when: Any
) -> None:
    def check(day: date) -> None:
        era = world.point().terms_on(day).era
        expect(running, era.trial_on(day) is not None)
        if ongoing:
            expect(True, world.point().era_on(day - DAY).trial_on(day - DAY) is not None, what=day - DAY)
        if ended and not era.trial:
            raise Failure(Say.no_trial_before())

    _hold(world, check, when, daily=True)


def no_trial_on(world: World, **when: Any) -> None:
    trial_on(world, **when, running=False)


def last_day(world: World, day: date) -> None:
    expect(day, world.point().until)


def next_changes(world: World, day: date, table: Table) -> None:
    found = world.point().opportunities(day)
    by_name = {fold(each.what.text(lang)): each for each in found for lang in LANGUAGES}
    cited: list[str] = []
    for row in table.rows([Column.change, Column.effective, Column.ask_from, Column.ask_by], [Column.change]):
        name = row.pop(Column.change)
        if (change := by_name.get(fold(name))) is None:
            raise InputError(unknown(name, [each.what.text(world.lang) for each in found]))
        if not any(row.values()):
            raise Failure(Say.row_checks_nothing())
        for column, text in row.items():
            if text:
                expected = None if text in NOTHING else world.calendar.day(text)
                expect(expected, getattr(change, column.name), what=[name, wording(column, world.lang)])
        cited += change.clauses
    world.conclude(Result(unique(cited)))
