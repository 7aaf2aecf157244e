"""Rulebooks as they were: written out for an archive, and found again by the digests in a record."""

import json
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

from sadzobnik.domain.basics.errors import InputError, RulebookError, located
from sadzobnik.files.documents import DEEPEST, check_format, parse_json
from sadzobnik.files.rulebooks import LONGEST_LINEAGE, Rulebooks
from sadzobnik.reports.arguments import require
from sadzobnik.rules.reading.review import read_reviewed
from sadzobnik.rules.reading.rulebook import Rulebook

from .opening import Opened, Stored
from .phrases import Found

FORMAT = 1
# The text of each rulebook, by its digest.
Archive = Mapping[str, str]


def export_rulebooks(rulebooks: Rulebooks | None = None, *, record: Stored | None = None) -> dict[str, str]:
    """Each rulebook with its ancestors, as JSON text by its digest. A record picks its own."""
    require("rulebooks", rulebooks, Rulebooks, optional=True)
    rulebooks = rulebooks or Rulebooks.load()
    books = list(rulebooks.books.values())
    if record is not None:
        books, missing = as_recorded(Opened.of(record).digests, rulebooks, {})
        if missing:
            raise InputError(Found.not_archived(), f"rulebooks.{missing[0]}")
    return {book.rozhodnutie.digest: _written(book) for book in books}


def as_recorded(
    digests: Mapping[str, str], loaded: Rulebooks, archive: Archive
) -> tuple[list[Rulebook], list[str]]:
    """The rulebooks with exactly these digests, and the numbers of those that are nowhere."""
    found = {
        number: next((b for b in _versions(number, digest, loaded, archive) if _is(b, number, digest)), None)
        for number, digest in digests.items()
    }
    return [book for book in found.values() if book], [number for number, book in found.items() if not book]


@lru_cache(maxsize=256)
def read_archived(text: str) -> Rulebook:
    data = parse_json(text, DEEPEST + 2)
    check_format(data, FORMAT)
    lineage = data.get("lineage")
    if not isinstance(lineage, list) or not 0 < len(lineage) <= LONGEST_LINEAGE + 1:
        raise RulebookError(Found.not_an_archived_rulebook())
    book = None
    for own in lineage:
        if not isinstance(own, dict) or "number" not in own:
            raise RulebookError(Found.not_an_archived_rulebook())
        book = _read(own, book)
    assert book is not None
    return book


def _versions(number: str, digest: str, loaded: Rulebooks, archive: Archive) -> Iterator[Rulebook]:
    if number in loaded.books:
        yield loaded.books[number]
    if (text := archive.get(digest)) is not None:
        require(f"archive[{digest[:12]}]", text, str)
        with located(f"archive[{digest[:12]}]"):
            book = read_archived(text)
        yield book
    if digest in _released():
        yield read_archived(_released()[digest])
    if number in loaded.books:
        yield from _over_released(loaded.books[number])


@lru_cache(maxsize=256)
def _over_released(book: Rulebook) -> tuple[Rulebook, ...]:
    """A user's unchanged file gave another rulebook while it extended the one of an earlier release."""
    if book.parent is None:
        released = map(read_archived, _released().values())
        return tuple(each for each in released if each.rozhodnutie.number == book.rozhodnutie.number)
    found = []
    for parent in _over_released(book.parent):
        try:
            found.append(_read(book.own, parent))
        except InputError:
            continue
    return tuple(found)


@cache
def _released() -> dict[str, str]:
    """The rulebooks that earlier releases shipped."""
    entries = json.loads(files(__package__).joinpath("released.json").read_text("utf-8"))
    return {entry["digest"]: json.dumps(entry) for entry in entries}


def _is(book: Rulebook, number: str, digest: str) -> bool:
    return (book.rozhodnutie.number, book.rozhodnutie.digest) == (number, digest)


def _read(own: Mapping[str, Any], parent: Rulebook | None) -> Rulebook:
    return read_reviewed(own, str(own["number"]), parent, shipped=False)


def _lineage(book: Rulebook | None) -> list[Mapping[str, Any]]:
    return [*_lineage(book.parent), book.own] if book else []


@lru_cache(maxsize=256)
def _written(book: Rulebook) -> str:
    decision = book.rozhodnutie
    entry = {
        "format": FORMAT,
        "number": decision.number,
        "digest": decision.digest,
        "lineage": _lineage(book),
    }
    # Days and decimals become text, exactly as in the digest.
    return json.dumps(entry, indent=1, ensure_ascii=False, default=str)
