"""A run's outcomes for a terminal, for a CI server and for a browser."""

import re
from collections.abc import Sequence
from itertools import groupby
from xml.etree import ElementTree

from jinja2 import Environment, PackageLoader, StrictUndefined

from sadzobnik.domain.basics.messages import Language
from sadzobnik.reports.layout import cited, printable

from ..phrases import Tell
from ..running.outcome import Outcome


def language_of(outcomes: Sequence[Outcome]) -> Language:
    """Slovak where every file is."""
    return "sk" if all(outcome.lang == "sk" for outcome in outcomes) else "en"


def totals(outcomes: Sequence[Outcome], lang: Language) -> list[str]:
    failed = [outcome.failure is not None for outcome in outcomes if outcome.ran]
    unread = {outcome.path for outcome in outcomes if not outcome.ran}
    lines = [Tell.totals(passed=failed.count(False), failed=failed.count(True)).text(lang)]
    return lines + [Tell.unread(count=len(unread)).text(lang)] * bool(unread)


def _by_file(outcomes: Sequence[Outcome]) -> list[list[Outcome]]:
    return [list(group) for _, group in groupby(outcomes, lambda outcome: outcome.path)]


def run_text(outcomes: Sequence[Outcome], lang: Language, *, verbose: bool = False) -> str:
    lines = []
    for group in _by_file(outcomes):
        passed = sum(not outcome.failure for outcome in group)
        count = f"  {passed}/{len(group)}" if group[0].ran else ""
        lines.append(printable(f"{'✓' if passed == len(group) else '✗'} {group[0].path}{count}"))
        for outcome in group if verbose and group[0].ran else ():
            lines.append(printable(f"    {'✗' if outcome.failure else '✓'} {outcome.name}"))
            lines += [printable(f"        {text}") for step in outcome.steps for text in step.glossed(lang)]
    failures = [outcome.explanation(lang, whole=verbose) for outcome in outcomes if outcome.failure]
    return "\n\n".join(["\n".join(lines), *failures, "\n".join(totals(outcomes, lang))])


def junit_xml(outcomes: Sequence[Outcome], lang: Language) -> str:
    root = ElementTree.Element("testsuites", _counts(outcomes), name="sadzobnik")
    for group in _by_file(outcomes):
        path = group[0].path.as_posix()
        title = printable(group[0].feature or path)
        suite = ElementTree.SubElement(root, "testsuite", _counts(group), name=title, file=printable(path))
        for outcome in group:
            where = {"file": printable(path), "line": str(outcome.line), "time": f"{outcome.seconds:.3f}"}
            name = printable(outcome.name) or outcome.place
            case = ElementTree.SubElement(suite, "testcase", where, classname=title, name=name)
            if outcome.failure:
                message = printable(outcome.failure.message.text(lang))
                problem = ElementTree.SubElement(case, "failure" if outcome.ran else "error", message=message)
                problem.text = outcome.explanation(lang)
    ElementTree.indent(root)
    xml = ElementTree.tostring(root, encoding="unicode")
    # The two characters that are printable and still not XML.
    return '<?xml version="1.0" encoding="utf-8"?>\n' + re.sub("[\ufffe\uffff]", "\ufffd", xml)


def _counts(outcomes: Sequence[Outcome]) -> dict[str, str]:
    return {
        "tests": str(len(outcomes)),
        "failures": str(sum(outcome.ran and outcome.failure is not None for outcome in outcomes)),
        "errors": str(sum(not outcome.ran for outcome in outcomes)),
        "skipped": "0",
        "time": f"{sum(outcome.seconds for outcome in outcomes):.3f}",
    }


def html_page(outcomes: Sequence[Outcome], lang: Language) -> str:
    pages = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return pages.get_template("scenarios.html").render(
        lang=lang,
        cited=cited,
        say={word.name: word.text(lang) for word in Tell},
        totals=totals(outcomes, lang),
        files=_by_file(outcomes),
    )
