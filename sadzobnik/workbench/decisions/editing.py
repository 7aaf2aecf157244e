"""A rulebook in the editor: started from a skeleton, and checked while it is typed."""

from pathlib import Path

from starlette.responses import Response

from sadzobnik import analyst
from sadzobnik.analyst import phrases as words
from sadzobnik.analyst.hosting import MARKS
from sadzobnik.domain.basics.errors import InputError
from sadzobnik.invoicing.desk import RULES
from sadzobnik.reader.hosting import decision_in

from .. import editor
from ..phrases import Trouble
from ..visit import Visit
from .common import WORDS, keep_text
from .phrases import Shelf


def new(visit: Visit) -> Response:
    text = analyst.skeleton(visit["like"], visit.rulebooks).text(visit.lang)
    name = visit.folder.unused(RULES, Shelf.new_file.text(visit.lang))
    visit.bench.held.pop(_compared_with(name), None)
    return editor.opened(visit, name, text)


def _compared_with(name: str) -> str:
    """Under this the bench holds the path of the text that a rulebook is held against."""
    return f"text of {name}"


def save(visit: Visit) -> Response:
    """As the editor saves any file. But two rulebooks may not share a number, so a new name is a rename."""
    answer, old, new = editor.save(visit), visit["opened"], visit["name"]
    if editor.kind_of(new) == "decisions" and new != old:
        if visit["version"] and visit.folder.has(old):
            visit.folder.set_aside(old)
        if compared := visit.bench.held.pop(_compared_with(old), None):
            visit.bench.held[_compared_with(new)] = compared
    return answer


def check(visit: Visit) -> Response:
    """The text stands in for the file that was opened, whatever name it is about to get."""
    if editor.kind_of(opened := visit["opened"]) != "decisions":
        raise InputError(Trouble.bad_form())
    file, kept = str(visit.folder.path(opened)), None
    if visit.has_uploads("printed"):
        path = visit.stored(visit.uploads("printed")[0])
        if number := decision_in(path, visit.rulebooks).heading.number:
            kept = keep_text(visit, number, path.read_bytes())
        visit.bench.held[_compared_with(opened)] = path
    held = visit.bench.held.get(_compared_with(opened))
    report = analyst.check(
        rules=visit.folder.rule_folders(),
        documents={file: editor.typed(visit)},
        text=held if isinstance(held, Path) else None,
    )
    groups = {"wrong": report.faults, "doubtful": report.warnings}
    marks = [(each.line, mark) for mark, found in groups.items() for each in found if each.file == file]
    html = visit.html(
        "decisions/report.html",
        report=report,
        file=file,
        kept=kept,
        Column=words.Column,
        Legend=words.Legend,
        MARKS=MARKS,
        **WORDS,
    )
    return editor.verdict(html, reversed(marks))
