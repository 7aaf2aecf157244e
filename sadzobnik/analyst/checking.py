"""Everything that is wrong with some rulebooks, and what deserves a second look."""

from collections.abc import Callable, Iterable, Iterator, Mapping

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.messages import Language, Message, nearest
from sadzobnik.files.rulebook_sources import Source, Where, named, rulebook_files, to_path
from sadzobnik.files.rulebooks import Rulebooks, as_number, is_path, path_of, survey
from sadzobnik.reader.templates import decision_in, text_beside
from sadzobnik.reader.text.decision import Decision
from sadzobnik.rules.reading.extension import is_under, removed_clauses, renumber, renumbering
from sadzobnik.rules.reading.place import Figure
from sadzobnik.rules.reading.rulebook import Rulebook

from . import inheritance, plausibility, validity
from .against_text import WARNINGS, against
from .completeness import Completeness, completeness, holes
from .findings import Finding, Said, line_of
from .phrases import Found, Word
from .prices import correction_lines, headed


@frozen(kw_only=True)
class Report:
    # Whether there is no fault.
    ok: bool
    # The decisions that could be read.
    checked: tuple[str, ...]
    faults: tuple[Finding, ...]
    warnings: tuple[Finding, ...]
    # What an heir keeps of its parent, where that is usually right.
    inherited: tuple[Finding, ...]
    tables: tuple[Completeness, ...]
    # With a text: the figures that the rulebook says differ from it, and why.
    recorded: tuple[Figure, ...]
    # The decisions that were held against their text.
    compared: tuple[str, ...] = ()

    def text(self, lang: Language = "en") -> str:
        sections = {
            Word.subjects: [line for table in self.tables for line in table.lines(lang)],
            Word.inherited: [each.text(lang) for each in self.inherited],
            Word.faults: [fault.text(lang) for fault in self.faults],
            Word.warnings: [warning.text(lang) for warning in self.warnings],
            Word.corrections: list(correction_lines(self.recorded, lang)),
        }
        sums = Word.sums(faults=len(self.faults), warnings=len(self.warnings)).text(lang)
        last = f"{Word.checked(numbers=self.checked).text(lang)} {sums}" if self.checked else sums
        held = [Word.held_against(numbers=self.compared).text(lang)] * bool(self.compared)
        return "\n".join([*headed(sections, lang), "", *held, last]).lstrip("\n")


def check(
    *what: Where,
    rules: Iterable[Where] = (),
    text: Where | bytes | None = None,
    documents: Mapping[str, Source] | None = None,
) -> Report:
    """Checks folders, files, decisions by number and `documents`; with none, `rules` or the shipped ones.

    `rules` are folders with other rulebooks that they need. `text` is one decision's text or PDF.
    Without it, each rulebook is held against the text that lies beside it, if one does.
    `documents` are texts or dicts by name; one that is named as a file stands in for that file.
    """
    folders, given = list(rules), dict(named(documents or {}))
    numbers = [str(each) for each in what if not is_path(each)]
    paths = [each for each in what if is_path(each)] if what or given else folders
    rulebooks, broken = survey(*folders, *paths, documents=given)
    files = {file.resolve() for path in paths for file in rulebook_files(to_path(path))}
    is_named = bool(what or paths or given)
    books = [b for b in rulebooks.books.values() if b.file in given or path_of(b) in files or not is_named]
    # A number may be unknown only because its file is at fault.
    books += [rulebooks.book(n) for n in numbers if not broken or as_number(n) in rulebooks.books]
    books = list(dict.fromkeys(books))
    tables = {book: completeness(book) for book in books}

    def found(ask: Callable[[Rulebook], Iterable[Said]]) -> list[Finding]:
        return [_finding(book.file, *said, given) for book in books for said in ask(book)]

    faults = [_finding(fault.file, fault.place, fault.message, given) for fault in broken]
    faults += found(lambda book: _unregistered(book, rulebooks))
    warnings = found(lambda book: [*holes(book, tables[book]), *_doubts(book, rulebooks)])
    recorded: list[Figure] = []
    held: dict[Rulebook, Decision | None] = {}
    if text is None:
        held = {book: text_beside(book, rulebooks) for book in books if is_named}
    elif books or not broken:
        if len(books) != 1:
            raise InputError(Found.one_text(numbers=[book.rozhodnutie.number for book in books]), "--text")
        held = {books[0]: decision_in(text, rulebooks, "--text")}
    for book, decision in held.items():
        if decision and decision.heading.cancels == book.rozhodnutie.cancels:
            # The text says so itself, so the number is no slip.
            warnings = [each for each in warnings if (each.file, each.key) != (book.file, "cancels")]
        recorded += [figure for figure in book.figures if figure.evidence and decision]
        for key, message in against(book, decision, rulebooks) if decision else ():
            (warnings if message.phrase in WARNINGS else faults).append(
                _finding(book.file, key, message, given)
            )
    return Report(
        ok=not faults,
        checked=tuple(book.rozhodnutie.number for book in books),
        faults=tuple(faults),
        warnings=tuple(warnings),
        inherited=tuple(found(lambda b: inheritance.remarks(b, b.parent, rulebooks) if b.parent else ())),
        tables=tuple(tables.values()) if is_named else (),
        recorded=tuple(recorded),
        compared=tuple(book.rozhodnutie.number for book, decision in held.items() if decision),
    )


def _finding(file: str, key: str, message: Message, given: Mapping[str, Source]) -> Finding:
    name, _, line = file.rpartition(":")
    if name in given and line.isdecimal():
        # A line that is not TOML.
        return Finding(name, key, message, int(line))
    source = given.get(file)
    return Finding(file, key, message, line_of(key, source) if isinstance(source, str) else None)


def _doubts(book: Rulebook, rulebooks: Rulebooks) -> Iterator[Said]:
    if not rulebooks.register(book.rozhodnutie.number):
        yield "register", Found.no_register()
    yield from validity.doubts(book, rulebooks)
    if book.parent:
        yield from inheritance.doubts(book, book.parent, rulebooks)
    if not book.rozhodnutie.shipped:
        yield from inheritance.idle_rules(book)
        yield from plausibility.doubts(book)


def _unregistered(book: Rulebook, rulebooks: Rulebooks) -> Iterator[Said]:
    register = list(rulebooks.register(book.rozhodnutie.number))
    for clause, keys in book.citations.items():
        if register and clause not in register:
            meant = nearest(clause, register)
            say = Found.misspelt_clause if meant else Found.unknown_clause
            yield from ((key, say(clause=clause, meant=meant)) for key in keys)
    if book.parent:
        yield from _misnumbered(book, book.parent, rulebooks)


def _misnumbered(book: Rulebook, parent: Rulebook, rulebooks: Rulebooks) -> Iterator[Said]:
    moves, number = renumbering(book.data), parent.rozhodnutie.number
    known = [*rulebooks.register(number), *parent.citations]
    for old in moves:
        if not any(is_under(clause, old) for clause in known):
            yield f'renumbered."{old}"', Found.not_of_parent(clause=old, parent=number)
    for gone in removed_clauses(book.own):
        if not any(is_under(renumber(clause, moves), gone) for clause in known):
            yield "remove", Found.not_of_parent(clause=gone, parent=number)
    for old in parent.citations:
        new = renumber(old, moves)
        # A clause that stays is in the way only while something that was inherited still cites it.
        in_the_way = set(parent.citations.get(new, ())) & set(book.citations.get(new, ()))
        if new != old and renumber(new, moves) == new and new not in moves and in_the_way:
            yield "renumbered", Found.number_taken(old=old, new=new)
