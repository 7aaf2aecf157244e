"""`sadzobnik scenarios`."""

from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.messages import Language

from .common import exits, options, outputs

if TYPE_CHECKING:
    from sadzobnik.bdd.running.shelf import Shelf

Features = Annotated[
    list[Path] | None,
    typer.Argument(metavar="PATH...", help="Feature files, or folders of them; ./features by default."),
]


def _file(flag: str, text: str) -> object:
    return typer.Option(flag, metavar="FILE", help=text)


def shelf_of(rules: Sequence[Path] | None) -> "Shelf":
    """The rulebooks for a run of scenarios. Says so if the extra that runs them is missing."""
    from sadzobnik.bdd.phrases import Tell
    from sadzobnik.bdd.running.shelf import Shelf

    if not all(map(find_spec, ("pytest", "pytest_bdd"))):
        raise InputError(Tell.needs_extra())
    return Shelf(tuple(rules or ()))


def _rewrite(paths: Sequence[Path], lang: Language | None, shelf: "Shelf") -> None:
    from sadzobnik.bdd import rewriting
    from sadzobnik.bdd.running.features import find_features

    for path in find_features(paths):
        if lines := rewriting.rewrite(path, lang, shelf):
            outputs.emit("\n".join(lines))


def command(
    paths: Features = None,
    rules: options.Rules = None,
    name: Annotated[str, typer.Option("--name", metavar="WORDS", help="Only scenarios so named.")] = "",
    tags: Annotated[
        list[str] | None, typer.Option("--tag", metavar="TAG", help="Only scenarios so tagged; repeatable.")
    ] = None,
    junit: Annotated[Path | None, _file("--junit", "Also write the results as JUnit XML.")] = None,
    html: Annotated[Path | None, _file("--html", "Also write the results as one HTML page.")] = None,
    verbose: Annotated[
        bool, typer.Option("--verbose", "-v", help="Name every scenario, and show free steps and traces.")
    ] = False,
    exact: Annotated[bool, typer.Option("--exact", help="Accept listed steps only.")] = False,
    rewrite: Annotated[
        bool, typer.Option("--rewrite", help="First replace the files' free steps with listed ones.")
    ] = False,
    lang: Annotated[
        Language | None,
        typer.Option(
            "--lang",
            case_sensitive=False,
            envvar=options.LANGUAGE,
            help="Of the output; by default that of the files.",
        ),
    ] = None,
) -> None:
    """Run Gherkin scenarios. Exit 1 if any fails, 2 if a file cannot be run."""
    shelf = shelf_of(rules)
    from sadzobnik.bdd.reports import outcomes as reporting
    from sadzobnik.bdd.running import runner

    paths = paths or [Path("features")]
    if rewrite:
        _rewrite(paths, lang, shelf)
    outcomes = runner.run(paths, shelf, name=name, tags=tags or (), exact=exact)
    lang = lang or reporting.language_of(outcomes)
    outputs.emit(reporting.run_text(outcomes, lang, verbose=verbose))
    if junit:
        outputs.emit(reporting.junit_xml(outcomes, lang), junit)
    if html:
        outputs.emit(reporting.html_page(outcomes, lang), html)
    if any(outcome.failure for outcome in outcomes):
        raise typer.Exit(exits.REFUSED if all(outcome.ran for outcome in outcomes) else exits.UNUSABLE)
