"""The folder `out`, which is only ever a copy of the ledger."""

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory

from attrs import define, field

from sadzobnik import InputError
from sadzobnik.domain.basics.values import to_period
from sadzobnik.files.phrases import Say
from sadzobnik.files.tables.sheets import read_tables
from sadzobnik.files.text import cause_of, replacing

from ..outputs.accountant import accountant_workbook
from ..phrases import Fault, Paper
from ..results import Failure
from .rows import OUT, Sent, Written
from .store import Store

_OF_A_DOCUMENT = re.compile(r"\d{10}\.(pdf|xml)")
_SCRATCH = re.compile(r"\..+\.[0-9a-f]{8}\.tmp")


def workbook_path(folder: str) -> str:
    return f"{OUT}/{folder}/uctovnictvo-{folder}.xlsx"


def _cells(workbook: Path) -> list[list[str]]:
    """Of the sheets that every release writes alike."""
    tables = (each for each in read_tables(workbook) if each.sheet in (Paper.documents.sk, Paper.items.sk))
    return [list(row.cells) for table in tables for row in table.rows()]


@define
class Outbox:
    root: Path
    store: Store
    failed: list[Failure] = field(factory=list)
    # Of the files that were there when it was opened, by their paths.
    sizes: dict[str, int] = field(init=False)

    @sizes.default
    def _sizes(self) -> dict[str, int]:
        sizes = {}
        for folder, _, names in os.walk(self.root / OUT):
            inside = Path(folder).relative_to(self.root).as_posix()
            for name in names:
                try:
                    sizes[f"{inside}/{name}"] = os.stat(f"{folder}/{name}").st_size  # noqa: PTH116 - for speed
                except OSError:
                    continue
        return sizes

    def strangers(self, sent: list[Sent]) -> list[str]:
        """Files of documents that the ledger does not have, as after an old backup of it is put back."""
        known = {file.name for file in sent}
        names = ((path, path.rpartition("/")[2]) for path in self.sizes)
        return sorted(path for path, name in names if name not in known and _OF_A_DOCUMENT.fullmatch(name))

    def restore(self, sent: list[Sent]) -> list[str]:
        """Writes what is missing or cut short, and clears what a killed run left."""
        for path in self.sizes:
            if path.endswith(".tmp") and _SCRATCH.fullmatch(path.rpartition("/")[2]):
                with suppress(OSError):
                    (self.root / path).unlink()
        lost = [file for file in sent if self.sizes.get(file.path, -1) < file.size]
        return [file.path for file in lost if self.send(file)]

    def send(self, file: Sent) -> bool:
        return self._write(file.path, self.store.attachment(file.seq, file.name), file.customer)

    def refresh_workbooks(self, *, thorough: bool = False) -> Iterator[str]:
        """Writes those that are missing, changed or behind the ledger. A changed one is kept aside."""
        for folder, written in self.store.folders().items():
            path = workbook_path(folder)
            # Without a digest, the only check is to make it again.
            if written.is_current and self.sizes.get(path) and not (thorough or written.sha256):
                continue
            content, is_ours = self.workbook(folder, written)
            if is_ours and written.is_current:
                continue
            # One that was written just before a run was killed has no digest yet.
            new = self._made(folder)
            aside = path.replace(".xlsx", f"-zmenene-{sha256(content).hexdigest()[:8]}.xlsx")
            is_safe = is_ours or content in (b"", new) or self._write(aside, content, None)
            if is_safe and self._write(path, new, None):
                with self.store.transaction():
                    self.store.workbook_written(folder, written.seq, new)
                yield path

    def workbook(self, folder: str, written: Written) -> tuple[bytes, bool]:
        """What the file holds, and whether that is what was written."""
        path = self.root / workbook_path(folder)
        try:
            content = path.read_bytes()
            if written.sha256 or not written.is_current:
                return content, written.sha256 in (None, sha256(content).hexdigest())
            with TemporaryDirectory() as scratch:
                (ours := Path(scratch, path.name)).write_bytes(self._made(folder))
                return content, _cells(path) == _cells(ours)
        except OSError:
            return b"", False
        except InputError:
            return content, False

    def _made(self, folder: str) -> bytes:
        return accountant_workbook(self.store.documents(folder), list(self.store.declared(to_period(folder))))

    def _write(self, name: str, content: bytes, customer: str | None) -> bool:
        path = self.root / name
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with replacing(path) as scratch:
                scratch.write_bytes(content)
        except (OSError, InputError) as error:
            cause = error.message if isinstance(error, InputError) else Say.unwritable(cause=cause_of(error))
            self.failed.append(Failure(customer, InputError(Fault.not_written(cause=cause), file=str(path))))
            return False
        return True
