"""Points that feed one electric traction system, and pay for capacity together."""

from collections.abc import Sequence

from attrs import frozen

from .basics.errors import InputError
from .basics.period import Period
from .basics.phrases import Problem
from .basics.values import checked, each, instance_of, naming
from .billing import readings
from .billing.invoices import Draft
from .billing.phrases import Remark
from .billing.questions import GroupCapacity, Proration
from .billing.stretch import Stretch
from .faktura import Faktura
from .odberne_miesto import OdberneMiesto
from .odpocet import Odpocet
from .trace.note import Note
from .trace.phrases import Code, Label


@frozen(field_transformer=naming)
class TrakcnaSkupina:
    """Each member is billed for everything else on its own."""

    points: tuple[OdberneMiesto, ...] = checked(each(instance_of(OdberneMiesto)))

    def __attrs_post_init__(self) -> None:
        opening = [point.terms_on(point.sustava.first_day_from(point.zmluva.since)) for point in self.points]
        kinds = {(terms.rozhodnutie.sustava, terms.sadzba.level, terms.zmluva.traction) for terms in opening}
        distinct = len({point.id for point in self.points}) == len(self.points) > 1
        if not distinct or len(kinds) != 1 or opening[0].zmluva.traction != "member":
            raise InputError(Problem.not_a_group())

    def bill(self, peaks: Sequence[Odpocet]) -> list[Faktura]:
        """One invoice a month. Each reading's `max_kw` is the highest quarter-hour of the points' sum."""
        ordered = readings.to_readings(peaks)
        return [self._invoice(month, ordered) for month in readings.span(ordered).months()]

    def _invoice(self, month: Period, peaks: Sequence[Odpocet]) -> Faktura:
        members = {point: days for point in self.points if (days := month & point.zmluva.period)}
        if not members:
            self.points[0].zmluva.cut_to_contract(month, "readings")
        period = Period(
            min(days.from_ for days in members.values()), max(days.to for days in members.values())
        )
        terms = [point.terms_on(days.to) for point, days in members.items()]
        sadzba = terms[0].sadzba
        stretch = Stretch(
            next(iter(members)).account, period, terms[0], sadzba, readings.covering(peaks, period)
        )
        fee = sadzba.one(GroupCapacity).group_fee(stretch.peak().named(Label.coincident_peak), terms)
        draft = Draft(notes=[Note(Remark.no_levies())])
        draft.add(Code.pristup, period, sadzba.one(Proration).prorate(fee.named(Label.fee), stretch))
        return draft.issue(" + ".join(point.id for point in members), period, terms)
