"""Steps in a writer's own words mean what they say, or are refused."""

from pathlib import Path

import pytest

from sadzobnik.bdd.language.grammar import KEYWORDS
from sadzobnik.bdd.language.periods import Calendar
from sadzobnik.bdd.language.understanding import Doubt, understand

TYPES = {word: (type_, lang) for lang, words in KEYWORDS.items() for type_, word in words.items()}
STEPS = (Path(__file__).parent / "free-steps.txt").read_text(encoding="utf-8").splitlines()
NEAR_MISSES = (Path(__file__).parent / "near-misses.txt").read_text(encoding="utf-8").splitlines()


def read(line):
    keyword, _, step = line.partition(" ")
    return understand(step, *TYPES[keyword])


def values(sentence):
    return sentence.form.phrase, sentence.values(Calendar(lenient=True))


@pytest.mark.parametrize("line", STEPS)
def test_a_wording_that_has_shipped_stands_for_listed_steps_in_either_language(line):
    """What they mean is the business of test_bdd_meaning.py."""
    meaning = read(line)
    for lang in KEYWORDS:
        for sentence, text in zip(meaning.sentences, meaning.texts(lang), strict=True):
            again = understand(text, sentence.form.type, lang)
            assert not again.is_free
            [(phrase, said)] = map(values, again.sentences)
            # A key and its value are words, which a translation changes.
            assert phrase is sentence.form.phrase and ("key" in said or said == values(sentence)[1])


@pytest.mark.parametrize(
    ("line", "said", "hint"),
    [
        ("Tak žiadosť je zamietnta", "zamietnta", "refused"),
        ("Tak žiadosť je schvalna", "schvalna", "accepted"),
        ("Tak sa prekročenie RK neučtje", "neučtje", "no_line"),
        ("Tak straty sú viac ako 5 €", "viac", "line"),
        ("Tak celková suma je približne 100 €", "približne", "total"),
        ("Pokiaľ odber za marec 2026 je 100 kWh a 200 kWh", "200 kWh", "reading"),
        ("Pokiaľ MRK a RK sú 500 kW a 400 kW", "400 kW", "terms"),
        ("Keď odberateľ 1. 5. 2026 požiada 1. 6. 2026 o RK 300 kW", "1. 6. 2026", "change_rk"),
        ("Tak prevádzkovateľ zaplatí 5 €", "in this role", None),
        ("Tak ročný poplatok je 54,97 €", "lacks: charge", "line"),
        ("Tak žiadosť je zamietnutá, lebo sa nám nepáči", "cannot be checked", None),
        ('Tak "', "not known", None),
        ("Given 5 kWh with a peak over 400 kW in March", "over", "reading"),
        ("Then the losses are under 5 €", "under", "line"),
        ("Tak pred 1. 6. je RK 400 kW", "pred", "rk_on"),
        ("Tak po marci sú straty 5 €", "po", "line"),
        # Whatever could be offered here might be the opposite.
        ("Tak žiadosť je neprijateľná", "neprijateľná", None),
        ("Tak žiadosť je zavrhnutá", "zavrhnutá", None),
        ("Tak žiadosť nie je zamietnutá", "not known", None),
        ("Then the request is unacceptable", "unacceptable", None),
        ("Keď sa nevyfakturuje marec 2026", "not known", None),
        ("Keď vzniknú 3 faktúry", "belongs under “Tak”", None),
    ],
)
def test_a_doubtful_step_is_refused_with_its_cause(line, said, hint):
    doubt = read(line)
    assert isinstance(doubt, Doubt)
    assert said in doubt.message.text("en")
    assert [form.phrase.name for form in doubt.meant] == [hint] * bool(hint)


@pytest.mark.parametrize("line", NEAR_MISSES)
def test_a_step_that_only_looks_like_a_known_one_is_refused(line):
    assert isinstance(read(line), Doubt)


def test_a_whole_scenario_in_free_words(feature, cli):
    path = feature("""
        Scenár: Voľne
          Pokiaľ odberateľ je pripojený do sústavy hydro-gen na VN
          A od 1. januára 2026 má sadzbu X2
          A MRK je 0,5 MW a RK 400 kW na 12 mesiacov
          A mesačná spotreba v 1. štvrťroku je 120 MWh
          A najvyšší výkon je 430,5 kW
          Keď 10. februára požiada o zvýšenie RK o 50 kW od marca
          Tak žiadosť je schválená
          A v marci platí dvanásťmesačná RK 450 kW
          Keď vystavíme faktúry za január až marec
          Tak vzniknú 3 mesačné faktúry
          A vo februári zaplatí za prekročenie RK 1 012,41 €
          A v marci sa neúčtuje žiadne prekročenie
    """)
    result = cli("scenarios", path)
    assert result.code == 0, result.out


def test_a_title_gives_its_unit_to_bare_numbers(x2):
    table = "And the readings:\n|month|energy (MWh)|peak [kW]|\n|April|1.5|10|\n"
    result = x2(table + "When March to April is billed\nThen the trace shows energy = 1,500 kWh")
    assert result.code == 0, result.out


@pytest.mark.parametrize(
    "flaw", ["", "Scenario Outline: No examples\nThen the contract is accepted\nExamples:"]
)
def test_one_run_names_every_unknown_line(x2, flaw):
    steps = "And dragons\nWhen it rains\nThen the dragon line is 1 €\nScenario: Next\nGiven elves\n"
    out = x2(steps + flaw).out
    assert [line for line in range(4, 13) if f"a.feature:{line}" in out] == [8, 9, 10, 12]


LOWER = "When on 10 June the customer asks to lower the RK to 300 kW\n"
BILL = "When March is billed\n"


@pytest.mark.parametrize(
    "steps",
    [
        "When on 18 May they ask to raise the RK by 20 kW\n"
        "Then the new RK applies from 1 June\nAnd the RK is 420 kW",
        "When on 18 May they ask to raise the RK to 420 kW from next month\nThen it is approved from 1 June",
        LOWER + "Then the request is accepted from 1 January 2027",
        "When they ask for rate X2-S from 1 January 2027\nAnd we approve it\nThen in 2027 the rate is X2-S",
        "When they ask for rate X2-S from 1 July\nThen the request is refused\nAnd the rate is unchanged",
        "When they ask for a trial to tune the RK from 1 May for two months\n"
        "Then on 1 July there is no trial",
        "When they ask for an MRK of 600 kW and an RK of 450 kW from 1 May\n"
        "Then from 1 May the MRK is 600 kW and the RK is 450 kW",
    ],
)
def test_the_days_of_a_request_may_be_left_unsaid(x2, steps):
    result = x2(steps + "\nWhen March 2026 is billed\nThen there is one invoice")
    assert result.code == 0, result.out


@pytest.mark.parametrize(
    ("steps", "said"),
    [
        ("When the customer asks for an RK of 450 kW\nThen it is accepted", "lacks: day"),
        (LOWER + "Then the request is accepted", "can take effect only from 2027-01-01"),
        (LOWER + "Then the request is accepted from 1 July", "actual:   2027-01-01"),
        (LOWER + "Then in 2027 the RK is 300 kW\nAnd the RK is unchanged", "is 300 kW, 12 on 2027-01-01"),
        (
            "When they ask for rate X2-S from 1 July\nAnd we approve it\nThen the rate is X2",
            "actual:   refused",
        ),
        ("And 40,000 kVArh\n" + BILL + "Then the power factor is 0.96", "0.9487"),
        (
            "And 5 kWh with a peak of 1 kW in April\nWhen we bill\nThen losses are 555.48 € each month",
            "0.02 €",
        ),
        (
            "And 5 kWh with a peak of 600 kW in April\nWhen we bill\nThen the excess is 1 €",
            "Say which excess",
        ),
        (LOWER + "Then the request is accepted\nAnd in August the RK is 400 kW", "only from 2027-01-01"),
        ("When we approved an RK of 300 kW from 1 July\nThen it is refused", "actual:   refused"),
        ("When they ask for an RK of 600 kW from 1 July\nThen it is refused as late", "another reason"),
        ("When they ask for a second trial to tune the RK for May\nThen it is accepted", "actual:   1"),
        ("And a power factor of 1.2\n" + BILL + "Then losses are 1 €", "above 0 and up to 1"),
        ("And a power factor of 0.9 in April\n" + BILL + "Then losses are 1 €", "needs the energy"),
        ("And they used 5 kWh until the end of April\n" + BILL + "Then losses are 1 €", "lacks: period"),
        ("And it is connected at 110 kV\n" + BILL + "Then losses are 1 €", "not for this voltage"),
        (
            "When they ask for an RK of 100 kW from May\nThen it is refused as below 40% of the MRK",
            "another reason",
        ),
        (
            "And an MRK of 10 kW is agreed for feed-in\nAnd they fed in at most 12 kW\n"
            + BILL
            + "Then they pay nothing for exceeding the MRK",
            "Feed-in MRK excess",
        ),
        ("When on 5 March we bill March\nThen losses are 1 €", "has not ended"),
        (BILL + "Then the amount due is 4,782.37 € including VAT", "VAT"),
        (BILL + "Then the invoice has the lines:\n|item|amount|\n|total|1|", "actual:   4,782.37 €"),
        ("And VAT is 19 %\n" + BILL + "Then they pay 1 € including 23% VAT", "23 %"),
        ("When we bill March with 23% VAT\nThen the tax is 1 €", "actual:   1,099.95 €"),
    ],
)
def test_a_free_step_fails_for_what_it_says(x2, steps, said):
    result = x2(steps)
    assert result.code == 1
    assert said in result.out


@pytest.mark.parametrize(
    "steps",
    [
        "And these values were measured in April:\n|active energy|2 MWh|\n|highest power|9 kW|\n"
        "When we bill April\nThen the trace shows energy = 2,000 kWh",
        "And the transformer losses are 4 %\n" + BILL + "Then the energy billed is 124,800 kWh",
        "When they ask for an RK of 600 kW from May\nAnd the request is evaluated\nThen it is refused",
        "When on 2 November they ask for X2-S from the new year\nThen it is accepted from 1 January 2027",
        BILL + "Then distribution and losses together come to 1,793.28 €",
        "When they ask for an RK of 100 kW from May\nThen it is refused because it is below 50% of the MRK",
        "And the power factor is 0.90\n" + BILL + "Then cos phi is 0.90\nAnd tan phi is 0.484",
        "When they ask for an RK of 600 kW from 1 July\nThen it is refused because it is too high",
        "When on 30 June they ask for rate X2-S from 1 July\nThen it is refused as premature",
        "When they had a trial to tune the RK in May and in July\n"
        "And they ask for a third such trial for October\nThen we have to turn it down",
        "And they used 10 kWh with a peak of 1 kW in each of the other months of 2026\n"
        "When we bill 2026\nThen there are 12 invoices\nAnd losses in March are 555.48 €",
        "And the meter index on 1 April was 5,000 kWh\nAnd the meter index on 30 April was 6,000 kWh\n"
        "And the peak was 5 kW\nWhen we bill April\nThen the trace shows energy = 1,000 kWh",
        "And they used 1,000 kWh with a peak of 5 kW in April\nAnd the contract ends on 10 April\n"
        "When we bill April\nThen losses are 4.63 €\nAnd the result does not warn",
        BILL + "Then the invoice has the lines:\n|item|total amount|\n|fee for reserved capacity|1,976.68|\n"
        "|distribution without losses|1,237.80|\n|charge for network losses|555.48|\n"
        "|penalty for exceeding the RK|1,012.41|\n|total excluding VAT|4,782.37|",
    ],
)
def test_a_free_step_does_what_it_says(x2, steps):
    result = x2(steps + "\nWhen we bill March 2026\nThen there is one invoice")
    assert result.code == 0, result.out


@pytest.mark.parametrize(
    "table",
    [
        "|sieť|tarifa|platnosť od|hlavný istič|\n|hydro-gen|C2-X3|1. 1. 2026|3x25 A|",
        "|údaj|hodnota|\n|sieť|hydro-gen|\n|tarifa|C2-X3|\n|od|1. 1. 2026|\n|hodnota ističa|3x25 A|",
    ],
)
def test_a_contract_may_be_a_table_either_way_up(feature, cli, table):
    result = cli("scenarios", feature(f"Scenár: A\nPokiaľ odberné miesto:\n{table}\nTak istič je 3x25 A"))
    assert result.code == 0, result.out


ASKS = "And on 8 February 2027 they ask for a 3x40 A breaker from March 2027\n"
REPORT = "And they hand in the inspection report\n"


@pytest.mark.parametrize(
    ("steps", "answer"), [(ASKS, "refused"), (REPORT + ASKS, "accepted"), (ASKS + REPORT, "accepted")]
)
def test_a_report_may_come_before_or_after_its_request(feature, cli, steps, answer):
    shop = "Given a shop in network hydro-gen on C2-X3 from 2026 with a 3x63 A breaker and type C metering\n"
    result = cli("scenarios", feature(f"Scenario: A\n{shop}{steps}Then the request is {answer}"))
    assert result.code == 0, result.out


def test_a_step_with_two_meanings_is_refused_with_both():
    doubt = read("Pokiaľ odberné miesto má od 1. 6. 2026 úložisko")
    assert "more than one way" in doubt.message.text("en")
    assert {form.phrase.name for form in doubt.meant} == {"terms", "fact", "equip"}
