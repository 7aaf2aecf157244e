"""Why an issued part is outdated, in words."""

from collections.abc import Iterator, Sequence

from msgspec.structs import replace

from sadzobnik.domain.basics.messages import Message

from ..documents import Part, total
from ..folder.loading import Folder
from ..ledger.rows import Claim
from ..phrases import Why


def reasons(folder: Folder, claim: Claim, old: Part, new: Sequence[Part]) -> list[Message]:
    rows = [row for key in claim.keys for row in folder.rows.get(key, ())]
    holders = [folder.holder(row) for row in rows if row.days & old.period]
    if others := [folder.name(holder) for holder in holders if holder != claim.customer]:
        causes = [Why.moved(customers=others)]
    elif not new:
        causes = [Why.nothing_due() if rows else Why.removed()]
    elif [part.period for part in new] != [old.period]:
        causes = [Why.other_days(periods=[part.period for part in new])]
    else:
        causes = list(_differences(old, new[0]))
    return [Why.about(subject=old.subject, period=old.period, cause=cause) for cause in causes]


def _differences(old: Part, new: Part) -> Iterator[Message]:
    for code, name in {item.code: item.name for item in (*old.items, *new.items)}.items():
        then, now = ([item for item in part.items if item.code == code] for part in (old, new))
        if (was := total(i.amount for i in then)) != (due := total(i.amount for i in now)):
            yield Why.amount(name=name, old=was, new=due)
    if {item.vat for item in old.items} != {item.vat for item in new.items}:
        yield Why.vat()
    if (was := total(a.amount for a in old.advances)) != (due := total(a.amount for a in new.advances)):
        yield Why.advances(old=was, new=due)
    elif old.kind == "bill" and replace(old, advances=new.advances).digest() != old.digest():
        yield Why.advance_vat()
