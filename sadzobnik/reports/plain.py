"""Messages for someone who has no terminal and no file of keys: the reader of a page or of a letter."""

import re
from collections.abc import Iterator, Mapping

from sadzobnik.domain.basics.errors import InputError, RulebookError
from sadzobnik.domain.basics.messages import Catalogue, Language, Message, show
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.contract.verdict import Refusal, Verdict
from sadzobnik.domain.trace.note import Note
from sadzobnik.domain.trace.phrases import Code

from .phrases import Detail, EventName
from .plain_phrases import Mend, Plain, Title

__all__ = ["messages_in", "plainly", "title_of"]

# The marks of a phrase, and the form of a place such as events[1].rk.kw. Neither reads a sentence.
_MARKED = re.compile("[“„]?«(.*?)»[”“]?")
# A key that only glosses the words before it.
_GLOSS = re.compile(r" \(«[\w.]+»\)")
_ENTRY = re.compile(r"(\w+)\[(\d+)]")
_KEY = re.compile(r"[a-z_.\d\[\]-]+")
# These list the keys that a file may have.
_SHORTER: dict[Catalogue, Catalogue] = {Problem.unknown: Plain.unknown, Problem.misspelt: Plain.misspelt}


def plainly(what: object, lang: Language, names: Mapping[str, Message] | None = None) -> str:
    """Any value as `show` gives it, but with titles for keys and with a page's remedy for a flag.

    `names` are for entries such as events[1], which are otherwise numbered.
    """
    if type(what) is Message:
        return _sentence(what, lang, names)
    match what:
        case str():
            return show(what, lang)
        case Note():
            return plainly(what.message, lang, names)
        case Verdict() if not what.accepted:
            said = [
                " ".join([plainly(each, lang, names), *(f"[{c}]" for c in each.clauses)])
                for each in what.reasons
            ]
            return " ".join([*said, *(plainly(each, lang, names) for each in what.outlook())])
        case Refusal():
            file, _, place = what.place.rpartition(": ")
            return _joined(file, _place(place, lang), plainly(what.verdict, lang, names))
        # A rulebook is written by its keys, so its author needs them.
        case InputError() if not isinstance(what, RulebookError):
            return _joined(what.file, _place(what.place, lang), plainly(what.message, lang, names))
        case list() | tuple():
            return ", ".join(plainly(each, lang, names) for each in what)
    return show(what, lang)


def messages_in(what: object) -> Iterator[Message]:
    """A message, and all that it quotes."""
    if isinstance(what, InputError | Note):
        yield from messages_in(what.message)
    elif isinstance(what, Message):
        yield what
        for value in what.values.values():
            yield from messages_in(value)


def title_of(key: str) -> Catalogue | None:
    """Of a key of a file, or of a word that stands for a kind of event or of charge."""
    name = re.sub(r"[.-]", "_", key.strip("`[]"))
    names = name, f"{name}_", f"what_{name}", f"transformer_{name}", f"odovzdavacie_miesto_{name}"
    found = (words.__members__.get(each) for each in names for words in (Title, EventName, Code, Detail))
    return next((title for title in found if title and "{" not in title.en), None)


def _sentence(message: Message, lang: Language, names: Mapping[str, Message] | None) -> str:
    phrase = message.phrase
    if phrase in _SHORTER and any(map(title_of, show(message.values["known"], lang).split(", "))):
        phrase = _SHORTER[phrase]
    values = {name: plainly(value, lang, names) for name, value in message.values.items()}
    if phrase.remedy:
        general = Mend.answer if phrase.remedy.asks else Mend.other
        values["remedy"] = Mend.__members__.get(phrase.name, general).text(lang)
    parts = _MARKED.split(template := _GLOSS.sub("", phrase.marked[lang]))
    if not values and len(parts) == 1:
        return template
    filled = [part.format_map(values) for part in parts]
    filled[1::2] = [", ".join(_named(key, lang, names) for key in keys.split(", ")) for keys in filled[1::2]]
    text = "".join(filled)
    return text[:-1] if template.endswith("}.") and text.endswith("..") else text


def _named(written: str, lang: Language, names: Mapping[str, Message] | None) -> str:
    """A key alone, a key with its value, an entry of a list, or a flag with its argument."""
    key, _, value = written.partition(" = ")
    if key.startswith("--"):
        return Plain.your_answer.text(lang)
    if entry := _ENTRY.fullmatch(key):
        return (names or {}).get(key, Plain.numbered(number=int(entry[2]) + 1)).text(lang)
    words = (title_of(word.strip("()")) or word.rpartition(".")[2].replace("_", " ") for word in key.split())
    title = " – ".join(show(word, lang) for word in words)
    if not value:
        return Plain.named(title=title).text(lang)
    worded = Plain.__members__.get("is_" + value.strip('"'), value.replace("_", " "))
    return Plain.stated(title=title, value=worded).text(lang)


def _place(place: str, lang: Language) -> str:
    if not _KEY.fullmatch(place):
        return place
    entry, title = (
        _ENTRY.match(place),
        title_of(place.rpartition("]")[2].lstrip(".-").removeprefix("meters.")),
    )
    within = entry and Plain.__members__.get(entry[1], Plain.numbered)(number=int(entry[2]) + 1)
    return show([part for part in (within, title) if part], lang)


def _joined(*parts: str) -> str:
    return ": ".join(filter(None, parts))
