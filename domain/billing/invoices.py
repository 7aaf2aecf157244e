"""From an account and a period to invoices."""

from collections.abc import Sequence
from operator import attrgetter

from ..basics.period import Period
from ..faktura import Faktura
from ..odvody import Odvody
from ..trace.note import Note
from . import levies, months
from .account import Account
from .draft import Draft
from .phrases import Remark
from .remarks import remarks
from .stretch import Stretch, span

_TERMS = attrgetter("terms")
_NO_LEVIES = Note(Remark.no_levies())


def bill(account: Account, period: Period, odvody: Odvody | None = None) -> list[Faktura]:
    return [invoice(account, account.stretches(days), odvody) for days in account.billing_periods(period)]


def invoice(account: Account, stretches: Sequence[Stretch], odvody: Odvody | None = None) -> Faktura:
    draft, history = Draft(), account.history
    draft.add_charges(stretches)
    for month in months.by_month(stretches):
        months.add_charges(draft, month, account)
    if odvody is not None:
        levies.add(draft, stretches, odvody, history)
    draft.notes += remarks(account, stretches, draft)
    if odvody is None:
        draft.notes.append(_NO_LEVIES)
    terms = list(map(_TERMS, stretches))
    return draft.issue(history.zmluva.id, span(stretches), terms, history.sustava.declared)
