"""From a step's text to its phrase and values, and from a phrase to how it is shown."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.messages import Catalogue, Language

from .notation import LANGUAGES, Blank, filled, fold, outlined, parse, pattern, shown, tidy
from .periods import Calendar
from .slots import SLOTS, Dated
from .vocabulary import TOPICS
from .writing import Writing

LONGEST_STEP = 400
KEYWORDS: dict[Language, dict[str, str]] = {
    "en": {"given": "Given", "when": "When", "then": "Then"},
    "sk": {"given": "Pokiaľ", "when": "Keď", "then": "Tak"},
}


@frozen
class Form:
    """One phrase in one language."""

    phrase: Catalogue
    lang: Language
    regex: re.Pattern[str]
    slots: tuple[str, ...]

    @property
    def type(self) -> str:
        return TOPICS[type(self.phrase)]

    @property
    def checks(self) -> bool:
        return self.type == "then"

    @property
    def keyword(self) -> str:
        return KEYWORDS[self.lang][self.type]

    def outline(self) -> str:
        """With each blank named, and what may be left out in brackets."""
        text = outlined(parse(self.phrase.text(self.lang)), lambda it: SLOTS[it.slot].name(self.lang))
        text = re.sub(r"([\[(]) ([^\[\]()]*)", lambda it: f" {it[1]}{it[2].replace('| ', '|')}", text)
        return text.replace(" ]", "] ").replace("|", " | ")

    def example(self, *, whole: bool = True) -> str:
        parts = parse(self.phrase.text(self.lang))
        text = shown(parts, lambda b: b.sample or SLOTS[b.slot].sample(self.lang), lambda part: part * whole)
        return text.replace("a RK", "an RK") if self.lang == "en" else text

    def shown(self) -> list[str]:
        """The outline and, unless that is the same, an example."""
        return list(dict.fromkeys([self.outline(), self.example()]))


@frozen
class Sentence:
    """A step that was recognised, with its blanks as they were typed."""

    form: Form
    blanks: tuple[tuple[str, str], ...]

    def values(self, calendar: Calendar | None = None) -> dict[str, object]:
        calendar = calendar or Calendar()
        readers = [(slot, SLOTS[slot].read, text) for slot, text in self.blanks]
        for _, read, text in readers:
            if isinstance(read, Dated):
                calendar.note(text)
        return {
            slot: read.of(calendar, text) if isinstance(read, Dated) else read(text, self.form.lang)
            for slot, read, text in readers
        }

    def text(self, lang: Language | None = None) -> str | None:
        """As the list words it, in that language. None if its phrase has no place for just these values."""
        to, blanks = lang or self.form.lang, dict(self.blanks)

        def value(blank: Blank) -> str | None:
            if not (text := blanks.get(blank.slot)):
                return None
            try:
                return SLOTS[blank.slot].write(Writing(text, self.form.lang, to, blank.sample))
            except InputError:
                # It fails when the step runs, where a check may be expecting bad input.
                return text

        found = filled(parse(self.form.phrase.text(to)), value)
        if not found or found[1] != blanks.keys():
            return None
        text = re.sub(r"^there are 1 (\w+)s\b", r"there is 1 \1", found[0])
        return re.sub(r"\ba (?=RK|[aeiou])", "an ", text) if to == "en" else text

    def is_readable(self) -> bool:
        try:
            self.values(Calendar(lenient=True))
        except InputError:
            return False
        return True


@frozen
class Meaning:
    """The listed steps that one step stands for: itself, unless it is in a writer's own words."""

    sentences: tuple[Sentence, ...]
    is_free: bool = False
    passed_over: tuple[str, ...] = ()

    def texts(self, lang: Language) -> list[str]:
        return [each.text(lang) or "" for each in self.sentences]


def _form(phrase: Catalogue, lang: Language) -> Form:
    slots: list[str] = []

    def blank(found: Blank) -> str:
        slots.append(found.slot)
        return f"({SLOTS[found.slot].pattern})"

    regex = re.compile(pattern(parse(phrase.text(lang).removesuffix(":")), blank, lang))
    return Form(phrase, lang, regex, tuple(slots))


@cache
def forms() -> tuple[Form, ...]:
    return tuple(_form(phrase, lang) for lang in LANGUAGES for topic in TOPICS for phrase in topic)


@cache
def form_of(phrase: Catalogue, lang: Language) -> Form:
    return next(form for form in forms() if (form.phrase, form.lang) == (phrase, lang))


def plain(step: str) -> str:
    return re.sub(r"^[žz]e ", "", tidy(step).replace("...", "…"))


@lru_cache(maxsize=4096)
def recognise(step: str) -> Sentence | None:
    """The listed phrase that a step follows word for word."""
    text = plain(step).rstrip(".: ")
    folded = fold(text)
    for form in forms() if len(text) <= LONGEST_STEP else ():
        if found := form.regex.fullmatch(folded):
            spans = [(slot, found.span(place)) for place, slot in enumerate(form.slots, 1)]
            return Sentence(
                form, tuple((slot, text[start:end]) for slot, (start, end) in spans if start >= 0)
            )
    return None


def sentence_of(form: Form, blanks: Mapping[str, str]) -> Sentence | None:
    """Written out and read back, so that what runs is what a reader is shown."""
    found = recognise(Sentence(form, tuple(blanks.items())).text() or "")
    return found if found and found.form is form and dict(found.blanks).keys() == blanks.keys() else None


def example_of(phrase: Catalogue, lang: Language) -> str:
    form = form_of(phrase, lang)
    return f"{form.keyword} {form.example(whole=False)}"
