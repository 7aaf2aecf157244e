"""The folder's feature files: listed, checked while they are typed, and run."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from pathlib import Path
from threading import Lock
from typing import Any

from attrs import frozen
from starlette.responses import Response

from sadzobnik.bdd import hosting
from sadzobnik.bdd.hosting import Outcome, Shelf, totals
from sadzobnik.bdd.phrases import Tell
from sadzobnik.invoicing.desk import RULES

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
    job: Job[list[Outcome]]
    began: datetime
    # The folder's features and rulebooks, and how each file or folder that it read stood then.
    names: list[str]
    stamps: dict[Path, object]

    def is_stale(self, names: list[str]) -> bool:
        return names != self.names or any(_stamp(path) != stamp for path, stamp in self.stamps.items())


def _stamp(path: Path) -> object:
    try:
        files = sorted(path.rglob("*")) if path.is_dir() else [path]
        return [(file, (found := file.stat()).st_mtime_ns, found.st_size) for file in files]
    except (OSError, ValueError):
        return None


def listing(visit: Visit) -> Response:
    return visit.page("scenarios/list.html", files=visit.folder.find("", FEATURE_ENDINGS))


def new(visit: Visit) -> Response:
    name = visit.folder.unused(FEATURES, Trial.new_file.text(visit.lang))
    return editor.opened(visit, name, Trial.starter.text(visit.lang))


def steps(visit: Visit) -> Response:
    lines = list(hosting.steps_text(hosting.steps_with(visit["words"], visit.lang), visit.lang))
    lines += () if visit["words"] else hosting.words_text(visit.lang)
    return visit.page("scenarios/steps.html", text="\n".join(lines))


def check(visit: Visit) -> Response:
    flaws, reworded = hosting.check(text := editor.typed(visit), Shelf(visit.folder.rule_folders()))
    line, column = visit["line"], visit["column"]
    is_typing = all(each.isdecimal() and len(each) < 9 for each in (line, column))
    found = hosting.complete(text, int(line), int(column), visit.rulebooks) if is_typing else []
    html = visit.html("scenarios/flaws.html", flaws=flaws, reworded=reworded, Tell=Tell)
    marks = [*((each.line, "doubtful") for each in reworded), *((flaw.line, "wrong") for flaw in flaws)]
    return editor.verdict(html, marks, found, {each.line: "\n".join(each.lines) for each in reworded})


def run(visit: Visit) -> Response:
    """The text on the screen, saved or not."""
    path = visit.folder.path(visit["opened"])
    outcomes = _outcomes(visit.folder, [path], {path: editor.typed(visit)}, lambda *_: None, {})
    html = visit.html("scenarios/outcomes.html", **_shown(outcomes, datetime.now()), editing=True)
    failures = [one for each in outcomes if each.failure for one in (each.failure, *each.failure.others)]
    marks = [(each.line, "passed") for each in outcomes if not each.failure]
    marks += [(failure.line, "wrong") for failure in failures]
    return editor.verdict(html, marks)


def run_all(visit: Visit) -> Response:
    _last_run(visit, again=True)
    return visit.go("scenarios/all")


def results(visit: Visit) -> Response:
    last = _last_run(visit)
    return visit.awaiting(
        last.job,
        lambda outcomes: visit.page("scenarios/all.html", **_shown(outcomes, last.began), editing=False),
    )


def _shown(outcomes: list[Outcome], began: datetime) -> dict[str, Any]:
    ran_at = Tell.ran_at(day=began.date(), time=f"{began:%H:%M:%S}")
    return {"outcomes": outcomes, "totals": totals, "ran_at": ran_at, "Tell": Tell}


def of_folder(visit: Visit) -> Job[list[Outcome]]:
    return _last_run(visit).job


def _last_run(visit: Visit, *, again: bool = False) -> _Run:
    """The run of every scenario: the last one, unless it has ended and a file that it read has changed."""
    folder, last = visit.folder, visit.bench.held.get(_HELD_AS)
    features = folder.find("", FEATURE_ENDINGS)
    names = [*features, *folder.find(RULES)]
    if isinstance(last, _Run) and (not last.job.ends_within(0) or not (again or last.is_stale(names))):
        return last
    paths = list(map(folder.path, features))
    stamps = {path: _stamp(path) for path in map(folder.path, names)}
    job = Job(Trial.running, lambda progress: _outcomes(folder, paths, {}, progress, stamps) if paths else [])
    visit.bench.held[_HELD_AS] = begun = _Run(job, datetime.now(), names, stamps)
    return begun


def _outcomes(
    folder: Folder,
    paths: Sequence[Path],
    texts: Mapping[Path, str],
    progress: Progress,
    stamps: dict[Path, object],
) -> list[Outcome]:
    """`stamps` gains each file that a step names."""

    def admit(path: Path) -> None:
        folder.admit(path)
        stamps.setdefault(path, _stamp(path))

    shelf = Shelf(folder.rule_folders(), admit=admit)
    with _RUNNING:
        return hosting.run(
            paths, shelf, texts=texts, progress=lambda done, count: progress(Trial.running, done, count)
        )
