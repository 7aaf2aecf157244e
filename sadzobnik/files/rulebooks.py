"""The shipped rulebooks, and a user's own beside them."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

from attrs import define, evolve, field, frozen

from sadzobnik.domain.basics.errors import InputError, RulebookError, located, unknown
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.basics.values import one_of, to_flag, to_text
from sadzobnik.domain.rozhodnutie import Rozhodnutie, Sustava
from sadzobnik.rules.reading.extension import is_under, removed_clauses, renumber, renumbering
from sadzobnik.rules.reading.keys import table
from sadzobnik.rules.reading.phrases import Fault
from sadzobnik.rules.reading.register import Clause, Quote, read_register
from sadzobnik.rules.reading.review import as_reviewed, read_reviewed, review_of
from sadzobnik.rules.reading.rulebook import FORMAT, Faults, Rulebook, parent_named, to_decision_number

from . import shipped as shipped_files
from .documents import check_format, read_document
from .phrases import Say
from .rulebook_sources import Named, Source, Where, blanks, data_of, named, rulebook_files, to_path

_SHIPPED = shipped_files.FOLDER
# Half a century of yearly decisions, each extending the last.
LONGEST_LINEAGE = 50
_NUMBER = re.compile(r"(\d{1,9})[/-](\d{4})[/-]([A-Z][A-Z0-9-]{0,20})", re.IGNORECASE)

_Document = tuple[str, Mapping[str, Any]]


@frozen(eq=False)
class Rulebooks:
    """The decisions that are known. Immutable; `Rulebooks.load()` gives the shipped ones."""

    books: Mapping[str, Rulebook] = field(repr=False)
    # Where they were loaded from, and so where the decisions' texts may lie.
    folders: tuple[Path, ...] = field(default=(), repr=False, kw_only=True)
    # What finds a decision's own words. The engine has none; `sadzobnik.reader.quoting` supplies it.
    quoter: "Callable[[Rulebooks, str], Mapping[str, Quote]] | None" = field(
        default=None, repr=False, kw_only=True
    )
    _sustavy: Mapping[str, Sustava] = field(init=False)

    @_sustavy.default
    def _by_network(self) -> Mapping[str, Sustava]:
        if self.books is shipped_files.books():
            return shipped_files.networks()
        names = sorted({book.rozhodnutie.sustava for book in self.books.values()})
        return {name: _network(name, self.books.values()) for name in names}

    @classmethod
    def load(cls, *folders: Where, shipped: bool = True) -> "Rulebooks":
        """Every `.toml` file in the folders, beside the shipped rulebooks. A single file will do too."""
        return _sound(*survey(*folders, shipped=shipped)) if folders else _base(shipped)

    @classmethod
    def of(cls, *sources: Source, shipped: bool = True) -> "Rulebooks":
        """Rulebooks given as the text of their files or as dicts, beside the shipped ones."""
        return _base(shipped).adding((f"rulebooks[{index}]", each) for index, each in enumerate(sources))

    def adding(self, documents: Source | Iterable[Source | Named], *more: Source) -> "Rulebooks":
        """With more rulebooks, as texts or dicts. Pairs or a mapping give them names for error messages."""
        reading = _Reading(dict(self.books))
        reading.add_all(named([*named(documents), *more]))
        return evolve(self, books=_sound(*reading.finish()).books)

    @property
    def decisions(self) -> list[Rozhodnutie]:
        return sorted(
            (book.rozhodnutie for book in self.books.values()), key=lambda d: (d.validity.from_, d.number)
        )

    def sustava(self, name: str) -> Sustava:
        if type(name) is str and name in self._sustavy:
            return self._sustavy[name]
        with located("sustava"):
            return self._sustavy[one_of(self._sustavy)(name)]

    def book(self, number: str) -> Rulebook:
        return self.books.get(to_text(number)) or self.books[one_of(self.books)(as_number(number))]

    def decision(self, number: str) -> Rozhodnutie:
        return self.book(number).rozhodnutie

    def register(self, number: str) -> Mapping[str, Clause]:
        """The clauses of a decision by their ids. An extending rulebook inherits its parent's."""
        return _register(self.book(number))

    def quoted(self, number: str) -> Mapping[str, Clause]:
        """The register, with each clause's own words where the decision's text is at hand."""
        quotes = self.quoter(self, number) if self.quoter else {}
        return {id: evolve(clause, quote=quotes.get(id)) for id, clause in self.register(number).items()}


def survey(
    *folders: Where, documents: Iterable[Named] | Mapping[str, Source] = (), shipped: bool = True
) -> tuple[Rulebooks, list[RulebookError]]:
    """The rulebooks that can be used, and every fault of those that cannot.

    A document that is named as a file in the folders stands in for it, as an editor's unsaved text does.
    """
    reading, given = _Reading(dict(_base(shipped).books)), named(documents)
    paths = {path.resolve(): path for folder in folders for path in rulebook_files(to_path(folder))}
    replaced = {Path(name).resolve() for name, _ in given}
    for real, path in paths.items():
        if real not in replaced and not (shipped and real.parent == _SHIPPED / "decisions"):
            with reading.gathering(str(path)):
                reading.add(str(path), read_document(path))
    reading.add_all(given)
    rulebooks, faults = reading.finish()
    return evolve(rulebooks, folders=tuple(path for path in map(to_path, folders) if path.is_dir())), faults


def alone(path: Path, known: Rulebooks) -> Rulebook:
    """A rulebook read over its parent but put in force nowhere, so that it clashes with no other."""
    file, reading = str(path), _Reading({})
    with reading.gathering(file):
        reading.add(file, read_document(path))
    reading.books = {number: book for number, book in known.books.items() if number not in reading.pending}
    for number in reading.pending:
        reading.read(number, ())
    if reading.faults:
        raise Faults(reading.faults)
    return reading.books[next(iter(reading.pending))]


def is_path(word: Where) -> bool:
    """Whether an argument names a file or folder, and not a decision."""
    return not (isinstance(word, str) and _NUMBER.fullmatch(word.strip())) or Path(word).exists()


def as_number(word: str) -> str:
    """A decision's number, also from the form that it takes in a file's name: 0162-2026-E."""
    found = _NUMBER.fullmatch(word.strip())
    return "/".join(found.groups()).upper() if found else word


def path_of(book: Rulebook) -> Path:
    """Where a rulebook was read from."""
    return _SHIPPED / "decisions" / book.file if book.rozhodnutie.shipped else Path(book.file).resolve()


def _sound(rulebooks: Rulebooks, faults: list[RulebookError]) -> Rulebooks:
    if faults:
        raise Faults(faults)
    return rulebooks


def _base(shipped: bool) -> Rulebooks:
    if shipped is True:
        return _shipped()
    with located("shipped"):
        to_flag(shipped)
    return Rulebooks({})


@cache
def _shipped() -> Rulebooks:
    return Rulebooks(shipped_files.books())


@cache
def _shipped_register(name: str) -> Mapping[str, Clause]:
    # Kept apart from the prices, because billing has no use for these longer files.
    return read_register(read_document(_SHIPPED / "registers" / name)["register"])


def _register(book: Rulebook) -> Mapping[str, Clause]:
    if book.rozhodnutie.shipped:
        return _shipped_register(book.file)
    moves = renumbering(book.data)
    inherited = list(_register(book.parent).values()) if book.parent else []
    # A clause that moves takes the place of the one that had its number.
    inherited.sort(key=lambda clause: renumber(clause.id, moves) != clause.id)
    moved = {renumber(c.id, moves): evolve(c, id=renumber(c.id, moves)) for c in inherited}
    gone = removed_clauses(book.own)
    kept = {id: c for id, c in moved.items() if not any(is_under(id, heading) for heading in gone)}
    return kept | as_reviewed(kept, review_of(book.own)) | read_register(book.data.get("register", {}))


def _network(name: str, books: Iterable[Rulebook]) -> Sustava:
    return Sustava(name, [book.rozhodnutie for book in books if book.rozhodnutie.sustava == name])


@define
class _Reading:
    """Reads rulebooks in any order, each after the one that it extends, and gathers their faults."""

    books: dict[str, Rulebook]
    pending: dict[str, _Document] = field(factory=dict)
    failed: set[str] = field(factory=set)
    faults: list[RulebookError] = field(factory=list)

    @contextmanager
    def gathering(self, file: str) -> Iterator[None]:
        try:
            yield
        except Faults as found:
            self.faults += found.faults
        except InputError as error:
            self.faults.append(RulebookError(error.message, error.place, error.file or file))

    def add_all(self, documents: Iterable[Named]) -> None:
        for name, source in documents:
            with self.gathering(name):
                self.add(name, data_of(source, name))

    def add(self, file: str, given: Mapping[str, Any]) -> None:
        data: dict[str, Any] = {}
        for name, item in table(given).items():
            if name.lower() in data:
                raise InputError(Fault.twice(), name)
            data[name.lower()] = item
        check_format(data, FORMAT)
        if blank := [RulebookError(Fault.blank(), key, file) for key in blanks(data)]:
            raise Faults(blank)
        with located("number"):
            if "number" not in data:
                raise InputError(Problem.missing())
            number = to_decision_number(data["number"])
        if number in self.books or number in self.pending:
            other = self.books[number].file if number in self.books else self.pending[number][0]
            raise InputError(Say.same_number(number=number, other=other), "number")
        self.pending[number] = file, data

    def finish(self) -> tuple[Rulebooks, list[RulebookError]]:
        for number in self.pending:
            self.read(number, ())
        for number in [number for number in self.pending if number in self.books]:
            with self.gathering(self.pending[number][0]), located("cancels"):
                self._check_cancels(self.books[number].rozhodnutie)
        while clash := self._clash():
            # The rulebook that came last is the one that must say what it cancels.
            both = (clash.message.values["first"], clash.message.values["second"])
            last = next(number for number in reversed(self.books) if number in both)
            self.faults.append(clash.within("from", self.books.pop(last).file))
        return Rulebooks(self.books), self.faults

    def read(self, number: str, heirs: tuple[str, ...]) -> None:
        if number in self.books or number in self.failed:
            return
        file, data = self.pending[number]
        with self.gathering(file):
            parent = None
            if link := parent_named(data):
                with located(link[0]):
                    parent = self._parent(link[1], (*heirs, number))
            self.books[number] = read_reviewed(data, file, parent, shipped=False)
            return
        self.failed.add(number)

    def _parent(self, number: str, heirs: tuple[str, ...]) -> Rulebook:
        if number not in self.books and number not in self.pending:
            raise InputError(unknown(number, [n for n in (*self.books, *self.pending) if n not in heirs]))
        if number in heirs:
            raise InputError(Say.extends_itself(number=number))
        if len(heirs) <= LONGEST_LINEAGE:
            self.read(number, heirs)
        if len(heirs) > LONGEST_LINEAGE or _generations(self.books.get(number)) > LONGEST_LINEAGE:
            raise InputError(Say.too_deep(depth=LONGEST_LINEAGE))
        if number in self.failed:
            raise InputError(Fault.parent_faulty(other=number))
        return self.books[number]

    def _check_cancels(self, own: Rozhodnutie) -> None:
        if own.cancels not in self.books:
            return
        other = self.books[own.cancels].rozhodnutie
        if other.sustava != own.sustava:
            raise InputError(
                Fault.cancels_elsewhere(other=other.number, theirs=other.sustava, ours=own.sustava)
            )
        if other.cancels == own.number:
            raise InputError(Fault.cancels_back(other=other.number))

    def _clash(self) -> RulebookError | None:
        try:
            Rulebooks(self.books)
        except RulebookError as error:
            return error
        return None


def _generations(book: Rulebook | None) -> int:
    return 1 + _generations(book.parent) if book else 0
