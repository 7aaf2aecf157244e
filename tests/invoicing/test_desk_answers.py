"""A request gets a letter, and the commands take a point from the folder."""

import json
import re
from datetime import date
from decimal import Decimal

import pytest
from offices import HOME, X2, month
from pypdf import PdfReader

from sadzobnik import InputError
from sadzobnik.invoicing import desk


def ask(office, kw, requested="2027-02-10", effective="2027-03-01", **cells):
    row = {"id": "hala", "type": "zmena RK", "requested": requested, "effective": effective}
    office.events.append(row := row | {"rk.kw": kw, "rk.months": 12} | cells)
    return row


def answered(office, on="2027-02-12"):
    found = desk.answer(office.save(), on)
    pages = (PdfReader(office.path / each.pdf).pages for each in found.answers)
    return found, [" ".join(" ".join(page.extract_text() for page in each).split()) for each in pages]


def test_an_accepted_request_gets_its_letter_once(park):
    ask(park, 450)
    found, [letter] = answered(park)
    assert found.ok and [(each.accepted, each.new, each.row) for each in found.answers] == [(True, True, 2)]
    said = (
        "Skúšobná sústava, s. r. o.",
        "Odberateľ A",
        "RK 450 kW",
        "Žiadosti vyhovujeme",
        "12. 2. 2027",
        "A.I.h",
    )
    assert [each for each in said if each not in letter] == []
    again, [same] = answered(park, "2027-02-20")
    assert not again.answers[0].new and same == letter


def test_a_refusal_names_the_clause_the_earliest_day_and_the_last_day_to_ask(park):
    ask(park, 300, "2026-02-10", "2026-03-01", status="zamietnutá")
    found, [letter] = answered(park, "2026-02-12")
    assert found.ok and found.answers[0].outcome == "refused" and park.preview().ok
    said = "nemôžeme vyhovieť", "0162/2026/E A.I.h.2.1", "možný deň je 1. 1. 2027", "najneskôr 31. 12. 2026"
    assert [each for each in said if each not in letter] == []


def test_a_late_letter_names_no_day_that_has_passed(park):
    ask(park, 450, "2027-03-01", "2027-03-01", status="zamietnutá")
    _, [letter] = answered(park, "2027-04-02")
    assert "možný deň je 1. 5. 2027" in letter and "1. 4. 2027" not in letter


def test_a_refusal_that_the_row_does_not_record_needs_a_person(park):
    row = ask(park, 300)
    found, [letter] = answered(park)
    assert not found.ok and "nemôžeme vyhovieť" in letter
    assert "write “zamietnutá” in the column “Stav”" in found.failed[0].text()
    row["status"] = "zamietnutá"
    assert [(each.pdf, each.new) for each in answered(park)[0].answers] == [(found.answers[0].pdf, False)]
    row |= {"status": "prijatá", "rk.kw": 310}
    assert answered(park)[0].answers == ()
    row["granted"] = "áno"
    assert "Žiadosti vyhovujeme" in answered(park)[1][0]


def test_a_pending_request_gets_a_second_letter_when_its_decision_comes(park):
    ask(park, 450, "2027-12-10", "2028-01-01")
    found, [letter] = answered(park, "2027-12-12")
    assert (
        found.answers[0].outcome == "pending" and "čaká na posúdenie" in letter and "hydro-gen" not in letter
    )
    park.rulebook("", since="2028-01-01")
    (book := park.path / "rules/own.toml").write_text(book.read_text().replace("2027-12-31", "2028-12-31"))
    [second] = answered(park, "2028-01-28")[0].answers
    assert second.accepted and second.new and (park.path / found.answers[0].pdf).exists()


def test_a_refusal_is_judged_by_what_was_filed_before_it(park):
    ask(park, 480, "2027-05-10", "2027-06-01")
    ask(park, 300, status="zamietnutá")
    assert "RK 400 kW platí do 31. 12. 2027" in answered(park)[1][1]


def test_the_operators_own_refusal_cites_no_clause(park):
    ask(park, 450, status="zamietnutá")
    found, [letter] = answered(park)
    [answer] = found.answers
    assert (answer.accepted, answer.clauses, answer.flags[0].code) == (False, (), "no_grounds")
    assert "nemôžeme vyhovieť" in letter and "A.I" not in letter


@pytest.mark.parametrize(
    "cells", [{"id": "nikde"}, {"id": "nikde", "status": "zamietnutá"}, {"rk.kw": "veľa"}]
)
def test_a_row_that_gets_no_letter_is_named(park, cells):
    ask(park, 450, **cells)
    found, _ = answered(park)
    assert found.answers == () and re.search(r"Zmeny, cell \w2", found.failed[0].text())


def test_no_letter_has_a_key_and_a_users_text_stays_text(office):
    office.customer("A", name='#panic("x") *A* <b>')
    office.point("hala", "A", X2)
    days = {"id": "hala", "requested": date(2027, 2, 10), "status": "zamietnutá"}
    office.events += [
        days | {"type": "confirm_ancillary", "month": "1/2027"},
        days | {"type": "waive", "month": "1/2027", "what": "prekazka"},
        days | {"type": "extend_skusobna_prevadzka", "until": date(2027, 5, 31)},
        days | {"type": "change_sadzba", "sadzba": "D4", "effective": date(2027, 3, 1)},
    ]
    found, letters = answered(office)
    assert found.ok and len(letters) == 4 and all('#panic("x") *A* <b>' in each for each in letters)
    assert [each for each in letters if re.search(r"[a-z]_[a-z]|--|= true|\[\d", each)] == []


def tasks(office):
    return [task.said.text() for task in desk.agenda(office.save(), "2027-01-20").tasks if task.customer]


def test_a_request_that_was_entered_twice_gets_one_letter(park):
    park.issue()
    ask(park, 450), ask(park, 450)
    found, [letter] = answered(park)
    assert "vyhovujeme" in letter and "repeats the request in row 2" in found.failed[0].text()
    assert tasks(park) == [found.failed[0].text()]


def test_the_order_of_two_rows_for_one_day_changes_no_answer(park):
    ask(park, 480, "2027-02-10"), ask(park, 450, "2027-02-01")
    for _ in range(2):
        [hala, _] = desk.load_network(park.save()).contracts
        assert [each.outcome for each in hala.requests] == ["accepted", "accepted"]
        assert hala.terms().era_on(date(2027, 3, 1)).zmluva.rk.kw == 480
        park.events.reverse()


def test_only_the_last_letter_counts_and_it_names_the_one_before(park):
    row = ask(park, 450)
    answered(park)
    for cells, day, said in (
        ({"rk.kw": 460}, "2027-02-13", "z 12. 2. 2027, v ktorej sme žiadosť uviedli ako „Zmena RK: RK 450"),
        ({"rk.kw": 450}, "2027-02-14", "odpoveď z 13. 2. 2027"),
        ({"status": "zamietnutá"}, "2027-02-15", "odpoveď z 14. 2. 2027."),
        ({"status": None}, "2027-02-16", "odpoveď z 15. 2. 2027."),
    ):
        row |= cells
        assert "no longer holds for the request in row 2" in tasks(park)[-1]
        found, [letter] = answered(park, day)
        assert found.ok and found.answers[0].new and said in letter
    assert len(list(park.path.glob("out/odpovede/*.pdf"))) == 5


def test_a_letter_that_was_never_sent_is_taken_away(park):
    row = ask(park, 450)
    answered(park)
    row["rk.kw"] = 460
    (park.path / answered(park)[0].answers[0].pdf).unlink()
    row["rk.kw"] = 450
    assert not answered(park)[0].answers[0].new


def test_a_promise_whose_row_is_gone_needs_a_person(park):
    ask(park, 450), ask(park, 300, "2027-02-01", status="zamietnutá")
    accepted, _ = answered(park)[0].answers
    park.events.reverse()
    assert [each.new for each in answered(park)[0].answers] == [False, False]
    park.events.clear()
    [failure] = answered(park)[0].failed
    assert "RK 450" in failure.text() and accepted.pdf in failure.text() and failure.text() in tasks(park)


def test_a_refusal_whose_ground_has_changed_gets_another_letter(park):
    ask(park, 600, status="zamietnutá")
    answered(park)
    for mrk, said in ((550, "MRK 550 kW"), (700, "rozhodnutie prevádzkovateľa")):
        park.points[0]["mrk_kw"] = mrk
        found, [letter] = answered(park)
        assert found.answers[0].new and said in letter


def test_a_slip_in_the_year_dates_no_letter(park):
    ask(park, 450)
    with pytest.raises(InputError, match="2072-02-12 is in the future"):
        answered(park, "2072-02-12")


def test_a_spoilt_record_of_a_letter_is_named(park):
    ask(park, 450)
    answered(park)
    next(park.path.glob("out/odpovede/*/*.json")).write_text("[]")
    with pytest.raises(InputError, match=r"hala-2027-02-10\.json: is not the record"):
        answered(park)


def test_a_letter_says_what_plant_was_asked_for(park):
    plant = {"odovzdavacie_miesto.installed_kw": 10, "odovzdavacie_miesto.source": "solar"}
    park.events.append({"id": "hala", "type": "install", "effective": date(2027, 3, 1)} | plant)
    assert re.search(r"odovzdávacie miesto \(\w+, inštalovaný výkon 10 kW\)", answered(park)[1][0])


def test_the_command_says_what_it_wrote(park, cli):
    ask(park, 300, status="zamietnutá")
    result = cli("answer", park.save(), "--on", "2027-02-12", "--format", "json")
    [answer] = json.loads(result.out)["answers"]
    assert (result.code, answer["point"], answer["accepted"]) == (0, "hala", False)
    assert (park.path / answer["pdf"]).is_file()
    assert "Letters written: 0. Requests answered before: 1." in cli("answer", park.path).out
    ask(park, 310)
    assert cli("answer", park.save()).code == 1


def nets(result):
    return [Decimal(each["net"]) for each in json.loads(result.out)["invoices"]]


def test_a_point_is_billed_as_a_run_bills_it_whatever_other_rows_lack(park, cli):
    park.rulebook('[sadzby.X2]\ndistribucia = "0.02 EUR/kWh"\n')
    park.readings.pop(0)
    park.quarter_hours("a.csv", "hala", month("2027-01"), lambda n: 90)
    [due] = [each.net for each in park.preview().documents if each.customer == "A"]
    park.points[1]["istic"] = "?"
    assert nets(cli("bill", park.save(), "--point", "HALA", "--format", "json")) == [due]
    for verb, *flags in (["check"], ["timeline"], ["advise"], ["settle", "--year", "2027"]):
        assert cli(verb, park.path, "--point", "hala", *flags).code == 0, verb
    refused = cli("bill", park.path, "--point", "obchod")
    assert refused.code == 2 and "sheet Miesta, cell" in refused.err


def test_a_member_stands_for_its_traction_group(office, cli):
    member = {"sadzba": "X2", "mrk_kw": 500, "traction": "člen skupiny"}
    for id, peak in (("sever", 100), ("juh", 200)):
        office.point(id, "T", member, meter_id=f"m-{id}")
        office.quarter_hours(
            f"{id}.csv", f"m-{id}", month("2027-01"), lambda n, at=peak: 450 if n == at else 200
        )
    office.point("hala", "A", X2), office.point("inde", "U", member)
    due = [item.amount for item in office.preview().drafts[0].items if item.code == "pristup"]
    for flags in ((), ("--period", "2027-01")):
        assert nets(cli("traction", office.path, "--point", "juh", "--format", "json", *flags)) == due
    for flags in (("hala",), ("juh", "--period", "2027-02")):
        assert cli("traction", office.path, "--point", *flags).code == 2


def test_an_unreadable_export_of_the_point_stops_its_bill(park, cli):
    (park.save() / "meters").mkdir()
    (park.path / "meters/hala.csv").write_text("Začiatok;Odber\n1.1.2027 0:00;5\n1.1.2027 0:15;5\n")
    assert "--unit" in cli("bill", park.path, "--point", "hala").err
    assert cli("bill", park.path, "--point", "obchod").code == 0


def test_check_judges_the_rows_that_stand(park, cli):
    row = ask(park, 300)
    assert cli("check", park.save(), "--point", "hala").code == 1
    row["status"] = "zamietnutá"
    result = cli("check", park.save(), "--point", "hala")
    assert result.code == 0 and "their rows: 2" in result.err


def test_a_point_with_two_customers_needs_to_be_told_which(office, cli):
    office.point("byt", "H", HOME, until=date(2027, 6, 30))
    office.point("byt", "K", HOME, since=date(2027, 7, 1))
    office.reading("byt", "2027-06", 100), office.reading("byt", "2027-07", 900)
    bill = lambda *flags: cli("bill", office.save(), "--point", "byt", "--format", "json", *flags)  # noqa: E731
    assert nets(bill("--customer", "H")) == nets(bill("--period", "2027-06")) != nets(bill())
    assert "the last of the point's contracts" in bill().err
    assert "H from 2026-01-01, K from 2027-07-01" in bill("--period", "2027").err


@pytest.mark.parametrize(
    ("flags", "said"),
    [((), "name one of its points with --point"), (("--point", "hlaa"), "'hala', which you may")],
)
def test_a_folder_needs_a_point_that_it_has(park, cli, examples, flags, said):
    result = cli("bill", park.save(), *flags)
    assert result.code == 2 and said in result.err
    assert "only with a folder" in cli("bill", examples / "hala.toml", "--point", "a").err


def test_a_request_that_a_later_change_undoes_is_not_called_accepted(park):
    ask(park, 450, effective="2027-06-01")
    assert answered(park)[0].answers[0].accepted
    park.events.append({"id": "hala", "type": "ukončenie zmluvy", "until": date(2027, 4, 30)})
    found, [letter, end] = answered(park)
    assert [(each.outcome, each.new) for each in found.answers] == [("lapsed", True), ("accepted", True)]
    assert (
        "Udalosť z 10. 2. 2027 („Zmena RK“) zaniká" in letter and "nahrádza našu odpoveď z 12. 2." in letter
    )
    assert "neuskutoční" in letter and "vyhovujeme" not in letter and "vyhovujeme" in end


def test_terms_are_not_shown_without_a_change_that_has_a_fault(park):
    ask(park, "veľa")
    with pytest.raises(InputError, match="sheet Zmeny"):
        desk.load_network(park.save()).contracts[0].terms()


def test_no_command_writes_over_the_workbook(park, cli):
    before = (book := park.save() / "sustava.xlsx").read_bytes()
    assert cli("bill", park.path, "--point", "hala", "--out", book).code == 2 and book.read_bytes() == before


def test_no_letter_takes_its_date_from_a_wrong_year(park):
    far = date(date.today().year + 3, 2, 3)
    park.events.append(
        row := {"id": "hala", "type": "terminate", "requested": far, "effective": "2027-06-30"}
    )
    found, letters = answered(park)
    assert not letters and "check the year" in found.failed[0].text()
    answered(park, far)
    row["requested"] = "2027-02-03"
    assert "Žilina, 12. 2. 2027" in answered(park)[1][0]
