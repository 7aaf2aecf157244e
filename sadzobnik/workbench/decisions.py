"""Rulebooks: read by clause, compared, started from a skeleton, and checked while they are edited."""

from collections.abc import Sequence

from attrs import frozen
from starlette.responses import Response

from sadzobnik import analyst
from sadzobnik.analyst import phrases as words
from sadzobnik.analyst.completeness import MARKS
from sadzobnik.analyst.values import shown
from sadzobnik.bdd.language.notation import fold
from sadzobnik.bdd.running.outcome import Outcome
from sadzobnik.domain.basics.errors import InputError, SadzobnikError
from sadzobnik.files.rulebooks import path_of
from sadzobnik.invoicing.folder.names import RULES
from sadzobnik.rules.reading.place import Figure
from sadzobnik.rules.reading.register import Clause

from . import editor, scenarios
from .phrases import Book, Status, Trouble
from .visit import Visit

_WORDS = {"Rules": words.Word, "Status": Status, "shown": shown}


@frozen
class Row:
    clause: Clause
    figures: Sequence[Figure]
    # The rates and rules that cite it.
    owners: Sequence[str]
    scenarios: Sequence[Outcome]


def listing(visit: Visit) -> Response:
    return visit.page("decisions/list.html", decisions=analyst.overview(visit.rulebooks).decisions, **_WORDS)


def show(visit: Visit) -> Response:
    book = visit.rulebooks.book(visit["number"])
    number, job = book.rozhodnutie.number, scenarios.of_folder(visit)
    outcomes: Sequence[Outcome] = ()
    unrun: object = None
    try:
        outcomes, unrun = (job.result(), None) if job.ends_within(3) else ((), Book.still_running)
    except SadzobnikError as error:
        unrun = error
    rows = [
        Row(
            clause,
            [figure for figure in book.figures if f"{number} {id}" in figure.quantity.clauses],
            list(dict.fromkeys(".".join(key.split(".")[:2]) for key in book.citations.get(id, ()))),
            [outcome for outcome in outcomes if f"{number} {id}" in outcome.cited],
        )
        for id, clause in visit.rulebooks.register(number).items()
    ]
    return visit.page(
        "decisions/show.html",
        decision=book.rozhodnutie,
        file=None if book.rozhodnutie.shipped else visit.folder.name_of(path_of(book)),
        prices=analyst.price_list(number, visit.rulebooks).text(visit.lang),
        rows=[row for row in rows if _is_sought(visit, row.clause)],
        unrun=unrun,
        **_WORDS,
    )


def _is_sought(visit: Visit, clause: Clause) -> bool:
    text = fold(f"{clause.id} {clause.text(visit.lang)}")
    has_words = all(word in text for word in fold(visit["words"]).split())
    return has_words and visit["status"] in ("", clause.status)


def compare(visit: Visit) -> Response:
    diff = analyst.diff(visit["old"], visit["new"], visit.rulebooks)
    return visit.page("decisions/compare.html", diff=diff, **_WORDS)


def new(visit: Visit) -> Response:
    text = analyst.skeleton(visit["like"], visit.rulebooks).text(visit.lang)
    return editor.opened(visit, visit.folder.unused(RULES, Book.new_file.text(visit.lang)), text)


def check(visit: Visit) -> Response:
    """The text stands in for the file that was opened, whatever name it is about to get."""
    if editor.kind_of(visit["opened"]) != "decisions":
        raise InputError(Trouble.bad_form())
    file = str(visit.folder.path(visit["opened"]))
    printed = visit.uploads("printed")[0].file.read() if visit.has_uploads("printed") else None
    report = analyst.check(
        rules=visit.folder.rule_folders(), documents={file: editor.typed(visit)}, text=printed
    )
    groups = {"wrong": report.faults, "doubtful": report.warnings}
    marks = [(each.line, mark) for mark, found in groups.items() for each in found if each.file == file]
    html = visit.html(
        "decisions/report.html",
        report=report,
        file=file,
        compared=printed is not None,
        Column=words.Column,
        Legend=words.Legend,
        MARKS=MARKS,
        **_WORDS,
    )
    return editor.verdict(html, reversed(marks))
