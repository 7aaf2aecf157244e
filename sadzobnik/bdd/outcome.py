"""How a scenario ended, as the reports need it."""

from collections.abc import Sequence
from pathlib import Path
from textwrap import indent

from attrs import frozen

from sadzobnik.domain.messages import Language

from .failure import Failure, harmless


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
    lang: Language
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
        return harmless(f"{self.path}:{self.line}" if self.line else str(self.path))

    def explanation(self, lang: Language) -> str:
        """The file and line of the failure, and what it was."""
        if self.failure is None:
            return ""
        steps = {step.line: f"{step.keyword} {step.text}" for step in self.steps}
        return located_text(
            self.path, self.source, self.failure, lang, self.name, steps.get(self.failure.line)
        )


def located_text(
    path: Path,
    source: Sequence[str],
    failure: Failure,
    lang: Language,
    name: str = "",
    step: str | None = None,
) -> str:
    line = failure.line
    quoted = step or (source[line - 1].strip()[:200] if 0 < line <= len(source) else "")
    heading = ": ".join(filter(None, [f"{path}:{line}" if line else str(path), name]))
    return harmless(
        "\n".join(filter(None, [heading, indent(quoted, "  > "), indent(failure.text(lang), "  ")]))
    )
