import json
from decimal import Decimal, localcontext

import pytest

from sadzobnik import Rulebooks, analyst
from sadzobnik.analyst.title_phrases import KindTitle

OLD, NEW = "0162/2026/E", "9001/2027/E"
SHIPPED = ["0139/2012/E", "0144/2015/E", "0154/2021/E", "0162/2026/E", "0257/2020/E"]


def said(findings):
    return [(finding.key, finding.message.code) for finding in findings]


def words(text):
    return " ".join(text.split())


# --- list, show and kinds


def test_list_says_when_each_decision_is_in_force(cli, rulebook):
    found = json.loads(cli("rules", "list", "--rules", rulebook(), "--format", "json").out)["decisions"]
    by_number = {each["number"]: each for each in found}
    assert sorted(by_number) == [*SHIPPED, NEW]
    assert by_number[OLD]["in_force"] == {"from": "2026-01-01", "to": "2026-12-31"}
    assert (by_number[NEW]["extends"], by_number[OLD]["file"]) == (OLD, None)
    cancelling = rulebook(from_="2026-01-01", cancels=f'"{OLD}"')
    assert "a. s. nikdy neplatí" in words(cli("rules", "list", "--rules", cancelling, "--lang", "sk").out)


def test_show_gives_prices_corrections_and_rules_with_their_clauses(cli):
    text = words(cli("rules", "show", "0144-2015-e").out)
    assert "Monthly RK 6.2243 €/kW/mo. sadzby.X2.pristup_1 II.a" in text
    assert "Losses 0.008278 €/kWh rules.losses_nn.price III.a" in text
    assert "sadzby.X2.pristup_1 = 6.2243 €/kW/mo.; printed: 6,243" in text
    assert "0.347 0.379 0.94 3.01 %" in text


def test_show_one_rate_of_a_file_in_slovak(cli, rulebook):
    path = rulebook('sadzby.D2.pristup = "5,5 €/mes."')
    text = words(cli("rules", "show", path, "--sadzba", "d2", "--lang", "sk").out)
    assert "Prístup do sústavy 5,50 €/mes. sadzby.D2.pristup B.II.b.1" in text
    assert "d2_consumption" in text and "d1_consumption" not in text


@pytest.mark.parametrize("number", SHIPPED)
def test_show_holds_every_figure_as_json(cli, number):
    def figures(value):
        if isinstance(value, dict) and "unit" in value:
            return [(value["value"], value["unit"])]
        inside = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
        return [figure for item in inside for figure in figures(item)]

    shown = figures(json.loads(cli("rules", "show", number, "--format", "json").out))
    assert set(shown) == {
        (str(f.quantity.value), f.quantity.unit) for f in Rulebooks.load().book(number).figures
    }


def test_kinds_come_from_the_classes(cli):
    text = words(cli("rules", "kinds", "rate_wait", "feeder_prices").out)
    assert "counts_to (by default effective): one of effective, requested" in text
    assert "pristup_12 (required): a figure in EUR/kW/month" in text
    [kind] = json.loads(cli("rules", "kinds", "LOSSES", "--format", "json").out)["kinds"]
    assert [(key["name"], key["allowed"], key["required"]) for key in kind["keys"]] == [
        ("price", ["EUR/kWh"], True)
    ]


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        (["show", "0162/2025/E"], "Did you mean '0162/2026/E'?"),
        (["show", "hydro-gen"], "0162/2026/E"),
        (["show", OLD, "--sadzba", "X9"], "'X9' is not known"),
        (["diff", OLD, "nowhere.toml"], "nowhere.toml"),
        (["kinds", "loses"], "Did you mean 'losses'?"),
        (["check", "nowhere"], "nowhere: is not a folder"),
        (["check", "9/2099/E"], "is not known"),
        (["check", "--text", __file__], "--text: is the text of one decision"),
        (["check", OLD, "--text", "nowhere.txt"], "nowhere.txt: cannot be read"),
    ],
)
def test_unusable_arguments(cli, args, cause):
    done = cli("rules", *args)
    assert (done.code, done.out) == (2, "") and cause in done.err


def test_a_rulebook_s_text_stays_text(cli, rulebook):
    path = rulebook('rules."\\u001b[2J" = { kind = "rebilling", clause = "Z" }', operator='"\\u001b[31m"')
    for args in (["list", "--rules"], ["show"], ["check"], ["diff", OLD]):
        out = cli("rules", *args, path).out
        assert "\\x1b" in out and "\x1b" not in out


# --- check


def test_the_shipped_rulebooks_are_sound(cli):
    done = cli("rules", "check")
    assert (done.code, done.out) == (0, f"Checked: {', '.join(SHIPPED)}. Faults: 0, warnings: 0.\n")


def test_check_reports_every_fault_of_every_file(cli, rulebook, tmp_path):
    rulebook('sadzby.X1.pristup_1 = "1 EUR"\nrules.losses_vn.cena = 1\nremove = ["x"]', "a.toml", to=None)
    rulebook("", "b.toml", number='"9002/2028/E"', extends=f'"{NEW}"')
    rulebook('rules.rk_excess.clause = "A.IX"', "c.toml", number='"9003/2027/E"')
    rulebook("", "d.toml", number='"9004/2027/E"')
    (tmp_path / "e.toml").write_text("")
    done = cli("rules", "check", tmp_path, "--format", "json")
    found = {(f["file"][-6], f["key"], f["message"]["code"]) for f in json.loads(done.out)["faults"]}
    assert done.code == 1
    assert found == {
        ("a", "remove[0]", "unknown"),
        ("a", "to", "missing"),
        ("a", "sadzby.X1.pristup_1", "wrong_unit"),
        ("a", "rules.losses_vn.cena", "unknown"),
        ("b", "extends", "parent_faulty"),
        ("c", "rules.rk_excess.clause", "misspelt_clause"),
        ("d", "from", "same_first_day"),
        ("e", "", "empty"),
    }


@pytest.mark.parametrize(
    ("body", "faults"),
    [
        ('rules.rk_excess.clause = "C.1"\nregister."C.1" = "Prekročenie RK."', []),
        ('renumbered."A.IX" = "A.X"', [('renumbered."A.IX"', "not_of_parent")]),
        ('renumbered."A.I.s" = "A.I.d"', [("renumbered", "number_taken")]),
        ('renumbered = { "A.I.s" = "A.I.d", "A.I.d" = "A.I.d" }', []),
        ('renumbered = { "A.I.s" = "A.I.d", "A.I.d" = "A.I.s" }', []),
        ('renumbered."A.I.s" = "A.I.d"\nremove = ["rules.rate_lock"]', []),
    ],
)
def test_citations_are_held_against_the_register(rulebook, body, faults):
    assert said(analyst.check(rulebook(body)).faults) == faults


@pytest.mark.parametrize(
    ("body", "heading", "warnings"),
    [
        ("", {}, []),
        ("", {"cancels": None}, [("from", "takes_over")]),
        ("", {"to": "2027-06-30"}, [("to", "never_returns")]),
        ("", {"cancels": None, "from_": "2025-01-01"}, [("to", "taken_over")]),
        ("", {"cancels": None, "from_": "2028-02-01", "to": "2028-12-31"}, [("from", "uncovered")]),
        (
            "",
            {"cancels": '"1/2020/E"', "from_": "2028-01-01", "to": "2028-12-31"},
            [("cancels", "cancels_unknown")],
        ),
        ("", {"operator": '"Iný"'}, [("sustava", "same_network")]),
        ('sadzby.D1.distribucia = "40 EUR/kWh"', {}, [("sadzby.D1.distribucia", "far_off")]),
        ('sadzby.D1.distribucia = "40 EUR/MWh"', {}, []),
        ('sadzby.X1.pristup_12 = "2.5 EUR/kW/month"', {}, [("rules.feed_in.prices.VVN", "left_behind")]),
    ],
)
def test_what_deserves_a_second_look_is_a_warning(rulebook, body, heading, warnings):
    report = analyst.check(rulebook(body, **{"cancels": f'"{OLD}"'} | heading))
    assert report.ok and said(report.warnings) == warnings
    assert report.text("sk") != report.text("en")


def test_a_decision_that_had_already_ended_is_not_overlapped(rulebook, tmp_path):
    rulebook(cancels=f'"{OLD}"')
    rulebook(name="next.toml", number='"9002/2027/E"', cancels=f'"{NEW}"', from_="2027-07-01")
    assert analyst.check(tmp_path).warnings == ()


def test_the_smallest_rulebook_stands_alone_and_lacks_only_a_register(rulebook):
    body = """
        sadzby.P.clause = "1"
        sadzby.P.level = "NN"
        sadzby.P.pristup = "2 EUR/month"
        sadzby.P.no_rule_for = ["rate_lock", "distribucia"]
        rules.billing = { kind = "billing_period", clause = "2" }
        rules.proration = { kind = "days_of_month", clause = "3" }
    """
    report = analyst.check(rulebook(body, extends=None, sustava='"mala"', operator='"Malá"'))
    assert report.ok and said(report.warnings) == [("register", "no_register")]


@pytest.mark.parametrize("number", SHIPPED)
def test_a_decision_s_text_lacks_only_what_is_recorded(shared, number):
    report = analyst.check(number, text=shared / "decisions" / f"{number.replace('/', '-')}.txt")
    assert (report.faults, report.warnings) == ((), ())
    assert report.recorded == tuple(f for f in Rulebooks.load().book(number).figures if f.evidence)


def test_the_text_of_another_decision_does_not_pass(shared):
    report = analyst.check(OLD, text=shared / "decisions" / "0144-2015-E.txt")
    assert ("sadzby.X2.pristup_12", "not_in_text") in said(report.faults)


def test_each_figure_is_looked_for_in_the_text(cli, rulebook, tmp_path):
    path = rulebook(
        """
        remove = ["sadzby.D3", "sadzby.D4", "sadzby.D5"]
        sadzby.D1.pristup = "1.41 EUR/month"
        sadzby.D1.distribucia = "0.0405 EUR/kWh"
        sadzby.D2.pristup = { value = "4.5 EUR/month", printed = "45", evidence = "Chýba čiarka." }
        rules.losses_household.price = "0.008 EUR/kWh"
        """,
        extends='"0257/2020/E"',
    )
    text = tmp_path / "rozhodnutie.txt"
    text.write_text("Čl. 1.41.2: 11,41 €, 40,50 €/MWh, 45 €, 0,0080 €, do 1\u00a0344 100 kWh", "cp1250")
    report = analyst.check(path, text=text)
    assert said(report.faults) == [
        ("sadzby.D1.pristup", "not_in_text"),
        ("sadzby.D2.distribucia", "inherited_not_in_text"),
    ]
    assert ("sadzby.D1.distribucia", "converted") in said(report.warnings)
    assert [figure.key for figure in report.recorded] == ["sadzby.D2.pristup"]
    assert cli("rules", "check", path, "--text", text).code == 1


def test_a_table_s_evidence_covers_only_its_corrected_cells():
    figures = Rulebooks.load().book("0144/2015/E").figures
    assert all(f.printed for f in figures if f.evidence and f.key.startswith("rules.power_factor"))


@pytest.mark.parametrize(("content", "cause"), [(b"PK\x03\x04 0.5", "is a Word file"), (b"no digits", "OCR")])
def test_a_text_that_cannot_be_searched(cli, tmp_path, content, cause):
    (tmp_path / "text").write_bytes(content)
    done = cli("rules", "check", OLD, "--text", tmp_path / "text")
    assert done.code == 2 and cause in done.err


# --- diff

# From the reasons of 0154/2021/E: each price of 2020, and the regulator's own percentage for 2021.
REASONS = {
    "sadzby.C1.pristup": ("0,0597 €/A/mes.", "13.57"),
    "sadzby.C1.pristup_kw": ("0,2732 €/kW/mes.", "13.58"),
    "sadzby.C1.distribucia": ("63,0100 €/MWh", "-6.81"),
    "sadzby.C2.pristup": ("0,1077 €/A/mes.", "10.12"),
    "sadzby.C2.pristup_kw": ("0,4929 €/kW/mes.", "10.12"),
    "sadzby.C2.distribucia": ("55,7200 €/MWh", "-5.46"),
    "sadzby.C3.pristup": ("0,3609 €/A/mes.", "6.76"),
    "sadzby.C3.pristup_kw": ("1,6517 €/kW/mes.", "6.76"),
    "sadzby.C3.distribucia": ("39,1500 €/MWh", "-4.57"),
    "sadzby.C4.pristup": ("0,1427 €/A/mes.", "13.52"),
    "sadzby.C4.pristup_kw": ("0,6531 €/kW/mes.", "13.52"),
    "sadzby.C4.distribucia": ("66,3500 €/MWh", "-5.86"),
    "sadzby.C4.distribucia_nt": ("4,5800 €/MWh", "8.08"),
    "sadzby.C5.pristup": ("0,2218 €/A/mes.", "10.14"),
    "sadzby.C5.pristup_kw": ("1,0151 €/kW/mes.", "10.15"),
    "sadzby.C5.distribucia": ("57,9300 €/MWh", "-5.20"),
    "sadzby.C5.distribucia_nt": ("4,7400 €/MWh", "4.43"),
    "rules.losses_nn.price": ("8,0995 €/MWh", "-15.91"),
}


def test_the_regulator_s_own_eighteen_percentages(cli, rulebook):
    body = "\n".join(f'{key} = "{price}"' for key, (price, _) in REASONS.items())
    path = rulebook(
        body, number='"0170/2020/E"', extends='"0154/2021/E"', from_="2020-01-01", to="2021-01-31"
    )
    found = json.loads(cli("rules", "diff", path, "0154/2021/E", "--format", "json").out)
    assert len(REASONS) == 18
    assert {c["key"]: c["percent"] for c in found["prices"]} == {k: p for k, (_, p) in REASONS.items()}
    assert found["rules"] == found["added"] == found["removed"] == found["renumbered"] == []
    text = words(cli("rules", "diff", path, "0154/2021/E", "--lang", "sk").out)
    assert "sadzby.C1.pristup 0,0597 €/A/mes. → 0,0678 €/A/mes. +13,57 %" in text


def test_diff_tells_prices_from_rules_and_from_numbering(rulebook):
    path = rulebook("""
        remove = ["sadzby.X2-D", "rules.rk_value.rise_clause"]
        renumbered."A.VII" = "A.VIII"
        sadzby.X1.distribucia = "8.615 EUR/MWh"
        sadzby.C11.distribucia = "96.992 EUR/MWh"
        sadzby.D2.pristup = "1 EUR/A/month"
        rules.rk_bounds.minimum = "40 %"
        rules.billing.monthly_with = ["B", "A"]
        rules.vulnerable.except = ["C9", "C11"]
        rules.extra = { kind = "rebilling", clause = "A.I.s" }
    """)
    with localcontext(prec=2):
        found = analyst.diff(OLD, NEW, Rulebooks.load(path))
    assert [(c.key, c.percent) for c in found.prices] == [
        ("sadzby.C11.distribucia", Decimal(100)),
        ("sadzby.D2.pristup", None),
    ]
    changed = ["rules.vulnerable.applies_to", "rules.rk_bounds.minimum", "rules.rk_value.rise_clause"]
    assert [change.key for change in found.rules] == changed
    assert (found.added, found.removed) == (("rules.extra",), ("sadzby.X2-D",))
    assert found.renumbered == (("A.VII", "A.VIII"),)


def test_an_heir_that_changes_nothing(cli, rulebook):
    assert cli("rules", "diff", OLD, rulebook()).out == f"{OLD} → {NEW}\nNo price or rule differs.\n"


def test_a_rule_is_compared_with_the_one_that_does_its_work():
    found = analyst.diff("0144/2015/E", OLD)
    feeder = {c.key: c for c in found.prices}["rules.feeder_vn.tiers[0].pristup_12"]
    assert (feeder.old_key, feeder.percent) == ("rules.feeder.tiers[0].pristup_12", Decimal("7.42"))
    assert (feeder.clauses, feeder.name.text("sk")[:25]) == ("II.b → A.II.b", "Nadštandardná distribúcia")
    assert "rules.feeder" not in found.removed and "rules.feeder_vn" not in found.added


def test_a_price_is_compared_with_its_multiplier():
    found = {c.key: c for c in analyst.diff("0154/2021/E", OLD).prices}
    assert [found[f"rules.{name}_excess.price"].percent for name in ("rk", "mrk")] == [Decimal("263.11")] * 2


def test_a_corrected_misprint_is_marked():
    found = analyst.diff("0144/2015/E", OLD)
    marked = {c.key for c in found.prices if c.old_corrected}
    assert marked == {"sadzby.X2.distribucia", "sadzby.X2.pristup_1", "rules.losses_vn.price"}
    assert "0.009558 €/kWh* →" in words(found.text())


def test_every_kind_of_rule_has_a_name_in_words():
    assert {kind.name for kind in analyst.kinds().kinds} <= KindTitle.__members__.keys()
