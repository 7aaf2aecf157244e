"""The scenarios and the output in docs/scenarios.md are real."""

import re
from pathlib import Path
from textwrap import indent

PAGE = (Path(__file__).parents[2] / "docs" / "scenarios.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"```gherkin\n(.*?)```", PAGE, re.DOTALL)


def test_the_examples_pass(feature, cli, tmp_path):
    for place, text in enumerate(EXAMPLES):
        feature(text, f"{place}.feature")
    assert cli("scenarios", tmp_path).out.endswith("passed: 3, failed: 0\n")


def test_the_failure_is_shown_as_it_is_printed(feature, cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    feature(EXAMPLES[0].replace("is 2026-04-01", "is 2026-05-01"), "rk.feature")
    shown = re.search(r"```text\n(rk.feature.*?)```", PAGE, re.DOTALL)[1]
    assert shown in cli("scenarios", "rk.feature").out


def test_the_meaning_is_shown_as_it_is_printed(feature, cli):
    shown = re.search(r"```text\n(2: .*?)```", PAGE, re.DOTALL)[1]
    assert indent(shown, " " * 8) in cli("scenarios", feature(EXAMPLES[2]), "-v").out
