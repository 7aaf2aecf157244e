"""What a host's type checker sees, and what its slips raise."""

import inspect
import re
from decimal import Decimal
from pathlib import Path

import pytest
from mypy import api

import sadzobnik as sz

ROOT = Path(__file__).resolve().parents[1]
SLIPS = [
    'sz.Odpocet("2026-01-01", "2026-01-31", kwh=1.5)',
    'sz.Odpocet(20260101, "2026-01-31")',
    "sz.RezervovanaKapacita(kw=400.0)",
    "sz.RezervovanaKapacita(kw=400, imposed=None)",
    "sz.Istic(3, 25.0)",
    'sz.Zmluva(id="a", since="2026-01-01", sadzba="X2", mrk_kw=500.0)',
    'sz.Zmluva(id="a", since="2026-01-01", sadzba="X2", vulnerable="no")',
    "sz.Transformer(capacitor_a=[1.5])",
    "sz.OdovzdavacieMiesto(mrk_kw=0.5)",
    "sz.AgreedPrices(pristup=0.5)",
    'sz.BilledLine("pristup", 1.5)',
    'sz.OdberneMiesto(sz.load_point("a").zmluva, "hydro-gen")',
    'sz.load_point("a").advances(2026, kwh=1.5)',
]


def test_mypy_accepts_the_manual_and_catches_slips(tmp_path, monkeypatch):
    for page in ("embedding", "reference/audit", "reference/corrections"):
        blocks = re.findall(r"```python\n(.*?)```", (ROOT / f"docs/{page}.md").read_text("utf-8"), re.DOTALL)
        (tmp_path / f"{Path(page).name}.py").write_text("\n".join(blocks), "utf-8")
    (tmp_path / "slips.py").write_text("\n".join(["import sadzobnik as sz", *SLIPS]), "utf-8")
    monkeypatch.chdir(ROOT)
    said, _, _ = api.run(["--strict", *map(str, tmp_path.glob("*.py"))])
    faults = set(re.findall(r"(\w+)\.py:(\d+): error", said))
    assert faults == {("slips", str(line + 2)) for line in range(len(SLIPS))}, said


def calls(point):
    """Public callables with arguments that they accept."""
    march, days = "2026-03", {"requested": "2026-11-02", "effective": "2027-01-01"}
    rk, reading = sz.RezervovanaKapacita(kw=450, months=12), point.readings[2]
    [invoice], record = point.bill(march), sz.bill_record(point, march)
    event = sz.event_from_dict({"type": "change_rk", "rk": {"kw": 450, "months": 12}, **days})
    return [
        (sz.OdberneMiesto, {"zmluva": point.zmluva, "sustava": point.sustava}),
        (sz.Zmluva, {"id": "a", "since": "2026-01-01", "sadzba": "X2"}),
        (sz.Odpocet, {"from_": "2026-01-01", "to": "2026-01-31"}),
        (sz.RezervovanaKapacita, {"kw": 1}),
        (sz.Istic, {"phases": 1, "amps": 25}),
        (sz.Transformer, {}),
        (sz.OdovzdavacieMiesto, {"mrk_kw": 1}),
        (sz.AgreedPrices, {"pristup": 1}),
        (sz.Vyklad, {}),
        (sz.BilledLine, {"name": "pristup"}),
        (point.terms_on, {"day": "2026-03-01"}),
        (point.opportunities, {"on": "2026-03-01"}),
        (point.judge, {"event": event}),
        (point.apply, {"event": event}),
        (point.change_rk, {"rk": rk, **days}),
        (point.change_mrk, {"mrk_kw": 600, **days}),
        (point.change_sadzba, {"sadzba": "X2", **days}),
        (point.waive, {"what": "prekrocenie", "month": march}),
        (point.terminate, {"last_day": "2026-12-31"}),
        (point.hand_over, {"first_day": "2026-07-01"}),
        (point.with_readings, {"more": []}),
        (point.with_corrected_readings, {"right": [reading]}),
        (point.readings_behind, {"period": march}),
        (point.billing_periods, {"period": march}),
        (point.energy, {"period": march}),
        (point.bill, {"period": march}),
        (point.settle, {"year": 2026}),
        (point.settles, {"year": 2026}),
        (invoice.amount, {"code": "pristup"}),
        (sz.Rulebooks.load().sustava, {"name": "hydro-gen"}),
        (sz.point_to_dict, {"point": point}),
        (sz.point_from_dict, {"data": sz.point_to_dict(point)}),
        (sz.result_to_dict, {"result": invoice}),
        (sz.result_from_dict, {"kind": sz.Faktura, "data": sz.result_to_dict(invoice)}),
        (sz.levies_from_dict, {"data": {}}),
        (sz.explain, {"quantity": invoice.lines[0].trace}),
        (sz.bill_record, {"point": point, "period": march}),
        (sz.settle_record, {"point": point, "year": 2026}),
        (sz.bill_page, {"point": point, "period": march}),
        (sz.replay, {"record": record}),
        (sz.result_of, {"record": record}),
        (sz.reconcile, {"point": point, "billed": [sz.BilledLine("pristup", Decimal(1))], "period": march}),
        (sz.load_point, {"path": ROOT / "examples/hala.toml"}),
        (sz.load_levies, {"path": ROOT / "examples/odvody-priklad.toml"}),
    ]


def test_an_argument_of_the_wrong_type_raises_our_own_error(hala):
    passed = []
    for function, good in calls(hala):
        function(**good)
        for name, parameter in inspect.signature(function).parameters.items():
            if parameter.kind is parameter.VAR_KEYWORD:
                continue
            try:
                function(**{**good, name: object()})
                outcome = "accepted"
            except sz.InputError:
                continue
            except Exception as error:
                outcome = repr(error)
            passed.append(f"{function.__qualname__}({name}): {outcome}")
    assert not passed, "\n".join(passed)


def test_internal_state_is_no_argument():
    with pytest.raises(TypeError, match="imposed"):
        sz.RezervovanaKapacita(kw=400, imposed=None)


@pytest.mark.parametrize(
    ("args", "named", "says"),
    [
        (["2026-01-01"], {}, "missing 1 required"),
        (["2026-01-01", "2026-01-31", 5], {}, "takes 3 positional"),
        (["2026-01-01", "2026-01-31"], {"to": "2026-01-30"}, "multiple values"),
    ],
)
def test_a_miscounted_call_is_pythons_own_error(args, named, says):
    with pytest.raises(TypeError, match=says):
        sz.Odpocet(*args, **named)
