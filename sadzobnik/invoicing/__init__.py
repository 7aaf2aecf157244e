"""From an operator's folder to invoices that can be sent. Needs the extra `invoicing`."""

from importlib.util import find_spec

from sadzobnik import InputError

from .phrases import Fault

_NEEDED = ("filelock", "font_source_sans_pro", "pay_by_square", "segno", "typst", "xlsxwriter")


class MissingExtraError(InputError, ImportError):
    code = "missing_extra"


if _lacking := [name for name in _NEEDED if find_spec(name) is None]:
    raise MissingExtraError(Fault.no_extra(packages=_lacking))

from .documents import Document  # noqa: E402
from .folder.starter import init  # noqa: E402
from .issuing import issue, outdated, preview, restore  # noqa: E402
from .ledger.looking import list_documents, read_document, verify  # noqa: E402
from .reporting.figures import Report, report  # noqa: E402
from .reporting.views import report_page, report_workbook  # noqa: E402
from .results import Entry, Failure, Outdated, Progress, Run, Unbilled, Unchecked, Verification  # noqa: E402

__all__ = [
    "Document",
    "Entry",
    "Failure",
    "Outdated",
    "Progress",
    "Report",
    "Run",
    "Unbilled",
    "Unchecked",
    "Verification",
    "init",
    "issue",
    "list_documents",
    "outdated",
    "preview",
    "read_document",
    "report",
    "report_page",
    "report_workbook",
    "restore",
    "verify",
]
