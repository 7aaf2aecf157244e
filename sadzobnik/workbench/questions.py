"""What meter files leave open, as questions. A message's remedy names the options that would settle it."""

import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from glob import escape
from typing import Any

from attrs import asdict, fields_dict, frozen
from babel.dates import format_date

from sadzobnik import InputError
from sadzobnik.domain.basics.messages import Language
from sadzobnik.invoicing.desk import METERS, SETTINGS, WORKBOOK
from sadzobnik.meters import MeterOptions
from sadzobnik.reports.plain import messages_in

from .folder import Folder
from .phrases import Ask, Trouble

_CHOICES = {
    "stamps": ("start", "end"),
    "unit": ("kW", "kWh"),
    "direction": ("draw", "feed-in"),
    "decimal": ("comma", "point"),
    "date_order": ("dmy", "mdy"),
    "clock": ("local", "winter", "utc"),
    "values": ("states", "consumption"),
    "multiplier": ("apply", "ignore"),
    "allow_implausible": ("yes",),
}
_LISTS = ("feed_in_files", "valid_statuses")


@frozen
class Question:
    option: str
    asked: object
    # Empty where the answer is typed.
    choices: Mapping[str, object]
    # Those that may be answered for apart. None if the answer is for all.
    files: Sequence[str] = ()


@frozen
class Answer:
    asked: Ask
    words: object
    files: Sequence[str] = ()


def raised_by(sayings: Iterable[object], files: Iterable[str] = ()) -> list[Question]:
    """The questions that would settle these errors and warnings."""
    values: dict[str, Mapping[str, object]] = {}
    for said in sayings:
        if isinstance(said, InputError) and said.field == "nt":
            values.setdefault("nt", {})
        for message in messages_in(said):
            for option in message.phrase.remedy.asks if message.phrase.remedy else ():
                values.setdefault(option, message.values)
    names = {escape(name): name for name in files}
    # A single file is settled by its direction.
    asked = (option for option in values if option != "feed_in_files" or len(names) > 1)
    return [_question(option, values[option], names) for option in asked]


def of_folder(folder: Folder, sayings: Iterable[object]) -> list[Question]:
    """An answer is kept with the operator's details, and settles meter files only."""
    own = (each for each in sayings if getattr(each, "file", "") != str(folder.path(WORKBOOK)))
    asked = raised_by(own, [name.rpartition("/")[2] for name in folder.find(METERS)])
    return asked if folder.has(SETTINGS) else []


def _question(option: str, values: Mapping[str, object], files: Mapping[str, str]) -> Question:
    if option == "date_order":
        return _which_day(values["value"])
    return Question(option, Ask[option], files if option == "feed_in_files" else _choices(option))


def _which_day(written: object) -> Question:
    """About the file's own date, since any other example invites the wrong answer."""
    first, second, year = map(int, re.findall(r"\d+", str(written))[:3])
    year += 2000 * (year < 100)
    days = {"dmy": (year, second, first), "mdy": (year, first, second)}
    choices = {order: _InWords(date(*parts)) for order, parts in days.items()}
    return Question("date_order", Ask.which_day(value=written), choices)


@frozen
class _InWords:
    day: date

    def text(self, lang: Language) -> str:
        return format_date(self.day, "d. MMMM y" if lang == "sk" else "d MMMM y", locale=lang)


def answers_in(options: MeterOptions) -> dict[str, Any]:
    return {name: value for name, value in asdict(options).items() if value}


def answered(answers: Mapping[str, Any], option: str, answer: str) -> dict[str, Any]:
    """With one more answer, or without that option's if the answer is empty."""
    if option not in fields_dict(MeterOptions):
        raise InputError(Trouble.bad_form())
    found = {name: value for name, value in answers.items() if name != option}
    if answer and option in _LISTS:
        found[option] = tuple(dict.fromkeys([*getattr(MeterOptions(**answers), option), answer]))
    elif answer:
        found[option] = option == "allow_implausible" or answer
    MeterOptions(**found)
    return found


def given(answers: Mapping[str, Any]) -> list[Answer]:
    worded = ((name, "yes" if value is True else value) for name, value in answers.items())
    return [Answer(Ask[name], _choices(name).get(str(value), value)) for name, value in worded]


def _choices(option: str) -> dict[str, object]:
    return {choice: Ask[f"{option}_{choice.replace('-', '_')}"] for choice in _CHOICES.get(option, ())}
