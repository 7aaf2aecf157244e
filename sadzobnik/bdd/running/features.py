"""Feature files, read as people save them. What pytest-bdd would drop in silence is a flaw here."""

import re
from collections.abc import Container, Iterable, Iterator
from contextlib import suppress
from copy import copy
from pathlib import Path

from attrs import frozen
from gherkin.errors import CompositeParserException, NoSuchLanguageException, ParserException
from gherkin.parser import Parser
from gherkin.token_matcher import TokenMatcher
from gherkin.token_scanner import TokenScanner
from pytest_bdd import gherkin_parser
from pytest_bdd.exceptions import GherkinParseError
from pytest_bdd.parser import Examples, Feature, FeatureParser, ScenarioTemplate, Step, render_string

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.messages import Language
from sadzobnik.files.text import read_text

from ..language import keywords
from ..language.notation import LANGUAGES
from ..phrases import Say
from .failure import Failure
from .flaws import flaws_in

MEGABYTES = 1


@frozen
class Case:
    """A scenario, or one row of an outline's examples."""

    # Its name in the feature that pytest-bdd is given, which no other case has.
    key: str
    name: str
    line: int
    tags: frozenset[str]
    template: ScenarioTemplate
    row: dict[str, str]


@frozen
class FeatureFile:
    path: Path
    lines: list[str]
    feature: Feature | None = None
    cases: tuple[Case, ...] = ()
    flaws: tuple[Failure, ...] = ()
    # Of a file with flaws, as far as it could be parsed.
    document: gherkin_parser.GherkinDocument | None = None

    def steps(self) -> list[Step]:
        """Of all its scenarios, with the values of their examples."""
        return [step for step, _ in self.steps_with_rows()]

    def steps_with_rows(self) -> list[tuple[Step, dict[str, str]]]:
        cases = self.cases
        if self.document:
            with suppress(GherkinParseError):
                templates = _Parsed(self.path, self.document).parse().scenarios.values()
                cases = tuple(case for template in templates for case in _cases(template))
        return [(step, case.row) for case in cases for step in case.template.render(case.row).steps]


def find_features(paths: Iterable[Path], unsaved: Container[Path] = ()) -> list[Path]:
    found: dict[Path, Path] = {}
    for path in paths:
        if path not in unsaved and not path.exists():
            raise InputError(Say.no_such_path(), file=str(path))
        files = (
            [path] if not path.is_dir() else [each for each in sorted(path.rglob("*")) if _is_feature(each)]
        )
        if not files:
            raise InputError(Say.no_features(), file=str(path))
        found |= {file.resolve(): file for file in files}
    return list(found.values())


def _is_feature(path: Path) -> bool:
    # Notepad adds .txt unasked, and macOS leaves ._ files beside the real ones.
    named = path.name.lower().endswith((".feature", ".feature.txt"))
    return named and not path.name.startswith("._") and path.is_file()


def language_of(feature: Feature) -> Language:
    return "sk" if feature.language == "sk" else "en"


def read_feature(path: Path, text: str | None = None) -> FeatureFile:
    """`text` stands for the file's own, as in an editor that has not saved it."""
    try:
        lines = re.split(r"\r\n?|\n", read_text(path, MEGABYTES) if text is None else text.lstrip("\ufeff"))
    except InputError as error:
        return FeatureFile(path, [], flaws=(Failure(Say.bad_input(cause=error.message)),))
    try:
        document = _parse(lines)
    except Failure as flaw:
        return FeatureFile(path, lines, flaws=(flaw,))
    if flaws := tuple(flaws_in(document.feature, lines)):
        return FeatureFile(path, lines, flaws=flaws, document=document)
    feature = _Parsed(path, document).parse()
    cases = tuple(case for template in feature.scenarios.values() for case in _cases(template))
    feature.scenarios.clear()
    feature.scenarios.update({case.key: case.template for case in cases})
    return FeatureFile(path, lines, feature, cases)


def _parse(lines: list[str]) -> gherkin_parser.GherkinDocument:
    lang = keywords.language_of(lines)
    heading = keywords.missing_heading(lines, lang)
    scanner = TokenScanner("\n".join([*heading, *keywords.standard(lines, lang)]))
    scanner.line_number -= len(heading)
    try:
        data = Parser().parse(scanner, TokenMatcher(lang))
    except (CompositeParserException, ParserException) as error:
        raise _syntax_flaw(getattr(error, "errors", [error])[0], lines) from None
    if "feature" not in data:
        raise Failure(Say.no_scenarios())
    if data["feature"]["language"] not in LANGUAGES:
        raise Failure(Say.other_language(), line=1)
    return gherkin_parser.GherkinDocument.from_dict(data)


def _syntax_flaw(error: ParserException, lines: list[str]) -> Failure:
    number = error.location["line"]
    if isinstance(error, NoSuchLanguageException):
        return Failure(Say.other_language(), line=number)
    if "unexpected end of file" in str(error):
        return Failure(Say.ends_early(), line=min(number, len(lines)))
    if "cell count" in str(error):
        return Failure(Say.ragged_table(), line=number)
    if "tag may not contain whitespace" in str(error):
        return Failure(Say.spaced_tag(), line=number)
    meant = keywords.meant_by(lines[number - 1], keywords.language_of(lines))
    return Failure(Say.misspelt_keyword(keyword=meant) if meant else Say.bad_line(), line=number)


class _Parsed(FeatureParser):
    """pytest-bdd's own reader takes only UTF-8 without a byte-order mark."""

    def __init__(self, path: Path, document: gherkin_parser.GherkinDocument) -> None:
        super().__init__(str(path.resolve().parent), path.resolve().name)
        self.document = document

    def _parse_feature_file(self) -> gherkin_parser.GherkinDocument:
        return self.document


def _cases(template: ScenarioTemplate) -> Iterator[Case]:
    tags = template.tags | template.feature.tags | (template.rule.tags if template.rule else set())
    if not template.examples:
        yield Case(template.name, template.name, template.line_number, frozenset(tags), template, {})
    rows = [(examples, row) for examples in template.examples for row in examples.as_contexts()]
    for place, (examples, row) in enumerate(rows, 1):
        # pytest-bdd makes the tags of examples into marks without asking any hook, so they move up.
        single = copy(template)
        single.tags = template.tags | examples.tags
        single.examples = [Examples(example_params=list(row), examples=[list(row.values())])]
        name = render_string(template.name, row)
        if not re.search("<.+>", template.name):
            name += f" ({' | '.join(row.values())})"
        key = f"{template.name}\n{place}"
        yield Case(key, name, template.line_number, frozenset(tags | examples.tags), single, row)
