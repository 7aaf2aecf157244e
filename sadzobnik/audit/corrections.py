"""Stored records and invoices, corrected by what is known today."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Self

from attrs import astuple, evolve, frozen

from sadzobnik.domain.basics.errors import InputError, located
from sadzobnik.domain.basics.messages import Language, Message
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.values import to_day, to_period
from sadzobnik.domain.billing.correction_phrases import Unfit
from sadzobnik.domain.billing.phrases import Remark
from sadzobnik.domain.billing.readings import covering, to_readings
from sadzobnik.domain.events import Terminate
from sadzobnik.domain.faktura import Faktura, Line
from sadzobnik.domain.odberne_miesto import OdberneMiesto, Span
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.domain.odvody import LEVIES, Odvody
from sadzobnik.domain.oprava import (
    Difference,
    Oprava,
    cautions,
    days_to_correct,
    require_same_point,
    standing,
)
from sadzobnik.domain.rozhodnutie import Sustava
from sadzobnik.domain.trace.phrases import Code, Label
from sadzobnik.domain.trakcna_skupina import TrakcnaSkupina
from sadzobnik.files.objects import Table
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.reports import shapes
from sadzobnik.reports.alternatives import interpreted
from sadzobnik.reports.arguments import require
from sadzobnik.reports.data import correction_json
from sadzobnik.reports.results import from_shape, shaped
from sadzobnik.rules.charges.phrases import Why

from .inputs import Warnings, bill_inputs, group_inputs, period_to_dict
from .opening import Stored, parsed, require_sound, result_of
from .phrases import Found
from .record import sealed

# An invoice or a correction: the object, its dict or a record.
Issued = Faktura | Oprava | Stored
Subject = OdberneMiesto | TrakcnaSkupina
_LEVIED = (*LEVIES, Code.dph)
_NOT_GIVEN = (Remark.not_supplied.name, Why.no_reactive.name)


def correct(
    point: Subject,
    billed: Iterable[Issued] | Issued,
    *,
    period: Span | None = None,
    odvody: Odvody | None = None,
    peaks: Sequence[Odpocet] | None = None,
) -> Oprava:
    """Bills again the days of the invoices in `billed`, which also holds every earlier correction of them."""
    return Correcting.of(point, Billed.of(billed), period, odvody, peaks).oprava()


def correction_record(
    point: Subject,
    billed: Iterable[Issued] | Issued,
    *,
    period: Span | None = None,
    odvody: Odvody | None = None,
    peaks: Sequence[Odpocet] | None = None,
) -> bytes:
    """Corrects, and returns the record as one line of UTF-8 JSON."""
    return Correcting.of(point, Billed.of(billed), period, odvody, peaks).record()


def correction_page(
    point: Subject,
    billed: Iterable[Issued] | Issued,
    *,
    period: Span | None = None,
    odvody: Odvody | None = None,
    peaks: Sequence[Odpocet] | None = None,
    lang: Language = "en",
    explain: bool = False,
    rulebooks: Rulebooks | None = None,
) -> str:
    """Corrects, and returns the page."""
    return Correcting.of(point, Billed.of(billed), period, odvody, peaks).page(lang, explain, rulebooks)


@frozen
class Billed:
    """Invoices and their corrections, and what the records that they were read from say of them."""

    issued: tuple[Faktura | Oprava, ...] = ()
    seals: tuple[str, ...] = ()
    # Each record's seal with its contract's days. A point keeps its id when its customer changes.
    sealed_contracts: tuple[tuple[str, Period], ...] = ()
    # The days of the invoices and corrections that came without a record, and so name no contract.
    bare: tuple[Period, ...] = ()
    # The seals of the records that these correct.
    corrected: tuple[str, ...] = ()

    @classmethod
    def of(cls, items: Iterable[Issued] | Issued) -> "Billed":
        single = isinstance(items, bytes | str | Mapping) or not isinstance(items, Iterable)
        found = cls()
        for n, item in enumerate([items] if single else items):  # type: ignore[arg-type]
            with located("billed" if single else f"billed[{n}]"):
                found += cls.read(item)  # type: ignore[arg-type]
        return found

    @classmethod
    def read(cls, item: Issued) -> Self:
        require("", item, Faktura, Oprava, bytes, str, Mapping)
        if isinstance(item, Faktura | Oprava):
            return cls((item,), bare=(item.period,))
        data = parsed(item)
        if "lines" in data and not data.keys() & {"inputs", "seal"}:
            shape = shaped(data, shapes.Correction) if "due" in data else shaped(data, shapes.Invoice)
            require_sound(shape, data)
            return cls.read(from_shape(shape))
        result = result_of(data)
        if not isinstance(result, tuple | Oprava):
            raise InputError(Found.not_correctable())
        issued = result if isinstance(result, tuple) else (result,)
        seal, contracts = data["seal"]["sha256"], _contracts(data)
        return cls(issued, (seal,), tuple((seal, days) for days in contracts), (), _corrected(data))

    def __add__(self, other: "Billed") -> "Billed":
        return Billed(
            *(
                ours + theirs
                for ours, theirs in zip(
                    astuple(self, recurse=False), astuple(other, recurse=False), strict=True
                )
            )
        )

    @property
    def contracts(self) -> list[date]:
        return [days.from_ for _, days in self.sealed_contracts]

    def require_whole_chain(self) -> None:
        """Amounts alone cannot show this, since a correction may bring back those of an earlier one."""
        standing(self.issued)
        if twice := [seal for seal, times in Counter(self.seals).items() if times > 1]:
            raise InputError(Found.given_twice(seal=twice[0][:12]))
        # What came without its record may stand for one.
        if len(absent := set(self.corrected) - set(self.seals)) > len(self.bare):
            raise InputError(Found.corrected_absent(seals=sorted(seal[:12] for seal in absent)))

    def require_loaded(self, sustava: Sustava) -> None:
        """Or the charges of a forgotten rulebook would come out as a refund."""
        loaded = {decision.number for decision in sustava.rozhodnutia}
        for number in (number for faktura in standing(self.issued) for number in faktura.decisions):
            # A shipped decision of another network is no oversight: the network was put right.
            if number not in loaded and number not in Rulebooks.load().books:
                raise InputError(Found.billed_under_absent(number=number))

    def require_one_contract(self) -> None:
        """Or advances would be set against another customer's invoices. A correction may move a first day."""
        known = [days for seal, days in self.sealed_contracts if seal not in self.corrected]
        if not known:
            return
        first, *others = sorted({days.from_ for days in known})
        if others:
            raise InputError(Found.two_contracts(first=first, second=others[0]))
        stands = [each.period for each in standing(self.issued)]
        if stands and stands[0].from_ < first:
            raise InputError(Found.two_contracts(first=stands[0].from_, second=first))
        last = min(days.to for days in known)
        for days in stands:
            if days.from_ > last and any(days & each for each in self.bare):
                raise InputError(Found.two_contracts(first=first, second=days.from_))

    def doubts(self) -> list[Message]:
        """What `require_one_contract` has no way to see."""
        return [Found.contract_unseen()] if self.bare and len(standing(self.issued)) > 1 else []

    def lacks(self, other: "Billed") -> bool:
        """Whether the other is a correction that has already replaced one of the invoices that stand here."""
        stands = [(each.id, each.period, _amounts(each)) for each in standing(self.issued)]
        replaced = [
            x for each in other.issued if isinstance(each, Oprava) and each.changed for x in each.billed
        ]
        is_new = set(other.seals).isdisjoint(self.seals)
        return is_new and any((each.id, each.period, _amounts(each)) in stands for each in replaced)

    def require_contract(self, since: date) -> None:
        """Or another customer's invoice would come out as a refund."""
        if other := next((day for day in self.contracts if day != since), None):
            raise InputError(Unfit.other_contract(other=other, since=since))
        if early := next((each for each in standing(self.issued) if each.period.from_ < since), None):
            raise InputError(Unfit.before_contract(period=early.period, since=since))

    def days(self, asked: Span | None = None) -> Period:
        """Those to bill again. Raises unless the invoices and corrections fit together."""
        with located("billed"):
            self.require_whole_chain()
        with located("period"):
            period = None if asked is None else to_period(asked)
        return days_to_correct(self.issued, period)


@frozen
class Correcting:
    """All that a correction is computed from."""

    subject: Subject
    billed: Billed
    days: Period
    odvody: Odvody | None
    peaks: tuple[Odpocet, ...]

    @classmethod
    def of(
        cls,
        subject: Subject,
        billed: Billed,
        period: Span | None = None,
        odvody: Odvody | None = None,
        peaks: Sequence[Odpocet] | None = None,
    ) -> Self:
        require("point", subject, OdberneMiesto, TrakcnaSkupina)
        require("odvody", odvody, Odvody, optional=True)
        grouped = isinstance(subject, TrakcnaSkupina)
        if grouped == (peaks is None) or (grouped and odvody is not None):
            raise InputError(Found.peaks_with_a_group(), "peaks")
        with located("peaks"):
            read = to_readings(peaks or ())
        found = cls(subject, billed, billed.days(period), odvody, read)
        with located("billed"):
            require_same_point(billed.issued, " + ".join(point.id for point in found.points))
            if any(_of_a_group(faktura) != grouped for faktura in standing(billed.issued)):
                raise InputError(Found.group_or_member())
            billed.require_loaded(found.points[0].sustava)
            if period is None and isinstance(subject, OdberneMiesto):
                billed.require_contract(subject.zmluva.since)
        return found

    @property
    def points(self) -> tuple[OdberneMiesto, ...]:
        return self.subject.points if isinstance(self.subject, TrakcnaSkupina) else (self.subject,)

    def oprava(self) -> Oprava:
        oprava = Oprava.between(self.billed.issued, self._due({}), self.days)
        for row in oprava.differences:
            self._require_inputs(row, oprava)
        if isinstance(self.subject, TrakcnaSkupina):
            return oprava
        return evolve(oprava, notes=cautions(oprava, self.subject.account))

    def record(self, warnings: Warnings = ()) -> bytes:
        oprava = self.oprava()
        if isinstance(self.subject, TrakcnaSkupina):
            inputs = group_inputs(self.subject, self._peaks()) | {"period": period_to_dict(self.days)}
        else:
            inputs = bill_inputs(
                self.subject,
                self.days,
                self.odvody,
                oprava.due,
                lambda less: cautions(oprava, less.account) == oprava.notes,
            )
        if self.billed.seals:
            inputs["corrects"] = sorted(self.billed.seals)
        return sealed("correction", self.points[0].sustava, inputs, correction_json(oprava), warnings)

    def page(self, lang: Language, explain: bool, rulebooks: Rulebooks | None) -> str:
        from sadzobnik.reports.html.pages import oprava_page

        return oprava_page(self.oprava(), self.points[0], self._due, lang, explain, rulebooks)

    def _due(self, choices: Mapping[str, str]) -> list[Faktura]:
        points = [interpreted(point, choices) for point in self.points] if choices else self.points
        if not any(point.zmluva.period & self.days for point in points):
            return []
        if isinstance(self.subject, OdberneMiesto):
            return points[0].bill(self.days, odvody=self.odvody)
        peaks = self._peaks()
        with located("peaks"):
            for point in points:
                if days := point.zmluva.period & self.days:
                    covering(peaks, days)
        return TrakcnaSkupina(tuple(points)).bill(peaks)

    def _peaks(self) -> list[Odpocet]:
        running = [days for point in self.points if (days := point.zmluva.period & self.days)]
        return [peak for peak in self.peaks if any(peak.period & days for days in running)]

    def _require_inputs(self, row: Difference, oprava: Oprava) -> None:
        """A forgotten levy or meter column must not come out as a refund."""
        line = row.line
        if not row.billed or not _lacks_input(line, oprava.due):
            return
        if row.due and _lacks_input(line, oprava.billed):
            return
        if line.code in _LEVIED:
            raise InputError(Unfit.levies_needed(charge=line.code), "levies", (self.odvody or Odvody()).file)
        raise InputError(Unfit.reading_needed(charge=line.code, period=line.period), "readings")


def _lacks_input(line: Line, invoices: Sequence[Faktura]) -> bool:
    return any(
        note.message.code in _NOT_GIVEN
        if note.charge == line.code
        else note.message.code == Remark.no_levies.name and line.code in _LEVIED
        for faktura in invoices
        if faktura.period & line.period
        for note in faktura.notes
    )


def _contracts(record: Table) -> tuple[Period, ...]:
    """A traction group has no one contract."""
    match record:
        case {"inputs": {"point": {"since": since} as point}}:
            ends = [point.get("until")]
            for event in events if isinstance(events := point.get("events"), list) else ():
                if isinstance(event, Mapping) and event.get("type") == Terminate.TYPE:
                    ends.append(event.get("effective"))
            with located("inputs.point"):
                return (Period(to_day(since), min(map(to_day, filter(None, ends)), default=date.max)),)
    return ()


def _corrected(record: Table) -> tuple[str, ...]:
    match record:
        case {"inputs": {"corrects": list(seals)}}:
            return tuple(map(str, seals))
    return ()


def _amounts(faktura: Faktura) -> list[Decimal]:
    return [line.trace.value for line in faktura.lines + faktura.vat]


def _of_a_group(faktura: Faktura) -> bool:
    traces = [line.trace for line in faktura.lines] + [each for note in faktura.notes for each in note.trace]
    return any(node.name is Label.coincident_peak for trace in traces for node in trace.nodes())
