"""`sadzobnik answer`."""

from collections.abc import Iterator
from datetime import date
from typing import TYPE_CHECKING, Annotated

import typer

from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.basics.values import to_day

from .common import exits, options, outputs
from .common.sources import Point
from .issue import Folder

if TYPE_CHECKING:
    from sadzobnik.invoicing.desk import Answers

On = Annotated[str | None, typer.Option("--on", metavar="DAY", help="The letters' date; today by default.")]


def command(
    folder: Folder,
    *,
    on: On = None,
    point: Point = None,
    format: options.Format = "text",
    lang: options.Lang = "en",
) -> None:
    """Write a letter on each request that has none. Exit 1 if a row needs a person."""
    from sadzobnik.invoicing.desk import answer

    with located("--on"):
        day = date.today() if on is None else to_day(on)
    found = answer(folder, day, point=point)
    if format == "json":
        outputs.emit_json(_json(found))
    else:
        outputs.emit("\n".join(_text(found, lang)))
    if not found.ok:
        raise typer.Exit(exits.REFUSED)


def _json(found: "Answers") -> dict[str, object]:
    from attrs import asdict

    from sadzobnik.reports.data import text_json

    answers = [
        asdict(each, recurse=False)
        | {"accepted": each.accepted, "flags": [{"code": f.code, "text": text_json(f)} for f in each.flags]}
        for each in found.answers
    ]
    failed = [
        {"customer": f.customer, "text": {"en": f.text("en"), "sk": f.text("sk")}} for f in found.failed
    ]
    return {"answers": answers, "failed": failed}


def _text(found: "Answers", lang: Language) -> Iterator[str]:
    from sadzobnik.invoicing.desk.phrases import Desk
    from sadzobnik.invoicing.phrases import Word
    from sadzobnik.reports.invoice import section
    from sadzobnik.reports.layout import row

    new = [each for each in found.answers if each.new]
    yield Desk.written(new=len(new), old=len(found.answers) - len(new)).text(lang)
    for each in new:
        yield from row(
            Desk.answer(point=each.point, row=each.row, outcome=Desk[each.outcome]).text(lang), each.pdf, 1
        )
        yield from (line for flag in each.flags for line in row(flag.text(lang), depth=2))
    yield from section(
        Word.failed.text(lang), (line for f in found.failed for line in row(f.text(lang), depth=1))
    )
