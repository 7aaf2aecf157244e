"""A correction as text."""

from collections.abc import Iterator

from sadzobnik.domain.basics.messages import Catalogue, Language
from sadzobnik.domain.faktura import sum_of
from sadzobnik.domain.oprava import Difference, Oprava

from .correction_phrases import Corrected
from .invoice import note_rows, section, vyklad_rows
from .layout import RULE, cited, euros, row, table
from .phrases import Word
from .trace import step_rows, unfold_amount


def correction_text(oprava: Oprava, lang: Language = "en", explain: bool = False) -> str:
    under = oprava.decisions
    rows = row(Corrected.title(id=oprava.id).text(lang), oprava.period.text(lang))
    rows += [*row(f"{Word.decision.text(lang)} {', '.join(under)}"), RULE]
    if oprava.alerts:
        rows += [*note_rows(oprava.alerts, lang, False, under, 0), RULE]
    if not oprava.changed:
        return "\n".join([*rows, Corrected.nothing.text(lang)])
    rows += [*table(list(_table(oprava, lang)), right=(2, 3, 4)), RULE]
    total = oprava.net if oprava.gross is None else oprava.gross
    rows += row(owed(oprava).text(lang), euros(total.amount.copy_abs(), lang))
    rows += section(Corrected.causes.text(lang), note_rows(oprava.causes, lang, explain, under))
    if explain:
        steps = (text for each in oprava.differences for text in _unfolded(each, lang, under))
        rows += section(Corrected.calculation.text(lang), steps)
    relied_on = {name: choice for faktura in oprava.due for name, choice in faktura.vyklad.items()}
    return "\n".join([*rows, *vyklad_rows(relied_on, lang)])


def owed(oprava: Oprava) -> Catalogue:
    """What the total is called."""
    if oprava.gross is None:
        return Word.to_refund if oprava.net.amount < 0 else Word.to_pay
    return Corrected.to_refund if oprava.gross.amount < 0 else Corrected.to_pay


def _table(oprava: Oprava, lang: Language) -> Iterator[list[str]]:
    def of(rows: tuple[Difference, ...]) -> Iterator[list[str]]:
        for each in rows:
            amounts = (sum_of(each.billed), sum_of(each.due), each.line.trace.value)
            yield [each.line.period.text(lang), each.line.label(lang), *(euros(x, lang) for x in amounts)]

    yield [x.text(lang) for x in (Word.period, Word.charge, Word.billed, Corrected.due, Word.difference)]
    yield from of(oprava.of_charges)
    sides = [sum_of(line for each in side for line in each.lines) for side in (oprava.billed, oprava.due)]
    yield ["", Corrected.all_lines.text(lang), *(euros(x, lang) for x in (*sides, oprava.net.amount))]
    yield from of(oprava.of_vat)


def _unfolded(each: Difference, lang: Language, under: tuple[str, ...]) -> Iterator[str]:
    line = each.line
    yield from row(f"{line.label(lang)}, {line.period.text(lang)}", euros(line.trace.value, lang), 1)
    for note in each.causes:
        yield from row(note.text(lang), cited(note.clauses, under), 2)
    yield from step_rows(unfold_amount(line.trace, lang), 2, under)
