import decimal
import html
import re
from datetime import date, datetime, timedelta
from decimal import Decimal

import pytest

import sadzobnik as sz
from sadzobnik.reports.html.peaks import MonthPeak, month_peaks, peaks_chart


def words(page, section=None):
    """The text of a page, or of one section of it."""
    part = re.search(f'<section id="{section}".*?</section>' if section else "<body>.*", page, re.DOTALL)[0]
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", part)).split())


def test_a_line_has_its_arithmetic_and_the_summary_of_its_clause(hala):
    page = sz.bill_page(hala, "2026-03")
    [line] = [
        each for each in re.findall("<details.*?</details>", page, re.DOTALL) if "1,012.41\xa0€" in each
    ]
    text = words(f"<body>{line}")
    assert "excess 30.5000 kW = round(peak 430.5 kW − RK 400 kW; 4)" in text
    assert "A.I.j.1 " + sz.Rulebooks.load().register("0162/2026/E")["A.I.j.1"].text() in text
    assert "Considered and not charged MRK excess: The peak did not exceed the limit." in words(page)


def test_slovak_has_slovak_numbers_and_no_english_headings(hala, odvody):
    page = sz.bill_page(hala, "2026-03", odvody=odvody, lang="sk")
    assert '<html lang="sk">' in page
    assert "Spolu s DPH 11 565,48 € 9 675,74 € bez DPH" in words(page)
    assert not re.search(r"\b(the|Total|and|of)\b", words(page))


def test_an_interpretation_shows_what_its_alternative_changes(lisovna, amended):
    # 62 kW or 50 kW at 33.1939 €: 2,058.02 € or 1,659.70 €.
    said = words(sz.bill_page(lisovna), "interpretations")
    assert "model-written" in said
    assert said.endswith("prekrocenie = banded −398.32 €")
    banded = amended(lisovna, vyklad={"prekrocenie": "banded"})
    assert words(sz.bill_page(banded), "interpretations").endswith("prekrocenie = stacked +398.32 €")


def test_no_interpretation_is_listed_where_none_matters(hala):
    assert "No amount here depends" in words(sz.bill_page(hala), "interpretations")


def test_an_alternative_that_would_refuse_a_request_says_so(hala, amended):
    change = {"type": "change_rk", "requested": "2026-04-10", "effective": "2026-05-01"}
    keys = {"rk": {"kw": 400, "months": 3}, "events": [change | {"rk": {"kw": 400, "months": 1}}]}
    point = amended(hala, vyklad={"lehota_rk": "first_term"}, **keys)
    said = words(sz.bill_page(point), "interpretations")
    assert "lehota_rk = current_term Under it: Change no. 1" in said
    assert said.endswith("no result")


def test_a_year_has_an_overview_that_adds_up(hala):
    page, invoices = sz.bill_page(hala), hala.bill()
    assert re.findall('href="#(.*?)"', page) == re.findall('id="(invoice-.*?)"', page) != []
    net = sum(each.net.amount for each in invoices)
    assert words(page, "overview").endswith(f"Total 1,588,270 kWh {net:,} €")
    # 1,012.41 € in March and 424.88 € in November.
    assert re.search(r"RK excess: 1,437.29 € [\d.]+ % 1,437.29 €", words(page, "costs"))


def test_a_household_has_no_chart_of_peaks(examples):
    page = sz.bill_page(sz.load_point(examples / "domacnost.toml"))
    assert 'id="peaks"' not in page
    assert "Breaker 3x25 A Energy 2,840 kWh" in words(page)


def test_peaks_follow_a_change_of_rk_and_leave_gaps(hala, amended):
    read = [each for each in sz.point_to_dict(hala)["readings"] if each["from"] != "2026-02-01"]
    point = amended(hala, readings=read).change_rk(
        sz.RezervovanaKapacita(kw=450, months=12), requested="2026-02-10", effective="2026-03-01"
    )
    months = month_peaks(point, sz.Period(date(2025, 6, 1), date(2026, 3, 31)))
    assert [(each.peak, each.rk, each.mrk) for each in months] == [
        (Decimal("392.4"), 400, 500),
        (None, 400, 500),
        (Decimal("430.5"), 450, 500),
    ]


@pytest.mark.parametrize("count", [1, 12, 60])
@pytest.mark.parametrize("peak", ["0", "0.04", "17.2", "999999999"])
def test_the_chart_keeps_within_its_picture(count, peak):
    months = [MonthPeak(date(2020 + n // 12, n % 12 + 1, 1), Decimal(peak), Decimal(5)) for n in range(count)]
    chart = peaks_chart(months, "sk", plan={months[0].month: Decimal(20)})
    bars = re.findall(r'<rect .*? x="(.*?)" y="(.*?)" width="(.*?)" height="(.*?)"', chart)
    assert bars or peak == "0"
    for x, y, width, height in (map(Decimal, bar) for bar in bars):
        assert 0 < x < x + width <= 720 and 0 < y <= y + height < 220
    assert 'class="level plan" d="M48.0 ' in chart and "Navrhovaná RK" in chart


def test_a_settlement_shows_both_sides_and_the_refund_of_the_other_reading(hala, amended):
    page = sz.settle_page(amended(hala, sadzba="X2-S"), 2026)
    assert "Not passed" in words(page, "test")
    assert "Total 47,670.46 € 46,455.53 € −1,214.93 €" in words(page)
    assert words(page, "interpretations").endswith("doplatok = refund −1,214.93 €")
    refunded = sz.settle_page(amended(hala, sadzba="X2-S", vyklad={"doplatok": "refund"}), 2026)
    assert "To refund, without VAT 1,214.93 €" in words(refunded)


def test_the_commands_print_the_same_pages(cli, examples, hala):
    path = examples / "hala.toml"
    billed = cli("bill", path, "--period", "2026-03", "--format", "html", "--explain", "--lang", "sk")
    assert billed.out.strip() == sz.bill_page(hala, "2026-03", lang="sk", explain=True).strip()
    assert '<details class="line" open>' in billed.out
    assert (
        cli("settle", path, "--year", 2026, "--format", "html").out.strip()
        == sz.settle_page(hala, 2026).strip()
    )


def test_a_traction_group(cli, tmp_path):
    rows = ["id,start,kw"]
    for id, kw in (("a", 300), ("b", 400)):
        keys = f'id = "{id}"\nsustava = "hydro-gen"\nsince = 2026-01-01\nsadzba = "X2"\n'
        (tmp_path / f"{id}.toml").write_text(f'{keys}traction = "member"\nmrk_kw = 500')
        starts = (datetime(2026, 2, 1) + timedelta(minutes=15 * n) for n in range(28 * 96))
        rows += [f"{id},{start:%Y-%m-%dT%H:%M}+01:00,{kw}" for start in starts]
    (tmp_path / "group.csv").write_text("\n".join(rows))
    done = cli(
        "traction", *sorted(tmp_path.glob("*.toml")), "--meter", tmp_path / "group.csv", "--format", "html"
    )
    assert done.code == 0, done.err
    assert "3,459.19 €" in words(done.out)  # 700 kW × 4.9417 €
    assert "Feb 700" in words(done.out, "peaks")


def test_a_users_rulebook_inherits_the_summaries(hala):
    heir = {"number": "9001/2027/E", "extends": "0162/2026/E", "from": "2027-01-01", "to": "2027-12-31"}
    rulebooks = sz.Rulebooks.load().adding([("heir", heir)])
    read = [{"from": "2027-01-01", "to": "2027-01-31", "kwh": 1000, "max_kw": 100}]
    point = sz.point_from_dict(sz.point_to_dict(hala) | {"readings": read}, rulebooks)
    assert "no summary" not in sz.bill_page(point, rulebooks=rulebooks)
    assert "no summary" in sz.bill_page(point)


def test_the_hosts_decimal_context_changes_nothing(hala, odvody):
    page = sz.bill_page(hala, odvody=odvody)
    with decimal.localcontext(decimal.Context(prec=2, traps=[decimal.Inexact])):
        assert sz.bill_page(hala, odvody=odvody) == page


def test_an_unknown_language_is_refused(hala):
    with pytest.raises(sz.InputError, match="'de'"):
        sz.bill_page(hala, lang="de")


def test_an_annex_does_not_read_as_a_second_invoice(hala, seasonal, odvody):
    without_vat = sz.Odvody(levies=odvody.levies)
    for levies, note in ((None, "DPH neboli zadané"), (without_vat, "<b>DPH:</b>")):
        assert note in sz.bill_page(hala, "2026-03", odvody=levies, lang="sk")
        page = sz.bill_page(hala, "2026-03", odvody=levies, lang="sk", annex_to="<7>")
        assert "<h1>Príloha k dokladu č. &lt;7&gt;</h1>" in page and "sú uvedené na doklade" in page
        assert note not in page
    assert "<h1>Annex to document 8</h1>" in sz.settle_page(seasonal, 2026, annex_to="8")


def test_a_wrong_rate_is_shown_for_the_days_asked_for(cli, examples):
    command = [
        "settle",
        examples / "domacnost.toml",
        "--year",
        2026,
        "--from",
        "2026-07-01",
        "--to",
        "2026-12-31",
    ]
    for format in ("text", "json", "html"):
        done = cli(*command, "--as", "D1", "--format", format)
        assert (done.code, "2026-07-01" in done.out) == (0, True)
    assert cli(*command).code == 2
