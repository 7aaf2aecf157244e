import re

import pytest


@pytest.mark.parametrize("page", ["corrections.md", "reconcile.md"])
def test_the_python_examples_print_what_the_manual_says(page, examples, monkeypatch, capsys):
    monkeypatch.chdir(examples.parent)
    [block] = re.findall(
        r"```python\n(.*?)```", (examples.parent / "docs/reference" / page).read_text("utf-8"), re.DOTALL
    )
    exec(block, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"^print\(.*  # (.*)$", block, re.MULTILINE)
