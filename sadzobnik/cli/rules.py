"""`sadzobnik rules`."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal, Protocol

import typer

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.messages import Language

from . import coverage
from .common import exits, inputs, options, outputs

if TYPE_CHECKING:
    from sadzobnik.files.rulebooks import Rulebooks

command = typer.Typer(
    help="Read, list, show, check and compare rulebooks, and see what one will cost.",
    no_args_is_help=True,
    rich_markup_mode=None,
)
_DECISION = "A decision's number, such as 0162/2026/E, or a rulebook's file."


class _Result(Protocol):
    def text(self, lang: Language) -> str: ...


@command.command("list")
def list_(
    rules: options.Rules = None,
    format: options.Format = "text",
    lang: options.Lang = "en",
    out: options.Out = None,
) -> None:
    """List the known decisions, and when each is in force."""
    from sadzobnik import analyst

    _emit(analyst.overview(inputs.rulebooks_of(rules)), format, lang, out)


@command.command()
def show(
    decision: Annotated[str, typer.Argument(metavar="DECISION", help=_DECISION)],
    sadzba: Annotated[
        str | None, typer.Option("--sadzba", metavar="RATE", help="Only this rate and its rules.")
    ] = None,
    rules: options.Rules = None,
    format: options.Format = "text",
    lang: options.Lang = "en",
    out: options.Out = None,
) -> None:
    """Show a decision's prices, corrections and rules, with their clauses."""
    from sadzobnik import analyst

    rulebooks, [number] = _named([decision], rules)
    _emit(analyst.price_list(number, rulebooks, sadzba=sadzba), format, lang, out)


@command.command()
def new(
    like: Annotated[str, typer.Option("--like", metavar="DECISION", help=_DECISION)],
    rules: options.Rules = None,
    lang: options.Lang = "en",
    out: options.Out = None,
) -> None:
    """Write a rulebook to fill in: each price a blank beside its clause and its present value."""
    from sadzobnik import analyst

    rulebooks, [number] = _named([like], rules)
    outputs.emit(analyst.skeleton(number, rulebooks).text(lang), out)


@command.command()
def read(
    decision: Annotated[
        Path, typer.Argument(metavar="DECISION.pdf|.txt", help="The decision as ÚRSO issued it.")
    ],
    out: Annotated[
        Path | None,
        typer.Option("--out", metavar="FILE", help="The rulebook to write; else only the report."),
    ] = None,
    like: Annotated[
        str | None,
        typer.Option("--like", metavar="DECISION", help="By default the one that it is most like."),
    ] = None,
    sustava: Annotated[
        str | None, typer.Option("--sustava", metavar="NAME", help="By default the operator's known network.")
    ] = None,
    rules: options.Rules = None,
    format: options.Format = "text",
    lang: options.Lang = "en",
) -> None:
    """Write a decision's rulebook from its PDF or text, and list the clauses that a person must review.

    Exit 1 if there is any.
    """
    from sadzobnik import analyst, reader
    from sadzobnik.files.rulebooks import survey
    from sadzobnik.reader import report

    rulebooks, numbers = _named([like] if like else [], rules)
    if out and not rules and not like and (out.resolve().parent.parent / "operator.toml").is_file():
        # In an operator's folder, the earlier rulebooks say which network is theirs.
        with suppress(InputError):
            rulebooks = survey(out.parent)[0]
    proposal = reader.read(decision, rulebooks, like=next(iter(numbers), None), sustava=sustava)
    if out:
        outputs.emit(reader.written(proposal, lang), out)
    if format == "json":
        outputs.emit_json(analyst.to_json(report.as_data(proposal)))
    else:
        outputs.emit(report.as_text(proposal, lang))
    if proposal.review:
        raise typer.Exit(exits.REFUSED)


@command.command()
def check(
    what: Annotated[
        list[str] | None,
        typer.Argument(metavar="[FOLDER|FILE|DECISION]...", help="By default --rules, or the shipped ones."),
    ] = None,
    text: Annotated[
        Path | None,
        typer.Option("--text", metavar="FILE", help="The decision's PDF or text, to find each figure in."),
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Exit 1 on a warning too.")] = False,
    rules: options.Rules = None,
    format: options.Format = "text",
    lang: options.Lang = "en",
    out: options.Out = None,
) -> None:
    """Report the faults and holes of some rulebooks, and what they inherit.

    Exit 1 if there is a fault. A rulebook is complete when there is no warning either.
    """
    from sadzobnik import analyst

    report = analyst.check(*what or (), rules=rules or (), text=text)
    _emit(report, format, lang, out)
    if not report.ok or (strict and report.warnings):
        raise typer.Exit(exits.REFUSED)


@command.command()
def diff(
    old: Annotated[str, typer.Argument(metavar="OLD", help=_DECISION)],
    new: Annotated[str, typer.Argument(metavar="NEW", help="The same, of the later decision.")],
    rules: options.Rules = None,
    format: options.Format = "text",
    lang: options.Lang = "en",
    out: options.Out = None,
) -> None:
    """Show the prices that changed, in percent, and the rules that changed."""
    from sadzobnik import analyst

    rulebooks, [first, second] = _named([old, new], rules)
    _emit(analyst.diff(first, second, rulebooks), format, lang, out)


@command.command()
def impact(
    folder: Annotated[Path, typer.Argument(metavar="FOLDER", help="The operator's folder.")],
    rulebook: Annotated[str, typer.Argument(metavar="RULEBOOK", help=_DECISION)],
    period: Annotated[str, typer.Option("--period", metavar="2027|2027-01", help="A year or a month.")],
    format: Annotated[
        Literal["text", "json", "html", "xlsx"] | None,
        typer.Option("--format", case_sensitive=False, help="By default text, or as --out ends."),
    ] = None,
    lang: options.Lang = "en",
    out: options.Out = None,
) -> None:
    """Price a folder's contracts and readings under another decision, and issue nothing.

    Exit 1 if a contract would no longer be allowed, or a customer could not be priced.
    """
    from sadzobnik.files.text import replacing
    from sadzobnik.impact import impact, views
    from sadzobnik.impact.phrases import Cost

    form = format or (out.suffix.lower().lstrip(".") if out else "text")
    if form == "xlsx" and not out:
        raise InputError(Cost.needs_out(), "--out")
    found = impact(folder, rulebook, period)
    if form == "xlsx" and out:
        with replacing(out) as scratch:
            scratch.write_bytes(views.as_workbook(found, lang))
    elif form == "json":
        outputs.emit_json(views.as_data(found), out)
    else:
        outputs.emit((views.as_page if form == "html" else views.as_text)(found, lang), out)
    if not found.ok:
        raise typer.Exit(exits.REFUSED)


@command.command()
def kinds(
    names: Annotated[list[str] | None, typer.Argument(metavar="[KIND]...", help="By default all.")] = None,
    format: options.Format = "text",
    lang: options.Lang = "en",
    out: options.Out = None,
) -> None:
    """List the kinds of rule that a rulebook can use, with their keys."""
    from sadzobnik import analyst

    _emit(analyst.kinds(*names or ()), format, lang, out)


command.command("coverage")(coverage.command)


def _named(words: Sequence[str], rules: Sequence[Path] | None) -> tuple[Rulebooks, list[str]]:
    """The rulebooks with any files among the words, and the number that each word stands for."""
    from sadzobnik.analyst.phrases import Word
    from sadzobnik.files.rulebook_sources import rulebook_files
    from sadzobnik.files.rulebooks import is_path, path_of

    files = {}
    # A bare word that names no file is answered with the list of known numbers.
    for word in (w for w in words if is_path(w) and (Path(w).suffix or Path(w).exists())):
        if len(found := rulebook_files(Path(word))) > 1:
            raise InputError(Word.one_rulebook(count=len(found)), file=word)
        files[word] = found[0]
    rulebooks = inputs.rulebooks_of([*(rules or ()), *files.values()])
    numbers = {path_of(book): number for number, book in rulebooks.books.items()}
    return rulebooks, [numbers[files[word].resolve()] if word in files else word for word in words]


def _emit(result: _Result, format: str, lang: Language, out: Path | None) -> None:
    from sadzobnik.analyst import to_json

    if format == "json":
        outputs.emit_json(to_json(result), out)
    else:
        outputs.emit(result.text(lang), out)
