"""The unfinished work of a batch, kept beside its output so that a killed run can go on.

A chunk counts as done once its receipt is in the journal. A resumed run checks the bytes against
each receipt and cuts off what follows the last good one, so nothing needs to reach the disk in order.
"""

import os
import shutil
import sys
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import BinaryIO
from zlib import crc32

import msgspec
from attrs import define

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.files.phrases import Say as FileSay
from sadzobnik.files.text import cause_of
from sadzobnik.reports.data import encode

from .phrases import Input, Say
from .work import Billed, Receipt

_JOURNAL, _RECORDS, _ROWS = _NAMES = "journal", "records", "rows"
_SCRATCH = "chunks"


@define
class Journal:
    out: Path
    folder: Path
    _log: BinaryIO
    _parts: list[BinaryIO]
    _holds_work: bool = True

    @property
    def rows(self) -> Path:
        return self.folder / _ROWS

    def scratch(self) -> Path:
        """An empty folder, without what a killed run left in it."""
        shutil.rmtree(folder := self.folder / _SCRATCH, ignore_errors=True)
        folder.mkdir(exist_ok=True)
        return folder

    def resume(self, inputs: Mapping[Input, str], restart: bool) -> Iterator[Receipt]:
        """The receipts of the chunks that are done. Must be read to its end before `append`."""
        head = {name.name: value for name, value in inputs.items()}
        earlier = None if restart else self._earlier_inputs()
        if earlier is not None and (
            changed := [name for name in inputs if earlier.get(name.name) != head[name.name]]
        ):
            raise InputError(Say.changed(what=changed), file=str(self.out))
        ends = [self._log.tell() if earlier else 0, 0, 0]
        while earlier and (receipt := self._next_receipt()):
            ends = [file.tell() for file in (self._log, *self._parts)]
            yield receipt
        for file, end in zip((self._log, *self._parts), ends, strict=True):
            file.truncate(file.seek(end))
        self._holds_work = any(ends[1:])
        if not earlier:
            self._log.write(encode(head) + b"\n")

    def append(self, billed: Billed) -> None:
        written = (*billed.parts, encode(billed.receipt) + b"\n")
        for file, data in zip((*self._parts, self._log), written, strict=True):
            file.write(data)
            file.flush()
        if sys.platform == "linux":
            # Starts the writing to disk now, or `publish` would wait for all of it.
            with suppress(OSError):
                os.posix_fadvise(self._parts[0].fileno(), 0, 0, os.POSIX_FADV_DONTNEED)
        self._holds_work = True

    def publish(self) -> None:
        records = self._parts[0]
        os.fsync(records.fileno())
        records.close()
        (self.folder / _RECORDS).replace(self.out)
        self.abandon()

    def abandon(self) -> None:
        self._holds_work = False

    def _earlier_inputs(self) -> dict[str, str] | None:
        """`None` unless an earlier run got far enough to have something to lose."""
        try:
            inputs = msgspec.json.decode(self._log.readline(), type=dict[str, str])
        except ValueError:
            return None
        return inputs if (self.folder / _RECORDS).stat().st_size else None

    def _next_receipt(self) -> Receipt | None:
        line = self._log.readline()
        try:
            receipt = msgspec.json.decode(line, type=Receipt)
            found = [
                (file.read(size), crc) for file, (size, crc) in zip(self._parts, receipt.checks, strict=True)
            ]
        except ValueError:
            return None
        return receipt if line.endswith(b"\n") and all(crc32(data) == crc for data, crc in found) else None


@contextmanager
def journal_of(out: Path) -> Iterator[Journal]:
    """Only one run at a time gets it. It is removed unless it holds work that is not yet published."""
    folder = out.with_name(out.name + ".partial")
    try:
        folder.mkdir(exist_ok=True)
        with ExitStack() as stack:
            log = stack.enter_context(_open(folder / _JOURNAL))
            if not _locked(log):
                raise InputError(Say.busy(), file=str(out))
            parts = [stack.enter_context(_open(folder / name)) for name in (_RECORDS, _ROWS)]
            journal = Journal(out, folder, log, parts, any(os.fstat(part.fileno()).st_size for part in parts))
            try:
                yield journal
            finally:
                if not journal._holds_work:
                    stack.close()
                    _remove(folder)
    except OSError as error:
        raise InputError(FileSay.unwritable(cause=cause_of(error)), file=str(out)) from None


def _open(path: Path) -> BinaryIO:
    path.touch()
    return path.open("r+b")


def _locked(file: BinaryIO) -> bool:
    """The system lets go of the lock when the process ends, however it ends."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    return True


def _remove(folder: Path) -> None:
    shutil.rmtree(folder / _SCRATCH, ignore_errors=True)
    with suppress(OSError):
        for name in _NAMES:
            (folder / name).unlink(missing_ok=True)
        folder.rmdir()
