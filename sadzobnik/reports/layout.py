"""Plain text in columns, in which a user's text stays text."""

import re
import textwrap
import unicodedata
from collections.abc import Collection, Sequence
from decimal import Decimal

from sadzobnik.domain.basics.messages import Language, show

WIDTH = 100
RULE = "─" * WIDTH
# Controls, line separators, and the marks that turn the direction of writing.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_INSIDE_A_TERM = re.compile(r"(?<![=+−×÷←;,]) (?![(\[])")


def printable(text: str) -> str:
    # Composed, so that a letter with its accent takes one column.
    text = unicodedata.normalize("NFC", text)
    return _UNPRINTABLE.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def printable_lines(text: str) -> str:
    return "\n".join(map(printable, text.split("\n")))


def euros(amount: Decimal, lang: Language) -> str:
    return f"{show(amount, lang)}\u00a0€"


def cited(clauses: Sequence[str], under: Collection[str] = ()) -> str:
    """Citations with each decision's number said once, or not at all if it is the only one in `under`."""
    current = next(iter(under)) if len(under) == 1 else None
    parts = []
    for citation in dict.fromkeys(clauses):
        decision, _, clause = citation.rpartition(" ")
        parts.append(clause if decision == current else citation)
        current = decision
    return ", ".join(parts)


def row(left: str, right: str = "", depth: int = 0, *, equation: bool = False) -> list[str]:
    """A text that wraps, with another at the right margin of its last line."""
    indent = "  " * min(depth, 20)
    # An equation breaks only after a sign, so that a value stays with its name.
    text = _INSIDE_A_TERM.sub("\0", printable(left)) if equation else printable(left)
    wrapped = textwrap.wrap(
        text, WIDTH, initial_indent=indent, subsequent_indent=indent + "   ", break_on_hyphens=False
    )
    lines = [line.replace("\0", " ") for line in wrapped] or [""]
    if right := printable(right):
        room = WIDTH - len(lines[-1])
        if len(right) + 2 <= room:
            lines[-1] += right.rjust(room)
        else:
            lines += [part.rjust(WIDTH) for part in textwrap.wrap(right, WIDTH - len(indent) - 4)]
    return lines


def table(rows: Sequence[Sequence[str]], right: Collection[int] = (), depth: int = 0) -> list[str]:
    """Rows in columns. `right` holds the places of the columns of numbers."""
    cells = [[printable(cell) for cell in each] for each in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    aligned = (
        [cell.rjust(widths[n]) if n in right else cell.ljust(widths[n]) for n, cell in enumerate(each)]
        for each in cells
    )
    return [("  " * depth + "  ".join(each)).rstrip() for each in aligned]
