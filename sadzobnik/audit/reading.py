"""The records in a file: one JSON document, or the lines of a batch."""

import re
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import BinaryIO

from sadzobnik.domain.basics.errors import InputError, located
from sadzobnik.files.phrases import Say
from sadzobnik.files.text import MEGABYTE, cause_of, decode

# Of one record. A batch in UTF-8 is read line by line, and may be of any size.
MEGABYTES = 128
_WHOLE_OBJECT = re.compile(r"\s*\{.*\}\s*")


def read_records(path: Path) -> Iterator[tuple[int | None, str]]:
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
