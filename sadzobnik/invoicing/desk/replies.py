"""What each customer was last told. A request is answered while that is what the workbook now gives."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from hashlib import blake2b
from itertools import chain, count
from pathlib import Path
from typing import Any

import msgspec

from sadzobnik import InputError
from sadzobnik.domain.basics.messages import Message, show
from sadzobnik.files.phrases import Say
from sadzobnik.files.tables.titles import fold_id
from sadzobnik.files.text import cause_of, replacing
from sadzobnik.reports.plain import messages_in

from ..folder.names import files_in
from ..ledger.rows import OUT
from .contracts import Network
from .phrases import Desk
from .requests import Outcome, Request

LETTERS = f"{OUT}/odpovede"
_RECORDS = f"{LETTERS}/zaznamy"
# A point and a customer, folded.
_Whose = tuple[str, str]


class Reply(msgspec.Struct, frozen=True, kw_only=True):
    """The record of a letter. It counts only while its PDF is there, so one that was never sent can go."""

    name: str
    point: str
    customer: str
    dated: date
    # As an event of a point file, and as the letter words it.
    request: dict[str, Any]
    asked: str
    outcome: Outcome
    grounds: str
    # The names of the letters that it takes the place of.
    replaces: tuple[str, ...] = ()

    @property
    def pdf(self) -> str:
        return f"{LETTERS}/{self.name}.pdf"

    def answers(self, request: Request) -> bool:
        said = self.request, self.outcome, self.grounds
        return said == (request.stated, request.outcome, grounds_of(request))


class Replies:
    def __init__(self, network: Network) -> None:
        self._root = root = network.root
        records = (_read(path) for path in files_in(root / _RECORDS) if path.suffix == ".json")
        held = [each for each in records if (root / each.pdf).is_file()]
        self._held = {each.name: each for each in held}
        replaced = {name for each in held for name in each.replaces}
        self._standing: dict[_Whose, list[Reply]] = defaultdict(list)
        for each in sorted(held, key=lambda each: (each.dated, each.name), reverse=True):
            if each.name not in replaced:
                self._standing[_whose(each.point, each.customer)].append(each)
        self._has_unplaced = bool(network.unplaced)
        self._contracts = defaultdict(list)
        for contract in network.contracts:
            self._contracts[_whose(contract.id, contract.customer_id)].append(contract)

    def last_on(self, request: Request) -> Reply | None:
        """Also if its row has been edited since."""
        return self._paired(_whose(request.contract.id, request.contract.customer_id)).get(request.row.row)

    def is_answered(self, request: Request) -> bool:
        return (last := self.last_on(request)) is not None and last.answers(request)

    def before(self, reply: Reply) -> Reply | None:
        return next((self._held[name] for name in reply.replaces if name in self._held), None)

    def rowless(self) -> Iterator[Reply]:
        """The letters that promise something, though no row has their request any more."""
        # While a row has a fault, it may be the one.
        for whose, replies in () if self._has_unplaced else self._standing.items():
            if not any(each.fault for each in self._requests(whose)):
                paired = self._paired(whose).values()
                yield from (r for r in replies if r not in paired and r.outcome in ("accepted", "pending"))

    def unused_name(self, request: Request) -> str:
        plain = unicodedata.normalize("NFKD", request.contract.id).encode("ascii", "ignore").decode()
        stem = f"{re.sub('[^A-Za-z0-9]+', '-', plain)[:40]}-{request.day}".strip("-")
        names = chain([stem], (f"{stem}-{number}" for number in count(2)))
        return next(name for name in names if not any(path.exists() for path in self._paths(name)))

    def write(self, reply: Reply, pdf: bytes) -> None:
        """The record first, since without its PDF it counts for nothing."""
        record = msgspec.json.format(msgspec.json.encode(reply))
        for path, content in zip(self._paths(reply.name), (record, pdf), strict=True):
            try:
                path.parent.mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise InputError(Say.unwritable(cause=cause_of(error)), file=str(path.parent)) from None
            with replacing(path) as scratch:
                scratch.write_bytes(content)

    def _paths(self, name: str) -> tuple[Path, Path]:
        return self._root / _RECORDS / f"{name}.json", self._root / LETTERS / f"{name}.pdf"

    def _requests(self, whose: _Whose) -> list[Request]:
        return [each for contract in self._contracts.get(whose, ()) for each in contract.requests]

    def _paired(self, whose: _Whose) -> dict[int, Reply]:
        """By row. The closest likeness goes first, so that an edited row gets only what no other has."""
        left, found = list(self._standing.get(whose, ())), dict[int, Reply]()
        for is_alike in (_same, _filed_together, _same_but_for_filing):
            for request in (each for each in self._requests(whose) if each.verdict):
                alike = (each for each in left if is_alike(each.request, request.stated))
                if request.row.row not in found and (reply := next(alike, None)):
                    found[request.row.row] = reply
                    left.remove(reply)
        return found


def _same(then: dict[str, Any], now: dict[str, Any]) -> bool:
    return then | {"granted": None} == now | {"granted": None}


def _filed_together(then: dict[str, Any], now: dict[str, Any]) -> bool:
    return all(then.get(key) == now.get(key) for key in ("type", "requested"))


def _same_but_for_filing(then: dict[str, Any], now: dict[str, Any]) -> bool:
    return _same(then | {"requested": None}, now | {"requested": None})


def grounds_of(request: Request) -> str:
    """A digest of why it came out so. Neither a new wording nor the order of the rows changes it."""
    assert request.verdict
    notes = request.verdict.reasons if request.verdict.refused else request.overriding
    said = [
        (each.code, [show(value, "en") for value in each.values.values() if _is_figure(value, request)])
        for note in notes
        for each in messages_in(note)
    ]
    return blake2b(repr(sorted(said)).encode(errors="replace"), digest_size=8).hexdigest()


def _is_figure(value: object, request: Request) -> bool:
    return not isinstance(value, Message) and not (isinstance(value, str) and value in request.among)


def _whose(point: str, customer: str) -> _Whose:
    return fold_id(point), fold_id(customer)


def _read(path: Path) -> Reply:
    try:
        reply = msgspec.json.decode(path.read_bytes(), type=Reply)
    except OSError as error:
        raise InputError(Say.unreadable(cause=cause_of(error)), file=str(path)) from None
    except (msgspec.DecodeError, ValueError, RecursionError):
        raise InputError(Desk.no_record(), file=str(path)) from None
    if reply.name != path.stem:
        raise InputError(Desk.no_record(), file=str(path))
    return reply
