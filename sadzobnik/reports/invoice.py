"""Invoices as text, clean or with every amount unfolded."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.faktura import Faktura, Line, sum_of
from sadzobnik.domain.trace.note import Alert, Note
from sadzobnik.domain.vyklad import meaning

from .layout import RULE, cited, euros, row
from .phrases import Word
from .trace import formula, step_rows, unfold, unfold_amount


def invoices_text(invoices: Sequence[Faktura], lang: Language = "en", explain: bool = False) -> str:
    blocks = ["\n".join(_invoice(faktura, lang, explain)) for faktura in invoices]
    if (count := len(invoices)) > 1:
        lines = [line for faktura in invoices for line in faktura.lines]
        rows = [RULE, *row(Word.all_net(count=count).text(lang), euros(sum_of(lines), lang))]
        if vat := [line for faktura in invoices for line in faktura.vat]:
            rows += row(Word.all_gross(count=count).text(lang), euros(sum_of(lines + vat), lang))
        blocks.append("\n".join(rows))
    return "\n\n\n".join(blocks)


def note_rows(
    notes: Iterable[Note], lang: Language, explain: bool, under: Collection[str] = (), depth: int = 1
) -> Iterator[str]:
    for note in notes:
        text = f"{note.charge.text(lang)}: {note.text(lang)}" if note.charge else note.text(lang)
        flag = f"{Word.alert.text(lang).upper()}: " if isinstance(note, Alert) else ""
        yield from row(flag + text, cited(note.clauses, under), depth)
        for trace in note.trace if explain else ():
            yield from step_rows(unfold(trace, lang), depth + 1, under)


def vyklad_rows(vyklad: Mapping[str, str], lang: Language) -> list[str]:
    meanings = (f"{name} = {choice}: {meaning(name, choice).text(lang)}" for name, choice in vyklad.items())
    return section(Word.vyklad.text(lang), [line for text in meanings for line in row(text, depth=1)])


def section(heading: str, rows: Iterable[str]) -> list[str]:
    """Rows under a heading, or nothing if there are none."""
    body = list(rows)
    return ["", heading, *body] if body else []


def _invoice(faktura: Faktura, lang: Language, explain: bool) -> Iterator[str]:
    under = faktura.decisions
    yield from row(Word.invoice(id=faktura.id).text(lang), faktura.period.text(lang))
    basis = cited(faktura.basis, under) if explain else ""
    yield from row(Word.billed_under(sadzby=faktura.sadzby, decisions=under).text(lang), basis)
    yield RULE
    if alerts := faktura.alerts:
        yield from [*note_rows(alerts, lang, explain, under, depth=0), RULE]
    for line in faktura.lines:
        yield from _line(line, faktura, lang, explain)
    yield RULE
    yield from row(Word.net.text(lang), euros(faktura.net.amount, lang))
    for line in faktura.vat:
        yield from _line(line, faktura, lang, explain)
    if (gross := faktura.gross) is not None:
        yield from row(Word.gross.text(lang), euros(gross.amount, lang))
    # A charge that the figures ruled out is routine; an exemption or a missing value is worth a word.
    not_due = [note for note in faktura.notes if note.charge and (explain or not note.trace)]
    yield from section(Word.not_due.text(lang), note_rows(not_due, lang, explain, under))
    remarks = [note for note in faktura.notes if not note.charge and note not in alerts]
    yield from section(Word.notes.text(lang), note_rows(remarks, lang, explain, under))
    yield from vyklad_rows(faktura.vyklad, lang)


def _line(line: Line, faktura: Faktura, lang: Language, explain: bool) -> Iterator[str]:
    label = line.label(lang)
    if line.period != faktura.period:
        label += f", {line.period.text(lang)}"
    amount = euros(line.trace.value, lang)
    if explain:
        yield from row(label, amount)
        yield from step_rows(unfold_amount(line.trace, lang), 1, faktura.decisions)
    else:
        yield from row(label, f"{formula(line.trace, lang)}  {amount:>15}".strip())
