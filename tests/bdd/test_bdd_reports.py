"""JUnit, HTML, coverage, and the plugin in a host's suite."""

import json
import subprocess
import sys
from xml.etree import ElementTree

import pytest

HOUSEHOLD = "Given a supply point in network hydro-gen on rate D2 since 2026-01-01\n"
YEAR = HOUSEHOLD + "And a reading of 1000 kWh for 2027\nWhen 2027 is billed\n"
HEIR = 'number = "9001/2027/E"\nextends = "0162/2026/E"\nfrom = 2027-01-01\nto = 2027-12-31\n'
TINY = """number = "9001/2030/E"
sustava = "tiny"
operator = "Tiny"
from = 2030-01-01
to = 2030-12-31
register = {{ 1 = {{ en = "A rate.", sk = "Sadzba." }}, 2 = {{ en = "Periods.", sk = "Obdobia." }} }}
rules.billing = {{ kind = "billing_period", clause = "2" }}
rules.proration = {{ kind = "days_of_month", clause = "2" }}
rules.losses = {{ kind = "losses", clause = "1", price = "0.01 EUR/kWh" }}
[sadzby.D1]
clause = "1"
level = "NN"
household = true
pristup = "1 EUR/month"
distribucia = {{ value = "0.1 EUR/kWh", clause = "{clause}" }}
"""
MIXED = f"""Feature: <b>Bold</b> & co
Scenario: Passes
{YEAR}Then the losses line is 7.47 €
Scenario: <script>alert(1)</script> \x1b[31m
{YEAR}Then the losses line is 7.48 €
"""


def test_junit_counts_failures_and_files_that_did_not_run(feature, cli, tmp_path):
    feature(MIXED)
    feature("Feature: Empty", "b.feature")
    result = cli("scenarios", tmp_path, "--junit", tmp_path / "out.xml")
    root = ElementTree.parse(tmp_path / "out.xml").getroot()
    assert [root.get(count) for count in ("tests", "failures", "errors")] == ["3", "1", "1"]
    assert root.find("testsuite").get("name") == "<b>Bold</b> & co"
    assert "a.feature:11" in root.find(".//failure").text
    assert "\x1b" not in result.out


def test_the_page_shows_steps_and_traces_and_keeps_text_as_text(feature, cli, tmp_path):
    cli("scenarios", feature(MIXED), "--html", tmp_path / "out.html")
    page = (tmp_path / "out.html").read_text(encoding="utf-8")
    assert "<script" not in page
    assert "&lt;script&gt;" in page
    assert "the losses line is 7.47 €" in page
    assert "0.007468" in page


def test_a_missing_extra_is_named(feature, cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "pytest_bdd", None)
    result = cli("scenarios", feature(MIXED))
    assert result.code == 2
    assert 'pip install "sadzobnik[bdd]"' in result.err


def test_a_folder_of_rulebooks_serves_every_scenario(feature, cli, tmp_path):
    (tmp_path / "heir.toml").write_text(HEIR)
    path = feature(f"Feature: F\n@9001/2027/E:B.IV.a\nScenario: S\n{YEAR}Then there is 1 invoice")
    assert cli("scenarios", path, "--rules", tmp_path).code == 0
    assert cli("scenarios", path).code == 1


@pytest.fixture
def coverage(cli):
    def run(path, *flags):
        result = cli("rules", "coverage", path, "--format", "json", *flags)
        result.data = json.loads(result.out)
        result.covered = {
            f"{decision['number']} {clause['clause']}": clause
            for decision in result.data["decisions"]
            for clause in decision["clauses"]
            if clause["scenarios"]
        }
        return result

    return run


def test_coverage_counts_only_what_a_passing_scenario_cited(feature, coverage):
    result = coverage(feature(MIXED), "--decision", "0162/2026/E")
    losses = result.covered["0162/2026/E B.IV.a"]
    assert [each["name"] for each in losses["scenarios"]] == ["Passes"]
    assert losses["rules"]
    assert "0162/2026/E B.II.a.1" not in result.covered
    assert (result.code, len(result.data["decisions"]), len(result.data["failed"])) == (1, 1, 1)
    assert coverage(feature(MIXED), "--tagged").covered == {}


def test_coverage_can_list_only_the_gaps(feature, cli):
    every, gaps = (cli("rules", "coverage", feature(MIXED), *flags).out for flags in ((), ("--gaps",)))
    assert "✓ 0162/2026/E B.IV.a" in every
    assert "✗ 0162/2026/E B.II.a.1" in gaps
    assert "✓" not in gaps


@pytest.mark.parametrize("tag", ["", "@0162/2026/E:B.IV.a"])
def test_an_heir_s_citation_counts_for_its_parent_where_a_tag_claims_it(feature, coverage, tag):
    rulebook = f'Given the rulebook:\n"""\n{HEIR}renumbered = {{ "B.IV" = "B.V" }}\n"""\n'
    result = coverage(feature(f"Feature: F\n{tag}\nScenario: S\n{rulebook}{YEAR}Then the result cites B.V.a"))
    assert (result.data["failed"], result.data["unregistered"]) == ([], [])
    assert ("0162/2026/E B.IV.a" in result.covered) == bool(tag)


@pytest.mark.parametrize(
    ("tag", "clause", "strays"),
    [
        ("", "1", set()),
        ("@9001/2030/E:9", "1", {"9001/2030/E 9"}),
        ("", "8", {"9001/2030/E 8"}),
    ],
)
def test_coverage_passes_only_with_no_gap_and_no_stray(feature, coverage, tmp_path, tag, clause, strays):
    (tmp_path / "tiny.toml").write_text(TINY.format(clause=clause))
    steps = (
        "Given a supply point in network tiny on rate D1 since 2030-01-01\nAnd a reading of 1 kWh for 2030"
    )
    check = f"{steps}\nWhen 2030 is billed\nThen the capacity line is 12 €\n"
    path = feature(f"Feature: F\nScenario: One\n{check}{tag}\nScenario: Two\n{check}")
    result = coverage(path, "--rules", tmp_path, "--decision", "9001/2030/E")
    assert {each["citation"] for each in result.data["unregistered"]} == strays
    assert result.code == bool(strays)


def test_a_host_s_suite_mixes_its_own_steps_with_ours(feature, tmp_path):
    (tmp_path / "conftest.py").write_text('pytest_plugins = ["sadzobnik.bdd.plugin"]')
    (tmp_path / "pytest.ini").write_text("[pytest]\naddopts = --strict-markers\nsadzobnik_rules = rules")
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules" / "heir.toml").write_text(HEIR)
    (tmp_path / "test_host.py").write_text(
        "from pytest_bdd import then\n"
        "from sadzobnik.bdd.plugin import scenarios\n"
        "scenarios('.')\n"
        "@then('the ledger is happy')\n"
        "def _(sadzobnik_invoices): assert len(sadzobnik_invoices()) == 1\n"
    )
    feature(MIXED)
    feature(
        f"Feature: F\n@9001/2027/E:B.IV.a\nScenario: S\n{YEAR}Then the ledger is happy", "b.feature", "utf-16"
    )
    feature(f"Feature: F\nScenaro: S\n{YEAR}", "c.feature")
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "-q"], cwd=tmp_path, capture_output=True, text=True
    )
    assert "2 failed, 2 passed" in done.stdout
    assert "a.feature:11\n  > Then the losses line is 7.48 €" in done.stdout
    assert "c.feature:2" in done.stdout


@pytest.mark.parametrize(("status", "code"), [("in_part", 1), ("dormant", 0)])
def test_clauses_in_part_and_dormant_ones_are_counted_apart(feature, coverage, tmp_path, status, code):
    third = f'register = {{ 3 = {{ status = "{status}", en = "More.", why = "Not yet." }},'
    (tmp_path / "tiny.toml").write_text(TINY.format(clause="1").replace("register = {", third))
    steps = (
        "Given a supply point in network tiny on rate D1 since 2030-01-01\nAnd a reading of 1 kWh for 2030"
    )
    path = feature(f"Scenario: S\n{steps}\nWhen 2030 is billed\nThen the capacity line is 12 €")
    result = coverage(path, "--rules", tmp_path, "--decision", "9001/2030/E")
    [decision] = result.data["decisions"]
    assert (decision["enforced"], decision["covered"], decision[status]) == (
        2,
        2,
        {"clauses": 1, "covered": 0},
    )
    assert result.code == code
