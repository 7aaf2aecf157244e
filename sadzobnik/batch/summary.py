"""What a batch came to: counts, totals by rate and charge, and what went wrong."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import groupby

from moneyed import Money
from msgspec import Struct, field
from msgspec.structs import replace

from sadzobnik.domain.basics.messages import Language, show
from sadzobnik.domain.basics.money import money
from sadzobnik.domain.faktura import added
from sadzobnik.domain.trace.phrases import Code
from sadzobnik.reports.layout import euros, printable, table
from sadzobnik.reports.shapes import Text

from .phrases import Word

# Of the failures and of the warnings, so many are kept, and so many shown in text.
KEPT, SHOWN = 1000, 10


class Total(Struct, frozen=True, omit_defaults=True):
    """The invoice lines of one charge on one rate of one network, in euros."""

    sustava: str
    sadzba: str
    code: str
    lines: int
    amount: Decimal
    # Of a charge that a rulebook declares: its names, and its place on an invoice.
    label: Text | None = None
    place: int | None = None

    @classmethod
    def of(cls, sustava: str, sadzba: str, code: Code, amounts: Sequence[Decimal]) -> "Total":
        declared = () if code.is_member else (Text(code.en, code.sk), code.place)
        return cls(sustava, sadzba, code.name, len(amounts), added(amounts), *declared)

    def name(self, lang: Language) -> str:
        return str(getattr(self.label or Code[self.code], lang))


class Notice(Struct, frozen=True):
    """A failure or a warning, with its line in the list of points if it is about one."""

    line: int | None
    id: str | None
    text: Text


class BatchSummary(Struct, kw_only=True):
    billed: int = 0
    failed: int = 0
    invoices: int = 0
    # How many of the points an interrupted run had already done.
    resumed: int = 0
    warned: int = 0
    totals: list[Total] = field(default_factory=list)
    failures: list[Notice] = field(default_factory=list)
    warnings: list[Notice] = field(default_factory=list)
    # The lines whose contract or readings are of other days than the period.
    skipped: int = 0

    @property
    def done(self) -> int:
        return self.billed + self.failed + self.skipped

    @property
    def net(self) -> Money:
        return money(_net(self.totals))

    @property
    def gross(self) -> Money | None:
        """The total with VAT, or `None` where no VAT rate was supplied."""
        taxed = any(total.code == Code.dph.name for total in self.totals)
        return money(_sum(self.totals)) if taxed else None

    def fail(self, notice: Notice) -> None:
        self.failed += 1
        self.failures += [notice][: KEPT - len(self.failures)]

    def warn(self, notice: Notice) -> None:
        self.warned += 1
        self.warnings += [notice][: KEPT - len(self.warnings)]

    def add(self, later: "BatchSummary") -> None:
        self.billed += later.billed
        self.failed += later.failed
        self.skipped += later.skipped
        self.invoices += later.invoices
        self.warned += later.warned
        self.failures += later.failures[: KEPT - len(self.failures)]
        self.warnings += later.warnings[: KEPT - len(self.warnings)]
        alike = (list(group) for _, group in groupby(sorted(self.totals + later.totals, key=_place), _place))
        self.totals = [
            replace(same[0], lines=sum(t.lines for t in same), amount=_sum(same)) for same in alike
        ]

    def text(self, lang: Language = "en") -> str:
        counts = {name: Decimal(getattr(self, name)) for name in ("billed", "failed", "invoices")}
        lines = [*table(list(self._rows(lang)), right=(3, 4)), ""] if self.totals else []
        lines.append(Word.counts(**counts).text(lang))
        if self.skipped:
            lines.append(Word.skipped(count=Decimal(self.skipped)).text(lang))
        if self.resumed:
            lines.append(Word.resumed(count=Decimal(self.resumed)).text(lang))
        lines += _listed(Word.failures, self.failures, self.failed, lang)
        lines += _listed(Word.warnings, self.warnings, self.warned, lang)
        return "\n".join(lines)

    def _rows(self, lang: Language) -> Iterator[list[str]]:
        yield [word.text(lang) for word in (Word.sustava, Word.sadzba, Word.charge, Word.lines, Word.amount)]
        for rate, group in groupby(self.totals, lambda total: (total.sustava, total.sadzba)):
            totals = list(group)
            for total in totals:
                names = rate if total is totals[0] else ("", "")
                count = show(Decimal(total.lines), lang)
                yield [*names, total.name(lang), count, euros(total.amount, lang)]
            yield ["", "", Word.subtotal.text(lang), "", euros(_net(totals), lang)]
            yield [""] * 5
        for word, amount in ((Word.net, self.net), (Word.gross, self.gross)):
            if amount is not None:
                yield ["", "", word.text(lang), "", euros(amount.amount, lang)]


def _place(total: Total) -> tuple[str, str, int, str]:
    return total.sustava, total.sadzba, total.place or Code[total.code].place, total.code


def _sum(totals: Iterable[Total]) -> Decimal:
    return added(total.amount for total in totals)


def _net(totals: Iterable[Total]) -> Decimal:
    return _sum(total for total in totals if total.code != Code.dph.name)


def _listed(heading: Word, notices: list[Notice], count: int, lang: Language) -> Iterator[str]:
    if notices:
        yield from ("", heading.text(lang))
    for notice in notices[:SHOWN]:
        line = notice.line and Word.line(number=notice.line).text(lang)
        where = ", ".join(part for part in (line, notice.id) if part)
        yield "  " + printable(": ".join(filter(None, (where, getattr(notice.text, lang)))))
    if count > SHOWN:
        yield "  " + Word.more(count=Decimal(count - SHOWN)).text(lang)
