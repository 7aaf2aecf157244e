"""Looking into the ledger. Nothing here needs the workbook, and nothing waits for a run."""

from os import PathLike
from pathlib import Path

from sadzobnik import InputError, Period
from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.exact import exactly
from sadzobnik.domain.basics.values import to_period
from sadzobnik.files.tables.titles import fold_id

from ..documents import Document
from ..folder.loading import require_folder
from ..phrases import Fault
from ..results import Entry, Progress, Verification, unwatched
from .schema import FILE
from .store import opened
from .verifying import verified


def require_ledger(root: Path) -> None:
    """A working folder that has issued nothing has an empty one."""
    if not (root / FILE).is_file():
        require_folder(root)


def list_documents(
    folder: str | PathLike[str], *, period: Period | int | str | None = None, customer: str | None = None
) -> list[Entry]:
    """In the order of issue. With `period`, those whose last day is in it."""
    require_ledger(root := Path(folder))
    with located("period"):
        days = None if period is None else to_period(period)
    with opened(root) as store:
        try:
            entries = store.entries()
        except (ValueError, TypeError, ArithmeticError) as error:
            raise InputError(Fault.ledger_damaged(cause=str(error)), file=str(store.path)) from None
    if customer is not None:
        entries = [entry for entry in entries if fold_id(entry.customer) == fold_id(customer)]
    return [entry for entry in entries if days is None or entry.to in days]


def read_document(folder: str | PathLike[str], number: str) -> Document:
    require_ledger(root := Path(folder))
    with opened(root) as store:
        return store.document(number.strip())


def verify(folder: str | PathLike[str], *, progress: Progress = unwatched) -> Verification:
    """Checks the seals, the numbers and the files, and replays every record under its own rulebooks."""
    require_ledger(root := Path(folder))
    with exactly(), opened(root) as store:
        return verified(root, store, progress)
