"""The point file, and the same keys as a plain dict."""

from collections.abc import Mapping
from os import PathLike
from typing import Any, Self

from attrs import evolve, frozen

from sadzobnik.domain.basics.errors import InputError, located, quoted
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.basics.values import each, instance_of, one_of, optional, to_text
from sadzobnik.domain.contract.history import verdicts_on
from sadzobnik.domain.contract.verdict import Verdict
from sadzobnik.domain.events import EVENTS, Event
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.domain.rozhodnutie import Sustava
from sadzobnik.domain.zmluva import Zmluva

from .documents import read_document
from .objects import Table, file_table, keys_of, read_list, reader, writer
from .phrases import Say
from .rulebooks import Rulebooks, as_number
from .text import to_path

FORMAT = 1
_KEYS = dict.fromkeys([*keys_of(Zmluva), "sustava", "rulebooks", "events", "readings", "format"])
_REQUIRED = ("id", "sustava", "since", "sadzba")
_to_type = one_of(EVENTS)


@frozen(slots=False)
class Unjudged:
    """What a point file says, before any rule has seen it."""

    zmluva: Zmluva
    sustava: Sustava
    events: tuple[Event, ...]
    readings: tuple[Odpocet, ...]

    def point(self) -> OdberneMiesto:
        return OdberneMiesto(self.zmluva, self.sustava, events=self.events, readings=self.readings)

    def verdicts(self) -> list[Verdict]:
        """On the opening contract and then on each event, refused or not."""
        return list(verdicts_on(self.zmluva, self.sustava, self.events))

    def interpreted(self, choices: Mapping[str, str]) -> Self:
        """With these interpretations in place of the file's."""
        return evolve(self, zmluva=evolve(self.zmluva, vyklad=evolve(self.zmluva.vyklad, **choices)))


def unjudged_from_dict(data: Mapping[str, Any], rulebooks: Rulebooks | None = None) -> Unjudged:
    rulebooks = optional(Rulebooks, rulebooks, "rulebooks") or Rulebooks.load()
    table = file_table(data, FORMAT, _KEYS, _REQUIRED)
    name, events, readings = table.pop("sustava"), table.pop("events", ()), table.pop("readings", ())
    if (needed := table.pop("rulebooks", None)) is not None:
        _require_own(needed, rulebooks)
    try:
        sustava = rulebooks.sustava(to_text(name))
    except InputError as error:
        error.within("" if error.place else "sustava")
        raise
    return Unjudged(
        reader(Zmluva)(table),
        sustava,
        read_list(event_from_dict, events, "events"),
        read_list(reader(Odpocet), readings, "readings"),
    )


def point_from_dict(data: Mapping[str, Any], rulebooks: Rulebooks | None = None) -> OdberneMiesto:
    """A point from the keys of a point file. Raises `InputError`, or `Refusal` if a rule says no."""
    return unjudged_from_dict(data, rulebooks).point()


def point_to_dict(point: OdberneMiesto) -> dict[str, Any]:
    """A point as its JSON point file. Numbers and days are text, so nothing is lost."""
    instance_of(OdberneMiesto)(point)
    table = {"format": FORMAT, "id": point.id, "sustava": point.sustava.name, **writer(Zmluva)(point.signed)}
    if own := [d.number for days, d in point.sustava.reigns if not d.shipped and days & point.signed.period]:
        table["rulebooks"] = sorted(set(own))
    if point.events:
        table["events"] = [event_to_dict(event) for event in point.events]
    if point.readings:
        table["readings"] = list(map(writer(Odpocet), point.readings))
    return table


def _require_own(numbers: object, rulebooks: Rulebooks) -> None:
    """Without them the point might well load, and be billed at a shipped decision's prices."""
    with located("rulebooks"):
        for number in map(as_number, each(to_text)(numbers)):
            if number not in rulebooks.books or rulebooks.books[number].rozhodnutie.shipped:
                raise InputError(Say.own_rulebook_needed(number=quoted(number)))


def load_unjudged(path: str | PathLike[str], rulebooks: Rulebooks | None = None) -> Unjudged:
    with located(file=str(path)):
        return unjudged_from_dict(read_document(to_path(path, "path")), rulebooks)


def load_point(path: str | PathLike[str], rulebooks: Rulebooks | None = None) -> OdberneMiesto:
    """A point from its TOML or JSON file."""
    with located(file=str(path)):
        return load_unjudged(path, rulebooks).point()


def event_from_dict(data: object) -> Event:
    if not isinstance(data, Mapping):
        raise InputError(Problem.not_a_table(value=quoted(data)))
    key = next((key for key in data if isinstance(key, str) and key.strip().lower() == "type"), None)
    with located("type"):
        if key is None:
            raise InputError(Problem.missing())
        kind = EVENTS[_to_type(data[key])]
    return reader(kind)({other: value for other, value in data.items() if other != key})


def event_to_dict(event: Event) -> Table:
    return {"type": event.TYPE, **writer(type(event))(event)}
