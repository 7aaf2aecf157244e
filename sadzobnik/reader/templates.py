"""The known decisions that a text can be read against, and the texts that lie beside their rulebooks."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.files.rulebook_sources import TEXT_OF_DECISION, Where
from sadzobnik.files.rulebooks import Rulebooks, path_of
from sadzobnik.rules.reading.register import Quote
from sadzobnik.rules.reading.rulebook import Rulebook

from . import fingerprint
from .alignment import Alignment
from .binding import Spot, candidates, fingerprint_of
from .figures import sought_in
from .fingerprint import TAIL, Fingerprint
from .outline import Cut, outline
from .text.decision import Decision
from .text.sources import text_of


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
    """A figure keeps the place that it had in the parent's text. Any other is looked for in its clause."""
    lined = above.line_up(decision) if above else None
    cuts = list(lined.cuts.values()) if lined else outline(decision)
    units = {each.key: each.unit for each in sought_in(above.book)} if above else {}
    bound = {}
    for figure in sought_in(book):
        places = lined.like.places.get(figure.key, ()) if lined else ()
        found = [
            Spot(range(at[0], at[-1] + 1), place.times, place.echo)
            for place in places
            if lined and (at := lined.at(place))
        ]
        is_placed = sum(not spot.echo for spot in found) == sum(not place.echo for place in places) > 0
        is_placed = is_placed and units.get(figure.key) == figure.unit
        if not is_placed:
            found = [] if figure.is_band else candidates(decision, cuts, figure, in_own_row=True)
        if found or (places and not figure.is_assumed):
            bound[figure] = found
    return Template(book, fingerprint_of(decision, book.rozhodnutie.number, cuts, bound))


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
