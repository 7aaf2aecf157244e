"""Rulebooks as they stand: listed, read by clause, compared and priced."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from attrs import frozen
from starlette.responses import Response

from sadzobnik import analyst
from sadzobnik.analyst.hosting import (
    Clause,
    Figure,
    Rulebook,
    flattened,
    is_under,
    path_of,
    settings,
    shown,
    title_of,
    worded,
)
from sadzobnik.analyst.phrases import Price
from sadzobnik.bdd.hosting import Outcome
from sadzobnik.domain.basics.errors import SadzobnikError
from sadzobnik.domain.basics.messages import show as said
from sadzobnik.reader.hosting import entries, key_of

from .. import scenarios
from ..visit import Visit
from .common import WORDS, with_impact
from .phrases import Shelf
from .reading import Draft
from .search import has_all


@frozen
class Row:
    clause: Clause
    figures: Sequence[Figure]
    # The rates and rules that cite it.
    owners: Sequence[str]
    scenarios: Sequence[Outcome]


def listing(visit: Visit) -> Response:
    decisions = analyst.overview(visit.rulebooks).decisions
    return visit.page("decisions/list.html", decisions=decisions, drafts=visit.bench.all(Draft), **WORDS)


def show(visit: Visit) -> Response:
    book = visit.rulebooks.book(visit["number"])
    number, job = book.rozhodnutie.number, scenarios.of_folder(visit)
    outcomes: Sequence[Outcome] = ()
    unrun: object = None
    try:
        outcomes, unrun = (job.result(), None) if job.ends_within(3) else ((), Shelf.still_running)
    except SadzobnikError as error:
        unrun = error
    register, owners = visit.rulebooks.quoted(number), [key_of(steps) for steps, _ in entries(book)]
    rows = [
        Row(
            clause,
            [figure for figure in book.figures if f"{number} {id}" in figure.quantity.clauses],
            [owner for owner in owners if any(is_under(key, owner) for key in book.citations.get(id, ()))],
            [outcome for outcome in outcomes if f"{number} {id}" in outcome.cited],
        )
        for id, clause in register.items()
        if visit["status"] in ("", clause.status)
    ]
    return visit.page(
        "decisions/show.html",
        book=book,
        file=None if book.rozhodnutie.shipped else visit.folder.name_of(path_of(book)),
        prices=analyst.price_list(number, visit.rulebooks),
        rows=[
            row for row in rows if not visit["words"] or has_all(visit["words"], _texts(row, book, register))
        ],
        is_quoted=any(clause.quote for clause in register.values()),
        unrun=unrun,
        faults=analyst.check(number, rules=visit.folder.rule_folders()).faults if visit["kept"] else (),
        Price=Price,
        **WORDS,
    )


def _texts(row: Row, book: Rulebook, register: Mapping[str, Clause]) -> Iterator[str]:
    """A clause is found by its words and summaries, by its heading, and by what its rules say."""
    clause, above = row.clause, register.get(row.clause.id.rpartition(".")[0])
    heading = above.summary if above and above.status == "heading" and above.id.count(".") > 1 else ""
    yield from (clause.id, clause.quote.words if clause.quote else "")
    yield from (f"{figure.quantity.value:f}" for figure in row.figures)
    rules = [book.rules[owner.partition(".")[2]] for owner in row.owners if owner.startswith("rules.")]
    values = [
        value for rule in rules for key, value in flattened(settings(rule), "") if not key.endswith("clause")
    ]
    for lang in ("en", "sk"):
        yield from (said(each, lang) for each in (clause.summary, heading))
        yield from (title_of(owner, book).text(lang) for owner in row.owners)
    yield from (shown(worded(value), "sk") for value in values)


def compare(visit: Visit) -> Response:
    diff = analyst.diff(visit["old"], visit["new"], visit.rulebooks)
    return visit.page("decisions/compare.html", diff=diff, **WORDS)


def impact(visit: Visit) -> Response:
    page = partial(visit.page, "decisions/impact.html", held=None)
    return with_impact(visit, visit.rulebooks.decision(visit["number"]), page)
