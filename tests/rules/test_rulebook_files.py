"""Rulebooks as people save and type them, and what is said when they cannot be read."""

import json
import pickle
import tomllib
from decimal import Decimal

import pytest

from sadzobnik import InputError, RulebookError, Rulebooks

NEW = "9001/2027/E"
TEXT = """# Vymyslené rozhodnutie
number = "9001/2027/E"
extends = "0162/2026/E"
operator = "Ľubochnianska sústava"
from = 2027-01-01
to = 2027-12-31
[sadzby.D2]
pristup = "5 €/mesiac"
"""
RATE = 'clause = "A.II.a", level = "VN", distribucia = "1 EUR/kWh"'


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1250"])
def test_the_encoding_changes_neither_the_content_nor_its_digest(tmp_path, encoding, ending):
    (tmp_path / "plain.toml").write_bytes(TEXT.encode())
    (tmp_path / "saved.toml").write_bytes(TEXT.replace("\n", ending).encode(encoding))
    plain, saved = (Rulebooks.load(tmp_path / name).decision(NEW) for name in ("plain.toml", "saved.toml"))
    assert (saved.operator, saved.digest) == ("Ľubochnianska sústava", plain.digest)


@pytest.mark.parametrize("name", ["NOVÉ.TOML", "nove.toml.txt"])
def test_a_folder_gives_its_rulebooks_and_nothing_else(rulebook, tmp_path, name):
    rulebook(name=name)
    for other in ("rozhodnutie.txt", "~nove.toml", ".nove.toml"):
        (tmp_path / other).write_text("not a rulebook")
    assert NEW in Rulebooks.load(tmp_path, tmp_path / name).books


def test_any_letter_case_and_slovak_dates(tmp_path):
    (tmp_path / "a.toml").write_text("""
        Number = "9001/2027/e"
        EXTENDS = "0162/2026/e"
        From = "1. 7. 2027"
        To = "31.12.2027"
        [Sadzby.d2]
        Pristup = { Value = "5 eur/Month" }
        [RULES.Losses_VN]
        Kind = "Losses"
        Price = "1 Eur/mwh"
    """)
    decision = Rulebooks.load(tmp_path).decision(NEW)
    assert str(decision.validity) == "2027-07-01..2027-12-31"
    assert decision.sadzby["D2"].pristup.value == 5
    assert [rule.price.unit for rule in decision.sadzby["X2"].rules if rule.name == "losses_vn"] == [
        "EUR/MWh"
    ]


@pytest.mark.parametrize(
    ("key", "written", "number", "unit"),
    [
        ("sadzby.X2.distribucia", "0,010315 €/kWh", "0.010315", "EUR/kWh"),
        ("sadzby.X2.distribucia", "10,315€ / MWh", "10.315", "EUR/MWh"),
        ("sadzby.X2.pristup_12", "4\u00a0941,7\u00a0€/MW/mes.", "4941.7", "EUR/MW/month"),
        ("sadzby.C2-X3.pristup", "0,2202 €/mesiac/A", "0.2202", "EUR/A/month"),
        ("rules.power_factor.shares.X2", "66,807%", "66.807", "%"),
        ("rules.trial_capacity.times", "1,125", "1.125", ""),
        ("rules.d1_consumption.below", "1 512 kWh", "1512", "kWh"),
        ("rules.small_draw.hours", "720 hod.", "720", "h"),
    ],
)
def test_a_figure_is_copied_as_it_is_printed(rulebook, key, written, number, unit):
    book = Rulebooks.load(rulebook(f'{key} = "{written}"')).book(NEW)
    [found] = [figure.quantity for figure in book.figures if figure.key == key]
    assert (found.value, found.unit) == (Decimal(number), unit)


def refusal(*paths):
    with pytest.raises(RulebookError) as caught:
        Rulebooks.load(*paths)
    assert caught.value.text("sk") != caught.value.text("en")
    return caught.value


@pytest.mark.parametrize(
    ("body", "place", "said"),
    [
        ('sadzby.X2.distrbucia = "1 EUR/kWh"', "sadzby.X2.distrbucia", "Did you mean 'distribucia'?"),
        ('sadzby.X2S.distribucia = "1 EUR/kWh"', "sadzby.X2S", "Did you mean 'X2-S'?"),
        ('rules.loses_vn.price = "1 EUR/kWh"', "rules.loses_vn", "Did you mean 'losses_vn'?"),
        ('sadzba.X2.distribucia = "1 EUR/kWh"', "sadzba", "Did you mean 'sadzby'?"),
        ("sadzby.X2.distribucia = 0.01", "sadzby.X2.distribucia", "a number and its unit"),
        ('sadzby.X2.distribucia = "1 EUR/kW"', "sadzby.X2.distribucia", "must be in 'EUR/kWh'"),
        ('sadzby.X2.distribucia = "-1 EUR/kWh"', "sadzby.X2.distribucia", "is negative"),
        ('sadzby.X2-S.pristup = "1 EUR/A/month"', "sadzby.X2-S.pristup", "must be in EUR/kW/month"),
        ('sadzby.D2.pristup = "1 EUR/kW/month"', "sadzby.D2", "a household has no RK"),
        ('sadzby.C9.pristup_kw = "1 EUR/kW/month"', "sadzby.C9.pristup_kw", "only beside a pristup per amp"),
        ('remove = ["sadzby.X2-S.distribucia"]', "sadzby.X2-S.distribucia", "is missing"),
        ('remove = ["sadzby.D1.distribucia"]', "sadzby.D1", "d1_consumption cannot test it"),
        ("rules.rk_bounds.minimum = 50", "rules.rk_bounds.minimum", '"1.5 %"'),
        ('rules.trial_capacity.times = "125 %"', "rules.trial_capacity.times", "a bare number"),
        ('rules.d1_consumption.below = "1,512 kWh"', "rules.d1_consumption.below", "could be 1512 or 1.512"),
        ('sadzby.D1.pristup.printed = "1,3"', "sadzby.D1.pristup.evidence", "is missing"),
        ('sadzby.X2.level = "VN"\nsadzby.x2.level = "VN"', "sadzby.x2", "is given twice"),
        ("From = 2027-01-01", "From", "is given twice"),
        ('sadzby.Q = { level = "VN", distribucia = "1 EUR/kWh" }', "sadzby.Q", "has no clause"),
        (f"sadzby.vn = {{ {RATE} }}", "sadzby.vn", "names a group"),
        ("sadzby.X2.clause = 2.10", "sadzby.X2.clause", "is not a clause"),
        ('rules.extra = { kind = "loses", clause = "A" }', "rules.extra.kind", "Did you mean 'losses'?"),
        ('rules.extra = { kind = "losses", clause = "A", price = "1 EUR/kWh" }', "sadzby.X1", "both apply"),
        ('rules.losses_vn.applies_to = ["X9"]', "rules.losses_vn.applies_to[0]", "is not known"),
        ('remove = ["rules.losses_vvn"]', "sadzby.X1", "no rule of kind losses"),
        ('remove = ["sadzby.X1", "sadzby.X9"]', "remove[1]", "'X9' is not known"),
        ('remove = ["rules.power_factor.bands.3"]', "remove[0]", "replaced whole"),
        ('remove = ["sadzby.X2"]', "rules.sezonny_odber.sadzba", "'X2' is not known"),
        ('remove = ["sadzby.X2.pristup_1"]', "sadzby.X2", "give all of"),
        ('renumbered."A.IV" = 5', 'renumbered."A.IV"', "is not a clause"),
        ('register."A.IX" = { status = "no_effect", en = "x" }', 'register."A.IX".why', "is missing"),
        (
            "rules.power_factor.bands = [{ from = 0, to = 0.3 }, { above = 0.4 }]",
            "rules.power_factor.bands[1]",
            "no gap or overlap",
        ),
        (
            f'sadzby.Q = {{ {RATE} }}\nabolished.Q = {{ clause = "A", becomes = "X2", since = 2027-01-01 }}',
            "abolished.Q",
            "yet priced",
        ),
        ("format = 2", "format", "this release reads format 1"),
    ],
)
def test_a_fault_is_named_by_file_and_key(rulebook, body, place, said):
    error = refusal(path := rulebook(body))
    assert (error.file, error.place) == (str(path), place)
    assert said in str(error)


@pytest.mark.parametrize(
    ("heading", "place", "said"),
    [
        ({"number": None}, "number", "is missing"),
        ({"number": '"0162/2026/E"'}, "number", "already defined"),
        ({"to": None}, "to", "is missing"),
        ({"to": "2026-12-31"}, "to", "before it starts"),
        ({"from_": '"31. 2. 2027"'}, "from", "is not a day"),
        ({"from_": "2026-01-01"}, "from", "both begin on 2026-01-01"),
        ({"extends": '"0162/2025/E"'}, "extends", "Did you mean '0162/2026/E'?"),
        ({"extends": f'"{NEW}"'}, "extends", "extending itself"),
        ({"extends": None, "remove": '["sadzby.X1"]'}, "remove", "only with `extends`"),
        ({"cancels": f'"{NEW}"'}, "cancels", "cannot cancel itself"),
        ({"cancels": '"0154/2021/E"'}, "cancels", "a decision of kron-energy"),
    ],
)
def test_a_fault_of_the_heading(rulebook, heading, place, said):
    error = refusal(path := rulebook(**heading))
    assert (error.file, error.place) == (str(path), place)
    assert said in str(error)


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("sadzby.X2.distribucia = 0,01 €/kWh", "straight quotes"),
        ("sadzby.X2.distribucia = „0,01 €/kWh“", "straight quotes"),
        ('sadzby.X2.distribúcia = "1 €/kWh"', "no diacritics"),
        ("[sadzby.D3 Aktiv]", '[sadzby."D3 Aktiv"]'),
        ("from = 2027-02-01", "repeats a key"),
    ],
)
def test_a_line_that_is_not_toml_is_shown(rulebook, line, said):
    text = str(refusal(rulebook(line + "\n")))
    assert "new.toml:5: " in text and line in text and said in text


def test_two_rulebooks_may_not_extend_or_cancel_each_other(rulebook, tmp_path):
    other = {"name": "other.toml", "number": '"9002/2027/E"', "from_": "2027-07-01"}
    rulebook(extends='"9002/2027/E"')
    rulebook(extends=f'"{NEW}"', **other)
    assert "extending itself" in str(refusal(tmp_path))
    rulebook(cancels='"9002/2027/E"')
    rulebook(cancels=f'"{NEW}"', **other)
    assert "cancels this decision in turn" in str(refusal(tmp_path))


@pytest.mark.parametrize("order", [1, -1])
def test_a_line_of_heirs_has_a_limit(order):
    def heir(n):
        days = {"from": f"{2028 + n}-01-01", "to": f"{2028 + n}-12-31"}
        return f"{n}.toml", {
            "number": f"{n}/2028/E",
            "extends": f"{n - 1}/2028/E" if n else "0257/2020/E",
            **days,
        }

    with pytest.raises(RulebookError, match="limit of 50"):
        Rulebooks.load().adding(map(heir, range(52)[::order]))


def test_a_folder_that_is_missing_or_empty(tmp_path):
    assert "holds no .toml" in str(refusal(tmp_path))
    assert "is not a folder" in str(refusal(tmp_path / "nowhere"))


def test_a_long_list_of_faults_is_cut_and_survives_a_trip_to_a_worker(rulebook):
    error = refusal(rulebook("".join(f"key{n} = 1\n" for n in range(13))))
    assert str(error).splitlines()[10].startswith("More faults: 3.")
    assert str(pickle.loads(pickle.dumps(error))) == str(error)


def test_a_text_or_a_dict_gives_what_the_file_gives(tmp_path):
    (tmp_path / "a.toml").write_bytes(TEXT.encode())
    data = tomllib.loads(TEXT)
    sources = [TEXT, "\ufeff" + TEXT.replace("\n", "\r\n"), data, json.dumps(data, default=str)]
    decisions = [Rulebooks.of(source).decision(NEW) for source in sources]
    assert decisions == [Rulebooks.load(tmp_path).decision(NEW)] * 4


def test_a_dict_is_copied():
    data = tomllib.loads(TEXT)
    book = Rulebooks.of(data).book(NEW)
    data["sadzby"]["D2"]["pristup"] = "6 EUR/month"
    assert book.own["sadzby"]["D2"]["pristup"] == "5 €/mesiac"


def test_archived_rulebooks_load_without_the_shipped_ones_and_are_not_taken_for_them():
    known = Rulebooks.of(TEXT)
    archive = [json.dumps(book.own, default=str) for book in known.books.values()]
    again = Rulebooks.of(*archive, shipped=False)
    assert again.decisions == known.decisions
    assert [decision.number for decision in known.decisions if not decision.shipped] == [NEW]
    assert not any(decision.shipped for decision in again.decisions)
    assert not Rulebooks.load(shipped=False).decisions


@pytest.mark.parametrize(
    ("call", "said"),
    [
        (lambda: Rulebooks.load(TEXT), "Rulebooks.of"),
        (lambda: Rulebooks.load(None), "not the path"),
        (lambda: Rulebooks.load(["mine"]), "not the path"),
        (lambda: Rulebooks.load(shipped="no"), "shipped: 'no' is neither"),
        (lambda: Rulebooks.of(5), "Rulebooks.load"),
        (lambda: Rulebooks.of(TEXT, "a = "), r"rulebooks\[1\]"),
        (lambda: Rulebooks.of(TEXT, shipped=False), "extends"),
        (lambda: Rulebooks.of({"rules": {"a": [0.95]}}), r"rules.a\[0\]: 0.95 is a float"),
        (lambda: Rulebooks.of({"rules": {1: 2}}), "not a table"),
        (lambda: Rulebooks.load().adding(None), "not a pair"),
        (lambda: Rulebooks.load().decision([]), "not a text"),
    ],
)
def test_a_wrong_argument_raises_our_own_error(call, said):
    with pytest.raises(InputError, match=said):
        call()


def test_adding_takes_what_of_takes_with_names_or_without():
    data, shipped = Rulebooks.of(TEXT).book(NEW).own, Rulebooks.load()
    for given in (TEXT, data, [data], [TEXT], {"mine": data}, [("mine", TEXT)]):
        assert shipped.adding(given).decisions == Rulebooks.of(TEXT).decisions
    with pytest.raises(InputError, match=r"rulebooks\[1\]"):
        shipped.adding(data, "a = ")
