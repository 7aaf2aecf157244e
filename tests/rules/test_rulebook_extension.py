"""A new decision as an analyst writes it, and the invoices and answers that follow."""

from datetime import date
from decimal import Decimal

import pytest

from sadzobnik import InputError, NoDecisionError, Refusal, RulebookError, Rulebooks, point_from_dict

OLD, NEW = "0162/2026/E", "9001/2027/E"
HALL = {"sadzba": "X2", "mrk_kw": 500, "rk": {"kw": 400, "months": 12}}
JANUARY = {"from": "2027-01-01", "to": "2027-01-31", "kwh": 1000, "max_kw": 400}
YEAR = {"from": "2027-01-01", "to": "2027-12-31", "kwh": 3650}


def point(path, *readings, **contract):
    data = {"id": "p", "sustava": "hydro-gen", "since": "2026-01-01", "sadzba": "D2", **contract}
    return point_from_dict(data | {"readings": list(readings)}, Rulebooks.load(path))


def amounts(point, code):
    return [str(line.amount.amount) for bill in point.bill() for line in bill.lines if line.code.name == code]


def figures(path, number=NEW):
    return {figure.key: figure for figure in Rulebooks.load(path).book(number).figures}


def test_a_new_price_is_billed_under_the_new_number_and_the_rest_is_inherited(rulebook):
    hall = point(rulebook('sadzby.X2.pristup_12 = "5 EUR/kW/month"'), JANUARY, **HALL)
    assert amounts(hall, "pristup") == ["2000.00"]
    assert amounts(hall, "distribucia") == ["10.32"]
    cited = {clause for line in hall.bill()[0].lines for clause in line.clauses}
    assert f"{NEW} A.II.a" in cited and all(clause.startswith(NEW) for clause in cited)


def test_the_parent_is_left_as_it_was(rulebook):
    rulebooks = Rulebooks.load(rulebook('remove = ["sadzby.X1", "rules.power_factor.shares.X2"]'))
    assert "X1" in rulebooks.book(OLD).data["sadzby"]
    assert "X2" in rulebooks.book(OLD).data["rules"]["power_factor"]["shares"]
    assert NEW not in Rulebooks.load().books


def test_a_new_figure_keeps_the_clause_of_the_old_and_a_new_clause_keeps_the_figure(rulebook):
    found = figures(rulebook('sadzby.D2.pristup = "5 EUR/month"\nsadzby.X2.distribucia.clause = "A.II.b"'))
    assert found["sadzby.D2.pristup"].quantity.clauses == (f"{NEW} B.II.b.1",)
    moved = found["sadzby.X2.distribucia"].quantity
    assert (moved.value, moved.clauses) == (Decimal("0.010315"), (f"{NEW} A.II.b",))


def test_a_misprint_is_not_inherited_but_its_correction_and_an_assumption_are(rulebook):
    found = figures(rulebook(extends='"0144/2015/E"'))
    price = found["sadzby.X2.distribucia"]
    assert (price.quantity.value, price.printed, price.evidence) == (Decimal("0.009558"), None, None)
    assert {key.split(".")[1] for key, figure in found.items() if figure.evidence} == {"amps_to_kw"}


def test_evidence_does_not_vouch_for_a_figure_that_replaces_its_own(rulebook):
    assert figures(rulebook("rules.amps_to_kw.cos_phi = 0.9"))["rules.amps_to_kw.cos_phi"].evidence is None


def test_a_new_rate_falls_under_the_rules_of_its_level(rulebook):
    path = rulebook("""
        [sadzby.X3]
        clause = "A.II.a"
        level = "VN"
        distribucia = "20 EUR/MWh"
        pristup = "2000 EUR/MW/month"
    """)
    hall = point(path, JANUARY | {"max_kw": 410}, **HALL | {"sadzba": "X3", "since": "2027-01-01"})
    found = [amounts(hall, code) for code in ("pristup", "distribucia", "straty", "prekrocenie_rk")]
    assert found == [["800.00"], ["20.00"], ["4.63"], ["331.94"]]


@pytest.mark.parametrize("remove", ['["sadzby.D1"]', '"sadzby.d1"', """['sadzby."D1"']"""])
def test_a_removed_rate_is_not_billed(rulebook, remove):
    with pytest.raises(InputError, match=f"under {NEW}, 'D1' is not known"):
        point(rulebook(f"remove = {remove}"), YEAR, sadzba="D1").bill()


def test_an_abolished_rate_is_billed_as_its_successor_and_cannot_be_chosen(rulebook):
    path = rulebook('abolished.D1 = { clause = "B.II.a", becomes = "D2", since = 2027-01-01 }')
    assert amounts(point(path, YEAR, sadzba="D1"), "pristup") == ["54.97"]
    with pytest.raises(Refusal):
        point(path, sadzba="D1", since="2027-02-01")


def test_a_rate_that_returns_is_no_longer_abolished(rulebook):
    body = 'sadzby.D4 = { clause = "B.II.c", level = "NN", household = true, distribucia = "1 EUR/kWh" }'
    assert list(Rulebooks.load(rulebook(body)).decision(NEW).successors) == ["D5"]


def test_a_removed_rule_charges_nothing(rulebook):
    over = JANUARY | {"max_kw": 410}
    assert amounts(point(rulebook(), over, **HALL), "prekrocenie_rk") == ["331.94"]
    assert amounts(point(rulebook('remove = ["rules.rk_excess"]'), over, **HALL), "prekrocenie_rk") == []


def test_a_rule_of_another_kind_inherits_no_key(rulebook):
    body = 'rules.household_rate_lock = { KIND = "rate_wait", clause = "B.I.c", months = 6 }'
    rule = Rulebooks.load(rulebook(body)).book(NEW).rules["household_rate_lock"]
    assert (rule.months, rule.notice_days) == (6, 0)


def test_another_operator_leaves_the_first_network_alone(rulebook):
    path = rulebook('sadzby.D2.pristup = "1 EUR/month"', sustava='"Vzorová"', operator='"Vzorová, a. s."')
    assert amounts(point(path, YEAR, sustava="vzorová", since="2027-01-01"), "pristup") == ["12.00"]
    assert amounts(point(path, YEAR), "pristup") == ["54.97"]


def test_a_table_is_replaced_whole(rulebook):
    body = 'rules.power_factor.bands = [{ from = 0, to = 0.5 }, { above = 0.5, surcharge = "10 %" }]'
    path = rulebook(body + '\nrules.power_factor.shares.X2 = "0 %"')
    assert amounts(point(path, JANUARY | {"kvarh_ind": 500}, **HALL), "ucinnik") == []
    assert amounts(point(path, JANUARY | {"kvarh_ind": 501}, **HALL), "ucinnik") == ["197.67"]


def test_a_rate_exempt_from_distribution_pays_the_surcharge_on_its_capacity(rulebook):
    path = rulebook('rules.free = { kind = "on_rate", clause = "A.II.a", exempt = ["distribucia"] }')
    # 19.15 % of 400 kW at 4.9417.
    assert amounts(point(path, JANUARY | {"kvarh_ind": 500}, **HALL), "ucinnik") == ["378.53"]


@pytest.mark.parametrize("quote", ['"', ""])
def test_renumbered_clauses_move_with_all_under_them(rulebook, quote):
    moves = {"B.II.a": "B.II.b", "B.II.b": "B.II.a", "A.I.h": "A.I.z"}
    lines = [f'{quote}{old}{quote} = "{new}"' for old, new in moves.items()]
    rulebooks = Rulebooks.load(rulebook("\n".join(["[renumbered]", *lines])))
    assert rulebooks.decision(NEW).sadzby["D2"].pristup.clauses == (f"{NEW} B.II.a.1",)
    assert rulebooks.book(NEW).rules["rk_value"].fall_clause == (f"{NEW} A.I.z.2.1",)
    new, old = rulebooks.register(NEW), rulebooks.register(OLD)
    assert new["B.II.a"].summary == old["B.II.b"].summary
    assert "A.I.h.1" not in new and len(new) == len(old)


def test_a_line_of_heirs_loads_in_any_order_and_renumbers_once(rulebook, tmp_path):
    rulebook('sadzby.D1.pristup = "2 EUR/month"\nrenumbered."B.II" = "B.II.1"', "z.toml")
    rulebook("", "a.toml", number='"9002/2028/E"', extends=f'"{NEW}"', from_="2028-01-01", to="2028-12-31")
    price = Rulebooks.load(tmp_path).decision("9002/2028/E").sadzby["D1"].pristup
    assert (price.value, price.clauses) == (2, ("9002/2028/E B.II.1.a.1",))


# --- Through time


def reigns(folder):
    return [(str(days), each.number) for days, each in Rulebooks.load(folder).sustava("hydro-gen").reigns]


def test_an_invoice_across_the_change_is_split(rulebook):
    home = point(rulebook('sadzby.D2.distribucia = "0.02 EUR/kWh"', from_="2027-07-01"), YEAR)
    assert [invoice.decisions for invoice in home.bill()] == [(OLD, NEW)]
    # 181 days at 0.013979 and 184 at 0.02, of 10 kWh each.
    assert amounts(home, "distribucia") == ["25.30", "36.80"]


def test_a_change_inside_a_month_prorates_the_fee_and_bills_the_excess_once(rulebook):
    path = rulebook('sadzby.X2.pristup_12 = "6.2 EUR/kW/month"', from_="2027-01-17")
    hall = point(path, JANUARY | {"max_kw": 410}, **HALL)
    assert amounts(hall, "pristup") == ["1020.22", "1200.00"]
    assert amounts(hall, "prekrocenie_rk") == ["331.94"]


def test_a_rate_lock_runs_on(rulebook):
    with pytest.raises(Refusal) as refusal:
        point(rulebook(), since="2026-06-01").change_sadzba(
            "D1", requested="2027-01-05", effective="2027-03-01"
        )
    assert (refusal.value.clauses, refusal.value.earliest) == ((f"{NEW} B.I.c",), date(2027, 6, 1))


def test_an_rk_term_runs_on(rulebook):
    lower = {"type": "change_rk", "requested": "2027-01-05", "rk": {"kw": 300, "months": 12}}
    contract = HALL | {"since": "2026-06-01"}
    with pytest.raises(Refusal) as refusal:
        point(rulebook(), events=[lower | {"effective": "2027-02-01"}], **contract)
    assert refusal.value.earliest == date(2027, 6, 1)
    assert point(rulebook(), events=[lower | {"effective": "2027-06-01"}], **contract).verdicts[-1].accepted


def test_the_earlier_decision_does_not_return(rulebook):
    with pytest.raises(NoDecisionError, match="2027-07-01"):
        point(rulebook(to="2027-06-30"), YEAR).bill()


@pytest.mark.parametrize(
    ("first", "expected"),
    [
        ("2026-04-01", [("2026-01-01..2026-03-31", OLD), ("2026-04-01..2027-12-31", NEW)]),
        ("2026-01-01", [("2026-01-01..2027-12-31", NEW)]),
        ("2025-10-01", [("2025-10-01..2027-12-31", NEW)]),
    ],
)
def test_a_decision_cancels_another_retroactively(rulebook, first, expected):
    assert reigns(rulebook(cancels=f'"{OLD}"', from_=first)) == expected


def test_a_correction_of_a_correction_names_only_what_it_cancels(rulebook, tmp_path):
    rulebook(cancels=f'"{OLD}"', from_="2026-01-01")
    rulebook(name="next.toml", number='"9002/2027/E"', cancels=f'"{NEW}"', from_="2026-01-01")
    assert reigns(tmp_path) == [("2026-01-01..2027-12-31", "9002/2027/E")]


def amendment(number, first, last, amends="0162/2026/E", **keys):
    return {
        "number": f"{number}/2027/E",
        "amends": amends,
        "from": f"2027-{first}",
        "to": f"2027-{last}",
        **keys,
    }


def test_an_amendment_hands_back_to_the_decision_that_it_amends():
    rulebooks = Rulebooks.of(amendment(1, "03-01", "05-31", sadzby={"D2": {"pristup": "10 EUR/month"}}))
    contract = {"id": "a", "sustava": "hydro-gen", "since": "2026-01-01", "sadzba": "D2"}
    year = [{"from": "2027-01-01", "to": "2027-12-31", "kwh": 3650}]
    [invoice] = point_from_dict(contract | {"readings": year}, rulebooks).bill(2027)
    fees = [str(line.amount.amount) for line in invoice.lines if line.code.name == "pristup"]
    assert fees == ["9.16", "30.00", "32.06"]  # 2 and 7 months at 4.5807


@pytest.mark.parametrize(
    ("other", "reigns"),
    [
        (amendment(2, "10-01", "10-31"), "0162 01-01, 1 03-01, 0162 09-01, 2 10-01, 0162 11-01"),
        (amendment(2, "04-01", "04-30"), "0162 01-01, 1 03-01, 2 04-01, 1 05-01, 0162 09-01"),
        (amendment(2, "03-01", "04-30", "1/2027/E"), "0162 01-01, 2 03-01, 1 05-01, 0162 09-01"),
        (amendment(2, "03-01", "04-30", cancels="1/2027/E"), "0162 01-01, 2 03-01, 0162 05-01"),
        (
            {"number": "2/2027/E", "extends": "0162/2026/E", "from": "2027-06-01", "to": "2027-06-30"},
            "0162 01-01, 1 03-01, 2 06-01",
        ),
        (
            {"number": "2/2027/E", "extends": "0162/2026/E", "from": "2027-02-01", "to": "2027-12-31"},
            "0162 01-01, 2 02-01",
        ),
    ],
)
def test_an_amendment_among_other_decisions(other, reigns):
    network = Rulebooks.of(amendment(1, "03-01", "08-31"), other).sustava("hydro-gen")
    assert ", ".join(f"{d.number.split('/')[0]} {days.from_:%m-%d}" for days, d in network.reigns) == reigns


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"to": "2028-01-01"}, "to: an amendment must lie within"),
        ({"cancels": "0162/2026/E"}, "give `amends` or `cancels`"),
        ({"sustava": "ina"}, "amends: 0162/2026/E is a decision of hydro-gen"),
        ({"extends": "0154/2021/E"}, "inherits from one decision"),
        ({"amends": "0163/2026/E"}, "amends: '0163/2026/E' is not known"),
        ({"adopts": "0162/2026/E"}, "give the name of the network that adopts"),
        ({"from": "2027-01-01"}, "both begin on"),
    ],
)
def test_what_an_amendment_cannot_be(keys, said):
    with pytest.raises(RulebookError, match=said):
        Rulebooks.of(amendment(1, "01-01", "01-31"), amendment(2, "03-01", "03-31") | keys)
