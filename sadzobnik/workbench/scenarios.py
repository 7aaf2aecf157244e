"""The folder's feature files: listed, checked while they are typed, and run."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from threading import Lock

from attrs import frozen
from starlette.responses import Response

from sadzobnik.bdd import editing
from sadzobnik.bdd.reports import step_list
from sadzobnik.bdd.reports.outcomes import totals
from sadzobnik.bdd.running import runner
from sadzobnik.bdd.running.outcome import Outcome
from sadzobnik.bdd.running.shelf import Shelf
from sadzobnik.invoicing.folder.names import RULES

from . import editor
from .folder import FEATURE_ENDINGS, FEATURES, Folder
from .jobs import Job, Progress
from .phrases import Trial
from .visit import Visit

# pytest is the whole process's.
_RUNNING = Lock()
_HELD_AS = "scenarios"


@frozen
class _Run:
    # Of the files that it read.
    stamps: object
    job: Job[list[Outcome]]


def listing(visit: Visit) -> Response:
    return visit.page("scenarios/list.html", files=visit.folder.find("", FEATURE_ENDINGS))


def new(visit: Visit) -> Response:
    name = visit.folder.unused(FEATURES, Trial.new_file.text(visit.lang))
    return editor.opened(visit, name, Trial.starter.text(visit.lang))


def steps(visit: Visit) -> Response:
    lines = list(step_list.steps_text(step_list.steps_with(visit["words"], visit.lang), visit.lang))
    lines += () if visit["words"] else step_list.words_text(visit.lang)
    return visit.page("scenarios/steps.html", text="\n".join(lines))


def check(visit: Visit) -> Response:
    flaws = editing.check(text := editor.typed(visit))
    line, column = visit["line"], visit["column"]
    is_typing = all(each.isdecimal() and len(each) < 9 for each in (line, column))
    found = editing.complete(text, int(line), int(column), visit.rulebooks) if is_typing else []
    html = visit.html("scenarios/flaws.html", flaws=flaws)
    return editor.verdict(html, [(flaw.line, "wrong") for flaw in flaws], found)


def run(visit: Visit) -> Response:
    """The text on the screen, saved or not."""
    path = visit.folder.path(visit["opened"])
    outcomes = _outcomes(visit.folder, [path], {path: editor.typed(visit)}, lambda *_: None)
    html = visit.html("scenarios/outcomes.html", outcomes=outcomes, totals=totals, editing=True)
    failures = [one for each in outcomes if each.failure for one in (each.failure, *each.failure.others)]
    marks = [(each.line, "passed") for each in outcomes if not each.failure]
    marks += [(failure.line, "wrong") for failure in failures]
    return editor.verdict(html, marks)


def run_all(visit: Visit) -> Response:
    of_folder(visit, again=True)
    return visit.go("scenarios/all")


def results(visit: Visit) -> Response:
    return visit.awaiting(
        of_folder(visit),
        lambda outcomes: visit.page("scenarios/all.html", outcomes=outcomes, totals=totals, editing=False),
    )


def of_folder(visit: Visit, *, again: bool = False) -> Job[list[Outcome]]:
    """The run of every scenario: the last one, unless it has ended and a feature or rulebook changed."""
    folder, last = visit.folder, visit.bench.held.get(_HELD_AS)
    names = folder.find("", FEATURE_ENDINGS)
    stamps = [(name, folder.path(name).stat().st_mtime_ns) for name in (*names, *folder.find(RULES))]
    if isinstance(last, _Run) and (not last.job.ends_within(0) or (last.stamps == stamps and not again)):
        return last.job
    paths = list(map(folder.path, names))
    job = Job(Trial.running, lambda progress: _outcomes(folder, paths, {}, progress) if paths else [])
    visit.bench.held[_HELD_AS] = _Run(stamps, job)
    return job


def _outcomes(
    folder: Folder, paths: Sequence[Path], texts: Mapping[Path, str], progress: Progress
) -> list[Outcome]:
    shelf = Shelf(folder.rule_folders(), admit=folder.admit)
    with _RUNNING:
        return runner.run(
            paths, shelf, texts=texts, progress=lambda done, count: progress(Trial.running, done, count)
        )
