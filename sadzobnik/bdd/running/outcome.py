"""How a scenario ended, as the reports need it."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from textwrap import indent

from attrs import frozen
from pytest_bdd.parser import Step

from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.trace.phrases import Code
from sadzobnik.reports.layout import printable_lines

from ..language.grammar import LONGEST_STEP
from ..phrases import Tell
from .failure import Failure
from .glosses import Gloss, gloss_of


@frozen
class StepText:
    line: int
    keyword: str
    text: str
    table: Sequence[Sequence[str]] = ()
    docstring: str = ""
    # Of a step in free words.
    gloss: Gloss | None = None

    def glossed(self, lang: Language) -> list[str]:
        own = f"{self.line}: {self.keyword} {self.text}"
        return [own, *(f"  {each}" for each in self.gloss.lines(lang))] if self.gloss else []


def steps_of(steps: Iterable[Step], lang: Language, own: Sequence[Code] = ()) -> list[StepText]:
    return [
        StepText(
            step.line_number,
            step.keyword.capitalize(),
            step.name,
            [list(map(str, row)) for row in step.datatable.raw()] if step.datatable else (),
            step.docstring or "",
            gloss_of(step, lang, own),
        )
        for step in steps
    ]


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
        texts = [self._explained(failure, lang, whole) for failure in failures]
        # A step that was misread may be the cause of a failure further down.
        others = [step for step in self.steps if all(step.line != each.line for each in failures)]
        if failures and (glosses := [f"    {line}" for step in others for line in step.glossed(lang)]):
            texts.append(printable_lines("\n".join([f"  {Tell.other_steps.text(lang)}", *glosses])))
        return "\n\n".join(texts)

    def _explained(self, failure: Failure, lang: Language, whole: bool) -> str:
        line = failure.line
        # A step of an outline is quoted with its values filled in.
        quotes = [f"{step.keyword} {step.text}" for step in self.steps if step.line == line]
        quotes += self.source[line - 1 : line] if line else []
        heading = ": ".join(filter(None, [f"{self.path}:{line}" if line else str(self.path), self.name]))
        quoted = [f"  > {text.strip()[:LONGEST_STEP]}" for text in quotes[:1] if text.strip()]
        quoted += [
            f"  {text}" for it in self.steps if it.line == line and it.gloss for text in it.gloss.lines(lang)
        ]
        return printable_lines("\n".join([heading, *quoted, indent(failure.text(lang, whole=whole), "  ")]))
