"""The list of points, read one entry at a time: JSON lines, or the rows of a table."""

import io
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from hashlib import file_digest
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, Self

import msgspec
from attrs import frozen

from sadzobnik.domain.basics.errors import InputError, SadzobnikError
from sadzobnik.domain.basics.messages import Message
from sadzobnik.files.documents import MEGABYTES, parse_json
from sadzobnik.files.phrases import Say as FileSay
from sadzobnik.files.text import ARCHIVES, MEGABYTE, cause_of, decode, encodings
from sadzobnik.meters.options import MeterOptions

from .phrases import Say, Word

if TYPE_CHECKING:
    from sadzobnik.files.lists.book import Book, ListedPoint

_HEAD, _LONGEST = 65_536, MEGABYTES * MEGABYTE
_OBJECT_ON_A_LINE = re.compile(r'(?:^|[\r\n])\{[ \t]*"|\A\s*\{[ \t]*"')
# With UTF-8's byte order mark, and the end mark of DOS.
_BLANK = b" \t\r\n\xef\xbb\xbf\x1a"


class _WithId(msgspec.Struct):
    id: str


_ID = msgspec.json.Decoder(_WithId)


class Entry(NamedTuple):
    line: int
    # A JSON line is left for a worker to parse.
    content: "bytes | ListedPoint | InputError"

    def table(self) -> dict[str, Any]:
        if isinstance(self.content, bytes):
            return parse_json(decode(self.content).rstrip())
        if isinstance(self.content, InputError):
            raise self.content
        return self.content.table()

    def ids(self) -> tuple[str | None, str | None]:
        """Those of the point and of its plant as far as they can be made out, even if it is refused."""
        if isinstance(self.content, InputError):
            return None, None
        if not isinstance(self.content, bytes):
            return self.content.id, self.content.item.values.get("odovzdavacie_miesto.id")
        with suppress(InputError):
            return _id_in(table := self.table()), _id_in(_value(table, "odovzdavacie_miesto"))
        return None, None

    def id(self) -> str | None:
        """The point's, at a fraction of the cost for a usual line."""
        try:
            return _ID.decode(self.content).id if isinstance(self.content, bytes) else self.ids()[0]
        except (ValueError, RecursionError):
            return self.ids()[0]

    def place(self) -> Message:
        if isinstance(self.content, bytes | InputError):
            return Word.line(number=self.line)
        return self.content.item.place

    def worded(self, error: SadzobnikError) -> SadzobnikError:
        """A table's fault at its cell, where that says more than the entry's line does."""
        if isinstance(self.content, bytes | InputError):
            return error
        return self.content.placed(error, briefly=True)


def _value(table: object, wanted: str) -> object:
    items = table.items() if isinstance(table, dict) else ()
    return next((value for key, value in items if key.strip().lower() == wanted), None)


def _id_in(table: object) -> str | None:
    found = _value(table, "id")
    return str(found).encode(errors="replace").decode() if type(found) in (str, int) else None


@frozen
class PointList:
    path: Path
    # How its JSON lines are read; or its tables, with those of the further files.
    form: "str | Book"

    @classmethod
    def at(cls, path: Path, further: Sequence[Path], options: MeterOptions) -> Self:
        if encoding := _encoding_of_lines(path):
            if further:
                raise InputError(Say.events_in_lines(), file=str(further[0]))
            return cls(path, encoding)
        from sadzobnik.files.lists.book import read_book

        book = read_book([path, *further], notation=options)
        book.require_whole_points()
        return cls(path, book)

    @property
    def warnings(self) -> Sequence[Message]:
        return () if isinstance(self.form, str) else self.form.warnings

    def __iter__(self) -> Iterator[Entry]:
        if isinstance(self.form, str):
            yield from self._lines(self.form)
        else:
            yield from (Entry(listed.item.row, listed) for listed in self.form.points)
            yield from (Entry(stray.row, fault) for stray in self.form.strays if (fault := stray.fault))

    def _lines(self, encoding: str) -> Iterator[Entry]:
        as_bytes = encoding if encoding == "latin-1" else "utf-8"
        with _reading(self.path), self.path.open(encoding=encoding) as file:
            for number, text in enumerate(iter(lambda: file.readline(_LONGEST), ""), 1):
                if len(text) == _LONGEST and not text.endswith("\n"):
                    _skip_line(file)
                    yield Entry(number, InputError(FileSay.too_large(megabytes=MEGABYTES)))
                elif (line := text.encode(as_bytes)).strip(_BLANK):
                    yield Entry(number, line)


def digest_of(paths: Sequence[Path]) -> str:
    digests = []
    for path in paths:
        with _reading(path):
            if path.stat() and not path.is_file():
                raise InputError(Say.not_a_file(), file=str(path))
            with path.open("rb") as file:
                digests.append(file_digest(file, "sha256").hexdigest())
    return " ".join(digests)


def _encoding_of_lines(path: Path) -> str | None:
    """`None` for a table."""
    with _reading(path), path.open("rb") as file:
        head = file.read(_HEAD)
    encoding = encodings(head)[0]
    text = head.decode(encoding, "replace")
    if not text.strip():
        raise InputError(FileSay.empty(), file=str(path))
    is_archive = head.startswith(ARCHIVES)
    if is_archive or not _OBJECT_ON_A_LINE.search(text):
        if text.lstrip().startswith(("{", "[")):
            raise InputError(Say.not_line_by_line(), file=str(path))
        if is_archive or path.suffix.lower() not in (".jsonl", ".ndjson"):
            return None
    # Latin-1 hands the bytes on unchanged, so that a line in a wrong encoding spoils only itself.
    return "latin-1" if encoding.startswith("utf-8") else encoding


def _skip_line(file: io.TextIOBase) -> None:
    while (rest := file.readline(MEGABYTE)) and not rest.endswith("\n"):
        pass


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except UnicodeError:
        raise InputError(FileSay.not_text(), file=str(path)) from None
    except (OSError, ValueError) as error:
        raise InputError(FileSay.unreadable(cause=cause_of(error)), file=str(path)) from None
