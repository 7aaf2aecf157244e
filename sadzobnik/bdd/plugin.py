"""The steps as a pytest plugin.

In a test module, `scenarios("features")` from here is all it takes, and the suite's own steps may be
mixed with ours. For pytest-bdd's own `scenarios`, name this module in `pytest_plugins`.
"""

import re
import sys
from collections.abc import Callable, Generator, Iterable, Iterator
from pathlib import Path
from typing import Any

import pytest
import pytest_bdd
from pytest_bdd.feature import features as parsed_features
from pytest_bdd.parser import Feature, Scenario, Step
from pytest_bdd.parsers import StepParser
from pytest_bdd.utils import CONFIG_STACK

from sadzobnik.domain.faktura import Faktura
from sadzobnik.domain.trace.phrases import Code

from .language.grammar import Meaning
from .language.notation import fold
from .language.own_charges import understand_with
from .language.understanding import is_step
from .phrases import Say
from .running import citations, performing
from .running.declared import declared_for
from .running.failure import Failure
from .running.features import Case, FeatureFile, find_features, language_of, read_feature
from .running.outcome import Outcome, steps_of
from .running.shelf import Shelf
from .running.world import Billing, World

__all__ = ["scenarios"]

SHELF = pytest.StashKey[Shelf]()
WORLD = pytest.StashKey[World]()
_SCENARIO = pytest.StashKey[Scenario]()
_STEP = pytest.StashKey[Step]()
_OWN = pytest.StashKey[tuple[Code, ...]]()


def scenarios(*paths: str | Path) -> None:
    """Makes a test in the calling module of each scenario in these files or folders, relative to it."""
    plugins = CONFIG_STACK[-1].pluginmanager
    if not plugins.is_registered(sys.modules[__name__]):
        plugins.register(sys.modules[__name__], __name__)
    module = sys._getframe(1).f_globals
    files = find_features(Path(module["__file__"]).parent / path for path in paths)
    module.update(tests_of(map(read_feature, files), taken=module))


def tests_of(
    files: Iterable[FeatureFile], taken: Iterable[str] = ()
) -> Iterator[tuple[str, Callable[..., None]]]:
    names = set(taken)
    for file in files:
        for case in [None] if file.flaws else file.cases:
            name = re.sub(r"\W+", "_", fold(f"test_{file.path.stem}_{case.name if case else 'file'}")).strip(
                "_"
            )
            while name in names:
                name += "_"
            names.add(name)
            yield name, _test_of(file, case) if case else _failing(file)


def _test_of(file: FeatureFile, case: Case) -> Callable[..., None]:
    assert file.feature is not None
    # pytest-bdd looks here before it reads a file itself.
    parsed_features[file.feature.filename] = file.feature
    test = pytest_bdd.scenario(file.feature.filename, case.key, features_base_dir="")(lambda: None)
    del parsed_features[file.feature.filename]
    vars(test)["sadzobnik_case"] = file, case
    return test


def _failing(file: FeatureFile) -> Callable[[], None]:
    def test() -> None:
        outcomes = [Outcome(path=file.path, source=file.lines, failure=flaw) for flaw in file.flaws]
        pytest.fail("\n".join(outcome.explanation("en") for outcome in outcomes), pytrace=False)

    return test


def case_of(item: pytest.Item) -> tuple[FeatureFile, Case] | None:
    return getattr(getattr(item, "function", None), "sadzobnik_case", None)


def own_charges(item: pytest.Item) -> tuple[Code, ...]:
    return item.stash.get(_OWN, ())


class _Vocabulary(StepParser):
    """All our phrases as one step definition, because pytest-bdd tries each definition on each step."""

    # The charges that the running scenario's rulebooks declare.
    own: tuple[Code, ...] = ()

    def is_matching(self, name: str) -> bool:
        readings = (understand_with(self.own, name, type_, "en") for type_ in ("given", "then") if self.own)
        return is_step(name) or any(isinstance(each, Meaning) for each in readings)

    def parse_arguments(self, name: str) -> dict[str, Any]:
        return {}


_VOCABULARY = _Vocabulary("sadzobnik")


@pytest_bdd.step(_VOCABULARY)
def _perform(request: pytest.FixtureRequest, datatable: Any = None, docstring: Any = None) -> None:
    step, scenario, world = request.node.stash[_STEP], request.node.stash[_SCENARIO], _world(request.node)
    world.line = step.line_number
    meaning = performing.meaning_of(step, language_of(scenario.feature), own_charges(request.node))
    performing.perform(
        world, meaning.sentences, datatable, docstring, shared=world.line < scenario.line_number
    )


def _world(item: pytest.Item) -> World:
    if WORLD not in item.stash:
        item.stash[WORLD] = World(
            Path(item.stash[_SCENARIO].feature.filename).parent, item.config.stash[SHELF]
        )
    return item.stash[WORLD]


@pytest.fixture
def sadzobnik_invoices(request: pytest.FixtureRequest) -> Callable[[], list[Faktura]]:
    """For a suite's own steps: call it for the invoices of the scenario's last billing."""

    def invoices() -> list[Faktura]:
        world = _world(request.node)
        return list(world.last(Billing, outdated_too=True).invoices) if Billing in world.results else []

    return invoices


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.addini("sadzobnik_rules", "Folders of rulebooks for Sadzobník's steps.", type="paths")


def pytest_configure(config: pytest.Config) -> None:
    config.stash.setdefault(SHELF, Shelf(tuple(config.getini("sadzobnik_rules"))))


@pytest.hookimpl(tryfirst=True)
def pytest_bdd_apply_tag(tag: str) -> bool | None:
    """A clause is no pytest mark, and would fail `--strict-markers`."""
    return citations.is_clause_tag(tag) or None


@pytest.hookimpl(tryfirst=True)
def pytest_bdd_before_scenario(request: pytest.FixtureRequest, scenario: Scenario) -> None:
    request.node.stash[_SCENARIO] = scenario
    own = declared_for(scenario.steps, request.config.stash[SHELF], Path(scenario.feature.filename).parent)
    request.node.stash[_OWN] = _VOCABULARY.own = own


def pytest_bdd_before_step(request: pytest.FixtureRequest, step: Step) -> None:
    request.node.stash[_STEP] = step


def pytest_bdd_step_func_lookup_error(request: pytest.FixtureRequest, feature: Feature, step: Step) -> None:
    if case_of(request.node):
        performing.meaning_of(step, language_of(feature), own_charges(request.node))


@pytest.hookimpl(wrapper=True)
def pytest_pyfunc_call(pyfuncitem: pytest.Function) -> Generator[None, object, object]:
    result = yield
    if WORLD in pyfuncitem.stash or case_of(pyfuncitem):
        scenario = pyfuncitem.stash[_SCENARIO]
        if all(step.type != "then" for step in scenario.steps):
            raise Failure(Say.no_check(), line=scenario.line_number)
        tags = scenario.tags | scenario.feature.tags | (scenario.rule.tags if scenario.rule else set())
        performing.finish(_world(pyfuncitem), tags, scenario.line_number)
    return result


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(
    item: pytest.Item, call: pytest.CallInfo[None]
) -> Generator[None, pytest.TestReport, pytest.TestReport]:
    report = yield
    if call.excinfo and isinstance(failure := call.excinfo.value, Failure) and report.failed:
        ours = case_of(item)
        path = Path(item.stash[_SCENARIO].feature.filename)
        scenario = item.stash[_SCENARIO]
        steps = steps_of(scenario.steps, language_of(scenario.feature), own_charges(item))
        outcome = Outcome(path=path, source=ours[0].lines if ours else [], steps=steps, failure=failure)
        report.longrepr = outcome.explanation(_world(item).lang)
    return report
