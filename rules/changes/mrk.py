"""Getting back an MRK that was given up."""

from datetime import date

from attrs import evolve

from sadzobnik.domain.basics.period import add_months
from sadzobnik.domain.basics.values import to_day
from sadzobnik.domain.contract.case import Case
from sadzobnik.domain.contract.questions import Effect
from sadzobnik.domain.era import Reduction
from sadzobnik.domain.events import ChangeMrk
from sadzobnik.domain.trace.quantity import Quantity

from ..reading.keys import count, flag, keyed, plain
from .phrases import Answer


@keyed
class FormerMrk(Effect):
    """A former MRK, asked back within `months` of its reduction, is free of the connection fee."""

    SK = "Za návrat k pôvodnej MRK do `months` mesiacov od zníženia sa cena za pripojenie neplatí."
    months: int = count()
    connected_after: date | None = plain(to_day, None)
    feed_in: bool = flag()

    def affect(self, case: Case) -> None:
        event = case.event
        if not isinstance(event, ChangeMrk) or (sizes := self._sizes(case, event)) is None:
            return
        old, new = sizes
        # Lapsed reductions are dropped, so that a long history stays quick to judge.
        known = case.after.era.reductions
        standing = [each for each in known if event.requested <= add_months(each.day, self.months)]
        if new < old:
            reductions = (*standing, Reduction(case.day, old, self.feed_in))
            case.amend(evolve(case.after.era, reductions=reductions))
            case.record(self, [self.note(Answer.may_get_back(day=add_months(case.day, self.months)))])
        elif new > old:
            zmluva = case.before.zmluva
            qualifies = (
                self.connected_after is None or (zmluva.connected or zmluva.since) > self.connected_after
            )
            former = [each for each in standing if each.feed_in == self.feed_in and new <= each.former]
            case.connection_fee_waived = qualifies and bool(former)
            answer = Answer.fee_waived(day=former[-1].day) if case.connection_fee_waived else Answer.fee_due()
            case.record(self, [self.note(answer)])

    def _sizes(self, case: Case, event: ChangeMrk) -> tuple[Quantity, Quantity] | None:
        if not self.feed_in:
            return (case.before.size(), case.after.size()) if case.changes_mrk else None
        old, new = case.before.feed_mrk(), case.after.feed_mrk()
        return (old, new) if old and new and event.feed_mrk_kw is not None else None
