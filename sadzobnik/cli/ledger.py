"""`sadzobnik ledger`."""

from typing import Annotated

import msgspec
import typer

from .common import exits, inputs, options, outputs
from .issue import Folder, bar

Number = Annotated[str, typer.Argument(metavar="NUMBER", help="The number of a document.")]
Customer = Annotated[str | None, typer.Option("--customer", metavar="ID", help="Only this customer's.")]

command = typer.Typer(help="Look into what was issued.", no_args_is_help=True, rich_markup_mode=None)


@command.command("list")
def list_(
    folder: Folder,
    *,
    period: options.WholePeriod = None,
    customer: Customer = None,
    format: options.Format = "text",
    lang: options.Lang = "en",
) -> None:
    """List the documents, in the order of issue."""
    from sadzobnik.invoicing import list_documents
    from sadzobnik.invoicing.outputs.text import entries_text, entry_json
    from sadzobnik.invoicing.phrases import Word

    entries = list_documents(folder, period=inputs.period_of(period, None, None), customer=customer)
    if format == "json":
        outputs.emit_json({"documents": list(map(entry_json, entries))})
    else:
        outputs.emit("\n".join([Word.listed(count=len(entries)).text(lang), *entries_text(entries, lang)]))


@command.command()
def show(
    folder: Folder, number: Number, *, format: options.Format = "text", lang: options.Lang = "en"
) -> None:
    """Show one document as it was issued."""
    from sadzobnik.invoicing import read_document
    from sadzobnik.invoicing.outputs.text import document_text

    document = read_document(folder, number)
    if format == "json":
        outputs.emit_json(msgspec.json.encode(document))
    else:
        outputs.emit(document_text(document, lang))


@command.command()
def verify(folder: Folder, *, format: options.Format = "text", lang: options.Lang = "en") -> None:
    """Replay everything as issued. Exit 1 if a document or a file was edited or deleted."""
    from sadzobnik import invoicing
    from sadzobnik.invoicing.outputs.text import verification_json, verification_text

    with bar(lang) as progress:
        found = invoicing.verify(folder, progress=progress)
    if format == "json":
        outputs.emit_json(verification_json(found))
    else:
        outputs.emit(verification_text(found, lang))
    if not found.ok:
        raise typer.Exit(exits.REFUSED)


@command.command()
def restore(folder: Folder, *, lang: options.Lang = "en") -> None:
    """Make lost files again from the ledger. `issue` does so too."""
    from sadzobnik import invoicing
    from sadzobnik.invoicing.phrases import Word
    from sadzobnik.reports.layout import printable

    run = invoicing.restore(folder)
    failures = [printable(failure.text(lang)) for failure in run.failed]
    outputs.emit("\n".join([Word.restored(count=len(run.restored)).text(lang), *failures]))
    if not run.ok:
        raise typer.Exit(exits.REFUSED)
