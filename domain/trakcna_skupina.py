"""Points that feed one electric traction system, and pay for capacity together."""

from collections.abc import Mapping, Sequence
from itertools import combinations

from attrs import field, frozen

from .basics.errors import InputError, MissingDataError
from .basics.period import DAY, Period, month_of
from .basics.phrases import Problem
from .basics.values import each, instance_of, naming
from .billing import readings
from .billing.draft import Draft
from .billing.phrases import Remark
from .billing.plan import Plan
from .billing.questions import GroupCapacity
from .billing.remarks import on_reading
from .billing.stretch import Stretch
from .contract.terms import Terms
from .faktura import Faktura
from .odberne_miesto import OdberneMiesto
from .odpocet import Odpocet
from .trace.note import Alert, Note, unique
from .trace.phrases import Code, Label
from .trace.quantity import Quantity, constant, greatest, total


def _points(value: Sequence[OdberneMiesto]) -> tuple[OdberneMiesto, ...]:
    return each(instance_of(OdberneMiesto))(value)


@frozen(field_transformer=naming)
class TrakcnaSkupina:
    """Each member is billed for everything else on its own. One that rejoins is given once for each stay."""

    points: tuple[OdberneMiesto, ...] = field(converter=_points)

    def __attrs_post_init__(self) -> None:
        opening = [point.terms_on(point.sustava.first_day_from(point.zmluva.since)) for point in self.points]
        kinds = {(terms.rozhodnutie.sustava, terms.sadzba.level, terms.zmluva.traction) for terms in opening}
        stays = self.contracts.values()
        twice = any(one & other for days in stays for one, other in combinations(days, 2))
        if twice or len(stays) < 2 or len(kinds) != 1 or opening[0].zmluva.traction != "member":
            raise InputError(Problem.not_a_group())

    @property
    def contracts(self) -> dict[str, list[Period]]:
        """The stretches of days on which each member counts, by its id."""
        found: dict[str, list[Period]] = {}
        for point in self.points:
            found.setdefault(point.id, []).append(point.zmluva.period)
        return found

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
        turns = [day for point, days in members.items() for day in (*point.history.turns, days.to + DAY)]
        cut = {days: [p for p, held in members.items() if days.from_ in held] for days in period.cut(turns)}
        parts = {days: [p.terms_on(days.from_) for p in present] for days, present in cut.items() if present}
        read = list(dict.fromkeys(each for days in parts for each in readings.covering(peaks, days)))
        readings.require_monthly(read, Label.max_kw)
        peak = readings.peak(read, Label.max_kw).named(Label.coincident_peak)
        _require_possible(peak, period, members)
        stretches = []
        for days, floor in _floors(parts, peak).items():
            first = parts[days][0]
            capacity = first.sadzba.one(GroupCapacity).group_capacity(peak, floor)
            stretches.append(Stretch(days, Plan(first, first.sadzba, capacity=capacity), first, []))
        terms = [each for present in parts.values() for each in present]
        draft = Draft(notes=[Note(Remark.no_levies())])
        # The joint peak is doubted like that of one point with all the members' MRKs.
        size = max(total([each.mrk() for each in present]) for present in parts.values())
        whole = terms[0].amended(mrk_kw=size.value, istic=None, fallback_istic=None)
        draft.notes += (note for each in read for note in on_reading(each, whole) if isinstance(note, Alert))
        for point in self.points:
            if any((each.period & point.zmluva.period) not in (None, each.period) for each in read):
                draft.notes.append(
                    Alert(Remark.member_in_part(id=point.id, period=members.get(point, month)))
                )
        held_in_month = (month_of(month.from_) & point.zmluva.period for point in self.points)
        if any(days and days & month != days for days in held_in_month):
            draft.notes.append(Alert(Remark.peak_in_doubt(period=month_of(month.from_))))
        draft.add_runs(Code.pristup, stretches)
        return draft.issue(" + ".join(unique([point.id for point in members])), period, terms)


def _floors(parts: Mapping[Period, Sequence[Terms]], peak: Quantity) -> dict[Period, Quantity]:
    """The floor of each part of a month. The month's one peak is held against their mean by days."""
    floors = {days: terms[0].sadzba.one(GroupCapacity).group_floor(terms) for days, terms in parts.items()}
    if not min(floors.values()) < peak < max(floors.values()):
        return floors
    weighted = total([floor * constant(days.days, "day", Label.days) for days, floor in floors.items()])
    mean = weighted / constant(sum(days.days for days in floors), "day", Label.days)
    return dict.fromkeys(floors, mean.named(Label.minimum_rk))


def _require_possible(peak: Quantity, period: Period, members: Mapping[OdberneMiesto, Period]) -> None:
    """Where all the members' own peaks are known, the joint one lies between their highest and their sum."""
    own = []
    for point, days in members.items():
        try:
            read = readings.covering(point.readings, days)
            own.append(readings.peak(read, Label.max_kw))
        except MissingDataError:
            return
        if read[0].from_ < days.from_ or read[-1].to > days.to:
            return
    if not greatest(*own) <= peak <= total(own):
        said = Problem.impossible_joint_peak(peak=peak, period=period, least=greatest(*own), most=total(own))
        raise InputError(said, "readings")
