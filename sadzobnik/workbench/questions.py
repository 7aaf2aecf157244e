"""What meter files leave open, as questions. The reader's messages name a flag, in a clause of its own."""

import re
from collections.abc import Iterable, Mapping, Sequence
from glob import escape
from typing import Any

from attrs import asdict, fields_dict, frozen

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.messages import Language, Message, show
from sadzobnik.meters import MeterOptions

from .phrases import Ask, Trouble
from .point.phrases import label_of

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
_LISTS = {"--feed-in-file": "feed_in_files", "--valid-status": "valid_statuses"}
_OPTIONS = {f"--{name.replace('_', '-')}": name for name in (*_CHOICES, "nt")} | _LISTS
_FLAG = re.compile("|".join(_OPTIONS))
_KEY = re.compile(r"[a-z_.]+")


@frozen
class Question:
    option: str
    # Empty where the answer is typed.
    choices: Mapping[str, object]
    # Those that may be answered for apart. None if the answer is for all.
    files: Sequence[str] = ()

    @property
    def asked(self) -> Ask:
        return Ask[self.option]


@frozen
class Answer:
    asked: Ask
    words: object
    files: Sequence[str] = ()


@frozen
class Doubts:
    """Errors and warnings with no flag in their words, and the questions that would settle them."""

    errors: list[str]
    warnings: list[str]
    questions: list[Question]


def doubts(
    errors: Iterable[object], warnings: Iterable[object], files: Iterable[str], lang: Language
) -> Doubts:
    asked: list[str] = []
    said = [[_plain(each, asked, lang) for each in group] for group in (errors, warnings)]
    names = {escape(name): name for name in files}
    questions = [Question(o, names if o == "feed_in_files" else _choices(o)) for o in dict.fromkeys(asked)]
    # A single file is settled by its direction.
    return Doubts(said[0], said[1], [q for q in questions if q.option != "feed_in_files" or len(names) > 1])


def plain(what: object, lang: Language) -> str:
    """With no flag, and with no key of a file that the user never saw."""
    return _plain(what, [], lang)


def answers_in(options: MeterOptions) -> dict[str, Any]:
    return {name: value for name, value in asdict(options).items() if value}


def answered(answers: Mapping[str, Any], option: str, answer: str) -> dict[str, Any]:
    """With one more answer, or without that option's if the answer is empty."""
    if option not in fields_dict(MeterOptions):
        raise InputError(Trouble.bad_form())
    found = {name: value for name, value in answers.items() if name != option}
    if answer and option in _LISTS.values():
        found[option] = tuple(dict.fromkeys([*getattr(MeterOptions(**answers), option), answer]))
    elif answer:
        found[option] = option == "allow_implausible" or answer
    try:
        MeterOptions(**found)
    except InputError as error:
        raise InputError(error.message) from None
    return found


def given(answers: Mapping[str, Any]) -> list[Answer]:
    worded = ((name, "yes" if value is True else value) for name, value in answers.items())
    return [Answer(Ask[name], _choices(name).get(str(value), value)) for name, value in worded]


def _choices(option: str) -> dict[str, object]:
    return {choice: Ask[f"{option}_{choice.replace('-', '_')}"] for choice in _CHOICES.get(option, ())}


def _plain(what: object, asked: list[str], lang: Language) -> str:
    """Only the templates are searched for flags, since a user's text may look like one."""
    before = len(asked)
    if isinstance(what, InputError) and not what.file and _KEY.fullmatch(what.place):
        label, cause = label_of(what.place), _plain(what.message, asked, lang)
        return f"{label.text(lang)}: {cause}" if label else cause
    if isinstance(what, InputError):
        asked += [_OPTIONS[what.place]] if what.place in _OPTIONS else []
        parts = what.file, "" if what.place in _OPTIONS else what.place, _plain(what.message, asked, lang)
        text = ": ".join(filter(None, parts))
    elif isinstance(what, Message):
        template = what.phrase.text(lang)
        asked += [_OPTIONS[flag] for flag in _FLAG.findall(template)]
        values = {name: _plain(value, asked, lang) for name, value in what.values.items()}
        if flag := _FLAG.match(values.get("flag", "")):
            asked.append(_OPTIONS[flag[0]])
            values["flag"] = Ask.your_answer.text(lang)
        clauses = (clause.format_map(values) for clause in template.split("; ") if not _FLAG.search(clause))
        text = "; ".join(filter(None, clauses))
    return text if len(asked) > before else show(what, lang)
