"""What a run answers."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from typing import Literal

from attrs import field, frozen

from sadzobnik import SadzobnikError
from sadzobnik.domain.basics.messages import Language, Message

from .documents import Document, Kind
from .phrases import Warn

Stage = Literal["checking", "billing", "issuing", "verifying"]
# Told the stage, how much of it is done, and how much there is.
Progress = Callable[[Stage, int, int], object]


def unwatched(stage: Stage, done: int, count: int) -> None:
    pass


@frozen(kw_only=True)
class Entry:
    """A document in brief. One that is not issued has no number and no files."""

    number: str | None
    kind: Kind
    customer: str
    name: str
    corrects: str | None
    issued: date
    from_: date
    to: date
    net: Decimal
    vat: Decimal
    gross: Decimal
    due: Decimal
    # Relative to the folder.
    pdf: str | None = None
    xml: str | None = None
    annexes: tuple[str, ...] = ()
    # What to look at before sending it.
    flags: tuple[Message, ...] = ()

    @classmethod
    def of(cls, document: Document, flags: tuple[Message, ...] = ()) -> "Entry":
        same = ("number", "kind", "corrects", "issued", "from_", "to", "net", "vat", "gross", "due")
        values = {name: getattr(document, name) for name in same}
        return cls(customer=document.customer.id, name=document.customer.name, flags=flags, **values)


@frozen
class Failure:
    # `None` for a row or a file that is no one customer's.
    customer: str | None
    cause: SadzobnikError

    def text(self, lang: Language = "en") -> str:
        return self.cause.text(lang)


@frozen
class Outdated:
    """An issued document that today's inputs no longer give, and what its correction would come to."""

    number: str
    customer: str
    net: Decimal
    due: Decimal
    reasons: tuple[Message, ...]


@frozen
class Unbilled:
    """Days that are due, and that no document covers."""

    customer: str
    point: str
    from_: date
    to: date


@frozen
class Unchecked:
    """Issued documents that a run could not hold against the folder for one cause, and the last of them."""

    count: int
    number: str
    cause: Message

    @property
    def message(self) -> Message:
        return Warn.unchecked(count=self.count, number=self.number, cause=self.cause)


@frozen(kw_only=True)
class Run:
    documents: tuple[Entry, ...]
    failed: tuple[Failure, ...]
    outdated: tuple[Outdated, ...]
    warnings: tuple[Message, ...]
    # Files of earlier documents that were missing and are made again, and the accountant's workbook.
    restored: tuple[str, ...] = ()
    workbook: str | None = None
    unbilled: tuple[Unbilled, ...] = ()
    # Of the documents that stood before the run, each counted once with its corrections.
    checked: int = field(default=0, eq=False)
    unchecked: tuple[Unchecked, ...] = field(default=(), eq=False)
    # Of a preview: each of its `documents` in full.
    drafts: tuple[Document, ...] = field(default=(), eq=False, repr=False)

    @property
    def ok(self) -> bool:
        return not (self.failed or self.outdated or self.unbilled)


@frozen
class Finding:
    number: str | None
    message: Message

    def text(self, lang: Language = "en") -> str:
        return ": ".join(filter(None, (self.number, self.message.text(lang))))


@frozen
class Verification:
    documents: int
    records: int
    findings: tuple[Finding, ...]
    # Of the last document, and so of all. Noted elsewhere, it shows a ledger that was rewritten whole.
    seal: str

    @property
    def ok(self) -> bool:
        return not self.findings
