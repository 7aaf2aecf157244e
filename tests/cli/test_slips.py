"""What a hurried user does, and must not lose a file or get a wrong invoice by."""

import os
import shutil
import stat

import pytest

import sadzobnik as sz


@pytest.fixture
def point(examples, tmp_path):
    return shutil.copy(examples / "domacnost.toml", tmp_path / "home.toml")


def test_output_never_replaces_an_input(cli, point, tmp_path):
    record = tmp_path / "record.json"
    assert cli("bill", point, "--format", "json", "--out", record).code == 0
    before = record.read_bytes(), point.read_bytes()
    for words in (("replay", record, f"--out={record}"), ("bill", point, "--out", point)):
        done = cli(*words)
        assert (done.code, "would overwrite an input" in done.err) == (2, True)
    assert (record.read_bytes(), point.read_bytes()) == before


def test_a_flag_taken_for_a_switch_spares_the_feature_after_it(cli, write):
    first, second = write("a.feature", "Feature: a"), write("b.feature", "Feature: b")
    assert cli("scenarios", "--html", first, second).code == 2
    assert first.read_text() == "Feature: a"


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_output_goes_through_a_pipe(cli, point, tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    with os.fdopen(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        assert cli("bill", point, "--out", pipe).code == 0
        assert b"115.88" in reader.read()
    assert pipe.is_fifo()


@pytest.mark.skipif(os.name == "nt", reason="needs links and modes")
def test_output_follows_a_link_and_keeps_the_mode(cli, point, write, tmp_path):
    target = write("private.txt", "old")
    target.chmod(0o600)
    (link := tmp_path / "link.txt").symlink_to(target)
    assert cli("bill", point, "--out", link).code == 0
    assert (link.is_symlink(), stat.S_IMODE(target.stat().st_mode)) == (True, 0o600)
    assert "115.88" in target.read_text("utf-8")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ('"D2"]', '"DD2"]', "levies[3].sadzby: 'DD2' is not known here. Did you mean 'D2'?"),
        ('sadzby = ["D1", "D2"]', 'sustava = "hydrogen"', "Did you mean 'hydro-gen'?"),
        ("percent = 20", "percent = 0.2", "vat[0].percent: 0.2 looks like a fraction"),
    ],
)
def test_a_slip_in_the_levy_file_is_refused(cli, point, examples, write, old, new, said):
    levies = write("levies.toml", (examples / "odvody-priklad.toml").read_text().replace(old, new))
    done = cli("bill", point, "--levies", levies)
    assert (done.code, said in done.err) == (2, True)


def test_a_rate_in_the_levy_file_may_be_in_lower_case(examples, write, odvody):
    text = (examples / "odvody-priklad.toml").read_text().replace('"D2"', '"d2"')
    assert sz.load_levies(write("levies.toml", text)) == odvody


@pytest.mark.parametrize("line", ["max_kw = 262,5", "kwh = 61 400", "since = 1.1.2026", "sadzba = „X2“"])
def test_a_slovak_spelling_that_toml_rejects_is_shown_with_its_remedy(cli, write, line):
    said = cli("bill", write("point.toml", f'id = "om"\n{line}\n')).err
    assert f"point.toml:2: cannot read '{line}'" in said
    assert "straight quotes" in said


def test_a_missing_file_is_reported_wholly_in_slovak(cli, tmp_path):
    assert cli("bill", tmp_path / "none.toml", "--lang", "sk").err.endswith("neexistuje\n")


@pytest.mark.parametrize(("kwh", "noted"), [(74_500, False), (74_501, True)])
def test_more_energy_than_the_peak_could_deliver_is_noted(hala, kwh, noted):
    reading = {"from": "2026-10-01", "to": "2026-10-31", "kwh": kwh, "max_kw": 100}
    [invoice] = sz.point_from_dict(sz.point_to_dict(hala) | {"readings": [reading]}).bill()
    assert any("Check its values" in note.text() for note in invoice.notes) is noted
