"""Every scenario under features/. One file also runs through the plugin that a host's suite would load."""

from pathlib import Path

from sadzobnik.bdd.plugin import scenarios
from sadzobnik.bdd.reports import coverage
from sadzobnik.bdd.running.runner import run
from sadzobnik.bdd.running.shelf import Shelf

FEATURES = Path(__file__).parents[1] / "features"

scenarios(FEATURES / "tour/sk/faktury.feature")


def test_every_scenario_passes_and_every_enforced_clause_has_one():
    """One run serves both. While you work on a file, `sadzobnik scenarios FILE` is quicker."""
    outcomes = run([FEATURES], shelf := Shelf())
    failures = [each.explanation("en") for each in outcomes if each.failure]
    assert not failures, "\n\n".join(failures)
    numbers = [each.number for each in shelf.rulebooks().decisions]
    found = coverage.measure(outcomes, shelf.rulebooks(), numbers, only_tagged=True)
    assert found.complete, coverage.coverage_text(found, "en", only_gaps=True)
