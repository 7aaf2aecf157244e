"""The shipped rulebooks, and a user's own beside them."""

from collections.abc import Iterable, Mapping
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import Any

from attrs import evolve, field, frozen

import sadzobnik.rules
from sadzobnik.domain.errors import InputError, RulebookError, located, unknown
from sadzobnik.domain.problems import Problem
from sadzobnik.domain.rozhodnutie import Rozhodnutie, Sustava
from sadzobnik.domain.values import one_of
from sadzobnik.rules.extension import extended, renumber, renumbering
from sadzobnik.rules.register import Clause, read_register
from sadzobnik.rules.rulebook import FORMAT, Rulebook, read_rulebook, to_decision_number

from .documents import check_format, read_document
from .phrases import Say

_SHIPPED = Path(sadzobnik.rules.__file__).parent
# Half a century of yearly decisions, each extending the last.
LONGEST_LINEAGE = 50

_Document = tuple[str, Mapping[str, Any]]


@frozen(eq=False)
class Rulebooks:
    """The decisions that are known. Immutable; `Rulebooks.load()` gives the shipped ones."""

    books: Mapping[str, Rulebook] = field(repr=False)
    _sustavy: Mapping[str, Sustava] = field(init=False)

    @_sustavy.default
    def _by_network(self) -> dict[str, Sustava]:
        found = {}
        in_order = sorted(self.books.values(), key=lambda book: book.rozhodnutie.sustava)
        for name, group in groupby(in_order, lambda book: book.rozhodnutie.sustava):
            books = list(group)
            with located("from", books[-1].file):
                found[name] = Sustava(name, [book.rozhodnutie for book in books])
        return found

    @classmethod
    def load(cls, *folders: Path | str) -> "Rulebooks":
        """The shipped rulebooks, and every `.toml` file in the folders. A single file will do too."""
        if not folders:
            return _shipped()
        paths = {path.resolve(): path for folder in folders for path in _files(Path(folder))}
        return _shipped().adding((str(path), _document(path)) for path in paths.values())

    def adding(self, documents: Iterable[_Document]) -> "Rulebooks":
        """With more rulebooks, each given as a name for error messages and its data."""
        pending: dict[str, _Document] = {}
        for file, given in documents:
            data = {name.lower(): item for name, item in given.items()}
            number = _number(data, "number", file)
            if number in self.books or number in pending:
                other = self.books[number].file if number in self.books else pending[number][0]
                raise RulebookError(Say.same_number(number=number, other=other), "number", file)
            pending[number] = file, data
        books = dict(self.books)
        for number in pending:
            _read(number, pending, books, ())
        return Rulebooks(books)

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
        return self.books[one_of(self.books)(number)]

    def decision(self, number: str) -> Rozhodnutie:
        return self.book(number).rozhodnutie

    def register(self, number: str) -> Mapping[str, Clause]:
        """The clauses of a decision by their ids. An extending rulebook inherits its parent's."""
        return _register(self.book(number))


@cache
def _shipped() -> Rulebooks:
    paths = _files(_SHIPPED / "decisions")
    return Rulebooks({}).adding((path.name, read_document(path)) for path in paths)


@cache
def _shipped_register(name: str) -> Mapping[str, Clause]:
    # Kept apart from the prices, because billing has no use for these longer files.
    return read_register(read_document(_SHIPPED / "registers" / name)["register"])


def _register(book: Rulebook) -> Mapping[str, Clause]:
    if (shipped := _shipped().books.get(book.rozhodnutie.number)) is not None:
        return _shipped_register(shipped.file)
    moves = renumbering(book.data)
    inherited = list(_register(book.parent).values()) if book.parent else []
    # A clause that moves takes the place of the one that had its number.
    inherited.sort(key=lambda clause: renumber(clause.id, moves) != clause.id)
    moved = {renumber(c.id, moves): evolve(c, id=renumber(c.id, moves)) for c in inherited}
    return moved | read_register(book.data.get("register", {}))


def _files(folder: Path) -> list[Path]:
    if folder.is_file():
        return [folder]
    if not folder.is_dir():
        raise RulebookError(Say.not_a_folder(), file=str(folder))
    found = sorted(
        p for p in folder.iterdir() if p.suffix.lower() == ".toml" and not p.name.startswith((".", "~"))
    )
    if not found:
        raise RulebookError(Say.no_rulebooks(), file=str(folder))
    return found


def _document(path: Path) -> dict[str, Any]:
    try:
        return read_document(path)
    except InputError as error:
        raise RulebookError(error.message, error.place, error.file) from None


def _number(data: Mapping[str, Any], key: str, file: str) -> str:
    if key not in data:
        raise RulebookError(Problem.missing(), key, file)
    try:
        return to_decision_number(data[key])
    except InputError as error:
        raise RulebookError(error.message, key, file) from None


def _read(
    number: str, pending: Mapping[str, _Document], books: dict[str, Rulebook], heirs: tuple[str, ...]
) -> Rulebook:
    if number in books:
        return books[number]
    file, data = pending[number]
    if number in heirs:
        raise RulebookError(Say.extends_itself(number=number), "extends", file)
    parent = None
    if "extends" in data:
        if (base := _number(data, "extends", file)) not in books and base not in pending:
            raise RulebookError(unknown(base, [*books, *pending]), "extends", file)
        if len(heirs) >= LONGEST_LINEAGE:
            raise RulebookError(Say.too_deep(depth=LONGEST_LINEAGE), "extends", file)
        parent = _read(base, pending, books, (*heirs, number))
    try:
        check_format(dict(data), FORMAT)
        read_register(data.get("register", {}))
        whole = extended(parent.data if parent else {}, data)
    except InputError as error:
        raise RulebookError(error.message, error.place, file) from None
    books[number] = read_rulebook(whole, file, parent)
    return books[number]
