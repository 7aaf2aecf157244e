"""Mistakes in a feature file that Gherkin allows, and that would leave something unchecked."""

from collections.abc import Iterator

from pytest_bdd.gherkin_parser import Background, ExamplesTable, Feature, Rule, Scenario

from sadzobnik.domain.basics.errors import quoted
from sadzobnik.domain.basics.messages import Language, Message

from ..language import keywords, understanding
from ..language.grammar import recognise
from ..language.notation import tidy
from ..phrases import Say
from .failure import Failure

_OPENING = ("Context", "Action", "Outcome")


def flaws_in(feature: Feature, lines: list[str]) -> list[Failure]:
    lang: Language = "sk" if feature.language == "sk" else "en"
    found = list(_prose(feature, lines, lang))
    named: dict[str, int] = {}
    for part in _parts(feature):
        found += _prose(part, lines, lang)
        if not isinstance(part, Rule) and part.steps and part.steps[0].keyword_type not in _OPENING:
            found.append(Failure(Say.first_step(), line=part.steps[0].location.line))
        if not isinstance(part, Rule):
            found += _unclosed_rows(part, lines)
        if isinstance(part, Scenario):
            line = part.location.line
            if (first := named.setdefault(part.name, line)) != line:
                found.append(Failure(Say.same_name(line=first), line=line))
            for examples in part.examples:
                found += [flaw.at(examples.location.line) for flaw in _examples(part, examples)]
    return sorted(found, key=lambda flaw: flaw.line) or [Failure(Say.no_scenarios())] * (not named)


def _parts(parent: Feature | Rule) -> Iterator[Rule | Background | Scenario]:
    for child in parent.children:
        yield from filter(None, (child.background, child.scenario, child.rule))
        if child.rule:
            yield from _parts(child.rule)


def _prose(
    part: Feature | Rule | Background | Scenario, lines: list[str], lang: Language
) -> Iterator[Failure]:
    """A line with a misspelt keyword becomes description, and may take whole scenarios with it."""
    number = part.location.line
    for text in filter(None, map(tidy, part.description.split("\n"))):
        number += 1
        while not lines[number - 1].strip() or lines[number - 1].lstrip().startswith("#"):
            number += 1
        if flaw := _misread(text, lang, before_steps=isinstance(part, Background | Scenario)):
            yield Failure(flaw, line=number)
            return


def _misread(text: str, lang: Language, *, before_steps: bool) -> Message | None:
    if title := keywords.title_meant_by(text, lang):
        return Say.misspelt_keyword(keyword=title)
    words = text.split(" ")
    # Prose may well read as a freely written step, but not with figures and right above the steps.
    reads = understanding.is_step if before_steps and any(map(str.isdigit, text)) else recognise
    is_step = any(reads(" ".join(words[count:])) for count in (0, 1, 2))
    if before_steps and (
        meant := keywords.meant_by(text, lang, ("given", "when", "then")[: 3 if is_step else 1])
    ):
        return Say.misspelt_keyword(keyword=meant)
    return Say.stray_step() if is_step or text.startswith("|") else None


def _unclosed_rows(part: Background | Scenario, lines: list[str]) -> list[Failure]:
    """Gherkin drops whatever follows a row's last bar, which may be a whole column."""
    rows = [row for step in part.steps if step.datatable for row in step.datatable.rows]
    for examples in part.examples if isinstance(part, Scenario) else ():
        rows += filter(None, [examples.table_header, *(examples.table_body or ())])
    tails = {row.location.line: lines[row.location.line - 1].rpartition("|")[2].strip() for row in rows}
    return [Failure(Say.unclosed_row(), line=line) for line, tail in tails.items() if tail[:1] not in "#"][:1]


def _examples(scenario: Scenario, examples: ExamplesTable) -> Iterator[Failure]:
    if not examples.table_header or not examples.table_body:
        yield Failure(Say.no_examples())
        return
    texts = [scenario.name]
    for step in scenario.steps:
        texts += [step.text, step.docstring.content if step.docstring else ""]
        texts += [cell.value for row in step.datatable.rows for cell in row.cells] if step.datatable else []
    columns = [cell.value for cell in examples.table_header.cells]
    for place, column in enumerate(columns):
        if column in columns[:place]:
            yield Failure(Say.twice(word=quoted(column)))
        elif not any(f"<{column}>" in text for text in texts):
            yield Failure(Say.unused_column(column=quoted(column)))
