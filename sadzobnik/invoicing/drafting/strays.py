"""Rows about a point that is not listed: leftovers of one that is gone, or slips of the keyboard."""

import re
from collections import defaultdict
from collections.abc import Iterator

from sadzobnik.domain.basics.messages import Message

from ..folder.loading import Folder
from ..ledger.store import Store
from ..phrases import Warn
from ..results import Failure


def judge_strays(folder: Folder, store: Store) -> Iterator[Failure | Message]:
    """A slip that looks like a customer's point stops that customer, whose invoice would lack the row."""
    if not folder.strays:
        return
    billed, owners = store.points(), defaultdict(list)
    for customer, account in folder.accounts.items():
        for key in (customer, *(place.key for place in account.places)):
            owners[_skeleton(key)].append(account.customer.id)
    for key, fault in folder.strays:
        if key in billed and key not in folder.rows:
            yield Warn.at(fault=fault)
            continue
        meant = dict.fromkeys(
            id for each in (key, *re.split(r"[,\s]", key)) for id in owners[_skeleton(each)]
        )
        yield from [Failure(id, fault) for id in meant] or [Failure(None, fault)]


def _skeleton(key: str) -> str:
    """Without punctuation and leading zeros."""
    return re.sub(r"(?<!\d)0+(?=\d)|[\W_]", "", key)
