"""Running a scenario's steps, so that nothing passes unseen."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager

from pytest_bdd.parser import Step

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.contract.verdict import Refusal
from sadzobnik.domain.trace.phrases import Code

from ..language.grammar import Form, Meaning, Sentence
from ..language.periods import Calendar
from ..language.understanding import Doubt
from ..language.vocabulary import Contract, Grounds, Requests
from ..phrases import Say
from ..steps import action_of, attachment_of
from . import citations
from .failure import Failure
from .glosses import read
from .tables import Table
from .world import World

Cells = Sequence[Sequence[str]]
_MEND_A_REFUSAL = (Requests.grant, Requests.support, Requests.approve, Requests.assess, Contract.suits)
# A refused request may pass together with one of these for the same day.
_JOIN_A_REFUSAL = (Requests.change_rk, Requests.change_mrk, Requests.change_breaker, Requests.change_sadzba)
_EXPECT_AN_ERROR = (Grounds.rejected_at, Grounds.rejected_with)


def meaning_of(step: Step, lang: Language, own: Sequence[Code] = ()) -> Meaning:
    found = read(step, lang, own)
    if isinstance(found, Doubt):
        raise Failure(found.message, details=found.hints(), line=step.line_number)
    return found


def unknown_steps(
    steps: Iterable[Step], lang: Language, own: Sequence[Code] = (), *, exact: bool = False
) -> list[Failure]:
    """Those that cannot run whatever comes before them, each line once."""
    found: dict[int, Failure] = {}
    for step in steps:
        try:
            with _failing_at(step.line_number):
                # Bad input is no mistake in a fact, because a check may be expecting it.
                if (meaning := meaning_of(step, lang, own)).is_free and exact:
                    raise Failure(Say.not_listed())
                for sentence in meaning.sentences:
                    if sentence.form.checks:
                        sentence.values(Calendar(lenient=True))
        except Failure as failure:
            found.setdefault(step.line_number, failure)
    return list(found.values())


def perform(
    world: World, meaning: Sequence[Sentence], cells: Cells | None, text: str | None, *, shared: bool
) -> None:
    """A `shared` step stands in a Background, so other scenarios may be the ones that use it."""
    world.lang = meaning[0].form.lang
    table = Table(cells, world.lang, world.calendar) if cells else None
    with _failing_at(world.line, world):
        for sentence in meaning:
            attached = _attached(sentence.form, *((table, text) if sentence is meaning[-1] else (None, None)))
            (_check if sentence.form.checks else _act)(world, sentence, attached)
    if not (shared or meaning[0].form.checks):
        world.uses.waiting.add(world.line)


def _check(world: World, sentence: Sentence, attached: dict[str, object]) -> None:
    if sentence.form.phrase not in _EXPECT_AN_ERROR:
        _require_no_error(world)
    action_of(sentence.form.phrase)(world, **sentence.values(world.calendar), **attached)


def _act(world: World, sentence: Sentence, attached: dict[str, object]) -> None:
    """Bad input is kept for the next check, which may be expecting it."""
    if world.unseen_refusal and sentence.form.phrase not in (*_MEND_A_REFUSAL, *_JOIN_A_REFUSAL):
        raise world.unseen_refusal
    if world.unseen_error:
        return
    try:
        action_of(sentence.form.phrase)(world, **sentence.values(world.calendar), **attached)
    except InputError as error:
        world.unseen_error = error, world.line_of(error, world.line)


def _attached(form: Form, table: Table | None, text: str | None) -> dict[str, object]:
    given: dict[str, object] = {name: it for name, it in (("table", table), ("text", text)) if it is not None}
    name, needed = attachment_of(form.phrase)
    if needed and name not in given:
        raise Failure(Say.needs_table() if name == "table" else Say.needs_text())
    if given.keys() - {name}:
        raise Failure(Say.takes_nothing())
    return given


def finish(world: World, tags: Collection[str], line: int) -> None:
    """What must hold when the last step has run."""
    with _failing_at(line, world):
        _require_no_error(world)
        world.settle_claims()
        if unseen := world.unseen_refusal or next(iter(world.unseen_delays.values()), None):
            raise unseen
        if unused := sorted(world.uses.waiting):
            raise Failure.together([Failure(Say.unused_step(), line=each) for each in unused])
        citations.require_wellformed(tags)
        if not (claimed := citations.tagged(tags)):
            return
        for citation in claimed:
            citations.resolve(citation, (), world.rulebooks)
        # An heir's citation counts for the decision that it extends only where a tag claims it.
        world.cited |= citations.inherited(world.cited, world.rulebooks).intersection(claimed)
        if lacking := [citation for citation in claimed if citation not in world.cited]:
            raise Failure(Say.tag_not_cited(), lacking, sorted(world.cited))


def _require_no_error(world: World) -> None:
    if world.unseen_error:
        error, line = world.unseen_error
        raise Failure(Say.bad_input(cause=error), line=line)


@contextmanager
def _failing_at(line: int, world: World | None = None) -> Iterator[None]:
    try:
        yield
    except Failure as failure:
        raise failure.at(line) from None
    except InputError as error:
        raise Failure(
            Say.bad_input(cause=error), line=world.line_of(error, line) if world else line
        ) from None
    except Refusal as refusal:
        raise Failure(Say.history_refused(), details=refusal.verdict.reasons, line=line) from None
