"""Runs feature files through pytest-bdd in this process, with no conftest and no settings of a host."""

import os
import traceback
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from types import MappingProxyType, ModuleType
from unittest.mock import patch

import pytest
from attrs import define, evolve, field
from pytest_bdd.parser import Scenario

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.trace.phrases import Code

from .. import plugin
from ..language import keywords
from ..language.notation import fold, tidy
from ..phrases import Say
from . import citations, performing
from .declared import declared_in_file
from .failure import Failure
from .features import Case, FeatureFile, find_features, language_of, read_feature
from .outcome import Outcome, steps_of
from .shelf import Shelf

_ISOLATED = (
    *("--noconftest", "--disable-plugin-autoload", "--assert=plain", "--capture=no"),
    *(f"-pno:{name}" for name in ("terminal", "cacheprovider", "faulthandler", "logging", "stepwise")),
    # It collects all garbage several times at the end of each run.
    "-pno:unraisableexception",
    "-ppytest_bdd.plugin",
)


def run(
    paths: Iterable[Path],
    shelf: Shelf,
    *,
    name: str = "",
    tags: Sequence[str] = (),
    exact: bool = False,
    texts: Mapping[Path, str] = MappingProxyType({}),
    progress: Callable[[int, int], object] = lambda *_: None,
) -> list[Outcome]:
    """The outcome of each scenario whose name has these words and which has one of these tags.

    With `exact` a free step fails its scenario.
    `texts` stand for the files at those paths, and `progress` is told how many of how many have run.
    """
    shelf.rulebooks()
    found = [read_feature(path, texts.get(path)) for path in find_features(paths, texts)]
    files = [evolve(file, cases=tuple(c for c in file.cases if _chosen(c, name, tags))) for file in found]
    flawed = [
        _flawed(file, flaw)
        for file in files
        if file.flaws
        for flaw in faults_of(file, declared_in_file(file, shelf, file.path.parent))
    ]
    if not flawed and not any(file.cases for file in files):
        raise InputError(Say.none_selected(), " ".join([name, *tags]).strip())
    session = _Session([file for file in files if file.cases], shelf, progress, exact)
    if session.files:
        session.run()
    order = {file.path: place for place, file in enumerate(files)}
    return sorted(flawed + session.outcomes, key=lambda outcome: order[outcome.path])


def faults_of(file: FeatureFile, own: Sequence[Code] = ()) -> list[Failure]:
    """All that is wrong with a file and can be told without running it."""
    unknown = performing.unknown_steps(file.steps(), keywords.language_of(file.lines), own)
    return sorted([*file.flaws, *unknown], key=lambda fault: fault.line)


def _chosen(case: Case, name: str, tags: Sequence[str]) -> bool:
    wanted = {tag.removeprefix("@") for tag in tags}
    return fold(tidy(name)) in fold(case.name) and (not wanted or not wanted.isdisjoint(case.tags))


def _flawed(file: FeatureFile, flaw: Failure) -> Outcome:
    lang = keywords.language_of(file.lines)
    return Outcome(path=file.path, source=file.lines, lang=lang, line=flaw.line, failure=flaw, ran=False)


@define(eq=False)
class _Session:
    """A pytest plugin that supplies the tests and keeps their outcomes."""

    files: list[FeatureFile]
    shelf: Shelf
    progress: Callable[[int, int], object]
    exact: bool
    outcomes: list[Outcome] = field(factory=list)
    _trouble: str = ""

    @property
    def count(self) -> int:
        return sum(len(file.cases) for file in self.files)

    def run(self) -> None:
        with TemporaryDirectory() as scratch, patch.dict(os.environ, PYTEST_ADDOPTS="", PYTEST_PLUGINS=""):
            settings = Path(scratch, "pytest.ini")
            settings.touch()
            status = pytest.main([*_ISOLATED, "-c", str(settings), scratch], plugins=[plugin, self])
        if status == pytest.ExitCode.INTERRUPTED and not self._trouble:
            raise KeyboardInterrupt
        if status != pytest.ExitCode.OK or len(self.outcomes) != self.count:
            raise InputError(Say.crash(cause=self._trouble or f"pytest: {status}"))

    def pytest_configure(self, config: pytest.Config) -> None:
        config.stash[plugin.SHELF] = self.shelf

    def pytest_collect_file(self, file_path: Path, parent: pytest.Collector) -> pytest.Module:
        module = ModuleType("scenarios")
        vars(module).update(plugin.tests_of(self.files))
        collector = pytest.Module.from_parent(parent, path=file_path)
        collector.obj = module
        return collector

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        self._trouble = self._trouble or report.longreprtext

    @pytest.hookimpl(tryfirst=True)
    def pytest_bdd_apply_tag(self) -> bool:
        """No tag is a pytest mark here, so none can skip a scenario."""
        return True

    def pytest_bdd_before_scenario(self, request: pytest.FixtureRequest, scenario: Scenario) -> None:
        # Up front, so that a typing mistake is not hidden behind what it caused.
        if unknown := performing.unknown_steps(
            scenario.steps, language_of(scenario.feature), plugin.own_charges(request.node), exact=self.exact
        ):
            raise Failure.together(unknown)

    def pytest_runtest_makereport(self, item: pytest.Item, call: pytest.CallInfo[None]) -> None:
        if call.when == "call" and (ours := plugin.case_of(item)):
            self.outcomes.append(self._outcome(item, call, *ours))
            self.progress(len(self.outcomes), self.count)
            # The outcome holds the failure, and pytest would only spend time on its traceback.
            call.excinfo = None

    def _outcome(
        self, item: pytest.Item, call: pytest.CallInfo[None], file: FeatureFile, case: Case
    ) -> Outcome:
        world = item.stash.get(plugin.WORLD, None)
        failure = (
            _failure(call.excinfo.value).at(world.line if world else case.line) if call.excinfo else None
        )
        cited = frozenset(world.cited if world and not failure else ())
        rulebooks = world.loaded if world and world.loaded else self.shelf.rulebooks()
        named = sorted(cited.union(citations.tagged(case.tags)))
        return Outcome(
            path=file.path,
            source=file.lines,
            lang=keywords.language_of(file.lines),
            feature=case.template.feature.name,
            name=case.name,
            line=case.line,
            tags=sorted(case.tags),
            steps=steps_of(
                case.template.render(case.row).steps,
                keywords.language_of(file.lines),
                plugin.own_charges(item),
            ),
            failure=failure,
            cited=cited,
            strays=[each for each in named if not citations.is_registered(each, rulebooks)],
            seconds=call.duration,
        )


def _failure(error: BaseException) -> Failure:
    if isinstance(error, Failure):
        return error
    where = traceback.extract_tb(error.__traceback__)[-1]
    return Failure(Say.crash(cause=f"{error!r} ({Path(where.filename).name}:{where.lineno})"))
