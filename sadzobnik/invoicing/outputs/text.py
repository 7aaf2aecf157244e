"""Runs and documents for a terminal, and as JSON-ready data."""

from collections.abc import Iterable, Iterator, Sequence

from attrs import asdict

from sadzobnik import Period
from sadzobnik.domain.basics.messages import Language, show
from sadzobnik.reports.data import text_json
from sadzobnik.reports.invoice import section
from sadzobnik.reports.layout import RULE, row, table

from ..documents import Document, total
from ..phrases import Paper, Word
from ..results import Entry, Failure, Run, Verification
from . import words

_AMOUNTS = {"net": Paper.net, "vat": Paper.vat, "gross": Paper.gross, "due": Paper.to_pay}
_LONGEST_NAME = 28


def entry_json(entry: Entry) -> dict[str, object]:
    fields = {name.rstrip("_"): value for name, value in asdict(entry, recurse=False).items()}
    return fields | {"flags": [{"code": flag.code, "text": text_json(flag)} for flag in entry.flags]}


def failure_json(failure: Failure) -> dict[str, object]:
    return {"customer": failure.customer, "text": {"en": failure.text("en"), "sk": failure.text("sk")}}


def run_json(run: Run) -> dict[str, object]:
    return {
        "documents": list(map(entry_json, run.documents)),
        "failed": list(map(failure_json, run.failed)),
        "outdated": [each.number for each in run.outdated],
        "differences": [
            asdict(each, recurse=False) | {"reasons": list(map(text_json, each.reasons))}
            for each in run.outdated
        ],
        "unbilled": [
            {"customer": each.customer, "point": each.point, "from": each.from_, "to": each.to}
            for each in run.unbilled
        ],
        "checked": run.checked,
        "unchecked": [
            {"count": each.count, "number": each.number, "text": text_json(each.cause)}
            for each in run.unchecked
        ],
        "warnings": [{"code": warning.code, "text": text_json(warning)} for warning in run.warnings],
        "restored": run.restored,
        "workbook": run.workbook,
    }


def verification_json(found: Verification) -> dict[str, object]:
    findings = [
        {"number": f.number, "code": f.message.code, "text": text_json(f.message)} for f in found.findings
    ]
    return asdict(found, recurse=False) | {"ok": found.ok, "findings": findings}


def entries_text(entries: Sequence[Entry], lang: Language) -> list[str]:
    if not entries:
        return []
    head = [word.text(lang) for word in (Paper.number, Paper.customer, Paper.kind, *_AMOUNTS.values())]
    rows = [
        [entry.number or "–", _short(f"{entry.customer} {entry.name}"), _kind(entry, lang)]
        + [show(getattr(entry, name), lang) for name in _AMOUNTS]
        for entry in entries
    ]
    billed = [entry for entry in entries if entry.kind not in ("schedule", "advance")]
    sums = [show(total(getattr(entry, name) for entry in billed), lang) for name in _AMOUNTS]
    last = [[Paper.total.text(lang), "", "", *sums]] if len(billed) > 1 else []
    return table([head, *rows, *last], right=range(3, 7))


def _short(text: str) -> str:
    return text if len(text) <= _LONGEST_NAME else text[: _LONGEST_NAME - 1] + "…"


def _kind(entry: Entry, lang: Language) -> str:
    return " ".join(filter(None, (Paper[entry.kind].text(lang), entry.corrects)))


def run_text(run: Run, lang: Language, dry: bool) -> str:
    def listed(heading: Word, texts: Iterable[str]) -> list[str]:
        return section(heading.text(lang), (line for text in texts for line in row(text, depth=1)))

    outdated = []
    for each in run.outdated:
        outdated += row(
            Word.difference(number=each.number, customer=each.customer, due=each.due).text(lang), depth=1
        )
        outdated += [line for reason in each.reasons for line in row(reason.text(lang), depth=2)]
    lines = [(Word.would_issue if dry else Word.issued)(count=len(run.documents)).text(lang)]
    lines += entries_text(run.documents, lang)
    lines += [Word.restored(count=len(run.restored)).text(lang)] if run.restored else []
    lines += [Word.files(path=run.workbook.rpartition("/")[0]).text(lang)] if run.workbook else []
    unchecked = [each.message for each in run.unchecked]
    if count := run.checked + sum(each.count for each in run.unchecked):
        lines.append(Word.checked(checked=run.checked, count=count).text(lang))
        lines += [line for each in unchecked for line in row(each.text(lang), depth=1)]
    lines += listed(Word.warnings, (each.text(lang) for each in run.warnings if each not in unchecked))
    lines += listed(Word.look_at, (f"{e.customer}: {f.text(lang)}" for e in run.documents for f in e.flags))
    lines += section(Word.outdated.text(lang), outdated)
    owed = (f"{e.customer}: {e.point}, {Period(e.from_, e.to).text(lang)}" for e in run.unbilled)
    lines += listed(Word.unbilled, owed)
    lines += listed(Word.failed, (": ".join(filter(None, (f.customer, f.text(lang)))) for f in run.failed))
    return "\n".join(lines)


def verification_text(found: Verification, lang: Language) -> str:
    if found.ok:
        return Word.sound(documents=found.documents, records=found.records, seal=found.seal or "–").text(lang)
    lines = [line for finding in found.findings for line in row(finding.text(lang), depth=1)]
    return "\n".join([Word.unsound(count=len(found.findings)).text(lang), *lines])


def document_text(document: Document, lang: Language) -> str:
    return "\n".join(_document(document, lang))


def _document(document: Document, lang: Language) -> Iterator[str]:
    yield from row(f"{words.title(document).text(lang)} {document.number}", document.period.text(lang))
    yield from row(f"{document.customer.id} {document.customer.name}")
    facts = {Paper.corrects: document.corrects, Paper.issued: document.issued, Paper.due_on: document.due_on}
    yield ", ".join(f"{word.text(lang)}: {show(value, lang)}" for word, value in facts.items() if value)
    yield RULE
    for item in document.items:
        days = item.period.text(lang) if item.period != document.period else ""
        formula = f"{words.measure(item.quantity, item.unit)} × {words.price(item)}"
        label = ", ".join(filter(None, (item.point, item.name, days, item.detail)))
        yield from row(label, f"{formula}  {words.euros(item.amount):>15}")
    yield RULE
    yield from row(Paper.net.text(lang), words.euros(document.net))
    for tax in document.taxes:
        if tax.percent is not None:
            yield from row(f"{Paper.vat.text(lang)} {tax.percent} %", words.euros(tax.amount))
    if document.advances:
        yield from row(Paper.paid.text(lang), words.euros(-document.paid))
    yield from row(Paper.to_pay.text(lang), words.euros(document.due))
