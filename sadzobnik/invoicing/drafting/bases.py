"""A hash of all that a claim depends on, so that the years in the ledger are not billed again each month."""

from collections.abc import Iterator, Sequence
from datetime import date
from hashlib import blake2b
from operator import itemgetter

from ..folder.loading import Folder
from ..folder.places import Account
from ..ledger.store import Claim


def bases_of(folder: Folder, account: Account, claims: Sequence[Claim]) -> dict[Claim, bytes]:
    """A row or export that begins after a claim's last month is left out: a new month changes no basis."""
    contracts = [[row.values for row in (p.listed.item, *p.listed.events)] for p in account.places]
    running = blake2b(folder.digest + repr(contracts).encode(), digest_size=16)
    rows = sorted(_dated(folder, account, claims), key=itemgetter(0), reverse=True)
    bases = {}
    for claim in sorted(claims, key=lambda claim: claim.days.to):
        while rows and rows[-1][0].replace(day=1) <= claim.days.to:
            running.update(repr(rows.pop()).encode())
        own = running.copy()
        own.update(f"{claim.number} {claim.place}".encode())
        bases[claim] = own.digest()
    return bases


def _dated(folder: Folder, account: Account, claims: Sequence[Claim]) -> Iterator[tuple[date, object]]:
    for at, place in enumerate(account.places):
        yield from ((row.values["from"], (at, row.values)) for row in place.listed.readings)
        yield from ((line.days.from_, (at, line.row.values)) for line in place.own_lines)
        yield from ((day, (at, advance)) for day, advance in place.deductions())
        yield from ((held.days.from_, (at, held.digest)) for held in folder.exports.of(place))
    yield from ((claim.days.from_, (claim.kind, claim.keys, claim.digest)) for claim in claims)
