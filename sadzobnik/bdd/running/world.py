"""The state of one scenario. Its point is a point file's data, so the file's reader checks it."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any, TypeVar

from attrs import define, field, frozen

from sadzobnik.advice import Advice
from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.messages import Catalogue, Language
from sadzobnik.domain.basics.period import DAY, Period
from sadzobnik.domain.billing.settlement import Settlement
from sadzobnik.domain.contract.verdict import Refusal, Verdict
from sadzobnik.domain.events import StartTrial
from sadzobnik.domain.faktura import Faktura
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.oprava import Oprava
from sadzobnik.domain.trace.note import Note
from sadzobnik.domain.zalohy import Zalohy
from sadzobnik.files.points import event_to_dict, point_from_dict, point_to_dict, unjudged_from_dict
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.rules.year_end.seasonal import TopMonthsShare

from ..language.grammar import example_of
from ..language.periods import Calendar
from ..language.vocabulary import Calculations
from ..phrases import Say
from . import citations
from .failure import Failure
from .result import Result
from .shelf import Shelf
from .tables import put
from .uses import Uses

Data = dict[str, Any]
T = TypeVar("T")


@frozen
class Billing:
    """The invoices that stand, and all that was issued for their days."""

    invoices: Sequence[Faktura]
    issued: Sequence[Faktura | Oprava]


# The step that gives each kind of result.
_MADE_BY: dict[type, Catalogue] = {
    Billing: Calculations.bill,
    Result: Calculations.bill,
    Oprava: Calculations.correct,
    Settlement: Calculations.settle,
    Zalohy: Calculations.schedule,
    Advice: Calculations.advise,
}


@define
class World:
    # Paths in steps are relative to the feature file's folder.
    folder: Path
    shelf: Shelf
    # The language and the line of the step that is running.
    lang: Language = "en"
    line: int = 0
    calendar: Calendar = field(factory=Calendar)
    uses: Uses = field(factory=Uses)

    rule_folders: tuple[Path, ...] = ()
    rule_texts: tuple[str, ...] = ()
    # The keys of each point's file. Steps speak of the last point; a traction group has several.
    points: list[Data] = field(factory=list)
    # The line that gave each key of the last point.
    stated_on: dict[str, int] = field(factory=dict)
    # What steps have said of the rate in passing, such as `VN` or `household`, and on which line.
    claims: list[tuple[int, str]] = field(factory=list)
    # The contract that the last change of customer ended.
    previous: OdberneMiesto | None = None
    # The days of the last step that gave readings.
    last_read: Sequence[Period] = ()
    # The periods for which a step gave what the customer used, and not what the meter read.
    consumed: set[Period] = field(factory=set)
    # The last index of the meter that a step gave, and the first day that it does not count.
    index: tuple[date, Decimal] | None = None
    meter_files: list[Path] = field(factory=list)
    meter_options: Data = field(factory=dict)
    peaks: list[Data] = field(factory=list)
    odvody: Data = field(factory=dict)
    paid: list[Decimal] = field(factory=list)

    # What the next request of a kind comes with.
    support: dict[str, Data] = field(factory=dict)
    verdict: Verdict | None = None
    # The last result of each kind, the newest last.
    results: dict[type, Any] = field(factory=dict)
    # What the meter files left open.
    warnings: tuple[Note, ...] = ()
    cited: set[str] = field(factory=set)
    # Each fails the scenario, at its own line, unless a check looks at it first.
    unseen_refusal: Failure | None = None
    # By the day to which a request was put off.
    unseen_delays: dict[date, Failure] = field(factory=dict)
    unseen_error: tuple[InputError, int] | None = None
    # The rulebooks that were last read without an error.
    loaded: Rulebooks | None = None
    # For each kind of result, the first line that has changed the facts since.
    _outdated: dict[type, int] = field(factory=dict)
    _point: OdberneMiesto | None = None

    @property
    def rulebooks(self) -> Rulebooks:
        self.uses.read("rules")
        self.loaded = self.shelf.rulebooks(self.rule_folders, self.rule_texts)
        return self.loaded

    @property
    def data(self) -> Data:
        if not self.points:
            raise Failure(Say.no_point())
        return self.points[-1]

    def path(self, written: str) -> Path:
        return self.shelf.admitted(self.folder, written)

    # --- Facts

    def own(self, topic: str) -> object:
        """That topic of the last point."""
        return topic, len(self.points)

    def learn(self, topic: object, key: str | None = None) -> None:
        """Notes that the running step has changed the facts. With no key it adds to them."""
        self.uses.supply(self.line, topic, key or self.line)
        self._outdated = dict.fromkeys(self.results, self.line) | self._outdated
        self.rebuild()

    def rebuild(self) -> None:
        self._point = None

    def state(self, key: str, value: object) -> None:
        put(self.data, key, value)
        self.stated_on[key] = self.line
        self.learn(self.own("contract"), key)

    def become(self, point: OdberneMiesto, topic: str) -> None:
        self.points[-1] = point_to_dict(point)
        self.learn(self.own(topic))

    def build(self, data: Data) -> OdberneMiesto:
        point = point_from_dict(data, self.rulebooks)
        for verdict in point.verdicts:
            self.cited.update(Result.of_verdict(verdict).clauses)
        return point

    def point(self) -> OdberneMiesto:
        self.uses.read(self.own("contract"), self.own("events"))
        self._point = self._point or self.build(self.data)
        self.require_claims(self._point)
        return self._point

    def require_claims(self, point: OdberneMiesto) -> None:
        self.uses.read("claims")
        while self.claims:
            line, claim = self.claims.pop()
            sadzba = point.terms_on(point.sustava.first_day_from(point.zmluva.since)).sadzba
            if claim not in (
                sadzba.level,
                "household" if sadzba.household else "business",
                "one_band" if sadzba.distribucia_nt is None else "two_bands",
                "seasonal" * bool(sadzba.all(TopMonthsShare)),
                *self.decisions(),
            ):
                raise Failure(Say.other_rate(sadzba=sadzba.name), line=line)

    def settle_claims(self) -> None:
        """A contract that is refused has no rate to hold them against."""
        with suppress(Refusal):
            if self.claims:
                self.point()

    def line_of(self, error: InputError, otherwise: int) -> int:
        """Of the step that gave the key at fault. A contract is checked only when a later step needs it."""
        return otherwise if error.file else self.stated_on.get(error.place, otherwise)

    def ask(self, event: Data) -> None:
        """Puts an event to the point. A refused one changes nothing."""
        self.uses.read(self.own("contract"), self.own("events"))
        # A new point that opens in a trial is complete only with it.
        if (
            event["type"] != StartTrial.TYPE
            or event.get("effective") != self.data.get("since")
            or self.claims
        ):
            self.point()
        filed, unseen = [event], self.unseen_refusal
        if unseen and self.verdict and (refused := self.verdict.event):
            if getattr(refused, "effective", None) != event.get("effective"):
                raise unseen
            filed.insert(0, event_to_dict(refused))
            self.uses.read(Verdict)
        data = {**self.data, "events": [*self.data.get("events", ()), *filed]}
        try:
            point = self.build(data)
            # One that a later decision refuses would stay in the point.
            for verdict in point.verdicts[-len(filed) :]:
                if verdict.refused:
                    raise Refusal(verdict)
            self.unseen_refusal = None
        except Refusal as refusal:
            if unseen:
                raise unseen from None
            self.answer(refusal.verdict)
            self.unseen_refusal = Failure(
                Say.refusal_unseen(), details=refusal.verdict.reasons, line=self.line
            )
        else:
            self.learn(self.own("events"))
            self.points[-1], self._point = data, point
            self.answer(point.verdicts[-1])
        self.uses.supply(self.line, Verdict, None)

    # --- Results

    def answer(self, verdict: Verdict) -> None:
        if verdict.event is not None:
            self.verdict = verdict
        self.conclude(Result.of_verdict(verdict))

    def see(self, days: Period) -> None:
        """A check has named these days, and so knows of a request that waits until one, or the next."""
        for day in [day for day in self.unseen_delays if day in days or day - DAY in days]:
            del self.unseen_delays[day]

    def conclude(self, grounds: Result, *results: object) -> None:
        self.cited.update(grounds.clauses)
        for result in (grounds, *results):
            self.results.pop(type(result), None)
            self.results[type(result)] = result
            self._outdated.pop(type(result), None)
            self.uses.supply(self.line, type(result), None)

    def last(self, kind: type[T], *, outdated_too: bool = False) -> T:
        if kind not in self.results:
            raise Failure(Say.no_result(step=example_of(_MADE_BY[kind], self.lang)))
        if kind in self._outdated and not outdated_too:
            raise Failure(Say.outdated(line=self._outdated[kind]))
        self.uses.read(kind)
        result: T = self.results[kind]
        return result

    def decisions(self) -> list[str]:
        """Those of the point's network."""
        sustava = (self._point or unjudged_from_dict(self.data, self.rulebooks)).sustava
        return [each.number for each in sustava.rozhodnutia]

    def meanings(self, clause: str) -> set[str]:
        """The citations that a clause in a step may stand for, in the point's network."""
        return citations.resolve(clause, self.decisions(), self.rulebooks)

    def require_cited(
        self, clauses: Iterable[str], cited: Sequence[str], details: Sequence[object] = ()
    ) -> None:
        if lacking := [clause for clause in clauses if self.meanings(clause).isdisjoint(cited)]:
            raise Failure(Say.wrong_clauses(), lacking, cited, details)
