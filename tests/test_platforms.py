"""What a Windows machine does differently, brought about on any."""

import json
import os
import shutil
import site
import subprocess
import sys
from datetime import datetime
from pathlib import Path

import msgspec
import pytest

from sadzobnik.meters.series import clock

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


def command(setup, *args, cwd):
    """The command in a process of its own, after some lines of Python."""
    code = f"import sys\n{setup}\nfrom sadzobnik.cli import main\nsys.exit(main())"
    env = os.environ | {"PYTHONPATH": str(ROOT)}
    words = [sys.executable, "-c", code, *args]
    return subprocess.run(words, cwd=cwd, env=env, capture_output=True, encoding="utf-8", check=False)


def test_a_star_in_an_argument_is_not_expanded(tmp_path):
    for name, month in (("vyroba-1.csv", 1), ("vyroba-2.csv", 2)):
        (tmp_path / name).write_text(f"Mesiac;kWh\n{month}/2026;5\n")
    windows = "import os, types, typer.core as t\nt.os = types.SimpleNamespace(**vars(os) | {'name': 'nt'})"
    done = command(windows, "meter", ".", "--feed-in-file", "vyroba*", "--format", "json", cwd=tmp_path)
    [point] = json.loads(done.stdout)["points"]
    assert [file["columns"] for file in point["files"]] == [{"kWh": "feed_kwh"}] * 2


def test_a_processor_without_avx2_gets_the_remedy(tmp_path):
    import polars._cpu_check

    # This polars warns in the words of the real one, and then dies as that would.
    warning = "Missing required CPU features."
    assert warning in Path(polars._cpu_check.__file__).read_text()
    dying = f"import os, warnings\nwarnings.warn({warning!r}, RuntimeWarning)\nos._exit(132)"
    (tmp_path / "polars.py").write_text(dying)
    done = command("", "meter", "m.csv", cwd=tmp_path)
    assert done.returncode == 2 and 'pip install "polars[rtcompat]"' in done.stderr


def test_a_time_before_1970_needs_no_timestamp(monkeypatch):
    class Windows(datetime):
        fromtimestamp = utcfromtimestamp = None

    monkeypatch.setattr(clock, "datetime", Windows)
    assert clock.local(-96).isoformat() == "1969-12-31T01:00:00+01:00"


def test_the_installed_msgspec_raises_what_we_catch():
    with pytest.raises(ValueError, match="truncated"):
        msgspec.json.decode(b"{")
