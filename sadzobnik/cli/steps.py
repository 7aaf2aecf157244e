"""`sadzobnik steps`."""

from typing import Annotated

import typer

from sadzobnik.domain.basics.errors import InputError, quoted

from .common import options, outputs


def command(
    words: Annotated[
        list[str] | None, typer.Argument(metavar="[WORDS]...", help="Only the steps with these words.")
    ] = None,
    lang: options.Lang = "en",
    out: options.Out = None,
) -> None:
    """List the steps that scenarios are written in, with examples."""
    from sadzobnik.bdd.phrases import Tell
    from sadzobnik.bdd.reports import step_list

    wanted = " ".join(words or ())
    if not (found := step_list.steps_with(wanted, lang)):
        raise InputError(Tell.no_such_step(words=quoted(wanted)))
    outputs.emit(
        "\n".join([*step_list.steps_text(found, lang), *(() if words else step_list.words_text(lang))]), out
    )
