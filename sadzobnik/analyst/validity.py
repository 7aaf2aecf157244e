"""How the days of a decision sit among those of the others."""

from collections.abc import Iterator
from datetime import date

from sadzobnik.domain.basics.errors import quoted
from sadzobnik.domain.basics.period import DAY, Period
from sadzobnik.domain.rozhodnutie import Rozhodnutie, Sustava
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.rules.reading.rulebook import Rulebook

from .findings import Said
from .phrases import Found


def doubts(book: Rulebook, rulebooks: Rulebooks) -> Iterator[Said]:
    own = book.rozhodnutie
    if own.cancels and own.cancels not in rulebooks.books:
        yield "cancels", Found.cancels_unknown(number=quoted(own.cancels))
    yield from (_of_amendment if own.amends else _overlaps)(own, rulebooks.sustava(own.sustava))
    if book.parent and "adopts" in book.own:
        adopted = book.parent.rozhodnutie
        if day := _first_day_without(adopted, own.validity, rulebooks.sustava(adopted.sustava)):
            yield "adopts", Found.adopts_lapsed(other=adopted.number, day=day)


def _first_day_without(decision: Rozhodnutie, days: Period, network: Sustava) -> date | None:
    turns = sorted(day for day in (days.from_, *network.turns) if day in days)
    return next((day for day in turns if network.find(day) is not decision), None)


def _of_amendment(own: Rozhodnutie, network: Sustava) -> Iterator[Said]:
    day = _first_day_without(own, own.validity, network)
    other = network.find(day) if day else None
    if day and not (other and own.number in (other.amends, other.cancels)):
        yield "to", Found.amendment_cut(day=day, other=other.number if other else "–")


def _overlaps(own: Rozhodnutie, network: Sustava) -> Iterator[Said]:
    for other in network.rozhodnutia:
        days = own.validity & other.validity
        if days is None or other is own or other.amends or other.cancels == own.number:
            continue
        # One that a third decision had already ended is not this rulebook's concern.
        if own.cancels == other.number or network.find(own.validity.from_ - DAY) is other:
            if own.cancels != other.number:
                yield "from", Found.takes_over(other=other.number, days=days)
            left = Period(own.validity.to + DAY, other.validity.to)
            if left.days > 0 and network.find(left.from_) is None:
                yield "to", Found.never_returns(other=other.number, day=left.from_)
        elif other.validity.from_ > own.validity.from_ and other.shipped:
            yield "to", Found.taken_over(other=other.number, days=days)
    ends = [days.to for days, _ in network.reigns if days.to < own.validity.from_]
    if (
        ends
        and (gap := Period(max(ends) + DAY, own.validity.from_ - DAY)).days > 0
        and not network.find(gap.to)
    ):
        yield "from", Found.uncovered(sustava=own.sustava, days=gap)
