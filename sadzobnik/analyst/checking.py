"""Everything that is wrong with some rulebooks, and what deserves a second look."""

from collections.abc import Collection, Iterable, Iterator
from decimal import Decimal
from os import PathLike
from pathlib import Path

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.messages import Language, Message, nearest
from sadzobnik.domain.basics.period import DAY, Period
from sadzobnik.files.rulebook_sources import rulebook_files
from sadzobnik.files.rulebooks import (
    Rulebooks,
    as_number,
    is_path,
    path_of,
    survey,
)
from sadzobnik.reports.layout import printable
from sadzobnik.rules.reading.extension import renumber, renumbering
from sadzobnik.rules.reading.place import Figure
from sadzobnik.rules.reading.rulebook import Rulebook

from .comparing import comparable
from .phrases import Found, Word
from .prices import correction_lines, headed
from .printed import converted, numbers_in
from .values import is_price

# A price that moves this many times over is more likely in the wrong unit.
_SUSPECT_FACTOR = 10
_Where = str | PathLike[str]
_Said = tuple[str, Message]


@frozen
class Finding:
    file: str
    key: str
    message: Message

    def text(self, lang: Language = "en") -> str:
        return printable(": ".join(filter(None, (self.file, self.key, self.message.text(lang)))))


@frozen(kw_only=True)
class Report:
    ok: bool
    # The decisions that could be read.
    checked: tuple[str, ...]
    faults: tuple[Finding, ...]
    warnings: tuple[Finding, ...]
    # With a text: the figures that the rulebook says differ from it, and why.
    recorded: tuple[Figure, ...]

    def text(self, lang: Language = "en") -> str:
        sections = {
            Word.faults: [fault.text(lang) for fault in self.faults],
            Word.warnings: [warning.text(lang) for warning in self.warnings],
            Word.corrections: list(correction_lines(self.recorded, lang)),
        }
        sums = Word.sums(faults=len(self.faults), warnings=len(self.warnings)).text(lang)
        last = f"{Word.checked(numbers=self.checked).text(lang)} {sums}" if self.checked else sums
        return "\n".join([*headed(sections, lang), "", last]).lstrip("\n")


def check(*what: _Where, rules: Iterable[_Where] = (), text: _Where | None = None) -> Report:
    """Checks folders, files or decisions by number; with none, those in `rules`, or else the shipped ones.

    `rules` are folders with other rulebooks that they need. `text` is a file with one decision's text.
    """
    folders = list(rules)
    numbers = [str(each) for each in what if not is_path(each)]
    paths = [each for each in what if is_path(each)] if what else folders
    rulebooks, broken = survey(*folders, *paths)
    files = {file.resolve() for path in paths for file in rulebook_files(Path(path))}
    books = [book for book in rulebooks.books.values() if path_of(book) in files or not (what or paths)]
    # A number may be unknown only because its file is at fault.
    books += [rulebooks.book(n) for n in numbers if not broken or as_number(n) in rulebooks.books]
    books = list(dict.fromkeys(books))
    faults = [Finding(fault.file, fault.place, fault.message) for fault in broken]
    faults += [Finding(book.file, *said) for book in books for said in _unregistered(book, rulebooks)]
    warnings = [Finding(book.file, *said) for book in books for said in _doubts(book, rulebooks)]
    recorded: list[Figure] = []
    if text is not None and (books or not broken):
        if len(books) != 1:
            raise InputError(Found.one_text(numbers=[book.rozhodnutie.number for book in books]), "--text")
        [book] = books
        recorded = [figure for figure in book.figures if figure.evidence]
        for key, message in _not_printed(book, numbers_in(Path(text))):
            (warnings if message.phrase is Found.converted else faults).append(
                Finding(book.file, key, message)
            )
    return Report(
        ok=not faults,
        checked=tuple(book.rozhodnutie.number for book in books),
        faults=tuple(faults),
        warnings=tuple(warnings),
        recorded=tuple(recorded),
    )


def _not_printed(book: Rulebook, numbers: Collection[Decimal]) -> Iterator[_Said]:
    inherited = {figure.key: figure.quantity.value for figure in book.parent.figures} if book.parent else {}
    for figure in book.figures:
        value = figure.quantity
        if figure.evidence or value.value in numbers:
            continue
        if (other := converted(value)) and other.value in numbers:
            yield figure.key, Found.converted(value=value, other=other)
        elif book.parent and inherited.get(figure.key) == value.value:
            yield figure.key, Found.inherited_not_in_text(value=value, parent=book.parent.rozhodnutie.number)
        else:
            yield figure.key, Found.not_in_text(value=value)


def _unregistered(book: Rulebook, rulebooks: Rulebooks) -> Iterator[_Said]:
    register = list(rulebooks.register(book.rozhodnutie.number))
    for clause, keys in book.citations.items():
        if register and clause not in register:
            meant = nearest(clause, register)
            say = Found.misspelt_clause if meant else Found.unknown_clause
            yield from ((key, say(clause=clause, meant=meant)) for key in keys)
    if book.parent:
        yield from _misnumbered(book, book.parent, rulebooks)


def _misnumbered(book: Rulebook, parent: Rulebook, rulebooks: Rulebooks) -> Iterator[_Said]:
    moves, number = renumbering(book.data), parent.rozhodnutie.number
    known = [*rulebooks.register(number), *parent.citations]
    for old in moves:
        if not any(f"{clause}.".startswith(f"{old}.") for clause in known):
            yield f'renumbered."{old}"', Found.not_of_parent(clause=old, parent=number)
    for old in parent.citations:
        new = renumber(old, moves)
        # A clause that stays is in the way only while something that was inherited still cites it.
        in_the_way = set(parent.citations.get(new, ())) & set(book.citations.get(new, ()))
        if new != old and renumber(new, moves) == new and new not in moves and in_the_way:
            yield "renumbered", Found.number_taken(old=old, new=new)


def _doubts(book: Rulebook, rulebooks: Rulebooks) -> Iterator[_Said]:
    own = book.rozhodnutie
    if not rulebooks.register(own.number):
        yield "register", Found.no_register()
    if own.cancels and own.cancels not in rulebooks.books:
        yield "cancels", Found.cancels_unknown(number=quoted(own.cancels))
    yield from _overlaps(book, rulebooks)
    if book.parent:
        parent = book.parent.rozhodnutie
        if own.operator != parent.operator and own.sustava == parent.sustava:
            yield "sustava", Found.same_network(sustava=own.sustava, operator=parent.operator)
        yield from _suspect_prices(book, book.parent)


def _overlaps(book: Rulebook, rulebooks: Rulebooks) -> Iterator[_Said]:
    own = book.rozhodnutie
    network = rulebooks.sustava(own.sustava)
    for other in network.rozhodnutia:
        days = own.validity & other.validity
        if days is None or other is own or other.cancels == own.number:
            continue
        # One that a third decision had already ended is not this rulebook's concern.
        if own.cancels == other.number or network.find(own.validity.from_ - DAY) is other:
            if own.cancels != other.number:
                yield "from", Found.takes_over(other=other.number, days=days)
            left = Period(own.validity.to + DAY, other.validity.to)
            if left.days > 0 and network.find(left.from_) is None:
                yield "to", Found.never_returns(other=other.number, day=left.from_)
        elif other.validity.from_ > own.validity.from_ and other.shipped:
            yield "to", Found.taken_over(other=other.number, days=days)
    ends = [days.to for days, _ in network.reigns if days.to < own.validity.from_]
    if (
        ends
        and (gap := Period(max(ends) + DAY, own.validity.from_ - DAY)).days > 0
        and not network.find(gap.to)
    ):
        yield "from", Found.uncovered(sustava=own.sustava, days=gap)


def _suspect_prices(book: Rulebook, parent: Rulebook) -> Iterator[_Said]:
    before = {figure.key: figure.quantity for figure in parent.figures if is_price(figure.quantity)}
    after = {figure.key: figure.quantity for figure in book.figures}
    pairs = {key: (old, after[key]) for key, old in before.items() if comparable(old, after.get(key))}
    changed = {key: (old, new) for key, (old, new) in pairs.items() if old.value != new.to(old.unit)}
    for key, (old, new) in pairs.items():
        if key in changed:
            low, high = sorted((old, new))
            if low.value and (high / low).value >= _SUSPECT_FACTOR:
                yield key, Found.far_off(new=new, old=old, parent=parent.rozhodnutie.number)
            continue
        # Decisions repeat some prices, such as a rate's in the rule on its additional feeder.
        twins = (
            other for other, (was, _) in changed.items() if (was.value, was.unit) == (old.value, old.unit)
        )
        if twin := next(twins, None):
            yield key, Found.left_behind(value=old, twin=twin, new=changed[twin][1])
