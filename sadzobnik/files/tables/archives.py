"""Files, folders, zips and gzips, opened down to the files in them and told apart by content."""

import gzip
import os
import unicodedata
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from enum import Enum, auto
from io import BytesIO
from pathlib import Path, PurePosixPath
from typing import IO, NamedTuple, cast

from attrs import define, frozen

from sadzobnik.domain.basics.errors import InputError

from ..phrases import Say
from ..text import MEGABYTE, cause_of
from .phrases import Flaw

# In megabytes: a file that is read in blocks, and one that is held in memory.
STREAMED, HELD = 65_536, 256
UNPACKED = 8192
DEEPEST_ARCHIVE, DEEPEST_FOLDER = 3, 8
MOST_FILES = 50_000

_BROKEN = (OSError, EOFError, ValueError, RuntimeError, zipfile.BadZipFile, zlib.error)
_UTF8_FLAG = 0x800
_LITTER = ("thumbs.db", "desktop.ini", "__macosx")


class Kind(Enum):
    text = auto()
    xml = auto()
    workbook = auto()
    parquet = auto()
    zip = auto()
    gzip = auto()
    document = auto()


_MAGIC = {
    b"PK": Kind.zip,
    b"\x1f\x8b": Kind.gzip,
    b"\xd0\xcf\x11\xe0": Kind.workbook,
    b"PAR1": Kind.parquet,
    b"%PDF": Kind.document,
}


class Member(NamedTuple):
    """A file in a zip, by its name as it was meant and as zipfile has it."""

    name: str
    key: str

    @classmethod
    def of(cls, info: zipfile.ZipInfo) -> "Member":
        name = info.filename
        # With no flag zipfile assumes cp437, where macOS writes UTF-8 and Slovak Windows cp852.
        if not info.flag_bits & _UTF8_FLAG and name == info.orig_filename.replace(os.sep, "/"):
            written = name.encode("cp437")
            name = written.decode("cp852")
            with suppress(UnicodeDecodeError):
                name = written.decode()
        return cls(_composed(name), info.filename)


@frozen
class Source:
    """A file that can be opened again and again, wherever it is packed."""

    path: Path
    # The way in: a member of a zip, or None for what a gzip holds.
    steps: tuple[Member | None, ...] = ()
    # Found in a folder or a zip, where files of other sorts may lie too.
    found: bool = False

    @property
    def name(self) -> str:
        """The name that a trace gives."""
        return "/".join([_composed(self.path.name), *(PurePosixPath(s.name).name for s in self.steps if s)])

    def __str__(self) -> str:
        return "/".join([str(self.path), *(step.name for step in self.steps if step)])

    @contextmanager
    def open(self) -> Iterator[IO[bytes]]:
        try:
            with ExitStack() as stack:
                stream: IO[bytes] = stack.enter_context(self.path.open("rb"))
                for step in self.steps:
                    if step is None:
                        stream = cast(IO[bytes], stack.enter_context(gzip.open(stream)))
                    else:
                        stream = stack.enter_context(
                            stack.enter_context(zipfile.ZipFile(stream)).open(step.key)
                        )
                yield stream
        except _BROKEN as error:
            raise InputError(Say.unreadable(cause=cause_of(error)), file=str(self)) from None

    def head(self, size: int = 4096) -> bytes:
        with self.open() as stream:
            return stream.read(size)

    def read(self, megabytes: int = HELD) -> bytes:
        with self.open() as stream:
            data = BytesIO()
            if self.steps or self.path.stat().st_size <= megabytes * MEGABYTE:
                while data.tell() <= megabytes * MEGABYTE:
                    if not data.write(stream.read(MEGABYTE)):
                        return data.getvalue()
        raise InputError(Say.too_large(megabytes=megabytes), file=str(self))

    def members(self) -> list[zipfile.ZipInfo]:
        with self.open() as stream, zipfile.ZipFile(stream) as archive:
            return archive.infolist()

    def kind(self) -> Kind:
        head = self.head()
        kind = next((kind for magic, kind in _MAGIC.items() if head.startswith(magic)), None)
        if kind is Kind.zip:
            if head[2:4] not in (b"\3\4", b"\5\6"):
                return Kind.text
            names = {member.filename for member in self.members()}
            if names & {"xl/workbook.xml", "xl/workbook.bin", "content.xml"}:
                return Kind.workbook
            return Kind.document if "[Content_Types].xml" in names else kind
        return kind or (Kind.xml if head.lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n")[:1] == b"<" else Kind.text)


@define
class _Search:
    files: int = 0
    unpacked: int = 0

    def walk(self, path: Path, depth: int = 0) -> Iterator[tuple[Source, Kind]]:
        try:
            inside = sorted(path.iterdir()) if path.is_dir() else None
            size = path.stat().st_size
        except (OSError, ValueError) as error:
            raise InputError(Say.unreadable(cause=cause_of(error)), file=str(path)) from None
        if inside is None:
            if not path.is_file():
                raise InputError(Flaw.not_a_file(), file=str(path))
            if size > STREAMED * MEGABYTE:
                raise InputError(Say.too_large(megabytes=STREAMED), file=str(path))
            yield from self.unpack(Source(path, found=depth > 0))
        elif depth >= DEEPEST_FOLDER:
            raise InputError(Say.too_deep(depth=DEEPEST_FOLDER), file=str(path))
        for child in inside or ():
            if not _is_litter(child.name):
                yield from self.walk(child, depth + 1)

    def unpack(self, source: Source) -> Iterator[tuple[Source, Kind]]:
        self.files += 1
        if self.files > MOST_FILES:
            raise InputError(Flaw.too_many_files(most=MOST_FILES), file=str(source.path))
        kind = source.kind()
        if kind not in (Kind.zip, Kind.gzip):
            yield source, kind
            return
        if len(source.steps) >= DEEPEST_ARCHIVE:
            raise InputError(Say.too_deep(depth=DEEPEST_ARCHIVE), file=str(source))
        if kind is Kind.gzip:
            inner = Source(source.path, (*source.steps, None), source.found)
            # A gzip's own word on its size cannot be trusted, so it is counted.
            with inner.open() as stream:
                while block := stream.read(MEGABYTE):
                    self.spend(len(block), source)
            yield from self.unpack(inner)
            return
        members = source.members()
        self.spend(sum(member.file_size for member in members), source)
        files = sorted(Member.of(member) for member in members if not member.is_dir())
        if len({file.key for file in files}) < len(files):
            raise InputError(Flaw.repeated_member(), file=str(source))
        for file in files:
            if not any(map(_is_litter, PurePosixPath(file.name).parts)):
                yield from self.unpack(Source(source.path, (*source.steps, file), found=True))

    def spend(self, size: int, source: Source) -> None:
        self.unpacked += size
        if self.unpacked > UNPACKED * MEGABYTE:
            raise InputError(Flaw.unpacks_too_large(megabytes=UNPACKED), file=str(source))


def _composed(name: str) -> str:
    """macOS writes a letter and its accent apart."""
    return unicodedata.normalize("NFC", name)


def _is_litter(name: str) -> bool:
    return name.startswith((".", "~$")) or name.lower() in _LITTER


def find(paths: Iterable[str | os.PathLike[str]]) -> Iterator[tuple[Source, Kind]]:
    search = _Search()
    for path in dict.fromkeys(map(Path, paths)):
        yield from search.walk(path)
