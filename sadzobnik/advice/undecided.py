"""Year-end tests that hang on months which were not read, and what those months would need."""

from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal

from sadzobnik.domain.basics.errors import SadzobnikError
from sadzobnik.domain.basics.exact import exactly
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import DAY, Period
from sadzobnik.domain.billing import readings
from sadzobnik.domain.billing.questions import YearEndTest
from sadzobnik.domain.billing.settlement import Settlement
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.domain.trace.note import Breach, Note
from sadzobnik.rules.year_end.phrases import Finding

from .phrases import Tip

# A contract from February, when several decisions begin, has as much of a year as there is.
_ENOUGH_MONTHS = 11
# No draw in the rest of a year settles these.
_OPEN = (Finding.vt_open, Finding.incomplete_year)
_HOURS_OF_MONTH, _LARGEST_MONTH = 744, 100_000


def findings(settlement: Settlement, tests: Sequence[YearEndTest]) -> list[Note]:
    """Those of these tests. A rate held earlier in the year has tests of its own."""
    own = {clause for test in tests for clause in test.clauses}
    return [x for x in settlement.notes if own.intersection(x.clauses) or x.message.phrase in _OPEN]


def outcome(settlement: Settlement, tests: Sequence[YearEndTest]) -> bool | None:
    """Whether the year is passed, or `None` if more of it could change that."""
    found = findings(settlement, tests)
    phrases, passed = {x.message.phrase for x in found}, not any(isinstance(x, Breach) for x in found)
    # A test that charges judges the days so far, whereas the others fail only where they must.
    so_far = any(test.RECALCULATES for test in tests)
    if not passed:
        return None if so_far and not settlement.final else False
    if not phrases.isdisjoint(_OPEN):
        return None
    whole = settlement.final and len(settlement.period.months()) >= _ENOUGH_MONTHS
    return None if not whole and (so_far or Finding.below_so_far in phrases) else True


def needs(point: OdberneMiesto, year: int, tests: Sequence[YearEndTest]) -> Iterator[Message]:
    """Found by settling the year with the unread months filled in evenly."""
    days, read = Period.year(year) & point.zmluva.period, readings.span(point.readings)
    assert days is not None
    unread = [x for month in days.months() for x in month.cut([read.from_, read.to + DAY]) if not x & read]
    peak = max((each.max_kw for each in point.readings if each.max_kw is not None), default=None)
    fed = 0 if any(each.feed_max_kw is not None for each in point.readings) else None

    def settled(kwh: int) -> list[Note]:
        each, rest = divmod(kwh, len(unread) or 1)
        more = [
            Odpocet(x.from_, x.to, kwh=each + (n < rest), max_kw=peak, feed_max_kw=fed)
            for n, x in enumerate(unread)
        ]
        return findings(point.with_readings(more).settle(year), tests)

    def passes(kwh: int) -> bool:
        return not any(isinstance(each, Breach) for each in settled(kwh))

    try:
        with exactly():
            left_open = [x.message for x in settled(0) if x.message.phrase in _OPEN]
            if left_open or not unread:
                yield from left_open or [Tip.short_year(year=str(year), period=days)]
                return
            seen = [point.energy(month) for month in (days & read or days).months()]
            levels = {0, *(int(each.value) for each in seen if each)}
            size = point.terms_on(min(days.to, read.to)).rough_kw()
            levels.add(max(*levels, int(size * _HOURS_OF_MONTH) if size else _LARGEST_MONTH))
            said = _range([level * len(unread) for level in sorted(levels)], passes, len(unread))
        yield Tip.to_pass(year=str(year), months=len(unread), need=said)
    except SadzobnikError:
        # Those months need more than energy, such as its bands, or have no decision yet.
        yield Tip.unread_months(year=str(year))


def _range(levels: list[int], passes: Callable[[int], bool], months: int) -> Message:
    """The draws that fail lie in one range, and it holds one of these levels."""
    failing = [level for level in levels if not passes(level)]
    if not failing:
        return Tip.any_draw()

    def edge(good: int, bad: int) -> dict[str, object]:
        while abs(good - bad) > 1:
            middle = (good + bad) // 2
            good, bad = (middle, bad) if passes(middle) else (good, middle)
        return {"kwh": Decimal(good), "monthly": Decimal(round(good / Decimal(months)))}

    low = Tip.at_most(**edge(levels[0], failing[0])) if failing[0] != levels[0] else None
    high = Tip.at_least(**edge(levels[-1], failing[-1])) if failing[-1] != levels[-1] else None
    return Tip.either(low=low, high=high) if low and high else low or high or Tip.no_even_draw()
