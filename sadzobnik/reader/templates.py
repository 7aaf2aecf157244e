"""The known decisions that a text can be read against, and the texts that lie beside their rulebooks."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from attrs import evolve, frozen

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.files.rulebook_sources import TEXT_OF_DECISION, Where
from sadzobnik.files.rulebooks import Rulebooks, path_of
from sadzobnik.rules.reading.register import Quote
from sadzobnik.rules.reading.review import review_of
from sadzobnik.rules.reading.rulebook import Rulebook

from . import fingerprint
from .alignment import Alignment
from .binding import Spot, candidates, fingerprint_of
from .figures import Sought, sought_in
from .fingerprint import TAIL, Fingerprint
from .outline import Cut, outline
from .placing import read_figure
from .rates import new_rates
from .text.decision import Decision
from .text.sources import text_of
from .text.tokens import same


@frozen(eq=False)
class Template:
    book: Rulebook
    fingerprint: Fingerprint

    def line_up(self, decision: Decision) -> Alignment:
        return Alignment.of(decision, self.fingerprint, self.book.rozhodnutie.validity.from_.year)


def decision_in(source: Where | bytes, rulebooks: Rulebooks, name: str = "") -> Decision:
    operators = tuple(sorted({book.rozhodnutie.operator for book in rulebooks.books.values()}))
    if not isinstance(source, bytes):
        with suppress(OSError, TypeError, ValueError):
            stat = (path := Path(source)).stat()
            return _remembered(path, (path.resolve(), stat.st_mtime_ns, stat.st_size), operators)
    return Decision.of(text_of(source, name), operators)


@lru_cache(maxsize=8)
def _remembered(path: Path, version: object, operators: tuple[str, ...]) -> Decision:
    return Decision.of(text_of(path), operators)


def files_beside(book: Rulebook, rulebooks: Rulebooks) -> Iterator[Path]:
    """Those named as the rulebook is, or after its number. A PDF comes first, since it has pages."""
    path, number = path_of(book), book.rozhodnutie.number.split("/")[:2]
    for folder in dict.fromkeys([*([path.parent] if path.is_file() else ()), *rulebooks.folders]):
        with suppress(OSError):
            for each in sorted(folder.iterdir(), key=lambda each: (each.suffix.lower(), each.name)):
                named = TEXT_OF_DECISION.fullmatch(each.name)
                is_twin = each.stem == path.stem and each.suffix.lower() in (".pdf", ".txt") and each != path
                if is_twin or (named and [named[1].zfill(4), named[2]] == [number[0].zfill(4), number[1]]):
                    yield each


def text_beside(book: Rulebook, rulebooks: Rulebooks) -> Decision | None:
    """Only a text that can be read and gives the rulebook's number."""
    for path in files_beside(book, rulebooks):
        with suppress(InputError):
            if (decision := decision_in(path, rulebooks)).heading.number == book.rozhodnutie.number:
                return decision
    return None


def template_of(book: Rulebook, rulebooks: Rulebooks) -> Template | None:
    if book.rozhodnutie.shipped:
        return Template(book, fingerprint.shipped(book.rozhodnutie.number))
    decision = text_beside(book, rulebooks)
    return _own_template(book, decision, nearest_template(book.parent, rulebooks)) if decision else None


def nearest_template(book: Rulebook | None, rulebooks: Rulebooks) -> Template | None:
    """The rulebook's own, or else that of its nearest ancestor that has one."""
    return (template_of(book, rulebooks) or nearest_template(book.parent, rulebooks)) if book else None


def _own_template(book: Rulebook, decision: Decision, above: Template | None) -> Template:
    """A figure keeps the place that it had in the parent's text. That of any other is a guess."""
    lined = above.line_up(decision) if above else None
    cuts = list(lined.cuts.values()) if lined else outline(decision)
    before = {each.key: each for each in sought_in(above.book)} if above else {}
    came = new_rates(lined, above.book, list(before.values())) if above and lined else []
    of_new_rates = {each.sought.key: each.token for rate in came for each in rate.readings}
    reviewed = {item.at for item in review_of(book.own)}
    bound = {}
    for figure in sought_in(book):
        was, found = before.get(figure.key), list[Spot]()
        if lined and was and was.unit == figure.unit:
            found = _kept(lined, figure, reviewed)
            if not found and was.value == figure.value and not read_figure(lined, was).is_read:
                continue
        if not found and not figure.is_band:
            found = candidates(decision, cuts, figure, in_own_row=True)
            read = [each for each in found if decision.tokens[each.tokens[0]] is of_new_rates.get(figure.key)]
            found = read or [
                evolve(each, is_guessed=True)
                for each in found
                if not each.other_unit(decision, cuts, figure.unit)
            ]
        if found or (lined and lined.like.places.get(figure.key) and not figure.is_assumed):
            bound[figure] = found
    return Template(book, fingerprint_of(decision, book.rozhodnutie.number, cuts, bound))


def _kept(lined: Alignment, figure: Sought, reviewed: set[str]) -> list[Spot]:
    """The parent's places, if all its own are there. A guess holds once a person has accepted its reading."""
    places = lined.like.places.get(figure.key, ())
    if any(place.is_guessed for place in places):
        read = read_figure(lined, figure)
        if read.clause not in reviewed or not same(read.value or "", figure.value):
            return []
    found = [
        Spot(range(at[0], at[-1] + 1), each.times, each.echo) for each in places if (at := lined.at(each))
    ]
    is_whole = sum(not spot.echo for spot in found) == sum(not place.echo for place in places) > 0
    return found if is_whole else []


def quotes(rulebooks: Rulebooks, number: str) -> Mapping[str, Quote]:
    """Each clause in the decision's own words, if its text lies beside the rulebook."""
    book = rulebooks.book(number)
    if (decision := text_beside(book, rulebooks)) is None:
        return {}
    return _quotes(decision, book, rulebooks)


@lru_cache(maxsize=8)
def _quotes(decision: Decision, book: Rulebook, rulebooks: Rulebooks) -> Mapping[str, Quote]:
    like = nearest_template(book if book.rozhodnutie.shipped else book.parent, rulebooks)
    cuts = {cut.id: cut for cut in outline(decision, like.fingerprint if like else None)}
    return {id: quote for id in cuts if (quote := quote_of(decision, cuts, id)).words}


def quote_of(decision: Decision, cuts: Mapping[str, Cut], id: str) -> Quote:
    spans = [cuts[each].span for each in (id, id + TAIL) if each in cuts]
    words = " […] ".join(decision.words(span.start, span.stop) for span in spans)
    return Quote(words, decision.page(spans[0].start) if spans else None)
