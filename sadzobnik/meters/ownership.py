"""Which of the files' data is a given point's."""

import unicodedata
from collections.abc import Iterator, Mapping

from attrs import evolve

from sadzobnik.domain.basics.errors import InputError, MissingDataError, abridged, quoted
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.domain.zmluva import is_eic
from sadzobnik.files.tables.phrases import Flaw

from .phrases import Name, Say, Word
from .series.runs import FED, Holding, Listed, Origin, Run, overlap

_FEED_IN = {"feed_kw", "feed_max_kw", FED}
# What a bare quantity is under a plant's own EIC.
_AS_FEED_IN = {"kw": "feed_kw", "max_kw": "feed_max_kw", "kwh": FED}


def key_of(id: str) -> str:
    """An id without the differences that nobody can see, and an EIC in capitals."""
    id = unicodedata.normalize("NFC", " ".join(id.split()))
    return id.upper() if is_eic(id) else id


def holding_of(
    holdings: Mapping[str, Holding], id: str, plant: str | None = None
) -> tuple[Holding, list[Message]]:
    """What names this point, what names no point, and the feed-in that names its plant; with warnings."""
    key, plant, warnings = key_of(id), key_of(plant or id), []
    others = {other: held for other, held in holdings.items() if other not in (key, plant, "")}
    if key and key not in holdings and not is_eic(key):
        candidates = [other for other, held in others.items() if len(others) == 1 or not _only_feeds(held)]
        if len(candidates) == 1 and is_eic(candidates[0]):
            del others[key := candidates[0]]
            warnings.append(Say.taken_for(eic=key, id=quoted(id)))
    holding = Holding(id)
    for part in filter(None, map(holdings.get, dict.fromkeys((key, "")))):
        holding += part
    if plant != key and plant in holdings:
        fed = _feed_in(holdings[plant], warnings)
        # An export with the same columns for every EIC has zeros for the point's own feed-in.
        holding.runs = [run for run in holding.runs if not _gives_way(run, fed.runs)]
        holding += fed
    if holding.faults:
        raise holding.faults[0]
    if not holding.origins():
        raise _not_held(id, others)
    return holding, [*warnings, *(_unused(holding, others) if key else ())]


def _gives_way(run: Run, fed: list[Run]) -> bool:
    idle = run.channel == "feed_kw" and not run.values.max()
    return idle and any(overlap(run.extent(), other.extent()) for other in fed)


def _only_feeds(holding: Holding) -> bool:
    held = {key for origin in holding.origins() for key in origin.columns.values()}
    return bool(held & _FEED_IN) and not any(key.startswith(("kw", "max_kw")) for key in held)


def _feed_in(plant: Holding, warnings: list[Message]) -> Holding:
    found, id = Holding(plant.id, fed=plant.fed, faults=plant.faults), quoted(plant.id)
    directed = any(_FEED_IN.intersection(origin.columns.values()) for origin in plant.origins())
    for origin in plant.origins():
        turned = _AS_FEED_IN if origin.undirected and not (directed and origin.layout is Name.plain) else {}
        columns = {title: turned.get(key, key) for title, key in origin.columns.items()}
        own = evolve(origin, columns=columns, draw_assumed=False)
        for run in plant.runs:
            if run.origin is origin and turned.get(run.channel, run.channel) == "feed_kw":
                found.runs.append(evolve(run, channel="feed_kw", origin=own))
        found.readings += _peaks(plant, origin, own, "max_kw" if turned else "feed_max_kw")
        if columns != origin.columns:
            warnings.append(Flaw.at(place=origin.name, cause=Say.plant_feeds(id=id)))
        if rest := [name_of(key) for key in dict.fromkeys(columns.values()) if key not in _FEED_IN]:
            warnings.append(Flaw.at(place=origin.name, cause=Say.plant_only_feeds(id=id, what=rest)))
    return found


def _peaks(plant: Holding, origin: Origin, own: Origin, key: str) -> Iterator[Listed]:
    for its, reading, places, _ in plant.readings:
        peak = "feed_max_kw" if "feed_max_kw" in places else key
        if its is origin and peak in places:
            fed = Odpocet(reading.from_, reading.to, feed_max_kw=getattr(reading, peak), file=reading.file)
            yield Listed(own, fed, {"feed_max_kw": places[peak]})


def name_of(key: str) -> Name | Word:
    """Of a channel, or of a reading's value."""
    return Name.__members__.get(key) or Word[key]


def _unused(holding: Holding, others: Mapping[str, Holding]) -> Iterator[Message]:
    """A folder may hold any points, but a file that the user named was meant for this one."""
    own, id = {origin.path for origin in holding.origins()}, quoted(holding.id)
    for other, held in others.items():
        feeds = _only_feeds(held)
        for origin in held.origins():
            cause = Say.unused(found=quoted(other), id=id)
            if feeds and len(others) == 1:
                yield Flaw.at(place=origin.name, cause=Say.hinted(cause=cause, hint=Say.plant_hint()))
            elif not origin.found and origin.path not in own:
                runs = [run for run in held.runs if run.origin is origin]
                # For days that this point's files lack, it is a file mixed up.
                if any(not any(overlap(r.extent(), mine.extent()) for mine in holding.runs) for r in runs):
                    raise InputError(Say.other_point(found=quoted(other), id=id), file=origin.path)
                own.add(origin.path)
                yield Flaw.at(place=origin.name, cause=cause)


def _not_held(id: str, others: Mapping[str, Holding]) -> InputError:
    if not others:
        return MissingDataError(Say.not_held(id=quoted(id)))
    first = next(iter(others.values()))
    file = first.faults[0].file if first.faults else first.origins()[0].path
    return InputError(Say.other_point(found=abridged(map(quoted, others), 3), id=quoted(id)), file=file)
