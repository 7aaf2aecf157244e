"""What an heir must say about its parent's rates, rules and clauses, once the two texts are lined up."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

from attrs import NOTHING, frozen

from sadzobnik.files.rulebook_sources import BLANK
from sadzobnik.rules.reading.extension import is_under, renumber
from sadzobnik.rules.reading.rulebook import Rulebook
from sadzobnik.rules.reading.shapes import keys_of

from .alignment import Alignment
from .figures import Steps, as_list, entries, key_of
from .fingerprint import FRAME, TAIL
from .outline import owner_of, parent_of

# A dropped clause whose number another has taken is moved under this, and taken out of the register.
DROPPED = "dropped"


@frozen(slots=False, eq=False)
class Heir:
    parent: Rulebook
    lined: Alignment
    # The rates that the text no longer has.
    gone: Sequence[str]

    @cached_property
    def clauses(self) -> list[str]:
        return [id for id in self.lined.sections if id not in FRAME and not id.endswith(TAIL)]

    @cached_property
    def dropped(self) -> list[str]:
        return [id for id in self.clauses if id not in self.lined.pairs]

    @cached_property
    def moves(self) -> dict[str, str]:
        """As few as give every clause its new number."""
        moves: dict[str, str] = {}
        for old in self.clauses:
            new = self.lined.pairs.get(old) or renumber(old, moves)
            if old in self.dropped and any(is_under(id, new) for id in self.lined.cuts):
                new = f"{DROPPED}.{old}"
            if renumber(old, moves) != new:
                moves[old] = new
        return moves

    @cached_property
    def removed(self) -> dict[str, str]:
        """The rates, rules and keys that go, each with the known clause that it goes with."""
        rates, found = self.parent.rozhodnutie.sadzby, {}
        homes = {key_of(steps): as_list(entry["clause"])[0] for steps, entry in entries(self.parent)}
        for steps, entry in entries(self.parent):
            key, (section, name) = key_of(steps), map(str, steps)
            if section == "rules":
                under = [each for each, rate in rates.items() if self.parent.rules[name] in rate.rules]
            else:
                under = [name if section == "sadzby" else self.parent.rozhodnutie.successors[name].sadzba]
            if section != "sadzby" and homes[key] in self.dropped:
                found[key] = homes[key]
            elif under and set(under) <= set(self.gone):
                found[key] = homes[f"sadzby.{under[0]}"]
            else:
                for table, value in entry.items():
                    for rate in set(self.gone).intersection(value) if isinstance(value, Mapping) else ():
                        found[f"{key}.{table}.{rate}"] = homes[f"sadzby.{rate}"]
                found |= dict(self._optional_clauses(steps, entry))
        return dict(sorted(found.items()))

    def _optional_clauses(self, steps: Steps, entry: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
        keys = keys_of(type(self.parent.rules[str(steps[1])])) if steps[0] == "rules" else {}
        for name in (
            name for name in entry if name.endswith("_clause") and keys[name].default is not NOTHING
        ):
            if (ids := as_list(entry[name])) and set(ids) <= set(self.dropped):
                yield f"{key_of(steps)}.{name}", ids[0]

    def is_removed(self, key: str) -> bool:
        return any(is_under(key.partition("[")[0], each) for each in self.removed)

    def cite(self, value: object, instead: str) -> str | list[str]:
        """Clauses by their new numbers, without those that were dropped."""
        ids = [renumber(id, self.moves) for id in as_list(value) if id not in self.dropped]
        return ids if len(ids) > 1 else ids[0] if ids else instead

    def citations(self, steps: Steps, entry: Mapping[str, Any]) -> Iterator[tuple[Steps, str | list[str]]]:
        """The keys of a rate or rule that cite a dropped clause, with what they cite from now on."""
        own = as_list(self.cite(entry["clause"], BLANK))[0]
        for place, value in _citing(entry, steps):
            if not set(as_list(value)).isdisjoint(self.dropped) and not self.is_removed(key_of(place)):
                yield place, self.cite(value, own)

    def hanging(self, old: str) -> list[str]:
        """The rates and rules that cite a clause or one under it, or take a figure from it.

        For a clause that none cites, they are those of the nearest clause above.
        """
        keys = [key for id, cited in self.parent.citations.items() if is_under(id, old) for key in cited]
        places = self.lined.like.places.items()
        keys += [key for key, each in places if any(owner_of(place.clause) == old for place in each)]
        above = old
        while not keys and (above := parent_of(above)):
            keys = self.parent.citations.get(above, [])
        owners = [key_of(steps) for steps, _ in entries(self.parent)]
        return [owner for owner in owners if any(is_under(key, owner) for key in keys)]

    def scope(self, old: str) -> list[str]:
        """The rates that a clause may touch: all those of its part of the decision."""
        part = old.partition(".")[0]
        rates = self.parent.rozhodnutie.sadzby.values()
        groups = {rate.household for rate in rates if is_under(rate.clauses[0].rpartition(" ")[2], part)}
        is_a_part = len(groups) == 1 and part in "ABCDEFGH"
        return ["household" if groups.pop() else "business"] if is_a_part else ["business", "household"]


def _citing(value: object, steps: Steps) -> Iterator[tuple[Steps, object]]:
    for name, item in value.items() if isinstance(value, Mapping) else ():
        if name.lower().endswith("clause"):
            yield (*steps, name), item
        else:
            yield from _citing(item, (*steps, name))
