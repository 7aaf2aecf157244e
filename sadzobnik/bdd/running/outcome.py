"""How a scenario ended, as the reports need it."""

from collections.abc import Sequence
from pathlib import Path
from textwrap import indent

from attrs import frozen

from sadzobnik.domain.basics.messages import Language
from sadzobnik.reports.layout import printable_lines

from ..language.grammar import LONGEST_STEP
from .failure import Failure


@frozen
class StepText:
    line: int
    keyword: str
    text: str
    table: Sequence[Sequence[str]] = ()
    docstring: str = ""


@frozen(kw_only=True)
class Outcome:
    """Of a scenario or, where `ran` is false, of a flaw that kept its file from running."""

    path: Path
    source: Sequence[str]
    lang: Language = "en"
    feature: str = ""
    name: str = ""
    line: int = 0
    tags: Sequence[str] = ()
    steps: Sequence[StepText] = ()
    failure: Failure | None = None
    ran: bool = True
    cited: frozenset[str] = frozenset()
    # Citations and tags that are in no register.
    strays: Sequence[str] = ()
    seconds: float = 0

    @property
    def place(self) -> str:
        return printable_lines(f"{self.path}:{self.line}" if self.line else str(self.path))

    def explanation(self, lang: Language, *, whole: bool = True) -> str:
        """The file and line of each failure, and what it was."""
        failures = [self.failure, *self.failure.others] if self.failure else []
        return "\n\n".join(self._explained(failure, lang, whole) for failure in failures)

    def _explained(self, failure: Failure, lang: Language, whole: bool) -> str:
        line = failure.line
        # A step of an outline is quoted with its values filled in.
        quotes = [f"{step.keyword} {step.text}" for step in self.steps if step.line == line]
        quotes += self.source[line - 1 : line] if line else []
        heading = ": ".join(filter(None, [f"{self.path}:{line}" if line else str(self.path), self.name]))
        quoted = [f"  > {text.strip()[:LONGEST_STEP]}" for text in quotes[:1] if text.strip()]
        return printable_lines("\n".join([heading, *quoted, indent(failure.text(lang, whole=whole), "  ")]))
