"""Follows each guide in an empty folder: saves its files, types its commands and compares the answers."""

import re
import shlex
from pathlib import Path

import pytest

from sadzobnik import __version__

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
            Path(title).parent.mkdir(parents=True, exist_ok=True)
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
def test_a_guide_can_be_followed_and_names_this_release(cli, page):
    statuses = follow(page, cli)
    assert [code for _, code in statuses] == [0] * 4
    assert set(re.findall(r"sadzobnik-(.+?)-py3", (DOCS / page).read_text("utf-8"))) == {__version__}


def test_the_reference_changes_every_rate_in_under_forty_lines(cli):
    assert {code for _, code in follow("reference/rulebooks.md", cli)} == {0}
    assert len(Path("mine/9001-2028-E.toml").read_text("utf-8").splitlines()) < 40
