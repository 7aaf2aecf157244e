"""A reconciliation as text and as JSON."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import groupby

from sadzobnik.domain.basics.messages import Language, Message
from sadzobnik.domain.faktura import added
from sadzobnik.domain.vyklad import meaning
from sadzobnik.reports.data import text_json
from sadzobnik.reports.invoice import section, vyklad_rows
from sadzobnik.reports.layout import RULE, WIDTH, cited, euros, row
from sadzobnik.reports.phrases import Word

from .comparison import Choice, Comparison, Reconciliation
from .phrases import Said

_COLUMN = 17


def reconciliation_text(found: Reconciliation, lang: Language = "en") -> str:
    rows = [*row(Said.title(id=found.id).text(lang), found.period.text(lang))]
    rows += row(f"{Word.decision.text(lang)} {', '.join(found.decisions)}")
    headings = _columns([word.text(lang) for word in (Word.billed, Said.computed, Word.difference)])
    for days, group in groupby(found.rows, lambda each: each.period):
        rows += ["", *row(days.text(lang), headings), RULE]
        for each in group:
            rows += _row_text(each, found.decisions, lang)
    rows += [RULE, *row(Said.compared.text(lang), _amounts(*sums(found), lang))]
    rows += section(
        Word.notes.text(lang), [line for r in found.remarks for line in row(r.text(lang), depth=1)]
    )
    rows += vyklad_rows(found.vyklad, lang)
    return "\n".join([*rows, "", *row(" ".join(said.text(lang) for said in outcome(found)))])


def reconciliation_json(found: Reconciliation) -> dict[str, object]:
    return {
        "id": found.id,
        "from": found.period.from_,
        "to": found.period.to,
        "decisions": found.decisions,
        "ok": found.ok,
        **dict(zip(("billed", "computed", "difference"), sums(found), strict=True)),
        "explained_by": _choices(found.explained_by),
        "rows": list(map(_row_json, found.rows)),
        "remarks": [{"code": remark.code, "text": text_json(remark)} for remark in found.remarks],
        "vyklad": dict(found.vyklad),
    }


def _row_text(each: Comparison, under: Sequence[str], lang: Language) -> Iterator[str]:
    mark = "=" if each.status == "agrees" else "?" if each.ok else "≠"
    label, clauses = f"{mark} {each.label(lang)}", cited(each.clauses, under)
    beside = bool(clauses) and len(label) + len(clauses) + 3 <= WIDTH - 3 * _COLUMN
    amounts = _amounts(each.billed, each.computed, each.difference, lang)
    yield from row(f"{label} ({clauses})" if beside else label, amounts)
    if clauses and not beside:
        yield from row(f"({clauses})", depth=2)
    for why in reasons(each):
        yield from row(why.text(lang), depth=2)


def _row_json(each: Comparison) -> dict[str, object]:
    return {
        "status": each.status,
        "code": each.code and each.code.name,
        "variant": each.variant,
        "from": each.period.from_,
        "to": each.period.to,
        "billed": each.billed,
        "computed": each.computed,
        "difference": each.difference,
        "clauses": each.clauses,
        "explained_by": _choices(each.explained_by),
        "lines": [{"name": line.name, "amount": line.amount} for line in each.lines],
        "reasons": [{"code": why.code, "text": text_json(why)} for why in reasons(each)],
    }


def _choices(choices: Sequence[Choice]) -> list[dict[str, str]]:
    return [{"name": name, "choice": choice} for name, choice in choices]


def reasons(each: Comparison) -> Iterator[Message]:
    if each.status == "differs":
        yield Said.billed_as(lines=each.lines) if each.lines else Said.not_billed()
        yield from dict.fromkeys(note.message for note in each.notes)
        for name, choice in each.explained_by:
            yield Said.explained(name=name, choice=choice, meaning=meaning(name, choice))
    elif each.status != "agrees":
        yield Said[each.status](lines=each.lines)


def outcome(found: Reconciliation) -> Iterator[Message]:
    if differences := sum(not each.ok for each in found.rows):
        yield Said.differs(count=differences)
        yield from [Said.left_out(count=found.left_out)] * bool(found.left_out)
        yield from (Said.all_explained(name=name, choice=choice) for name, choice in found.explained_by)
        if any(each.explained_by for each in found.rows) and not found.vyklad:
            yield Said.caveat()
    else:
        yield Said.agrees_so_far(count=found.unchecked) if found.unchecked else Said.agrees()


def sums(found: Reconciliation) -> tuple[Decimal, Decimal, Decimal]:
    compared = [each for each in found.rows if each.computed is not None]
    return (
        added(each.billed for each in compared),
        added(each.computed for each in compared if each.computed),
        added(each.difference for each in compared if each.difference),
    )


def _amounts(billed: Decimal, computed: Decimal | None, difference: Decimal | None, lang: Language) -> str:
    cells = ["–" if amount is None else euros(amount, lang) for amount in (billed, computed, difference)]
    return _columns([*cells[:2], f"+{cells[2]}" if difference and difference > 0 else cells[2]])


def _columns(cells: Sequence[str]) -> str:
    return "".join(cell.rjust(_COLUMN) for cell in cells).lstrip()
