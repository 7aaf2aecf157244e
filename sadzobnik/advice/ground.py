"""What the advice takes as given, and from when there is a choice."""

from datetime import date
from decimal import Decimal
from typing import Self

from attrs import evolve, frozen

from sadzobnik.domain.basics.exact import exactly
from sadzobnik.domain.basics.period import DAY, Period
from sadzobnik.domain.billing import readings
from sadzobnik.domain.contract.terms import Terms
from sadzobnik.domain.contract.verdict import Refusal
from sadzobnik.domain.contract.waiting import would_pass
from sadzobnik.domain.events import Change, ChangeRk, Event, ExtendTrial, MonthEvent, Request
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.odpocet import Odpocet

# No deadline lies further from the day that it is for.
REACH = 62 * DAY


@frozen
class Ground:
    # The point with the history that is kept.
    point: OdberneMiesto
    period: Period
    # The first day on which a new request may take effect.
    first: date
    free_opening: bool
    # The events after the period, which a plan is made without, and those of them that must still pass.
    later: tuple[Event, ...]
    binding: tuple[Event, ...]

    @classmethod
    def of(cls, point: OdberneMiesto, from_: date | None, keep_later: bool = False) -> Self:
        """The history stays up to `from_`, and up to the period's last change of anything but the RK."""
        period = point.zmluva.cut_to_contract(readings.span(point.readings), "readings")
        after = [] if keep_later else [e for e in point.events if _first_day(e, point) > period.to]
        within = [event for event in point.events if event not in after]
        unsettled = [each.event for each in point.verdicts if not each.accepted]

        def is_kept(event: Event) -> bool:
            if event in unsettled:
                return False
            if isinstance(event, ChangeRk):
                return from_ is not None and event.effective < from_
            return isinstance(event, Change | ExtendTrial)

        last = max((place for place, event in enumerate(within) if is_kept(event)), default=-1)
        events = [e for place, e in enumerate(within) if place <= last or not isinstance(e, ChangeRk)]
        kept = OdberneMiesto(point.zmluva, point.sustava, events=events, readings=point.readings)
        era = kept.latest_era
        first = max(
            period.from_, from_ or date.min, era.since, era.trial.day_after if era.trial else date.min
        )
        later = tuple(event for event in after if not isinstance(event, ChangeRk))
        binding = tuple(event for event in later if event not in unsettled)
        return cls(kept, period, first, from_ is None and last < 0, later, binding)

    def resumed(self, planned: OdberneMiesto) -> OdberneMiesto:
        """With the events after the period. Raises `Refusal` if the plan undoes one."""
        if not self.later:
            return planned
        events = (*planned.events, *self.later)
        point = OdberneMiesto(planned.zmluva, planned.sustava, events=events, readings=planned.readings)
        for verdict in point.verdicts:
            if verdict.refused and verdict.event in self.binding:
                raise Refusal(verdict)
        return point

    @property
    def terms(self) -> Terms:
        """The terms that the advice starts from."""
        return self.point.terms_on(min(self.first, self.period.to))

    def opened_with(self, **changes: object) -> OdberneMiesto:
        point = self.point
        zmluva = evolve(point.zmluva, **changes)  # type: ignore[arg-type]
        return OdberneMiesto(zmluva, point.sustava, events=point.events, readings=point.readings)


def _first_day(event: Event, point: OdberneMiesto) -> date:
    return event.month.from_ if isinstance(event, MonthEvent) else event.placed(point.events)


def reread(point: OdberneMiesto, read: list[Odpocet] | tuple[Odpocet, ...]) -> OdberneMiesto:
    return OdberneMiesto(point.zmluva, point.sustava, events=point.events, readings=read)


def with_margin(point: OdberneMiesto, percent: Decimal) -> OdberneMiesto:
    """The point as if every peak had been higher by so many percent."""
    if not percent:
        return point
    with exactly():
        peaks = [each.max_kw and round(each.max_kw * (100 + percent) / 100, 6) for each in point.readings]
    return reread(
        point, [evolve(each, max_kw=peak) for each, peak in zip(point.readings, peaks, strict=True)]
    )


def filed_last(request: Request, point: OdberneMiesto) -> Request:
    """A request that passes, as made on the last day on which it still does."""
    while request.requested < request.effective + REACH:
        later = evolve(request, requested=request.requested + DAY)
        if not would_pass(later, point.latest_era, point.sustava):
            break
        request = later
    return request
