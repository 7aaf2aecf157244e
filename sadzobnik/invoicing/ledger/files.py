"""The folder `out`, which is only ever a copy of the ledger."""

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from attrs import define, field

from sadzobnik import InputError
from sadzobnik.files.phrases import Say
from sadzobnik.files.text import cause_of, replacing

from ..outputs.accountant import accountant_workbook
from ..phrases import Fault
from ..results import Failure
from .store import OUT, Sent, Store

_OF_A_DOCUMENT = re.compile(r"\d{10}\.(pdf|xml)")
_SCRATCH = re.compile(r"\..+\.[0-9a-f]{8}\.tmp")


def workbook_path(folder: str) -> str:
    return f"{OUT}/{folder}/uctovnictvo-{folder}.xlsx"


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

    def refresh_workbooks(self) -> Iterator[str]:
        for folder, (seq, current) in self.store.folders().items():
            path = workbook_path(folder)
            if current and self.sizes.get(path):
                continue
            if self._write(path, accountant_workbook(self.store.documents(folder)), None):
                self.store.workbook_written(folder, seq)
                yield path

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
