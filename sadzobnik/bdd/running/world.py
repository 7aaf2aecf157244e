"""The state of one scenario. Its point is a point file's data, so the file's reader checks it."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from attrs import define, field

from sadzobnik.advice import Advice
from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.messages import Catalogue, Language
from sadzobnik.domain.billing.settlement import Settlement
from sadzobnik.domain.contract.verdict import Refusal, Verdict
from sadzobnik.domain.faktura import Faktura
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.trace.note import Note
from sadzobnik.files.points import point_from_dict, unjudged_from_dict
from sadzobnik.files.rulebooks import Rulebooks

from ..language.grammar import example_of
from ..phrases import Say
from . import citations
from .failure import Failure
from .result import Result
from .shelf import Shelf

Data = dict[str, Any]


@define
class World:
    # Paths in steps are relative to the feature file's folder.
    folder: Path
    shelf: Shelf
    # The language and the line of the step that is running.
    lang: Language = "en"
    line: int = 0

    rule_folders: tuple[Path, ...] = ()
    rule_texts: tuple[str, ...] = ()
    # The keys of each point's file. Steps speak of the last point; a traction group has several.
    points: list[Data] = field(factory=list)
    meter_files: list[Path] = field(factory=list)
    meter_options: Data = field(factory=dict)
    peaks: list[Data] = field(factory=list)
    odvody: Data = field(factory=dict)

    verdict: Verdict | None = None
    invoices: list[Faktura] | None = None
    settlement: Settlement | None = None
    advice: Advice | None = None
    result: Result | None = None
    # What the meter files left open.
    warnings: tuple[Note, ...] = ()
    cited: set[str] = field(factory=set)
    # Each fails the scenario, at its own line, unless a check looks at it first.
    unseen_refusal: Failure | None = None
    unseen_error: tuple[InputError, int] | None = None
    # The rulebooks that were last read without an error.
    loaded: Rulebooks | None = None
    _point: OdberneMiesto | None = None

    @property
    def rulebooks(self) -> Rulebooks:
        self.loaded = self.shelf.rulebooks(self.rule_folders, self.rule_texts)
        return self.loaded

    @property
    def data(self) -> Data:
        if not self.points:
            raise Failure(Say.no_point())
        return self.points[-1]

    def path(self, written: str) -> Path:
        return self.folder / written.replace("\\", "/")

    def facts_changed(self) -> None:
        self._point = None

    def build(self, data: Data) -> OdberneMiesto:
        point = point_from_dict(data, self.rulebooks)
        for verdict in point.verdicts:
            self.cited.update(Result.of_verdict(verdict).clauses)
        return point

    def point(self) -> OdberneMiesto:
        self._point = self._point or self.build(self.data)
        return self._point

    def ask(self, event: Data) -> None:
        """Puts an event to the point. A refused one changes nothing."""
        self.point()
        data = {**self.data, "events": [*self.data.get("events", ()), event]}
        try:
            self._point = self.build(data)
        except Refusal as refusal:
            self.answer(refusal.verdict)
            self.unseen_refusal = Failure(
                Say.refusal_unseen(), details=refusal.verdict.reasons, line=self.line
            )
        else:
            self.points[-1] = data
            self.answer(self._point.verdicts[-1])

    def answer(self, verdict: Verdict) -> None:
        if verdict.event is not None:
            self.verdict = verdict
        self.conclude(Result.of_verdict(verdict))

    def conclude(self, result: Result) -> None:
        self.result = result
        self.cited.update(result.clauses)

    def missing(self, step: Catalogue) -> Failure:
        return Failure(Say.no_result(step=example_of(step, self.lang)))

    def meanings(self, clause: str) -> set[str]:
        """The citations that a clause in a step may stand for, in the point's network."""
        sustava = (self._point or unjudged_from_dict(self.data, self.rulebooks)).sustava
        return citations.resolve(clause, [each.number for each in sustava.rozhodnutia], self.rulebooks)

    def require_cited(
        self, clauses: Iterable[str], cited: Sequence[str], details: Sequence[object] = ()
    ) -> None:
        if lacking := [clause for clause in clauses if self.meanings(clause).isdisjoint(cited)]:
            raise Failure(Say.wrong_clauses(), lacking, cited, details)
