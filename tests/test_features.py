"""Every scenario under features/, through the plugin that a host's suite would load."""

from pathlib import Path

from sadzobnik.bdd.plugin import scenarios

FEATURES = Path(__file__).parents[1] / "features"

scenarios(FEATURES)


def test_every_enforced_clause_has_a_scenario_and_every_citation_is_registered(cli):
    result = cli("rules", "coverage", FEATURES, "--gaps", "--tagged")
    assert result.code == 0, result.out + result.err
