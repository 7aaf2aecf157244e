import decimal
import inspect
import json
import pickle
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from decimal import Decimal
from pathlib import Path

import attrs
import pendulum
import pytest

import sadzobnik as sz

SURFACE = Path(__file__).with_name("public_surface.txt")
DOCS = Path(__file__).resolve().parents[1] / "docs"
API = (DOCS / "reference/python.md").read_text("utf-8")
TOO_EARLY = {"type": "change_rk", "requested": "2026-02-10", "effective": "2026-03-01"}
TOO_EARLY["rk"] = {"kw": 300, "months": 1}


def python(code, **options):
    done = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, check=False, **options
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def called(name, function):
    given = inspect.signature(function).parameters.values()
    bare = [each.replace(annotation=each.empty) for each in given]
    shown = (each if each.default is each.empty else each.replace(default=...) for each in bare)
    return name + str(inspect.Signature(list(shown))).replace("=Ellipsis", "=...")


def surface():
    """Every public name with its parameters, and the members that the manual promises."""
    members = sorted(set(re.findall(r"`([A-Z]\w+)\.([a-z_]+)", API)))
    for name in sorted(set(sz.__all__) - {"__version__"}):
        found = getattr(sz, name)
        is_error = isinstance(found, type) and issubclass(found, Exception)
        built = inspect.isfunction(found) or re.search(f"`{name}\\(", API)
        yield f"{name}: {found.code}" if is_error else called(name, found) if built else name
        for member in (member for owner, member in members if owner == name):
            is_field = attrs.has(found) and member in attrs.fields_dict(found)
            value = None if is_field else getattr(found, member)
            yield "  " + (called(member, value) if inspect.isroutine(value) else member)


def test_the_public_surface_is_pinned():
    assert list(surface()) == SURFACE.read_text("utf-8").splitlines()


def test_every_public_name_is_documented_and_ours():
    assert [name for name in sz.__all__ if f"`{name}" not in API] == []
    homes = {getattr(sz, name).__module__ for name in sz.__all__ if name != "__version__"}
    assert all(home.startswith("sadzobnik.") and not home.endswith(".shapes") for home in homes)
    assert not hasattr(sz, "Stretch")


@pytest.mark.parametrize("page", ["embedding.md", "reference/audit.md"])
def test_the_examples_in_the_manual_print_what_it_says(page, capsys):
    names = {}
    blocks = re.findall(r"```python\n(.*?)```", (DOCS / page).read_text("utf-8"), re.DOTALL)
    assert blocks
    for block in blocks:
        exec(block, names)
        assert capsys.readouterr().out.splitlines() == re.findall(
            r"^\s*print\(.*  # (.*)$", block, re.MULTILINE
        )


def test_importing_loads_nothing_yet_and_entities_load_no_outside():
    loaded = "print(*sys.modules)"
    bare, used = python(f"import sys, sadzobnik; {loaded}; sadzobnik.OdberneMiesto; {loaded}").splitlines()
    assert {name for name in bare.split() if name.startswith("sadzobnik.")} == {"sadzobnik.version"}
    assert not re.search(r"\b(sadzobnik\.(cli|files|meters|server)|typer|polars|cattrs|fastapi)\b", used)


def test_a_host_keeps_its_own_domain_and_rules(write, tmp_path, examples):
    for package in ("domain", "rules"):
        write(f"{package}/__init__.py", "OWNER = 'host'")
    code = (
        f"import domain, sadzobnik as sz; sz.load_point({str(examples / 'hala.toml')!r}).bill(); import rules"
    )
    assert python(f"{code}; print(domain.OWNER, rules.OWNER)", cwd=tmp_path) == "host host\n"


def test_days_and_numbers_come_in_any_exact_type():
    assert sz.Odpocet(
        date(2026, 1, 1), pendulum.date(2026, 1, 31), kwh=1000, max_kw=Decimal("4.5")
    ) == sz.Odpocet("2026-01-01", "31. 1. 2026", kwh="1000", max_kw="4,5")


@pytest.mark.parametrize(
    "build",
    [
        lambda: sz.Odpocet("2026-01-01", "2026-01-31", kwh=1000.0),
        lambda: sz.RezervovanaKapacita(kw=400.0, months=12),
        lambda: sz.Istic(3, 25.0),
        lambda: sz.Zmluva(id="a", since="2026-01-01", sadzba="X2", mrk_kw=500.0),
    ],
)
def test_floats_are_refused(build):
    with pytest.raises(sz.InputError, match="float"):
        build()


@pytest.fixture(scope="module")
def results(hala, seasonal, odvody):
    verdicts = [hala.verdicts[0], hala.judge(sz.event_from_dict(TOO_EARLY))]
    return [*hala.bill(odvody=odvody), seasonal.settle(2026), hala.settle(2026), *verdicts]


def test_results_survive_dicts(results):
    for result in results:
        data = json.loads(json.dumps(sz.result_to_dict(result)))
        again = sz.result_from_dict(type(result), data)
        assert (again, result, hash(again)) == (result, again, hash(result))
        assert sz.result_to_dict(pickle.loads(pickle.dumps(again))) == data
    assert sz.result_from_dict(sz.Faktura, sz.result_to_dict(results[0])) != results[1]
    with pytest.raises(sz.InputError):
        sz.result_from_dict(sz.Faktura, {"net": "1"})


def test_points_and_results_survive_pickle(results, hala):
    replayed = sz.replay(sz.bill_record(hala, "2026-03").replace(b"1012.41", b"1012.42"))
    for value in (hala, replayed, *results):
        assert pickle.loads(pickle.dumps(value)) == value
    assert sz.bill_record(pickle.loads(pickle.dumps(hala))) == sz.bill_record(hala)


@pytest.mark.parametrize(
    ("fail", "code"),
    [
        (lambda point: point.bill("spring"), "invalid_input"),
        (lambda point: point.bill(2027), "missing_data"),
        (lambda point: point.bill(2028), "no_decision"),
        (lambda point: point.apply(sz.event_from_dict(TOO_EARLY)), "refused"),
        (lambda point: sz.load_point("none.toml"), "invalid_input"),
    ],
)
def test_errors_have_codes_and_survive_pickle(hala, fail, code):
    with pytest.raises(sz.SadzobnikError) as raised:
        fail(hala)
    again = pickle.loads(pickle.dumps(raised.value))
    assert (again.code, again.text("sk"), vars(again)) == (code, raised.value.text("sk"), vars(raised.value))


def test_threads_share_a_point(hala):
    months = [f"2026-{month:02}" for month in range(1, 13)] * 8
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        with ThreadPoolExecutor(8) as pool:
            threaded = list(pool.map(lambda month: sz.bill_record(hala, month), months))
    finally:
        sys.setswitchinterval(interval)
    assert threaded == [sz.bill_record(hala, month) for month in months]


def test_a_hostile_decimal_context_changes_nothing(cli, examples, odvody):
    def work():
        table = sz.point_to_dict(sz.load_point(examples / "hala.toml"))
        table["readings"][0]["kvarh_cap"] = "0.0000001"
        point = sz.point_from_dict(table | {"sadzba": "X2-S"})
        record = sz.bill_record(point, ("2026-01-01", "2026-03-17"), odvody=odvody)
        text = cli("bill", examples / "hala.toml", "--period", "2026-03", "--explain").out
        return record, sz.replay(record).ok, sz.settle_record(point, 2026), text

    expected = work()
    traps = [decimal.Inexact, decimal.Rounded, decimal.FloatOperation]
    with decimal.localcontext(decimal.Context(2, decimal.ROUND_DOWN, capitals=0, traps=traps)) as hostile:
        assert work() == expected
        assert decimal.getcontext() is hostile


if __name__ == "__main__":
    SURFACE.write_text("\n".join(surface()) + "\n", "utf-8")
