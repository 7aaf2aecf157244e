import json
import re
import shutil
from decimal import Decimal
from pathlib import Path

import jsonschema
import pytest

import sadzobnik as sz
from sadzobnik import version
from sadzobnik.audit import record as records
from sadzobnik.domain.trace.quantity import Quantity

FIXTURES = Path(__file__).resolve().parents[1] / "fixtures" / "format-1"


@pytest.fixture(scope="module")
def made(hala, seasonal, tram, odvody):
    """A record of each kind, with inputs that no amount depends on."""
    table = sz.point_to_dict(hala)
    spring = sz.point_from_dict(table | {"readings": table["readings"][2:4], "connected": "2019-05-05"})
    changed = spring.change_mrk(requested="2026-05-15", effective="2026-07-01", mrk_kw=700)
    january = sz.point_from_dict(sz.point_to_dict(seasonal) | {"readings": table["readings"][:1]})
    return {
        "bill": sz.bill_record(changed, "2026-03", odvody=odvody),
        "settle": sz.settle_record(january, 2026, as_sadzba="X2"),
        "traction": sz.traction_record(tram, [sz.Odpocet("2026-02-01", "2026-02-28", max_kw=600)]),
    }


@pytest.fixture
def record(made):
    return json.loads(made["bill"])


def leaves(holder, path=""):
    for key, value in holder.items() if isinstance(holder, dict) else enumerate(holder):
        place = f"{path}[{key}]" if isinstance(key, int) else f"{path}.{key}".lstrip(".")
        if isinstance(value, dict | list):
            yield from leaves(value, place)
        else:
            yield holder, key, place


def nudged(value):
    """The smallest change that leaves a value looking right."""
    if isinstance(value, bool):
        return not value
    if isinstance(value, int):
        return value + 1
    return (
        value[:-1] + ("8" if value[-1] == "9" else str(int(value[-1]) + 1))
        if value[-1:].isdigit()
        else value + "x"
    )


def resealed(record):
    head = {key: record[key] for key in records.HEAD}
    result = {key: value for key, value in record.items() if key not in head and key != "seal"}
    copy = records.encode(head)
    seal = {
        "copy": records.b64encode(copy).decode(),
        "sha256": records.checksum(copy, records.encode(result)),
    }
    return record | {"seal": seal}


@pytest.mark.parametrize("kind", ["bill", "settle", "traction"])
def test_changing_any_one_leaf_fails_and_is_named(made, kind):
    record = json.loads(made[kind])
    assert sz.replay(record) == sz.Replay(record["id"], (), (), ())
    for holder, key, place in leaves(record):
        if place == "format":
            continue
        original, holder[key] = holder[key], nudged(holder[key])
        replayed = sz.replay(record)
        holder[key] = original
        assert "record" in replayed.changed, place
        assert ("seal" if place == "seal.copy" else place) in [each.place for each in replayed.findings]


def test_a_later_format_is_refused_by_name(record):
    with pytest.raises(sz.InputError, match="format: is in format 2"):
        sz.replay(record | {"format": 2})


def test_an_idle_input_is_named_with_its_former_value(record):
    record["inputs"]["point"]["connected"] = "2018-05-05"
    [finding] = sz.replay(record).findings
    assert finding.text() == "inputs.point.connected: is 2018-05-05, but was sealed as 2019-05-05"


@pytest.mark.parametrize(
    "damage",
    [
        lambda r: r.pop("seal"),
        lambda r: r.pop("inputs"),
        lambda r: r.pop("invoices"),
        lambda r: r.update(seal=[], kind=[], rulebooks=7, engine=None, inputs="x", invoices=None),
        lambda r: r.update(paid=True),
        lambda r: r["invoices"].clear(),
        lambda r: r["invoices"].append(r["invoices"][0]),
        lambda r: r["invoices"][0]["lines"].pop(),
        lambda r: r["invoices"][0]["notes"].pop(),
        lambda r: r["invoices"][0]["lines"][0].update(amount="NaN"),
        lambda r: r["invoices"][0]["lines"][0].update(amount="sNaN"),
        lambda r: r["invoices"][0]["lines"][0]["trace"].update(value="1E+999999999"),
        lambda r: r["invoices"][0]["lines"][0]["trace"].update(op="/"),
        lambda r: r["invoices"][0]["lines"][0]["trace"].update(args=[]),
        lambda r: r["inputs"]["point"].update(vulnerable=False),
        lambda r: r["inputs"]["point"].pop("connected"),
    ],
)
def test_what_is_added_removed_or_garbled_fails(record, damage):
    damage(record)
    replayed = sz.replay(record)
    assert not replayed.ok
    assert "record" in replayed.changed
    assert replayed.text("sk") != replayed.text("en")


def test_spacing_and_key_order_do_not_matter(record):
    assert sz.replay(json.dumps(record, sort_keys=True, indent=1).encode("utf-16")).ok


def test_a_new_seal_does_not_hide_a_change(record):
    record["inputs"]["point"]["readings"][0]["kwh"] = "1"
    replayed = sz.replay(resealed(record))
    assert "distribucia" in replayed.findings[0].about
    assert "sealed again" in replayed.text()


def test_arithmetic_catches_an_engine_that_miscalculates(hala, amended, monkeypatch):
    multiply = Quantity.__mul__

    def generous(left, right):
        product = multiply(left, right)
        return Quantity("*", product.value + Decimal("0.000001"), product.unit, product.args)

    monkeypatch.setattr(Quantity, "__mul__", generous)
    replayed = sz.replay(sz.bill_record(amended(hala, granted=True), "2026-03"))
    assert {finding.check for finding in replayed.findings} == {"arithmetic"}


def test_every_value_in_a_trace_is_held_by_arithmetic_alone(record):
    # The excess: no `min`, `max` or table, whose losing operands could be anything.
    [line] = [line for line in record["invoices"][0]["lines"] if line["code"] == "prekrocenie_rk"]
    values = [(holder, key) for holder, key, _ in leaves(line) if key in ("value", "amount", "unit")]
    assert len(values) > 10
    for holder, key in values:
        original, holder[key] = holder[key], nudged(holder[key])
        assert "arithmetic" in {finding.check for finding in sz.replay(record).findings}
        holder[key] = original


def test_a_later_engine_with_the_same_result_passes_and_says_so(record, monkeypatch):
    record["invoices"][0]["notes"][0]["text"]["en"] = "As an earlier release put it."
    monkeypatch.setattr(version, "VERSION", "9.0")
    replayed = sz.replay(resealed(record))
    assert (replayed.ok, replayed.changed) == (True, ("engine",))


def test_a_later_engine_with_another_result_is_blamed(hala, amended, monkeypatch):
    # No other point shares the plan of a granted contract, so none meets the lines that this engine makes.
    record, rounded = sz.bill_record(amended(hala, granted=True), "2026-03"), Quantity.rounded
    monkeypatch.setattr(version, "VERSION", "9.0")
    monkeypatch.setattr(Quantity, "rounded", lambda self, places: rounded(self, 0 if places == 2 else places))
    replayed = sz.replay(record)
    assert replayed.changed == ("engine",)
    assert replayed.findings[0].place == "invoices[0].lines[0].amount"


def test_a_line_that_only_one_engine_bills_is_named(record, monkeypatch):
    record["invoices"][0]["lines"][1]["code"] = "poplatok"
    monkeypatch.setattr(version, "VERSION", "9.0")
    assert [finding.text() for finding in sz.replay(resealed(record)).findings] == [
        "invoices[0].lines[1].amount (2026-03-01, poplatok): is 1561.07, but the recomputation has none",
        "invoices[0].lines (2026-03-01): lacks what the recomputation has: "
        "2026-03-01..2026-03-31 distribucia 1561.07",
    ]


def test_a_changed_rulebook_is_blamed_and_its_figure_named(tmp_path):
    folder = shutil.copytree(FIXTURES / "rules", tmp_path / "rules")
    record = sz.bill_record(sz.load_point(FIXTURES / "point.toml", sz.Rulebooks.load(folder)))
    [book] = folder.glob("*.toml")
    book.write_text(book.read_text("utf-8").replace("0.011 ", "0.012 "), "utf-8")
    replayed = sz.replay(record, sz.Rulebooks.load(folder))
    assert replayed.changed == ("rulebook",)
    assert re.search(r"X2.distribucia\): is 0.011 EUR/kWh, but the rulebook says 0.012", replayed.text())
    assert "is not loaded" in sz.replay(record).text()
    assert not sz.replay(record).ok


def test_format_1_still_opens(monkeypatch):
    monkeypatch.setattr(version, "VERSION", "any later one")
    rulebooks = sz.Rulebooks.load(FIXTURES / "rules")
    stored = (FIXTURES / "record.json").read_bytes()
    assert sz.replay(stored, rulebooks).findings == ()
    point = sz.load_point(FIXTURES / "point.toml", rulebooks)
    assert point == sz.point_from_dict(json.loads(stored)["inputs"]["point"], rulebooks)


def test_a_record_names_no_other_customer(hala):
    levy = {"code": "tps", "from": "2026-01-01", "to": "2026-12-31", "eur_per_mwh": 1}
    odvody = sz.levies_from_dict({"levies": [levy | {"ids": ["rival"]}, levy | {"ids": ["rival", hala.id]}]})
    record = sz.bill_record(hala, "2026-01", odvody=odvody)
    assert b"rival" not in record
    assert b"levies[1].eur_per_mwh" in record
    assert json.loads(record)["inputs"]["levy_places"] == {"levies": [1]}
    assert sz.replay(record).ok


def test_records_follow_the_published_schema(made, seasonal):
    schema = json.loads(Path(records.__file__).with_name("record.schema.json").read_text("utf-8"))
    validator = jsonschema.Draft202012Validator(schema)
    validator.check_schema(schema)
    for record in (*made.values(), (FIXTURES / "record.json").read_bytes()):
        validator.validate(json.loads(record))
    assert not validator.is_valid(json.loads(made["bill"].replace(b'"1012.41"', b"1012.41")))


def test_the_command_takes_a_record_or_a_batch(cli, made, write):
    one = write("one.json", json.dumps(json.loads(made["bill"]), indent=2))
    assert vars(cli("replay", one)) == {
        "code": 0,
        "out": "hala-3: recomputes to the same result\n",
        "err": "",
    }
    lines = [
        made["bill"],
        b'{"id": "x", "error": {}}',
        b"",
        made["bill"].replace(b'1012.41"', b'1012.42"', 1),
    ]
    for encoding in ("utf-8", "utf-8-sig", "utf-16"):
        done = cli("replay", write("batch.jsonl", b"\r\n".join(lines).decode().encode(encoding)))
        assert done.code == 1
        assert done.out.startswith("line 4, hala-3: DOES NOT REPLAY")
        assert "prekrocenie_rk): is 1012.42, but recomputes to 1012.41" in done.out
        assert "Records replayed: 2; the same: 1; different: 1." in done.out
    found = json.loads(cli("replay", write("batch.jsonl", b"\n".join(lines)), "--format", "json").out)
    assert (found["ok"], found["skipped"], found["records"][-1]["changed"]) == (False, 1, ["record"])


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("", "is empty"),
        ("id = 1", "not valid JSON"),
        ('{"id": "om"}', "is not a record"),
        ('{"id": "om", "error": {}}', "holds no record"),
        ('{"seal": 1}\n{"id": ', "line 2: is not valid JSON"),
        ('{"seal":' * 5000, "nested deeper"),
    ],
)
def test_what_is_no_record_exits_2(cli, write, content, says):
    done = cli("replay", write("r.json", content))
    assert done.code == 2
    assert says in done.err
