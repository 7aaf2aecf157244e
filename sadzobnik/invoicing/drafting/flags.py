"""What deserves a second look. None of it holds a document or leaves money unaccounted for."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date
from decimal import Decimal
from statistics import median

from msgspec.structs import replace

from sadzobnik import Code, Period, SadzobnikError
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import DAY, month_of
from sadzobnik.files.tables.titles import fold_id

from ..documents import Customer, Document, Part, cents, total
from ..folder.loading import Folder
from ..folder.own_lines import lapsed
from ..folder.places import Account, Place
from ..ledger.rows import Claim
from ..phrases import Warn
from ..pricing.parts import Pricing
from ..pricing.slots import slots_of, without
from .phrases import Seam
from .standing import Standing

# An invoice is unusual at this multiple or fraction of what its days cost in the last so many invoices.
FAR, REMEMBERED, TRIFLE = 2, 6, Decimal(10)
DAYS_TO_ISSUE = 15
# A schedule asks for its payments on the 15th.
JUST_AFTER = 14
_OPTIONAL = ("max_kw", "feed_max_kw", "kvarh_ind", "kvarh_cap")
# Slovakia's rates of VAT, by the day from which they apply (act 222/2004, § 27).
_RATES = {date(2025, 1, 1): (0, 5, 19, 23), date(2023, 1, 1): (0, 5, 10, 20), date.min: (0, 10, 20)}
# A mean power below this share of the peak suggests MWh typed for kWh.
_LEAST_LOAD = Decimal("0.002")


def of_rates(document: Document) -> Iterator[Message]:
    rates = {(item.vat, part.to) for part in document.parts for item in part.items if item.vat}
    odd = {vat for vat, day in rates if vat not in next(own for since, own in _RATES.items() if day >= since)}
    return (Warn.no_such_rate(percent=percent) for percent in sorted(odd))


def of_document(
    document: Document, account: Account, standing: Standing, pricing: Pricing
) -> Iterator[Message]:
    yield from of_rates(document)
    if numbers := [claim.number for claim in standing.by_customer.get(fold_id(account.customer.id), ())]:
        was = standing.document(max(numbers)).customer.ico
        if was and was != account.customer.ico:
            yield Seam.other_ico(number=max(numbers), ico=was)
    if document.kind == "advance" and (document.issued - month_of(document.to).to).days > DAYS_TO_ISSUE:
        yield Warn.late(days=DAYS_TO_ISSUE, day=document.to)
    if document.kind != "invoice":
        return
    billed = [
        (place, part)
        for part in document.parts
        for place in account.places
        if (place.point.id,) == part.points and part.to in place.days
    ]
    for part in document.parts:
        if daily := _as_issued(part, account, standing) or _as_read(part, account, pricing):
            usual = cents(median(daily) * part.period.days)
            if abs(part.net - usual) > TRIFLE and not usual / FAR < part.net < usual * FAR:
                yield Warn.unusual(subject=part.subject, net=part.net, usual=usual)
    for place, part in billed:
        yield from _of_payments(pricing.folder, standing, place, part.period)
        # A first month that is issued late may be that of a point that was waiting for a yearly invoice.
        is_late_first = standing.known and part.from_ == standing.days.from_ and part.period.is_whole_month()
        if is_late_first and any(part.from_ - DAY in each.period for each in place.point.readings):
            yield Seam.read_before(subject=part.subject, day=part.from_)
        if not any(held.days & part.period for held in pricing.folder.exports.of(place)):
            yield from _of_rows(place, part.period)
    if (document.issued - (first := min(part.to for part in document.parts))).days > DAYS_TO_ISSUE:
        yield Warn.late(days=DAYS_TO_ISSUE, day=first)
    if not account.customer.street:
        yield Warn.no_street()
    is_home = (place.point.terms_on(part.to).sadzba.household for place, part in billed)
    if not account.customer.is_business and not all(is_home):
        yield Warn.no_ico()


def _of_rows(place: Place, days: Period) -> Iterator[Message]:
    rows = {row.values["to"]: row for row in place.listed.readings}
    last, before = rows.get(days.to), rows.get(days.from_ - DAY)
    for key in _OPTIONAL:
        # A blank is not measured, and so not charged. That is odd where the reading before had a value.
        if last and before and before.values.get(key) and key not in last.values:
            yield Warn.at(fault=last.error(Warn.left_blank(), key))
    for each in place.point.readings:
        kwh = each.active_kwh() or 0
        is_idle = each.to in days and kwh < (each.max_kw or 0) * each.period.days * 24 * _LEAST_LOAD
        # The engine itself speaks of an energy that is impossible.
        if is_idle and each.to in rows and not each.falls_short_of_its_peak():
            yield Warn.at(fault=rows[each.to].error(Warn.tiny_energy(kwh=kwh, kw=each.max_kw), "kwh"))


def _as_issued(part: Part, account: Account, standing: Standing) -> list[Decimal]:
    """What a day cost in each of the last invoices."""
    keys, claims = (
        tuple(map(fold_id, part.points)),
        standing.by_customer.get(fold_id(account.customer.id), ()),
    )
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


def _of_payments(folder: Folder, standing: Standing, place: Place, days: Period) -> Iterator[Message]:
    """A payment just after a contract or a year may be a late one for it, and a repayment its balance."""
    for day, advance, row in place.payments:
        if advance.amount < 0 and day in days:
            period = month_of(day) if place.point.is_billed_monthly(day) else Period.year(day.year)
            if total(each.amount for each in place.deducted_in(period)) < 0:
                yield Warn.at(fault=row.error(Warn.repaid_twice(), "gross"))
        if day != advance.paid and f"{day:%m%d}" == f"{advance.paid:%m%d}" and advance.paid in days:
            yield Warn.at(fault=row.error(Seam.other_year(), "belongs"))
        if day in days and "belongs" not in row.values:
            issued = sorted({c.number for c in standing.of(place.key, "bill", Period(date.min, day))})
            for number in issued[-2:]:
                if (invoice := standing.document(number)).issued <= day and invoice.due == advance.amount:
                    yield Warn.at(fault=row.error(Seam.like_balance(number=number), "gross"))
        if "belongs" in row.values or advance.amount < 0 or not (day in days and day == advance.paid):
            continue
        ends = [other.days.to for other in folder.rows[place.key] if other is not place.listed]
        eve = date(day.year - 1, 12, 31)
        if (day - eve).days <= JUST_AFTER and eve in place.days and not place.point.is_billed_monthly(day):
            ends.append(eve)
        for end in (end for end in ends if 0 < (day - end).days <= JUST_AFTER):
            yield Warn.at(fault=row.error(Warn.just_after(day=end), "paid"))


def of_details(
    customer: Customer, claims: Iterable[Claim], standing: Standing, period: Period
) -> Iterator[Message]:
    """No amount changes with a name or a tax number, so no correction can make up for it."""
    for number in sorted({claim.number for claim in claims if claim.days.to in period}):
        if replace(standing.document(number).customer, id=customer.id, email=customer.email) != customer:
            yield Warn.other_details(number=number, customer=customer.id)


def _only_scheduled(folder: Folder, standing: Standing, period: Period) -> Iterator[Message]:
    """A schedule is all that is left of a customer whose row was typed over before their first invoice."""
    for key, claims in standing.by_point.items():
        for claim in (claim for claim in claims if claim.kind == "schedule" and claim.days & period):
            holders = {*map(folder.holder, folder.rows.get(key, ()))}
            if claim.customer not in holders | {c.customer for c in standing.of(key, "bill", claim.days)}:
                yield Seam.only_scheduled(subject=standing.part(claim).subject, number=claim.number)


def _dropped_levies(folder: Folder, standing: Standing) -> Iterator[Message]:
    """Those that the latest invoice bore, and that the levy file no longer has at all."""
    bills = (c for claims in standing.by_customer.values() for c in claims if c.kind == "bill" and c.net)
    if latest := max(bills, key=lambda claim: (claim.days.to, claim.net), default=None):
        dropped = {item.code for item in standing.part(latest).items} - {e.code for e in folder.odvody.levies}
        yield from (
            Warn.no_levy(levy=code) for code in Code if code.declaration.levy and code.name in dropped
        )


def of_run(folder: Folder, standing: Standing, period: Period, on: date) -> Iterator[Message]:
    """Rows that are in order, and yet bring no money."""
    places = [place for account in folder.accounts.values() for place in account.places]
    yield from _only_scheduled(folder, standing, period)
    yield from _dropped_levies(folder, standing)
    for line in dict.fromkeys(line for p in places for line in lapsed(p.own_lines, p.days, period)):
        yield Warn.at(fault=line.row.error(Warn.lapsed(name=line.name, day=line.days.to), "to"))
    for place in places:
        if (last := max((each.advance.paid for each in place.payments), default=on)) > on:
            yield Warn.paid_later(subject=place.point.id, day=last)
        with suppress(SadzobnikError):
            yield from _of_payments(folder, standing, place, Period(period.from_, max(on, period.to)))
        # What was measured on days that are neither a contract's nor invoiced.
        covered = [row.days for row in folder.rows[place.key]]
        covered += [claim.days for claim in standing.by_point.get(place.key, ()) if claim.kind == "bill"]
        for row in (*place.listed.readings, *folder.other_readings.get(place.key, ())):
            if not place.days.from_ <= row.values["from"] <= row.values["to"] <= place.days.to:
                read = Period(row.values["from"], row.values["to"])
                # A reading that a contract has a share of must stay, so it is named only in its own months.
                is_current = read & (period if read & place.days else standing.days)
                for days in without(read, covered) if is_current else ():
                    yield Warn.at(fault=row.error(Warn.no_contract(period=days)))
        for held in folder.exports.named(place.meter_id):
            # An export with a fault has no days of its own.
            if held.days.to < date.max and (exported := held.days & period):
                for days in without(exported, covered):
                    yield Warn.about(subject=place.point.id, text=Warn.no_contract(period=days))
