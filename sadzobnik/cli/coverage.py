"""`sadzobnik rules coverage`."""

from pathlib import Path
from typing import Annotated

import typer

from sadzobnik.domain.basics.errors import located

from .common import exits, options, outputs
from .scenarios import Features, shelf_of


def command(
    paths: Features = None,
    decisions: Annotated[
        list[str] | None, typer.Option("--decision", metavar="NUMBER", help="Only this decision; repeatable.")
    ] = None,
    gaps: Annotated[bool, typer.Option("--gaps", help="List only the clauses with no scenario.")] = False,
    tagged: Annotated[
        bool, typer.Option("--tagged", help="Count a scenario only for the clauses it is also tagged with.")
    ] = False,
    rules: options.Rules = None,
    format: options.Format = "text",
    lang: options.Lang = "en",
    out: options.Out = None,
) -> None:
    """Show each enforced clause, its rules, and the passing scenarios that cited it.

    Exit 1 if a clause has no such scenario, or a citation or tag is not in the register.
    """
    shelf = shelf_of(rules)
    from sadzobnik.bdd.reports import coverage
    from sadzobnik.bdd.running import runner

    rulebooks = shelf.rulebooks()
    with located("--decision"):
        chosen = [rulebooks.decision(number) for number in decisions] if decisions else rulebooks.decisions
    outcomes = runner.run(paths or [Path("features")], shelf)
    found = coverage.measure(outcomes, rulebooks, [each.number for each in chosen], only_tagged=tagged)
    if format == "json":
        outputs.emit_json(coverage.coverage_json(found, lang, only_gaps=gaps), out)
    else:
        outputs.emit(coverage.coverage_text(found, lang, only_gaps=gaps), out)
    if not found.complete:
        raise typer.Exit(exits.REFUSED)
