"""Bytes in and out: every reader decodes here, and every writer appears whole or not at all."""

import codecs
import errno
import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sadzobnik.domain.basics.errors import InputError, located, quoted
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.phrases import Problem

from .phrases import Cause, Say

__all__ = [
    "ARCHIVES",
    "MEGABYTE",
    "cause_of",
    "decode",
    "encodings",
    "read_bytes",
    "read_text",
    "replacing",
    "to_path",
]

MEGABYTE = 2**20
# How a zip begins, as most workbooks are, and an older workbook.
ARCHIVES = (b"PK\3\4", b"\xd0\xcf\x11\xe0")
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_STRAY = re.compile("[\udc80-\udcff]")
# The byte order mark, or one of áéíóúýôä, which in Windows-1250 would begin with the Romanian Ă.
_SURELY_UTF8 = re.compile(rb"\A\xef\xbb\xbf|\xc3[\xa1\xa4\xa9\xad\xb3\xb4\xba\xbd]")


def to_path(value: object, argument: str) -> Path:
    if not isinstance(value, str | os.PathLike):
        raise InputError(Problem.wrong_type(value=quoted(value), expected="Path"), argument)
    return Path(os.fsdecode(value))


def read_bytes(path: Path, megabytes: int) -> bytes:
    limit = megabytes * MEGABYTE
    try:
        with path.open("rb") as file:
            # A pipe or device has no size to ask for, so it is read one byte past the limit.
            size = os.fstat(file.fileno()).st_size
            data = file.read((size or limit) + 1) if size <= limit else None
    except (OSError, ValueError) as error:
        raise InputError(Say.unreadable(cause=cause_of(error)), file=str(path)) from None
    if data is None or len(data) > limit:
        raise InputError(Say.too_large(megabytes=megabytes), file=str(path))
    return data


def decode(data: bytes) -> str:
    """Text in whichever encoding Windows or Excel saved it, with plain line ends."""
    for encoding in encodings(data):
        try:
            text: str | None = data.decode(encoding)
        except UnicodeDecodeError:
            text = _mended(data) if encoding.startswith("utf-8") else None
        if text is not None and "\0" not in text:
            text = text.lstrip("\ufeff").removesuffix("\x1a")
            return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text
    raise InputError(Say.not_text())


def _mended(data: bytes) -> str | None:
    """UTF-8 with some bytes of Windows-1250 in it, unless it is rather Windows-1250 throughout."""
    text, strays = _STRAY.subn(
        lambda found: bytes([ord(found[0]) - 0xDC00]).decode("cp1250", "replace"),
        data.decode("utf-8", "surrogateescape"),
    )
    proper = len(text) - len(text.encode("ascii", "ignore")) - strays
    return text if strays <= max(proper, 1) or _SURELY_UTF8.search(data) else None


def encodings(data: bytes) -> list[str]:
    """What a text that begins so may be written in, the likeliest first."""
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return [encoding]
    head = data[:200]
    # Half the bytes of UTF-16 are zero, in the letters that tables are written in.
    if head.count(0) > len(head) // 4:
        return ["utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"]
    return ["utf-8", "cp1250"]


def read_text(path: Path, megabytes: int) -> str:
    with located(file=str(path)):
        return decode(read_bytes(path, megabytes))


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch path that takes the place of `path` only if the block succeeds."""
    try:
        if path.exists() and not path.is_file():
            # A pipe or a device is written to, and never replaced.
            yield path
            return
        target = Path(os.path.realpath(path))
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, None)
        scratch = target.parent / f".{target.name}.{os.urandom(4).hex()}.tmp"
        try:
            yield scratch
            if target.exists():
                shutil.copymode(target, scratch)
            scratch.replace(target)
        finally:
            scratch.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(Say.unwritable(cause=cause_of(error)), file=str(path)) from None


def cause_of(error: Exception) -> Message | str:
    """The usual causes in the reader's language, and any other as the system words it."""
    name = errno.errorcode.get(getattr(error, "errno", None) or 0, "")
    return Cause[name]() if name in Cause.__members__ else getattr(error, "strerror", None) or str(error)
