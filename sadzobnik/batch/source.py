"""The list of points, read one entry at a time: JSON lines, or the rows of a table."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from hashlib import file_digest
from pathlib import Path
from typing import Any, NamedTuple, Self

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.files.documents import MEGABYTES, parse_json
from sadzobnik.files.phrases import Say as FileSay
from sadzobnik.files.text import MEGABYTE, cause_of, decode, encodings
from sadzobnik.meters.options import MeterOptions

from .phrases import Say

_HEAD, _LONGEST = 65_536, MEGABYTES * MEGABYTE
_OBJECT_ON_A_LINE = re.compile(r'(?:^|[\r\n])\{[ \t]*"|\A\s*\{[ \t]*"')
# With UTF-8's byte order mark, and the end mark of DOS.
_BLANK = b" \t\r\n\xef\xbb\xbf\x1a"


class Entry(NamedTuple):
    line: int
    # A JSON line is left for a worker to parse.
    content: bytes | dict[str, Any] | InputError

    def table(self) -> dict[str, Any]:
        if isinstance(self.content, InputError):
            raise self.content
        return parse_json(decode(self.content).rstrip()) if isinstance(self.content, bytes) else self.content


def id_in(table: dict[str, Any]) -> str | None:
    """The id as far as it can be made out, even of a point that is refused."""
    found = next((value for key, value in table.items() if key.strip().lower() == "id"), None)
    return str(found).encode(errors="replace").decode() if type(found) in (str, int) else None


@frozen
class PointList:
    path: Path
    options: MeterOptions
    # How its JSON lines are read, or `None` for a table.
    encoding: str | None

    @classmethod
    def at(cls, path: Path, options: MeterOptions) -> Self:
        with _reading(path):
            if path.stat() and not path.is_file():
                raise InputError(Say.not_a_file(), file=str(path))
            with path.open("rb") as file:
                head = file.read(_HEAD)
        encoding = encodings(head)[0]
        text = head.decode(encoding, "replace")
        if not text.strip():
            raise InputError(FileSay.empty(), file=str(path))
        is_archive = head.startswith((b"PK\3\4", b"\xd0\xcf\x11\xe0"))
        if is_archive or not _OBJECT_ON_A_LINE.search(text):
            if text.lstrip().startswith(("{", "[")):
                raise InputError(Say.not_line_by_line(), file=str(path))
            if is_archive or path.suffix.lower() not in (".jsonl", ".ndjson"):
                return cls(path, options, None)
        # Latin-1 hands the bytes on unchanged, so that a line in a wrong encoding spoils only itself.
        return cls(path, options, "latin-1" if encoding.startswith("utf-8") else encoding)

    def digest(self) -> str:
        with _reading(self.path), self.path.open("rb") as file:
            return file_digest(file, "sha256").hexdigest()

    def __iter__(self) -> Iterator[Entry]:
        if self.encoding is None:
            from sadzobnik.files.point_lists import point_rows

            return (Entry(*row) for row in point_rows(self.path, self.options))
        return self._lines(self.encoding)

    def _lines(self, encoding: str) -> Iterator[Entry]:
        as_bytes = encoding if encoding == "latin-1" else "utf-8"
        with _reading(self.path), self.path.open(encoding=encoding) as file:
            for number, text in enumerate(iter(lambda: file.readline(_LONGEST), ""), 1):
                if len(text) == _LONGEST and not text.endswith("\n"):
                    _skip_line(file)
                    yield Entry(number, InputError(FileSay.too_large(megabytes=MEGABYTES)))
                elif (line := text.encode(as_bytes)).strip(_BLANK):
                    yield Entry(number, line)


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
