"""Feature files as people save and mistype them."""

import unicodedata

import pytest

from sadzobnik.bdd.language.notation import fold

SLOVAK = """\
# language: sk
Funkcia: Faktúry
  Pravidlo: Výkon nad RK sa platí
  Scenár: Prekročenie
    Za predpokladu, že odberné miesto v sústave hydro-gen má sadzbu X2 od 1. 1. 2026
    A MRK je 500 kW a dvanásťmesačná RK je 400 kW
    A tiež odber za marec 2026 je 120 000 kWh a nameraný výkon 430,5 kW
    Keď sa vyfakturuje marec 2026
    Tak položka prekročenie RK je 1 012,41 €
"""
GIVEN = "Given a supply point in network hydro-gen on rate D1 since 2026-01-01\n"
STEPS = GIVEN + "Then the contract is accepted\n"
GOOD = "Scenario: Good\n" + STEPS
OUTLINE = f"Scenario Outline: Rates\n{GIVEN}Then on 2026-01-01 the rate is <rate>\n"


def without_diacritics(text):
    return "".join(fold(c).upper() if c.isupper() else fold(c) for c in text)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1250", "utf-16", "utf-16-le"])
def test_any_encoding_of_windows(feature, cli, encoding):
    result = cli("scenarios", feature(SLOVAK, encoding=encoding, newline="\r\n"))
    assert (result.code, result.out.splitlines()[-1]) == (0, "Úspešné scenáre: 1, neúspešné: 0")


@pytest.mark.parametrize(
    "retyped",
    [
        without_diacritics,
        lambda text: unicodedata.normalize("NFD", text),
        lambda text: text.replace(" ", "\u00a0"),
        lambda text: text.replace("  ", "\t").replace("\n", " \n"),
        lambda text: text.removeprefix("# language: sk\n"),
    ],
)
def test_any_way_of_typing(feature, cli, retyped):
    assert cli("scenarios", feature(retyped(SLOVAK))).code == 0
    assert cli("scenarios", feature(retyped(SLOVAK.replace("012,41", "012,42")))).code == 1


def test_a_slovak_file_fails_in_slovak_unless_asked_otherwise(feature, cli):
    path = feature(SLOVAK.replace("012,41", "012,42"))
    assert "skutočné:  1\u00a0012,41\u00a0€" in cli("scenarios", path).out
    assert "actual:   1,012.41\u00a0€" in cli("scenarios", path, "--lang", "en").out


@pytest.mark.parametrize(
    ("body", "line", "said"),
    [
        (GOOD + GOOD, 5, "on line 2 has the same name"),
        (f"Rule: One\n{GOOD}Rule: Two\n{GOOD}", 7, "same name"),
        (f"Scenaro: Lost\n{STEPS}{GOOD}", 2, "Did you mean “Scenario:”"),
        (f"Some words.\n\n# A comment\nscenario: Lost\n{STEPS}{GOOD}", 5, "Did you mean “Scenario:”"),
        (f"Scenario Lost\n{STEPS}{GOOD}", 3, "would not run"),
        (f"{GOOD}Scenaro: Lost\n{STEPS}", 5, "Did you mean “Scenario:”"),
        (f"Backgrund:\n{GIVEN}{GOOD}", 2, "Did you mean “Background:”"),
        (f"Scenario: S\nGven an MRK of 5 kW\n{STEPS}", 3, "Did you mean “Given”"),
        (
            f"Background:\n{GIVEN}Scenario: S\nthen there is 1 invoice\nThen the contract is accepted",
            5,
            "“Then”",
        ),
        (f"{GOOD}Adn there is 1 invoice", 5, "keyword"),
        ("Scenario: S\nAnd the contract is accepted", 3, "first step"),
        (f"{OUTLINE}Examples:\n| rate |\n", 5, "no rows"),
        (f"{OUTLINE}Examples:\n| rate | net |\n| D1 | 5 |\n", 5, "'net' is used in no step"),
        (f"{OUTLINE}Examples:\n| rate |\n| D1 | 5 |\n", 7, "more or fewer cells"),
        (f"{GOOD}And the invoices are:\n| period | net\n| 2026 | 5\n", 6, "must end with |"),
        (f"@0162/2026/E B.I.c\n{GOOD}", 2, "A tag has no spaces"),
        (f'{GOOD}"""\nopen', 6, "ends in the middle"),
    ],
)
def test_a_flaw_stops_its_file_and_no_other(feature, cli, tmp_path, body, line, said):
    feature("Feature: Flawed\n" + body)
    feature("Feature: Sound\n" + GOOD, "b.feature")
    result = cli("scenarios", tmp_path)
    assert result.code == 2
    assert f"a.feature:{line}\n" in result.out
    assert said in result.out
    assert "passed: 1, failed: 0" in result.out


def test_prose_is_no_flaw(feature, cli):
    prose = "When a point is new, it pays.\nThe rule: as follows.\nGiven time, it changes.\n"
    path = feature(f"Feature: F\n{prose}Scenario: S\nThe point is new.\nEven so, it pays.\n{STEPS}")
    assert cli("scenarios", path).code == 0


@pytest.mark.parametrize(
    "content",
    [b"", b"# Only a comment\n", b"Feature: Empty\n", b"\0\xff\x81\0\0", b"# language: de\nFunktion: F\n"],
)
def test_a_file_with_nothing_to_run_fails(cli, tmp_path, content):
    (tmp_path / "a.feature").write_bytes(content)
    result = cli("scenarios", tmp_path)
    assert (result.code, result.out.splitlines()[-1]) == (2, "Files that could not be run: 1")


def test_an_empty_run_fails(feature, cli, tmp_path):
    assert "holds no .feature file" in cli("scenarios", tmp_path).err
    assert "no such file" in cli("scenarios", tmp_path / "missing").err
    assert cli("scenarios", feature("Feature: F\n" + GOOD), "--name", "other").code == 2


def test_a_scenario_with_no_steps_fails(feature, cli):
    assert "checks nothing" in cli("scenarios", feature("Feature: F\nScenario: S\n")).out


def test_each_row_of_examples_is_a_scenario_with_its_own_tags(feature, cli):
    examples = "@0162/2026/E:B.II.a\nExamples:\n| rate |\n| D1 |\n@wrong\nExamples:\n| rate |\n| D2 |\n"
    path = feature(f"Feature: F\n{OUTLINE}{examples}")
    result = cli("scenarios", path)
    assert "a.feature:4: Rates (D2)\n  > Then on 2026-01-01 the rate is D2" in result.out
    assert "passed: 1, failed: 1" in result.out
    assert "passed: 0, failed: 1" in cli("scenarios", path, "--tag", "@wrong").out


def test_the_folder_s_own_pytest_files_are_not_run(feature, cli, tmp_path, monkeypatch):
    (tmp_path / "conftest.py").write_text("raise SystemExit(9)")
    (tmp_path / "pytest.ini").write_text("[pytest]\naddopts = --no-such-flag")
    monkeypatch.setenv("PYTEST_ADDOPTS", "-k nothing")
    monkeypatch.chdir(tmp_path)
    feature("Feature: F\n" + GOOD, "Môj scenár [1].FEATURE.txt")
    assert cli("scenarios", ".").code == 0
    assert len(list(tmp_path.iterdir())) == 3


def test_a_scenario_pasted_alone_runs_and_keeps_its_line_numbers(feature, cli):
    assert cli("scenarios", feature("@0162/2026/E:B.II.a\n" + GOOD)).code == 0
    assert "a.feature:3: Good" in cli("scenarios", feature(GOOD.replace("accepted", "refused"))).out
    assert cli("scenarios", feature(SLOVAK[SLOVAK.index("  Scenár") :])).code == 0
