"""A clean check means a complete rulebook."""

import re
from io import BytesIO

import pypdf
import pytest
from pypdf.generic import DictionaryObject, NameObject, StreamObject

from sadzobnik import Rulebooks, analyst

OLD, NEW = "0162/2026/E", "9001/2027/E"
SHIPPED = sorted(Rulebooks.load().books)
OTHER = {"sustava": '"ina"', "operator": '"Iná, a. s."'}
VN = """
    sadzby.X2 = { level = "VN", clause = "2.2", distribucia = "9 EUR/MWh", pristup = "5 EUR/kW/month" %s }
    rules.losses_vn = { kind = "losses", clause = "2.2", applies_to = ["VN"], price = "3 EUR/MWh" }
"""


def said(findings):
    return [(finding.key, finding.message.code) for finding in findings]


def holes(report):
    [table] = report.tables
    return {(r, s) for r, cells in table.sadzby.items() for s, cell in cells.items() if cell.status == "hole"}


@pytest.fixture
def checked(rulebook):
    return lambda body="", **heading: analyst.check(rulebook(body, **{"cancels": f'"{OLD}"'} | heading))


# --- Holes


def test_a_rate_on_a_new_level_has_holes_until_they_are_said_to_be_meant(cli, rulebook):
    heading = {"extends": '"0154/2021/E"', "from_": "2023-01-01"}
    path = rulebook(VN % "", **heading)
    lacking = {"rk_bounds", "rk_windows", "rk_deadline", "rk_excess", "mrk_excess"}
    report = analyst.check(path)
    assert holes(report) == {("X2", subject) for subject in lacking}
    assert said(report.warnings) == [("sadzby.X2", "hole")] * 5
    assert "X2 ! ! · ! ! ! ✓ ✓ ✓ ✓" in " ".join(report.text().split())
    assert [cli("rules", "check", path, *flag).code for flag in ([], ["--strict"])] == [0, 1]
    rulebook(VN % f", no_rule_for = {sorted(lacking)}", **heading)
    assert cli("rules", "check", path, "--strict").code == 0


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ('remove = ["rules.seasonal_rk_bounds"]', {("X2-S", "rk_bounds")}),
        ('remove = ["rules.leaving_monthly_rk"]', {("X1", "rk_types"), ("X2", "rk_types")}),
        ('remove = ["rules.rk_wait"]', {("C2-X3", "rk_windows")}),
        ('remove = ["rules.power_factor.shares.X2"]', {("X2", "power_factor")}),
        ('rules.rk_excess.except = ["X1", "X2-S"]', {("X1", "rk_excess")}),
        ('rules.household_rate_lock.except = ["D1"]', {("D1", "rate_lock")}),
        (
            'sadzby.C1 = { level = "NN", clause = "A.IV", distribucia = "1 €/MWh", pristup = "1 €/A/month" }',
            {("C1", "power_factor")},
        ),
    ],
)
def test_a_rule_that_is_lost_leaves_a_hole(checked, body, expected):
    report = checked(body)
    assert holes(report) == expected
    assert {f"sadzby.{rate}" for rate, _ in expected} == {warning.key for warning in report.warnings}


def test_saying_that_there_is_no_rule_switches_none_off(checked):
    report = checked('sadzby.X2.no_rule_for = ["rk_excess"]')
    assert said(report.warnings) == [("sadzby.X2.no_rule_for", "has_rule")]


# --- What is inherited


def test_another_network_is_told_of_each_price_and_transition_until_it_adopts_them(checked):
    report = checked(
        'sadzby.C9.pristup = "2 EUR/month"\nsadzby.C11.distribucia.clause = "A.IV"', cancels=None, **OTHER
    )
    transitions = [(f"abolished.{old}", "foreign_transition") for old in ("D4", "D5")]
    assert said(report.warnings) == [("extends", "foreign_prices"), *transitions]
    names = report.warnings[0].message.values["names"]
    assert {"C11", "feeder_vn"} <= set(names) and "C9" not in names
    assert checked(cancels=None, extends=None, adopts=f'"{OLD}"', **OTHER).warnings == ()


def test_adopted_tariffs_that_have_lapsed_and_an_operator_that_is_not_named(checked):
    report = checked(cancels=None, adopts=f'"{OLD}"', to="2028-01-01", sustava='"ina"')
    assert said(report.warnings) == [("adopts", "adopts_lapsed"), ("operator", "same_operator")]


def test_an_heir_in_the_same_network_is_told_what_it_keeps(checked):
    report = checked('abolished.D5 = { becomes = "D3 Aktiv", since = 2026-01-01 }')
    assert report.warnings == ()
    kept = [("extends", "kept_prices"), ("abolished.D4", "kept_transition"), ("register", "kept_years")]
    assert said(report.inherited) == kept


def test_a_removed_rate_leaves_summaries_and_rules_behind(checked, tmp_path):
    report = checked('remove = ["sadzby.C11"]')
    assert said(report.warnings) == [("register", "stale_summary"), ("remove", "idle_inherited")]
    stale = report.warnings[0].message.values["clauses"]
    assert "A.III.3" in stale
    idle = [key.strip('"') for key in report.warnings[1].message.values["keys"]]
    rewritten = "".join(f'register."{clause}" = "Nové znenie."\n' for clause in stale if clause != "A.III.3")
    report = checked(f"remove = {['sadzby.C11', 'register.A.III.3', *idle]}\n{rewritten}")
    assert (report.faults, report.warnings) == ((), ())
    assert "A.III.3" not in Rulebooks.load(tmp_path).register(NEW)
    assert said(checked('remove = ["register.A.XX"]').faults) == [("remove", "not_of_parent")]


@pytest.mark.parametrize(("folder", "code"), [("new-voltage", "hole"), ("no-prices", "foreign_prices")])
def test_an_analyst_s_first_rulebooks(shared, folder, code):
    report = analyst.check(shared / "analyst" / "incomplete" / folder)
    assert code in {warning.message.code for warning in report.warnings}


# --- While it is edited


def test_a_text_stands_in_for_its_file_and_findings_have_lines(rulebook, tmp_path):
    path = rulebook(cancels=f'"{OLD}"')
    saved = path.read_text("utf-8")

    def lines(more):
        data = analyst.to_json(analyst.check(rules=[tmp_path], documents={str(path): saved + more}))
        return [(each["file"], each["line"], each["message"]["code"]) for each in data["faults"]]

    assert lines("") == []
    assert lines('[sadzby."D3 Aktiv"]\n\nPristup = "1 kW"') == [(str(path), 8, "wrong_unit")]
    assert lines('[sadzby.N]\nclause = "A.IV"') == [(str(path), 6, "missing")]
    assert lines("\nto be") == [(str(path), 7, "bad_key")]


# --- rules new


@pytest.mark.parametrize("number", SHIPPED)
def test_a_skeleton_filled_with_the_values_beside_its_blanks_is_its_parent(cli, tmp_path, number):
    path = tmp_path / "new.toml"
    assert cli("rules", "new", "--like", number, "--lang", "sk", "--out", path).code == 0
    text = path.read_text("utf-8")
    blanks = re.findall(r'(?m)^[^#\n]*"___', text)
    assert [fault.message.code for fault in analyst.check(path).faults] == ["blank"] * len(blanks)
    text = re.sub(r'"___( .*doteraz (.+))', r'"\2\1', text)
    for value in (NEW, "2030-01-01", "2030-12-31"):
        text = text.replace('___"', f'{value}"', 1)
    found = analyst.diff(number, NEW, Rulebooks.of(text))
    assert found.prices == found.rules == found.renumbered == ()
    assert "kept_prices" not in dict(map(reversed, said(analyst.check(documents={"a": text}).inherited)))


# --- A PDF


def pdf(*pages, **encryption):
    """Each page is a row of cells."""
    writer = pypdf.PdfWriter()
    names = {"/Type": "/Font", "/Subtype": "/Type1", "/BaseFont": "/Helvetica"}
    font = DictionaryObject({NameObject(key): NameObject(name) for key, name in names.items()})
    for cells in pages:
        page = writer.add_blank_page(2000, 100)
        fonts = DictionaryObject({NameObject("/F"): font})
        page[NameObject("/Resources")] = DictionaryObject({NameObject("/Font"): fonts})
        stream = StreamObject()
        stream.set_data(
            b"".join(b"BT /F 9 Tf %d 50 Td (%b) Tj ET\n" % (60 * n, c.encode()) for n, c in enumerate(cells))
        )
        page.replace_contents(stream)
    if encryption:
        writer.encrypt(owner_password="urad", algorithm="AES-128", **encryption)
    writer.write(out := BytesIO())
    return out.getvalue()


@pytest.mark.parametrize("encryption", [{}, {"user_password": ""}])
def test_figures_are_looked_for_in_a_pdf(encryption):
    figures = Rulebooks.load().book("0257/2020/E").figures
    cells = [
        str(figure.quantity.value).replace(".", ",")
        for figure in figures
        if figure.key != "sadzby.D2.pristup"
    ]
    report = analyst.check("0257/2020/E", text=pdf(cells[:5], cells[5:], **encryption))
    assert said(report.faults) == [("sadzby.D2.pristup", "not_in_text")]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: b"%PDF-1.7 0.5", "damaged"),
        (lambda: pdf(["1"], user_password="x"), "password"),
        (lambda: pdf(["Signed 1. 1. 2026"], [], []), "no text on 2 of its 3 pages"),
        (lambda: pdf(*[[]] * 301), "limit of 300 pages"),
    ],
)
def test_a_pdf_that_cannot_be_searched(cli, write, content, cause):
    done = cli("rules", "check", OLD, "--text", write("a.pdf", content()))
    assert done.code == 2 and cause in done.err and done.err.count("\n") == 1
