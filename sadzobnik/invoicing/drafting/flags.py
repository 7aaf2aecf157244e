"""What deserves a second look before a document is sent."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from statistics import median

from sadzobnik import Period, SadzobnikError
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import DAY
from sadzobnik.files.tables.titles import fold_id

from ..documents import Document, Part, cents
from ..folder.exports import Exports
from ..folder.places import Account
from ..ledger.store import Claim
from ..phrases import Warn
from .pricing import Pricing
from .slots import slots_of

# An invoice is unusual at this multiple or fraction of what its days cost in the last so many invoices.
FAR, REMEMBERED, TRIFLE = 2, 6, Decimal(10)
DAYS_TO_ISSUE = 15
_OPTIONAL = ("max_kw", "feed_max_kw", "kvarh_ind", "kvarh_cap")


def flags_of(
    document: Document, account: Account, claims: Sequence[Claim], pricing: Pricing
) -> Iterator[Message]:
    if document.kind != "invoice":
        return
    for part in document.parts:
        if daily := _as_issued(part, claims) or _as_read(part, account, pricing):
            usual = cents(median(daily) * part.period.days)
            if abs(part.net - usual) > TRIFLE and not usual / FAR < part.net < usual * FAR:
                yield Warn.unusual(subject=part.subject, net=part.net, usual=usual)
        yield from _left_blank(part, account, pricing.folder.exports)
    if (document.issued - (first := min(part.to for part in document.parts))).days > DAYS_TO_ISSUE:
        yield Warn.late(days=DAYS_TO_ISSUE, day=first)
    if not account.customer.street:
        yield Warn.no_street()
    if not account.customer.is_business:
        billed = ((place, part) for place in account.places for part in document.parts)
        ends = ((p.point, part.to) for p, part in billed if p.point.id in part.points and part.to in p.days)
        if any(not point.terms_on(day).sadzba.household for point, day in ends):
            yield Warn.no_ico()


def _left_blank(part: Part, account: Account, exports: Exports) -> Iterator[Message]:
    """A blank is not measured, and so not charged. That is odd where the reading before had a value."""
    for place in account.places:
        if (place.point.id,) == part.points and not any(
            held.days & part.period for held in exports.of(place)
        ):
            rows = {row.values["to"]: row for row in place.listed.readings}
            last, before = rows.get(part.to), rows.get(part.from_ - DAY)
            for key in _OPTIONAL:
                if last and before and before.values.get(key) and key not in last.values:
                    yield Warn.at(fault=last.error(Warn.left_blank(), key))


def _as_issued(part: Part, claims: Sequence[Claim]) -> list[Decimal]:
    """What a day cost in each of the last invoices."""
    keys = tuple(map(fold_id, part.points))
    earlier = [c for c in claims if (c.kind, c.keys) == (part.kind, keys) and c.days.to < part.from_]
    return [claim.net / claim.days.days for claim in sorted(earlier, key=lambda c: c.days.to)[-REMEMBERED:]]


def _as_read(part: Part, account: Account, pricing: Pricing) -> list[Decimal]:
    """What a day would cost in the period before, for a point that the ledger does not know yet."""
    eve = part.from_ - DAY
    places = [place for place in account.places if (place.point.id,) == part.points and eve in place.days]
    with suppress(SadzobnikError):
        found = filter(None, map(pricing.price, slots_of("bill", places, Period(eve, eve))))
        return [each.part.net / each.part.period.days for each in found]
    return []
