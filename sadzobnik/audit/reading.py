"""Records and archived rulebooks on disk. A file holds one record, or the lines of a batch."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import chain
from mmap import ACCESS_READ, mmap
from pathlib import Path
from typing import BinaryIO

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError, located
from sadzobnik.domain.basics.messages import Language
from sadzobnik.files import documents
from sadzobnik.files.objects import Table
from sadzobnik.files.phrases import Say
from sadzobnik.files.text import MEGABYTE, cause_of, decode, read_text, replacing

from .archive import read_archived
from .opening import parsed
from .phrases import Found

# Of one record. A batch in UTF-8 is read line by line, and may be of any size.
MEGABYTES = 128
_WHOLE_OBJECT = re.compile(r"\s*\{.*\}\s*")


@frozen
class Entry:
    """A record as it is stored, and where."""

    data: Table
    path: Path
    line: int | None
    where: str

    @property
    def unbilled(self) -> bool:
        """Whether it is the line of a point that a batch skipped or could not bill."""
        keys = self.data.keys()
        return bool(keys & {"error", "skipped"}) and not (
            keys & {"inputs", "seal"} or self.data.get("invoices")
        )


def stored_in(path: Path, lang: Language) -> Iterator[Entry]:
    for line, text in _texts(path):
        where = f"{path}, {Found.line(number=line).text(lang)}" if line else str(path)
        with located(file=where):
            data = parsed(text)
        yield Entry(data, path, line, where)


def json_files(path: Path) -> list[Path]:
    """The file itself, or those in the folder."""
    try:
        if not path.is_dir():
            return [path]
        inside = sorted(path.iterdir())
    except OSError as error:
        raise InputError(Say.unreadable(cause=cause_of(error)), file=str(path)) from None
    return [each for each in inside if each.suffix.lower() in (".json", ".jsonl") and each.name[0] != "."]


def corrections_beside(paths: Iterable[Path], lang: Language) -> Iterator[Entry]:
    """The records of corrections in the same folders. A file that cannot be read as one is not one."""
    for folder in dict.fromkeys(path.resolve().parent for path in paths):
        for path in json_files(folder) if os.access(folder, os.R_OK) else ():
            with suppress(InputError, OSError):
                if path.is_file() and _mentions(path, "correction"):
                    yield from (
                        each for each in stored_in(path, lang) if each.data.get("kind") == "correction"
                    )


def _mentions(path: Path, word: str) -> bool:
    """Far quicker than parsing a batch's output."""
    with path.open("rb") as file, suppress(ValueError), mmap(file.fileno(), 0, access=ACCESS_READ) as data:
        return any(data.find(f'"{word}"'.encode(encoding)) >= 0 for encoding in ("utf-8", "utf-16-le"))
    return False


def read_archive(folder: Path) -> dict[str, str]:
    archive = {}
    for path in json_files(folder):
        with located(file=str(path)):
            text = read_text(path, documents.MEGABYTES)
            archive[read_archived(text).rozhodnutie.digest] = text
    return archive


def write_archive(folder: Path, archive: Mapping[str, str]) -> None:
    """Each version of a rulebook has a name of its own, so an archive only ever grows."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(Say.unwritable(cause=cause_of(error)), file=str(folder)) from None
    for digest, text in archive.items():
        number = read_archived(text).rozhodnutie.number
        with replacing(folder / f"{number.replace('/', '-')}.{digest[:16]}.json") as scratch:
            scratch.write_bytes(f"{text}\n".encode())


def _texts(path: Path) -> Iterator[tuple[int | None, str]]:
    """The JSON text of each record, with its line if the file has one record to a line."""
    with located(file=str(path)):
        try:
            with path.open("rb") as file:
                yield from _records(file)
        except OSError as error:
            raise InputError(Say.unreadable(cause=cause_of(error))) from None


def _records(file: BinaryIO) -> Iterator[tuple[int | None, str]]:
    limit = MEGABYTES * MEGABYTE + 1
    first = _within_limit(file.readline(limit))
    lines: Iterator[str]
    if b"\0" not in first[:200] and first.rstrip().endswith(b"}"):
        rest = iter(lambda: file.readline(limit), b"")
        lines = (decode(_within_limit(line)) for line in chain([first], rest))
    else:
        text = decode(_within_limit(first + file.read(limit))).strip()
        if not text:
            raise InputError(Say.empty())
        if not _WHOLE_OBJECT.fullmatch(text.partition("\n")[0]):
            yield None, text
            return
        lines = iter(text.split("\n"))
    yield from ((number, line) for number, line in enumerate(lines, 1) if line.strip())


def _within_limit(data: bytes) -> bytes:
    if len(data) > MEGABYTES * MEGABYTE:
        raise InputError(Say.too_large(megabytes=MEGABYTES))
    return data
