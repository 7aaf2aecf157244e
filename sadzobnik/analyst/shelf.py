"""Which decisions are known, and when each is in force."""

from attrs import frozen

from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.basics.period import Period
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.reports.layout import row
from sadzobnik.rules.reading.rulebook import Rulebook

from .phrases import Word


@frozen(kw_only=True)
class Summary:
    number: str
    sustava: str
    operator: str
    validity: Period
    # From its first to its last day in force, if it has any. An amendment may lie between.
    in_force: Period | None
    extends: str | None
    amends: str | None
    cancels: str | None
    sadzby: tuple[str, ...]
    # A shipped rulebook has none.
    file: str | None

    def lines(self, lang: Language) -> list[str]:
        remarks = [
            self.in_force != self.validity and Word.issued_for(period=self.validity),
            self.extends and (Word.amends if self.amends else Word.extends)(number=self.extends),
            self.cancels and Word.cancels(number=self.cancels),
            self.file and Word.from_file(file=self.file),
            Word.with_rates(names=self.sadzby),
        ]
        days = (self.in_force or Word.never_in_force).text(lang)
        lines = row(f"{self.number}  {self.sustava}  {self.operator}", days)
        return lines + [line for remark in remarks if remark for line in row(remark.text(lang), depth=1)]


@frozen
class Overview:
    decisions: tuple[Summary, ...]

    def text(self, lang: Language = "en") -> str:
        return "\n\n".join("\n".join(summary.lines(lang)) for summary in self.decisions)


def overview(rulebooks: Rulebooks | None = None) -> Overview:
    """Every known decision, by network and first day."""
    known = rulebooks or Rulebooks.load()
    in_order = sorted(known.decisions, key=lambda decision: decision.sustava)
    return Overview(tuple(summary_of(known.book(decision.number), known) for decision in in_order))


def summary_of(book: Rulebook, rulebooks: Rulebooks) -> Summary:
    decision = book.rozhodnutie
    held = [days for days, reigning in rulebooks.sustava(decision.sustava).reigns if reigning is decision]
    return Summary(
        number=decision.number,
        sustava=decision.sustava,
        operator=decision.operator,
        validity=decision.validity,
        in_force=Period(held[0].from_, held[-1].to) if held else None,
        extends=book.parent.rozhodnutie.number if book.parent else None,
        amends=decision.amends,
        cancels=decision.cancels,
        sadzby=tuple(decision.sadzby),
        file=None if decision.shipped else book.file,
    )
