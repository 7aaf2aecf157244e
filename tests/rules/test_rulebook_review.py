from datetime import date

import pytest

from sadzobnik import Alert, RulebookError, Rulebooks, export_rulebooks
from sadzobnik.audit.archive import read_archived
from sadzobnik.files.points import load_point

HEIR = 'number = "9001/2028/E"\nextends = "0162/2026/E"\nfrom = 2028-01-01\nto = 2028-12-31\n'
POINT = """id = "P"\nsustava = "hydro-gen"\nsadzba = "{}"\nsince = 2028-01-01\nistic = "3x25"
[[readings]]\nfrom = 2028-01-01\nto = 2028-12-31\nkwh = 1000\n"""


def reviewed(settled, clause="A.I.u", change="added", more="", head=""):
    item = (
        f'clause = "{clause}"\nchange = "{change}"\nwords = "Nový poplatok."\nsettled = "{settled}"\n{more}'
    )
    return Rulebooks.of(f"{HEIR}{head}\n[[review]]\n{item}")


def alerts(rulebooks, sadzba, tmp_path):
    (path := tmp_path / "p.toml").write_text(POINT.format(sadzba), "utf-8")
    [invoice] = load_point(path, rulebooks).bill("2028")
    return [note.clauses for note in invoice.notes if isinstance(note, Alert)]


def test_an_open_item_is_a_fault():
    with pytest.raises(RulebookError, match=r"review\[0\]\.settled: clause A\.I\.u awaits review"):
        reviewed("open")


def test_an_item_with_no_verdict_is_open():
    with pytest.raises(RulebookError, match="awaits review"):
        Rulebooks.of(HEIR + 'review = [{ clause = "A.I.u", change = "added" }]')


def test_a_settled_clause_joins_the_register_in_its_own_words():
    clause = reviewed("agrees").register("9001/2028/E")["A.I.u"]
    assert (clause.text(), clause.status) == ("Nový poplatok.", "no_effect")


def test_mended_needs_a_rule_that_changed():
    item = {"clause": "A.I.j.2", "change": "reworded", "more": 'rules = ["rules.seasonal_rk_excess"]'}
    with pytest.raises(RulebookError, match="said to be mended"):
        reviewed("mended", **item)
    assert reviewed("mended", head='remove = ["rules.seasonal_rk_excess"]', **item).book("9001/2028/E")


def test_a_figure_that_was_left_blank_is_not_inherited():
    item = {"clause": "A.I.g.2", "change": "reworded", "more": 'figures = ["rules.rk_bounds.minimum"]'}
    with pytest.raises(RulebookError, match=r"rules\.rk_bounds\.minimum: was left blank"):
        reviewed("agrees", **item)
    assert reviewed("agrees", head='rules.rk_bounds.minimum = "50 %"', **item).book("9001/2028/E")


def test_an_unenforced_clause_shows_on_the_invoices_that_it_may_touch(tmp_path):
    rulebooks = reviewed("unenforced", more='applies_to = ["business"]')
    assert alerts(rulebooks, "C2-X3", tmp_path) == [("9001/2028/E A.I.u",)]
    assert alerts(rulebooks, "D1", tmp_path) == []


def test_an_archived_rulebook_is_read_back_with_its_review():
    rulebooks = reviewed("unenforced")
    decision = rulebooks.decision("9001/2028/E")
    assert read_archived(export_rulebooks(rulebooks)[decision.digest]).rozhodnutie == decision


def test_an_heir_inherits_what_is_not_enforced():
    heir = {"number": "9002/2029/E", "extends": "9001/2028/E", "from": date(2029, 1, 1), "to": "2029-12-31"}
    assert "unenforced_A_I_u" in reviewed("unenforced").adding({"heir": heir}).book("9002/2029/E").rules
