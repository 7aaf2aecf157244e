"""The files that a run reads, and the month's first page."""

from datetime import date
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import tomlkit
from babel.dates import get_month_names
from starlette.responses import Response

from sadzobnik import invoicing, load_levies
from sadzobnik.domain.basics.errors import InputError, SadzobnikError
from sadzobnik.domain.basics.period import DAY, month_of
from sadzobnik.domain.basics.values import to_day, to_period
from sadzobnik.invoicing.folder import starter
from sadzobnik.invoicing.folder.names import LEVIES, METERS, RULES, SETTINGS, WORKBOOK
from sadzobnik.invoicing.folder.settings import load_settings

from .. import editor, questions
from ..folder import ABSENT, ASIDE, plain_name
from ..phrases import Trouble
from ..visit import Visit
from .documents import answers_of, by_period, is_made_up, sealed
from .phrases import Month
from .runs import Order, Run

INPUTS = {SETTINGS: Month.operator_toml, WORKBOOK: Month.sustava_xlsx, LEVIES: Month.levies_toml}


def overview(visit: Visit) -> Response:
    folder = visit.folder
    periods: dict[str, list[invoicing.Entry]] = {}
    answers: dict[str, Any] = {}
    error = None
    try:
        if folder.has(SETTINGS):
            periods, answers = by_period(folder), answers_of(folder)
    except SadzobnikError as fault:
        error = fault
    return visit.page(
        "month/overview.html",
        inputs={name: (label, folder.has(name)) for name, label in INPUTS.items()},
        rulebooks=folder.find(RULES, (".toml",)),
        meters=folder.find(METERS),
        answers=questions.given(answers),
        periods=periods,
        error=error,
        order=_usual_order(visit),
        months=get_month_names("wide", "stand-alone", visit.lang),
        made_up=is_made_up(folder),
        aside=f"{ASIDE}/",
    )


def _usual_order(visit: Visit) -> Order:
    if earlier := list(visit.bench.all(Run).values()):
        return Order(earlier[-1].order.period, earlier[-1].order.on)
    if is_made_up(visit.folder):
        return Order(to_period(starter.PERIOD), to_day(starter.ON))
    return Order(month_of((today := date.today()).replace(day=1) - DAY), today)


def start(visit: Visit) -> Response:
    invoicing.init(sealed(visit.folder))
    return visit.go("month")


def upload(visit: Visit) -> Response:
    folder, uploads = visit.folder, {}
    for each in visit.uploads("inputs"):
        if (name := _place_of(each.filename or "")) in uploads:
            raise InputError(Month.twice(name=name))
        uploads[name] = each.file
    for name, content in uploads.items():
        folder.save(name, content, folder.copy_aside(name) if folder.has(name) else ABSENT)
    return visit.go("month", taken=len(uploads))


def _place_of(filename: str) -> str:
    """A browser saves a second download as “sustava (1).xlsx”."""
    name = plain_name(filename)
    for known in INPUTS:
        if name.lower().startswith(Path(known).stem) and name.lower().endswith(Path(known).suffix):
            return known
    if name.lower().endswith(".toml"):
        return f"{RULES}/{name}"
    raise InputError(Month.unknown_input(names=list(INPUTS)), file=name)


def add_meters(visit: Visit) -> Response:
    """Portals give every export one name, so none replaces another."""
    for each in (uploads := visit.uploads("meters")):
        visit.folder.save(visit.folder.unused(METERS, each.filename or ""), each.file, ABSENT)
    return visit.go("month", taken=len(uploads))


def set_aside(visit: Visit) -> Response:
    if (name := visit.text("name")).partition("/")[0] not in (METERS, RULES):
        raise InputError(Trouble.bad_form())
    visit.folder.set_aside(name)
    return visit.go("month")


def answer(visit: Visit) -> Response:
    """Into the settings, whose comments stay."""
    text, version = editor.read(visit.folder, SETTINGS)
    answers = questions.answered(answers_of(visit.folder), visit["option"], visit["answer"])
    settings = tomlkit.parse(text)
    table = settings.setdefault("meters", tomlkit.table())
    if (option := visit["option"]) in answers:
        table[option] = answers[option]
    else:
        table.pop(option, None)
    visit.folder.save(SETTINGS, BytesIO(tomlkit.dumps(settings).encode()), version)
    return visit.go("month")


def check(visit: Visit) -> Response:
    """Of the settings or the levies, while they are edited."""
    is_levies, error = visit["opened"] == LEVIES, None
    with TemporaryDirectory(dir=visit.bench.scratch) as scratch:
        path = Path(scratch, LEVIES if is_levies else SETTINGS)
        path.write_bytes(editor.typed(visit).encode(errors="replace"))
        try:
            load_levies(path, visit.rulebooks) if is_levies else load_settings(path)
        except SadzobnikError as fault:
            error = fault
    return editor.verdict(visit.html("month/checked.html", error=error))
