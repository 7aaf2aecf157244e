"""Running a scenario's steps, so that nothing passes unseen."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.contract.verdict import Refusal

from ..language.grammar import Form, Sentence, nearest_form
from ..language.vocabulary import Grounds, Requests
from ..phrases import Say
from ..steps import action_of, attachment_of
from . import citations
from .failure import Failure
from .tables import Table
from .world import World

Cells = Sequence[Sequence[str]]
_EXPECT_AN_ERROR = (Grounds.rejected_at, Grounds.rejected_with)


def unknown_step(text: str, type_: str) -> Failure:
    form = nearest_form(text, type_)
    return Failure(Say.unknown_step(), details=[f"{form.keyword} {each}" for each in form.shown()])


def perform(world: World, sentence: Sentence, type_: str, cells: Cells | None, text: str | None) -> None:
    form = sentence.form
    world.lang = form.lang
    is_check = form.type == "then"
    with _failing_at(world.line):
        if is_check != (type_ == "then"):
            raise Failure(Say.wrong_keyword(keyword=form.keyword))
        attached = _attached(form, Table(cells, form.lang) if cells else None, text)
        if is_check:
            if form.phrase not in _EXPECT_AN_ERROR:
                _require_no_error(world)
            action_of(form.phrase)(world, **sentence.values(), **attached)
        elif world.unseen_refusal and form.phrase is not Requests.grant:
            raise world.unseen_refusal
        elif not world.unseen_error:
            _act(world, sentence, attached)


def _act(world: World, sentence: Sentence, attached: dict[str, object]) -> None:
    """Bad input is kept for the next check, which may be expecting it."""
    if sentence.form.type == "given":
        world.facts_changed()
    try:
        action_of(sentence.form.phrase)(world, **sentence.values(), **attached)
    except InputError as error:
        world.unseen_error = error, world.line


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
    with _failing_at(line):
        _require_no_error(world)
        if world.unseen_refusal:
            raise world.unseen_refusal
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
def _failing_at(line: int) -> Iterator[None]:
    try:
        yield
    except Failure as failure:
        raise failure.at(line) from None
    except InputError as error:
        raise Failure(Say.bad_input(cause=error), line=line) from None
    except Refusal as refusal:
        raise Failure(Say.history_refused(), details=refusal.verdict.reasons, line=line) from None
