import json
import tomllib

import pytest
from made_up import ADDED, DROPPED, NEGATED, NEXT, TEXT, as_pdf, changed, put_known, wrapped

from sadzobnik import InputError, RulebookError, Rulebooks, analyst, reader
from sadzobnik.reader.writing import Answers

X2_ROW = "X2 sadzba pre celoročné prevádzky\t0,010100\t4,1000\t5,2000\t6,3000\n"
SEASONAL_ROW = "X2-S sadzba pre sezónne prevádzky\t0,029100\t0,1100\t0,2200\t0,3300\n"
LOSSES = NEXT[NEXT.index("III. Straty") : NEXT.index("Odôvodnenie")]
OTHER_FIGURES = (
    ("0,010100", "0,011200"),
    ("5,2000", "5,9000"),
    ("aspoň 50 %", "aspoň 40 %"),
    ("siedmych", "šiestich"),
)


def read(known, text):
    return reader.read(text if isinstance(text, bytes) else text.encode(), known, like="9001/2030/E")


def figures(proposal):
    return {each.sought.key: each.value for each in proposal.readings}


def review(proposal):
    return [(item.clause, item.change) for item in proposal.review]


def settled(known, proposal):
    answers = Answers(verdicts=dict.fromkeys(range(len(proposal.review)), "agrees"))
    return known.adding({"new": reader.written(proposal, answers=answers)})


@pytest.mark.parametrize(
    "layout",
    [
        str,
        as_pdf,
        lambda text: wrapped(text, 37),
        lambda text: text.replace("\n\n", "\n").replace("\n", "\r\n"),
        lambda text: text.replace("d) Doh", "\nStrana 1 z 2\nd) Doh").replace("Odôv", "Strana 2 z 2\nOdôv"),
        lambda text: text.replace("pripojovacieho", "pripojo-\nvacieho").encode("cp1250"),
    ],
)
def test_each_figure_comes_from_its_own_place_in_any_layout(known, layout):
    before = figures(read(known, NEXT))
    proposal = read(known, layout(changed(*OTHER_FIGURES)))
    assert {key: value for key, value in figures(proposal).items() if value != before[key]} == {
        "sadzby.X2.distribucia": "0.011200",
        "sadzby.X2.pristup_3": "5.9000",
        "rules.bounds.minimum": "40",
        "rules.season.months": "6",
    }
    assert len(before) == 13 and review(proposal) == []


def test_the_rulebook_loads_and_says_where_each_figure_was_found(known):
    proposal = reader.read(as_pdf(changed(*OTHER_FIGURES)), known)
    text = reader.written(proposal)
    decision = known.adding({"new": text}).decision("9002/2031/E")
    assert (proposal.like, decision.sustava, str(decision.validity.to)) == (
        "9001/2030/E",
        "les",
        "2031-12-31",
    )
    assert str(decision.sadzba("X2").pristup_3.value) == "5.9000"
    assert "# I.d.1, page 1; was 50" in text


def test_another_operator_and_other_reasons_are_no_difference(known):
    other = (
        "Lesná sieť, a. s., Horská 3, 977 01 Brezno, IČO 99 000 105",
        "Dúha s.r.o., Nová 1, Nitra, IČO 99000113",
    )
    text = changed(other, ("3 prílohy", "mnoho chýb")).encode()
    proposal = reader.read(text, known, sustava="duha")
    assert (proposal.heading["operator"], review(proposal)) == ("Dúha s.r.o.", [])
    assert [each.code for item in reader.read(text, known).review for each in item.doubts] == ["new_network"]


def test_what_is_reworded_dropped_or_added_is_up_for_review_and_bills_nothing(known):
    proposal = read(known, as_pdf(changed(NEGATED, DROPPED, ADDED)))
    assert review(proposal) == [("I.d.2", "reworded"), ("I.d.3", "dropped"), ("I.g", "added")]
    negated, dropped, _ = proposal.review
    assert negated.rules == ("rules.spared",) and dropped.removed == ("rules.frozen",)
    assert [(old, new) for old, new, differs in negated.side_by_side() if differs] == [
        ("neúčtuje.", "účtuje.")
    ]
    with pytest.raises(RulebookError, match="awaits review"):
        known.adding({"new": reader.written(proposal)})
    rulebooks = settled(known, proposal)
    book = rulebooks.book("9002/2031/E")
    assert "frozen" not in book.rules and book.rules["excess"].clauses == ("9002/2031/E I.d.3",)
    assert rulebooks.register("9002/2031/E")["I.d.3"].text() == "Summary of I.d.4."


@pytest.mark.parametrize(
    ("edit", "clause"),
    [
        (("do 14 dní", "do 15 dní"), "I.f"),
        (("písm. e)", "písm. c)"), "I.f"),
        (("mesiaci odberu.", "mesiaci odberu. Školám sa neposiela."), "I.b"),
        (("nasledujúci cenník", "o desatinu znížený cenník"), "opening"),
        (("celoročné prevádzky", "celoročné prevádzky*"), "II"),
    ],
)
def test_no_other_change_passes(known, edit, clause):
    assert review(read(known, changed(edit))) == [(clause, "reworded")]


@pytest.mark.parametrize(
    ("edit", "key"),
    [
        (("Práca [€/kWh]", "Práca [€/MWh]"), "sadzby.X2.distribucia"),
        (("12-mesačná [€/kW/mesiac]\t3-", "3-mesačná [€/kW/mesiac]\t12-"), "sadzby.X2.pristup_12"),
        (("\t6,3000\n", "\t6,3000\t7,4000\n"), "sadzby.X2.pristup_1"),
        (("\t4,1000", "\t-4,1000"), "sadzby.X2.pristup_12"),
        (("X2-S sadzba", "Ďalej v €/MWh\nX2-S sadzba"), "sadzby.X2-S.distribucia"),
        (("0,004500 €/kWh", "4,50 €/MWh"), "rules.losses.price"),
        (("aspoň 50 %", "najviac 50 %"), "rules.bounds.minimum"),
        (("0,004500", "0,0045001)"), "rules.losses.price"),
        (("0,004500", "~~0,004500~~"), "rules.losses.price"),
        (("prevádzky\t0,010100", "prevádzky\t-\t0,010100"), "sadzby.X2.distribucia"),
        (("30,5000", "30,5000<sup>1</sup>"), "rules.excess.price"),
        (("30,5000 €/kW.", "30,50001 €/kW.\n1 Platí len v zime."), "rules.excess.price"),
        (("\t6,3000\n", "\t6,30002)\n2) Za štvrťrok.\n"), "sadzby.X2.pristup_1"),
    ],
)
def test_a_figure_whose_meaning_may_have_changed_is_a_blank(known, edit, key):
    proposal = read(known, changed(edit))
    assert figures(proposal)[key] is None and any(key in item.blanks for item in proposal.review)
    with pytest.raises(RulebookError, match=key):
        settled(known, proposal)


@pytest.mark.parametrize(
    ("head", "other"),
    [
        ("Práca [€/mes.]", "Práca [€/rok]"),
        ("za 1 A\tza 1 kW", "za 1 kW\tza 1 A"),
        ("Tarifa za distribúciu\tTarifa za straty", "Tarifa za straty\tTarifa za distribúciu"),
        ("Ceny", "Ceny s DPH"),
    ],
)
def test_no_row_is_read_under_a_head_that_says_something_else(tmp_path, head, other):
    known, text = with_template(tmp_path, ("mesiac]\nX2 ", f"mesiac]\t{head}\nX2 "))
    found = (figures(read(known, text.replace(head, each))) for each in (head, other))
    assert [each["sadzby.X2.pristup_3"] for each in found] == ["5.2000", None]


def test_a_price_in_another_unit_is_not_offered_for_its_blank(known):
    proposal = read(known, changed(("Práca [€/kWh]", "Práca [€/MWh]")))
    blank = next(each for each in proposal.readings if each.sought.key == "sadzby.X2.distribucia")
    assert (blank.perhaps, blank.doubt.code) == (None, "other_unit")


@pytest.mark.parametrize(
    "annex",
    [
        "Príloha č. 1\nPrekročenie sa v januári neúčtuje.",
        "P R Í L O H A\nMapa siete",
        "Oprava zrejmej nesprávnosti\nSlovo „aspoň“ sa vypúšťa.",
        "Rozhodnutie sa doručí:\nLesná sieť\n\nŠkoly majú zľavu 10 %.",
    ],
)
def test_no_annex_or_correction_is_passed_over(known, annex):
    [item] = read(known, f"{NEXT}\n{annex}").review
    assert item.doubts[0].code == "annex" and not read(known, NEXT + "Oprávnené náklady sedia.").review


@pytest.mark.parametrize(
    "days",
    ["od 1.3.2031 až do 30.6.2031", "odo dňa 1. marca 2031 do dňa 30. júna 2031", "1.3.2031 – 30.6.2031"],
)
def test_the_days_in_other_words(known, days):
    proposal = read(known, changed(("od 01. 01. 2031 do 31. 12. 2031", days)))
    assert [str(proposal.heading[key]) for key in ("from", "to")] == ["2031-03-01", "2031-06-30"]
    assert review(proposal) == []


@pytest.mark.parametrize(
    "name", ["Volt (Slovakia) s. r. o.", "Volt, SE", "Huta, akciová spoločnosť", "Obec Lom"]
)
def test_an_operator_of_any_legal_form(known, name):
    proposal = read(known, changed(("Lesná sieť, a. s.", name)))
    assert proposal.heading["operator"] == name and "reworded" not in dict(review(proposal)).values()


def test_a_head_that_is_worded_anew_still_gives_its_rows(known):
    proposal = read(known, changed(("Sadzba\tPráca", "Názov sadzby\tPráca")))
    assert figures(proposal)["sadzby.X2.pristup_3"] == "5.2000" and review(proposal) == [("II", "reworded")]


def test_rows_in_another_order_are_not_mixed_up(known):
    before = figures(read(known, NEXT))
    found = figures(read(known, changed((X2_ROW + SEASONAL_ROW, SEASONAL_ROW + X2_ROW))))
    assert all(value in (None, before[key]) for key, value in found.items()) and None in found.values()


def test_renumbered_clauses_and_their_references_are_followed(known):
    edits = ("f) Spor", "g) Spor"), ("e) Sez", "e) Cenník visí na vrátnici.\nf) Sez")
    proposal = read(known, changed(*edits, ("písm. e)", "písm. f)")))
    assert review(proposal) == [("I.e", "added")]
    assert settled(known, proposal).book("9002/2031/E").rules["season"].clauses == ("9002/2031/E I.f",)
    stale = read(known, changed(*edits)).review[-1]
    assert (stale.clause, stale.doubts[0].code) == ("I.g", "stale_reference")


def test_a_rate_that_went_takes_its_rules_along(known):
    book = settled(known, read(known, changed((SEASONAL_ROW, "")))).book("9002/2031/E")
    assert list(book.rozhodnutie.sadzby) == ["X2"] and book.rules.keys().isdisjoint(["spared", "season"])


def test_a_rate_that_came_is_read_like_a_known_one_or_left_blank(known):
    row = X2_ROW.replace("X2", "X3").replace("4,1000", "3,7000")
    proposal = read(known, changed((SEASONAL_ROW, SEASONAL_ROW + row)))
    assert str(settled(known, proposal).decision("9002/2031/E").sadzba("X3").pristup_12.value) == "3.7000"
    unlike = read(known, changed((SEASONAL_ROW, SEASONAL_ROW + "X3 sadzba pre lanovky\t0,020000\n")))
    assert tomllib.loads(reader.written(unlike))["sadzby"]["X3"]["distribucia"] == "___ EUR/kWh"


def test_a_figure_that_may_have_lost_its_comma_is_up_for_review(known):
    [item] = read(known, changed(("30,5000", "305,000"))).review
    assert (item.clause, item.change, item.doubts[0].code) == ("I.d.4", "figure", "far_off")


def test_a_price_that_has_grown_by_a_digit_is_up_for_review(known):
    [item] = read(known, changed(("30,5000", "30,50001"))).review
    assert item.doubts[0].code == "longer" and not read(known, changed(("30,5000", "30,50000"))).review


def with_template(folder, *edits):
    """The known rulebooks and next year's text, both with these edits."""
    (put_known(folder) / "9001-2030-E.txt").write_text(changed(*edits, text=TEXT), "utf-8")
    return Rulebooks.load(folder), changed(*edits)


def checked(folder, text, rulebook):
    (folder / "next.txt").write_text(text, "utf-8")
    return analyst.check(rules=[folder], documents={"next": rulebook}, text=folder / "next.txt")


def test_the_same_operator_s_decision_for_other_premises_is_up_for_review(tmp_path):
    known, text = with_template(tmp_path, ("schvaľuje na", "pre prevádzku DS Lom schvaľuje na"))
    [item] = read(known, text.replace("DS Lom", "DS Píla")).review
    assert item.doubts[0].code == "other_site" and not read(known, text).review


def test_a_figure_with_two_values_passes_no_check_until_one_is_accounted_for(tmp_path):
    known, text = with_template(
        tmp_path, ("0,004500 €/kWh.", "0,004500 €/kWh.\na) V zime tiež 0,004500 €/kWh.")
    )
    proposal = read(known, text := text.replace("tiež 0,004500", "tiež 0,005500"))
    assert review(proposal) == [("III", "figure"), ("III.a", "figure")]
    for verdict, codes in (("agrees", ["two_values"]), ("unenforced", [])):
        answers = Answers({"rules.losses.price": "0.0045"}, {0: "agrees", 1: verdict})
        book = reader.written(proposal, answers=answers) + '[register]\n"III.a" = "In winter."'
        report = checked(tmp_path, text, book)
        assert [each.message.code for each in report.faults] == codes


def test_check_says_that_it_could_not_place_a_typed_figure(tmp_path):
    known, _ = with_template(tmp_path)
    proposal = read(known, text := changed(("sezónne prevádzky", "zimné prevádzky")))
    typed = {each.sought.key: each.sought.value for each in proposal.readings if each.value is None}
    answers = Answers(typed | {"sadzby.X2-S.distribucia": "0.010100"}, {0: "agrees"})
    report = checked(tmp_path, text, reader.written(proposal, answers=answers))
    assert "only_in_clause" in [each.message.code for each in report.warnings]


@pytest.mark.parametrize(
    ("edits", "key", "finding"),
    [
        (
            [("12-mesačná", "ročná"), ("4,1000", "4,5000"), ("0,1100", "4,1000")],
            "sadzby.X2.pristup_12",
            "perhaps_other",
        ),
        ([("v siedmych najsilnejších", "v šiestich letných")], "rules.season.months", "not_in_clause"),
    ],
)
def test_last_year_s_value_in_a_blank_is_noticed_and_not_handed_on(tmp_path, edits, key, finding):
    proposal = read(with_template(tmp_path)[0], text := changed(*edits))
    typed = {each.sought.key: each.sought.value for each in proposal.readings if each.value is None}
    report = checked(tmp_path, text, book := reader.written(proposal, answers=Answers(typed, {0: "agrees"})))
    assert (key, finding) in [(each.key, each.message.code) for each in (*report.faults, *report.warnings)]
    (tmp_path / "next.toml").write_text(book, "utf-8")
    later = reader.read(text.replace("9002/", "9003/").encode(), Rulebooks.load(tmp_path), like="9002/2031/E")
    assert figures(later)[key] is None


def test_own_rules_are_not_lost_in_silence_when_their_text_is_not_at_hand(known):
    own = 'number = "9005/2030/E"\nextends = "9001/2030/E"\nfrom = 2030-06-01\nto = 2030-12-31\n'
    assert not read(known.adding(own), NEXT).review
    [item] = read(known.adding(own + 'remove = ["rules.frozen"]'), NEXT).review
    assert "9005/2030/E, which differs in these rules: frozen" in item.doubts[0].text()


def test_an_amendment_that_leaves_articles_out_is_called_one(known):
    text = changed(("IČO 99 000 105 schvaľuje", "IČO 99 000 105 mení rozhodnutie č. 9001/2030/E"))
    whole, part = (read(known, each).review[0] for each in (text, text.replace(LOSSES, "")))
    assert ([each.code for each in part.doubts], whole.doubts) == (["amendment"], ())


def test_check_warns_of_a_new_price_that_is_in_no_rule(tmp_path):
    proposal = read(with_template(tmp_path)[0], text := changed(ADDED))
    for verdict, is_warned in (("agrees", True), ("unenforced", False)):
        report = checked(tmp_path, text, reader.written(proposal, answers=Answers(verdicts={0: verdict})))
        assert ("unused_figure" in [each.message.code for each in report.warnings]) == is_warned


@pytest.mark.parametrize(("more", "is_warned"), [(", v zime 60 %", True), (", a to vždy", False)])
def test_check_warns_of_a_new_figure_in_a_reworded_clause(tmp_path, more, is_warned):
    edit = "pripojovacieho výkonu", f"pripojovacieho výkonu{more}"
    proposal = read(with_template(tmp_path)[0], text := changed(edit, ("50 %", "40 %")))
    book = reader.written(proposal, answers=Answers({"rules.bounds.minimum": "40"}, {0: "agrees"}))
    assert ("unused_figure" in [w.message.code for w in checked(tmp_path, text, book).warnings]) == is_warned


def handed_on(folder, proposal, text, typed=None):
    """Settles a proposal and puts it beside its text. Gives its faults, and next year's text and reading."""
    number = proposal.heading["number"]
    answers = Answers(typed or {}, dict.fromkeys(range(len(proposal.review)), "agrees"))
    (path := folder / f"{number[:4]}.toml").write_text(reader.written(proposal, answers=answers), "utf-8")
    path.with_suffix(".txt").write_text(text, "utf-8")
    year, serial = number[5:9], number[:5]
    later = changed((year, str(int(year) + 1)), (serial, f"{int(serial[:4]) + 1}/"), text=text)
    found = [each.message.code for each in analyst.check(path, rules=[folder]).faults]
    return found, later, reader.read(later.encode(), Rulebooks.load(folder), like=number)


@pytest.mark.parametrize(
    ("edit", "key", "typed"),
    [
        (("0,004500 €/kWh", "4,50 €/MWh"), "rules.losses.price", "4.50"),
        (
            ("12-mesačná [€/kW/mesiac]\t3-mesačná [€/kW/mesiac]\tmesačná [€/kW/mesiac]", "[€/kW/rok]"),
            "sadzby.X2.pristup_12",
            "4.1000",
        ),
    ],
)
def test_a_figure_printed_in_another_unit_is_a_fault_and_is_never_read(tmp_path, edit, key, typed):
    proposal = read(with_template(tmp_path)[0], text := changed(edit))
    blanks = {each.sought.key: each.sought.value for each in proposal.readings if each.value is None}
    found, _, later = handed_on(tmp_path, proposal, text, blanks | {key: typed})
    assert set(found) == {"other_unit"} and figures(later)[key] is None


def test_a_place_known_from_a_typed_figure_is_up_for_review_until_it_is_accepted(tmp_path):
    proposal = read(with_template(tmp_path)[0], text := changed(("aspoň 50 %", "od 20 % do 50 %")))
    _, text, later = handed_on(tmp_path, proposal, text, {"rules.bounds.minimum": "50"})
    assert [(item.clause, item.doubts[0].code) for item in later.review] == [("I.d.1", "guessed")]
    assert not handed_on(tmp_path, later, text)[2].review


def test_every_place_of_a_rulebook_written_by_hand_is_up_for_review(known, monkeypatch):
    monkeypatch.undo()
    assert [item.clause for item in read(known, NEXT).review] == ["I.d.1", "I.d.4", "I.e", "II", "III"]


@pytest.mark.parametrize(
    ("edits", "key"),
    [
        ([("30,5000 €/kW", "trojnásobok €/kW")], "rules.excess.price"),
        ([("X2 sadzba pre celoročné", "X3 sadzba pre celoročné"), ("X2-S s", "X2 s")], "sadzby.X2.pristup_1"),
    ],
)
def test_what_is_plainly_something_else_is_not_offered_for_a_blank(known, edits, key):
    blank = next(each for each in read(known, changed(*edits)).readings if each.sought.key == key)
    assert (blank.value, blank.perhaps) == (None, None)


def test_a_short_figure_that_may_end_in_a_footnote_is_up_for_review(tmp_path):
    _, text = with_template(tmp_path, ("30,5000", "30,5"))
    (path := tmp_path / "9001-2030-E.toml").write_text(
        path.read_text("utf-8").replace("30.5000", "30.5"), "utf-8"
    )
    [item] = read(Rulebooks.load(tmp_path), text.replace("30,5", "30,55")).review
    assert item.doubts[0].code == "longer"


def test_a_draft_is_up_for_review(known):
    [item] = read(known, changed(("ROZHODNUTIE", "NÁVRH ROZHODNUTIA"))).review
    assert item.doubts[0].code == "draft"


def test_a_figure_that_no_rulebook_can_hold_is_up_for_review(known):
    review = read(known, changed(("siedmych", "0"))).review
    assert any("rules.season.months" in doubt.text() for item in review for doubt in item.doubts)


def test_what_it_cancels(known):
    text = changed(("Odôvodnenie", "Úrad zrušuje k 31. 12. 2030 rozhodnutie č. 9001/2030/E.\nOdôvodnenie"))
    assert read(known, text).heading["cancels"] == "9001/2030/E"
    assert "cancels" not in read(known, text.replace("zrušuje", "nezrušuje")).heading


def test_a_read_rulebook_is_next_year_s_template(tmp_path):
    known = Rulebooks.load(put_known(tmp_path))
    (tmp_path / "9002-2031-E.pdf").write_bytes(as_pdf(second := changed(NEGATED, *OTHER_FIGURES)))
    answers = Answers(verdicts={0: "mended"}, removed=["rules.spared"])
    (tmp_path / "a.toml").write_text(reader.written(read(known, second), answers=answers), "utf-8")
    third = changed(("9002/", "9003/"), ("2031", "2032"), ("5,9000", "6,1000"), text=second)
    proposal = reader.read(third.encode(), Rulebooks.load(tmp_path))
    assert (proposal.like, review(proposal)) == ("9002/2031/E", [])
    assert figures(proposal)["sadzby.X2.pristup_3"] == "6.1000"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("Zápisnica z porady 1. 2. 2030".encode(), "is not a price decision"),
        (b"\x89PNG 1", "text recognition"),
        (b"1" * 1_000_001, "limit of 1000000 characters"),
    ],
    ids=["minutes", "picture", "long"],
)
def test_what_is_no_decision_is_refused(content, cause):
    with pytest.raises(InputError, match=cause):
        reader.read(content)


def test_a_rulebook_with_no_text_is_no_template(known):
    rulebooks = settled(known, read(known, NEXT))
    with pytest.raises(InputError, match="does not lie beside"):
        reader.read(NEXT.encode(), rulebooks, like="9002/2031/E")


# --- The commands


@pytest.fixture
def rules(tmp_path):
    return put_known(tmp_path / "rules")


def written(cli, rules, text, *more):
    (source := rules / "9002-2031-E.txt").write_text(text, "utf-8")
    (rules / "new.toml").unlink(missing_ok=True)
    return cli("rules", "read", source, "--rules", rules, "--out", rules / "new.toml", *more)


def test_the_command_exits_1_only_with_something_to_review(cli, rules):
    done = written(cli, rules, changed(NEGATED), "--format", "json")
    found = json.loads(done.out)
    assert (done.code, found["like"], [each["clause"] for each in found["review"]]) == (
        1,
        "9001/2030/E",
        ["I.d.2"],
    )
    assert found["figures"]["rules.season.months"]["clause"] == "I.e"
    assert "neúčtuje. ≠ účtuje." in " ".join(written(cli, rules, changed(NEGATED)).out.split())
    assert written(cli, rules, NEXT).code == 0


def faults(rules, *edits):
    (path := rules / "new.toml").write_text(changed(*edits, text=path.read_text("utf-8")), "utf-8")
    return [(each.key, each.message.code) for each in analyst.check(path, rules=[rules]).faults]


def test_check_finds_two_swapped_prices_and_a_kept_limit(cli, rules):
    written(cli, rules, changed(("siedmych", "šiestich")))
    assert faults(rules) == []
    swap = ('"4.1000', '"five'), ('"5.2000', '"4.1000'), ('"five', '"5.2000'), ("months = 6", "")
    keys = ["sadzby.X2.pristup_12", "sadzby.X2.pristup_3", "rules.season.months"]
    assert faults(rules, *swap) == [(key, "other_figure") for key in keys]


def test_check_finds_a_clause_that_no_one_reviewed(cli, rules):
    written(cli, rules, NEXT)
    (rules / "9002-2031-E.txt").write_text(changed(NEGATED, DROPPED, ADDED), "utf-8")
    assert {code for _, code in faults(rules)} == {
        "clause_reworded",
        "clause_dropped",
        "clause_added",
        "other_clause",
    }


def test_show_and_the_audit_page_quote_the_decision_and_its_page(cli, rules, tmp_path):
    (rules / "9001-2030-E.pdf").write_bytes(as_pdf((rules / "9001-2030-E.txt").read_text("utf-8")))
    quote = "“Za straty sa pri každej sadzbe pripočíta 0,004500 €/kWh.” (page "
    quote = quote.replace("“", "“Straty v sieti ")
    assert quote in " ".join(cli("rules", "show", "9001/2030/E", "--rules", rules).out.split())
    (point := tmp_path / "p.toml").write_text(
        'id = "P"\nsustava = "les"\nsadzba = "X2"\nsince = 2030-01-01\nmrk_kw = 100\n'
        "rk = { kw = 80, months = 12 }\n"
        "[[readings]]\nfrom = 2030-01-01\nto = 2030-01-31\nkwh = 1000\nmax_kw = 50\n"
    )
    page = cli("bill", point, "--rules", rules, "--format", "html").out
    assert quote in page and "Summary of III" not in page
