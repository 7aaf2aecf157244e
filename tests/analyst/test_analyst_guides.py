"""Follows each guide in an empty folder: saves its files, types its commands and compares the answers."""

import re
import shlex
from pathlib import Path

import pytest

from sadzobnik import __version__, analyst

DOCS = Path(__file__).resolve().parents[2] / "docs"
GUIDES = ["analyst.md", "analytik.md"]
BLOCK = re.compile(r'^```(\w+)(?: title="(.+?)")?\n(.*?)^```', re.MULTILINE | re.DOTALL)


def lines(text):
    return "".join(" ".join(line.split()) + "\n" for line in text.strip().splitlines())


def follow(page, cli):
    """Returns the exit status of each command. A second block for one file is added to its end."""
    statuses = []
    for language, title, body in BLOCK.findall((DOCS / page).read_text("utf-8")):
        if title:
            Path(title).parent.mkdir(exist_ok=True)
            with Path(title).open("a", encoding="utf-8-sig", newline="\r\n") as file:
                file.write(body)
        elif language == "python":
            exec(body, {})
        elif language == "console":
            for command, _, answer in (each.partition("\n") for each in body.split("$ sadzobnik ")[1:]):
                done = cli(*shlex.split(command))
                pattern = "(?:.*\n)*".join(map(re.escape, lines(answer).split("…\n")))
                assert re.fullmatch(pattern, lines(done.out)), f"{command}\n{done.out}{done.err}"
                statuses.append((command, done.code))
    return statuses


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", GUIDES)
def test_a_scenario_across_a_new_decision_fails_and_then_passes(cli, page):
    statuses = follow(page, cli)
    assert [code for command, code in statuses if "zmena.feature" in command] == [1, 0]
    assert [command for command, code in statuses if code] == ["scenarios zmena.feature"]
    assert len(Path("pravidla/9001-2027-E.toml").read_text("utf-8").splitlines()) < 40
    assert len(list(Path().glob("*.html"))) == 1


def test_the_reference_changes_every_rate_in_under_forty_lines(cli):
    assert {code for _, code in follow("reference/rulebooks.md", cli)} == {0}
    assert len(Path("mine/9001-2028-E.toml").read_text("utf-8").splitlines()) < 40


@pytest.mark.parametrize("page", GUIDES)
def test_the_other_changes_are_sound_and_the_wheel_is_this_release(page, rulebook):
    text = (DOCS / page).read_text("utf-8")
    rows = [re.findall(r"`([^`]+ = [^`]+)`", row) for row in text[text.index("## 4.") :].splitlines()]
    reports = [analyst.check(rulebook("\n".join(row))) for row in rows if row]
    assert len(reports) == 10 and not any(report.faults for report in reports)
    assert set(re.findall(r"sadzobnik-(.+?)-py3", text)) == {__version__}
