"""The register: every numbered clause of a decision, and what the engine does about it."""

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError, located
from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.basics.values import one_of

from .keys import table
from .phrases import Cited
from .place import Wording, to_clause

STATUSES = ("enforced", "in_part", "dormant", "input", "no_effect", "heading")
_EXPLAINED = ("in_part", "dormant", "no_effect")
_KEYS = ("status", "en", "sk", "why")


@frozen
class Quote:
    """A clause as the decision prints it."""

    words: str
    page: int | None = None

    def text(self, lang: Language = "en") -> str:
        say = Cited.on_page if self.page else Cited.words
        return say(words=self.words, page=self.page).text(lang)


@frozen
class Clause:
    id: str
    status: str
    summary: Wording
    # For an input, where it is supplied; else what the engine leaves out, and why.
    why: Wording | None = None
    quote: Quote | None = None

    def text(self, lang: Language = "en") -> str:
        return (self.quote or self.summary).text(lang)


def read_register(value: object) -> dict[str, Clause]:
    with located("register"):
        return {to_clause(id): _clause(id, entry) for id, entry in table(value).items()}


def _clause(id: str, given: object) -> Clause:
    with located(f'"{id}"'):
        written = {"en": given} if isinstance(given, str) else table(given)
        entry = {one_of(_KEYS)(name): item for name, item in written.items()}
        with located("status"):
            status = one_of(STATUSES)(entry.get("status", "enforced"))
        if status in _EXPLAINED and "why" not in entry:
            raise InputError(Problem.missing(), "why")
        why = Wording.read(entry["why"]) if "why" in entry else None
        return Clause(to_clause(id), status, Wording.read(entry), why)
