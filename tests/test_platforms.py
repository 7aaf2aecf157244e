"""What a Windows machine does differently, brought about on any."""

import os
import shutil
import site
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


def test_a_checkout_without_symlinks_runs(tmp_path, examples):
    skipped = shutil.ignore_patterns("__pycache__")
    shutil.copytree(ROOT / "sadzobnik", tmp_path / "sadzobnik", symlinks=True, ignore=skipped)
    for name in ("domain", "rules"):
        shutil.copytree(ROOT / name, tmp_path / name, ignore=skipped)
        (tmp_path / "sadzobnik" / name).unlink()
        (tmp_path / "sadzobnik" / name).write_text(f"../{name}")
    # Without `site`, an editable install cannot stand in for the copy.
    done = subprocess.run(
        [sys.executable, "-S", "-m", "sadzobnik", "bill", examples / "hala.toml", "--period", "2026-03"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(site.getsitepackages())},
        capture_output=True,
        check=False,
    )
    assert (done.returncode, done.stderr) == (0, b"") and b"5,438.22" in done.stdout


@pytest.mark.parametrize(("locale", "shown"), [(None, "€5,438.22"), ("sk_SK.UTF-8", "5 438,22 €")])
def test_an_amount_prints_with_or_without_a_locale(monkeypatch, hala, locale, shown):
    for name in ("LANG", "LANGUAGE", "LC_ALL", "LC_CTYPE", "LC_NUMERIC", "LC_MONETARY"):
        monkeypatch.delenv(name, raising=False)
    if locale:
        monkeypatch.setenv("LANG", locale)
    [invoice] = hala.bill("2026-03")
    summed = sum(line.amount for line in invoice.lines)
    assert {str(each).replace("\xa0", " ") for each in (invoice.net, invoice.due([]), summed)} == {shown}
