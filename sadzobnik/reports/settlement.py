"""A year-end settlement as text."""

from collections.abc import Iterator

from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.billing.settlement import Settlement
from sadzobnik.domain.faktura import sum_of
from sadzobnik.domain.trace.phrases import Label

from .invoice import note_rows, vyklad_rows
from .layout import RULE, cited, euros, row, table
from .phrases import Word
from .trace import step_rows, unfold_amount

# By whether the year is over, and whether the test is passed.
_OUTCOMES = {
    (True, True): Word.passed,
    (True, False): Word.failed,
    (False, True): Word.passed_so_far,
    (False, False): Word.failed_so_far,
}


def settlement_text(settlement: Settlement, lang: Language = "en", explain: bool = False) -> str:
    under, net = settlement.decisions, settlement.trace.value
    title = Word.settlement(year=settlement.year, id=settlement.id).text(lang)
    rows = [*row(title, settlement.period.text(lang)), *row(f"{Word.decision.text(lang)} {', '.join(under)}")]
    rows += [RULE, _OUTCOMES[settlement.final, settlement.passed].text(lang)]
    rows += note_rows(settlement.notes, lang, explain, under)
    if settlement.recalculations:
        rows += ["", *table(list(_recalculations(settlement, lang)), right=(2, 3, 4), depth=1)]
    due = Word.would_pay if not settlement.final else Word.to_refund if net < 0 else Word.to_pay
    rows += [
        RULE,
        *row(
            f"{due.text(lang)} {_grounds(settlement)}",
            euros(net.copy_abs() if due is Word.to_refund else net, lang),
        ),
    ]
    if settlement.recalculations and explain:
        rows += step_rows(unfold_amount(settlement.trace, lang), 1, under)
    return "\n".join([*rows, *vyklad_rows(settlement.vyklad, lang)])


def _recalculations(settlement: Settlement, lang: Language) -> Iterator[list[str]]:
    headings = (Word.period, Word.charge, Word.billed, Word.recalculated, Word.difference)
    yield [heading.text(lang) for heading in headings]
    for each in settlement.recalculations:
        amounts = (each.billed.trace, each.recalculated.trace, each.difference)
        line = each.billed
        yield [line.period.text(lang), line.label(lang), *(euros(amount.value, lang) for amount in amounts)]
    billed = sum_of(each.billed for each in settlement.recalculations)
    redone = sum_of(each.recalculated for each in settlement.recalculations)
    sums = (billed, redone, EXACT.subtract(redone, billed))
    yield [Word.total.text(lang), "", *(euros(amount, lang) for amount in sums)]


def recalculation_clauses(settlement: Settlement) -> list[str]:
    """The clauses that call for the recalculation."""
    differences = (node for node in settlement.trace.nodes() if node.name is Label.difference)
    return [clause for node in differences for clause in node.clauses]


def _grounds(settlement: Settlement) -> str:
    clauses = recalculation_clauses(settlement)
    return f"({cited(clauses, settlement.decisions)})" if clauses else ""
