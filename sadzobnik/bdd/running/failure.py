"""Why a scenario failed, as data until someone asks for its text."""

from collections.abc import Iterator, Sequence
from textwrap import indent

from sadzobnik.domain.basics.messages import Language, Message, show
from sadzobnik.domain.faktura import Line
from sadzobnik.domain.trace.note import Note
from sadzobnik.domain.trace.quantity import Quantity
from sadzobnik.reports.invoice import note_rows
from sadzobnik.reports.layout import euros, printable_lines, row
from sadzobnik.reports.trace import step_rows, unfold, unfold_amount

from ..phrases import Say

_UNSAID = object()
_MOST_ROWS = 20


class Failure(AssertionError):
    """`details` are the lines, notes and quantities that explain the actual result."""

    def __init__(
        self,
        message: Message,
        expected: object = _UNSAID,
        actual: object = _UNSAID,
        details: Sequence[object] = (),
        line: int = 0,
    ) -> None:
        super().__init__(message)
        self.message, self.expected, self.actual, self.details = message, expected, actual, details
        self.line = line
        # Further lines of the scenario that are at fault.
        self.others: list[Failure] = []

    def at(self, line: int) -> "Failure":
        self.line = self.line or line
        return self

    @classmethod
    def together(cls, failures: Sequence["Failure"]) -> "Failure":
        first, *first.others = failures
        return first

    def sides(self, lang: Language = "en") -> tuple[str | None, str | None]:
        """What was expected and what was found, where the failure has them."""
        expected, actual = (None if it is _UNSAID else _side(it, lang) for it in (self.expected, self.actual))
        return expected, actual

    def trace(self, lang: Language = "en", *, whole: bool = True) -> list[str]:
        found = []
        for rows in (list(_detail(detail, lang)) for detail in self.details):
            if not whole and len(rows) > _MOST_ROWS:
                rows[_MOST_ROWS - 1 :] = [Say.cut_short(count=len(rows) - _MOST_ROWS + 1).text(lang)]
            found += rows
        return found

    def text(self, lang: Language = "en", *, whole: bool = True) -> str:
        sides = zip((Say.expected, Say.actual), self.sides(lang), strict=True)
        labels = {label.text(lang) + ":": side for label, side in sides if side is not None}
        width = max(map(len, labels), default=0)
        lines = [self.message.text(lang), *(f"  {label:{width}} {side}" for label, side in labels.items())]
        details = [indent(text, "  ") for text in self.trace(lang, whole=whole)]
        return printable_lines("\n".join([*lines, *[""] * bool(details and labels), *details]))

    def __str__(self) -> str:
        return self.text()


def _side(value: object, lang: Language) -> str:
    if isinstance(value, bool):
        value = Say.yes if value else Say.no
    return show(Say.nothing if value is None or value in ([], ()) else value, lang)


def _detail(detail: object, lang: Language) -> Iterator[str]:
    match detail:
        case Line():
            yield from row(
                f"{detail.label(lang)}, {detail.period.text(lang)}", euros(detail.trace.value, lang)
            )
            yield from step_rows(unfold_amount(detail.trace, lang), 1)
        case Note():
            yield from note_rows([detail], lang, explain=True, depth=0)
        case Quantity():
            yield from step_rows(unfold(detail, lang))
        case _:
            yield show(detail, lang)
