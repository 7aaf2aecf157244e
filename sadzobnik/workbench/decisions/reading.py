"""One path: drop in the PDF, go through the review, see the impact, save."""

from collections.abc import Sequence
from datetime import date
from functools import partial
from io import BytesIO
from pathlib import Path

from attrs import define, field
from starlette.responses import Response

from sadzobnik import analyst, reader
from sadzobnik.analyst.hosting import Finding, Report, Rulebook, flattened, settings, survey
from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.period import DAY
from sadzobnik.domain.basics.values import to_day
from sadzobnik.invoicing.desk import RULES
from sadzobnik.reader.hosting import AGREES, MENDED, UNENFORCED, Answers, Proposal, file_of
from sadzobnik.reader.phrases import Change, Note, Told, field_of

from .. import editor
from ..folder import ABSENT
from ..visit import Visit
from .common import WORDS, keep_text, with_impact
from .phrases import Shelf

_HEADING = ("number", "operator", "sustava", "from", "to")


@define(eq=False)
class Draft:
    """It stays out of the folder until it is settled, since a rulebook with a fault stops every invoice."""

    proposal: Proposal
    source: Path
    answers: Answers = field(factory=Answers)
    is_answered: bool = False

    @property
    def number(self) -> str:
        return self.answers.values.get("number") or str(self.proposal.heading["number"] or "?")

    def text(self, visit: Visit) -> str:
        return reader.written(self.proposal, visit.lang, self.answers)

    def name(self, visit: Visit) -> str:
        return visit.folder.unused(RULES, file_of(self.number, ".toml"))

    def is_settled(self) -> bool:
        blanks = (each.sought for each in self.proposal.readings if each.value is None)
        return len(self.answers.verdicts) == len(self.proposal.review) and all(
            each.key in self.answers.values or each.entry in self.answers.removed for each in blanks
        )


def start(visit: Visit) -> Response:
    path = visit.stored(visit.uploads("decision")[0])
    proposal = reader.read(path, visit.rulebooks, like=visit["like"] or None)
    if proposal.is_known:
        kept = keep_text(visit, number := str(proposal.heading["number"]), path.read_bytes())
        return visit.go("decisions/show", number=number, kept=kept.name)
    return visit.go(f"decisions/{visit.bench.hold(Draft(proposal, path))}/review")


def _report(visit: Visit, draft: Draft) -> Report:
    documents = {str(visit.folder.path(draft.name(visit))): draft.text(visit)}
    return analyst.check(rules=visit.folder.rule_folders(), documents=documents, text=draft.source)


def _faults(visit: Visit, draft: Draft) -> Sequence[Finding]:
    return _report(visit, draft).faults if draft.is_settled() else ()


def review(visit: Visit) -> Response:
    draft = visit.held(Draft)
    parent, heading = draft.proposal.heir.parent, draft.proposal.heading
    return visit.page(
        "decisions/review.html",
        draft=draft,
        book=parent,
        heading={
            key: (field_of(key), draft.answers.values.get(key) or heading[key] or "") for key in _HEADING
        },
        readings={each.sought.key: each for each in draft.proposal.readings},
        faults=_faults(visit, draft) if draft.is_answered else (),
        keys_of=partial(_keys_of, parent),
        Change=Change,
        Noted=Note,
        Told=Told,
        **WORDS,
    )


def _keys_of(book: Rulebook, owner: str) -> list[tuple[str, object]]:
    """What a rule says, but for its tables and its figures, which come from the new text."""
    if (rule := book.rules.get(owner.removeprefix("rules."))) is None:
        return []
    found = flattened(settings(rule), owner)
    return [(key, value) for key, value in found if "[" not in key and not key.endswith("clause")]


def answer(visit: Visit) -> Response:
    draft = visit.held(Draft)
    proposal = draft.proposal
    blanks = [each.sought.key for each in proposal.readings if each.value is None]
    values = {key: visit[key] for key in (*_HEADING, *blanks) if visit[key]}
    verdicts, removed = {}, list[str]()
    for n, item in enumerate(proposal.review):
        dropped = [key for key in item.rules if not key.startswith("sadzby.") and visit[f"drop-{n}-{key}"]]
        removed += dropped
        if (verdict := visit[f"verdict-{n}"]) in (AGREES, UNENFORCED):
            verdicts[n] = MENDED if dropped and verdict == AGREES else verdict
    draft.answers, draft.is_answered = Answers(values, verdicts, removed), True
    if visit["next"] == "edit":
        if proposal.heading["number"]:
            keep_text(visit, str(proposal.heading["number"]), draft.source.read_bytes())
        return editor.opened(visit, draft.name(visit), draft.text(visit))
    if not draft.is_settled() or _faults(visit, draft):
        return visit.go(f"decisions/{visit['held']}/review")
    return visit.go(f"decisions/{visit['held']}/impact", period=_period_before(draft, date.today()))


def _period_before(draft: Draft, today: date) -> str:
    """The year before the decision. While that year runs it lacks readings, so then the last month."""
    year = to_day(draft.answers.values.get("from") or draft.proposal.heading["from"]).year - 1
    return f"{today.replace(day=1) - DAY:%Y-%m}" if year == today.year else str(year)


def impact(visit: Visit) -> Response:
    draft = visit.held(Draft)
    if not draft.is_settled() or (report := _report(visit, draft)).faults:
        return visit.go(f"decisions/{visit['held']}/review")
    rulebooks, _ = survey(*visit.folder.rule_folders(), documents={draft.number: draft.text(visit)})
    book = rulebooks.book(report.checked[0])
    decision, network = book.rozhodnutie, rulebooks.sustava(book.rozhodnutie.sustava)
    earlier = [each for days, each in network.reigns if days.from_ < decision.validity.from_]
    diff = analyst.diff(earlier[-1].number if earlier else draft.proposal.like, decision.number, rulebooks)
    page = partial(
        visit.page, "decisions/impact.html", held=visit["held"], diff=diff, report=report, book=book
    )
    return with_impact(visit, decision, page)


def save(visit: Visit) -> Response:
    draft = visit.held(Draft)
    if not draft.is_settled() or (report := _report(visit, draft)).faults:
        raise InputError(Shelf.not_settled())
    [number] = report.checked
    keep_text(visit, number, draft.source.read_bytes())
    visit.folder.save(draft.name(visit), BytesIO(draft.text(visit).encode()), ABSENT)
    visit.bench.held.pop(visit["held"], None)
    return visit.go("decisions/show", number=number, saved="1")
