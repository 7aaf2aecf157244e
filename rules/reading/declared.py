"""The charges that a rulebook adds to those that every decision knows."""

from collections.abc import Iterable, Iterator, Mapping

from sadzobnik.domain.basics.errors import quoted
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.rozhodnutie import folded
from sadzobnik.domain.sadzba import Pricing, Rule
from sadzobnik.domain.trace.phrases import Code, Measure

from ..kinds import KINDS
from .phrases import Fault


def declaring(entries: object) -> Iterator[Mapping[str, object]]:
    """The entries of a `rules` section, not yet read, whose kinds bring a charge of their own."""
    for entry in entries.values() if isinstance(entries, Mapping) else ():
        given = (
            {str(key).lower(): value for key, value in entry.items()} if isinstance(entry, Mapping) else {}
        )
        kind = KINDS.get(str(given.get("kind")).strip().lower(), Rule)
        if issubclass(kind, Pricing) and not (hasattr(kind, "CODE") and kind.CODE.is_member):
            yield entry


def clashes(rules: Iterable[Rule]) -> Iterator[tuple[Rule, Message]]:
    """A code has one declaration, and a name belongs to one charge, or nobody could tell which is meant.

    Two rules with one code may still price it in different ways, each on its own rates.
    """
    first: dict[Code, Pricing] = {}
    owners = {folded(name): code for code in Code for name in code.names}
    for rule in rules:
        if isinstance(rule, Pricing) and not (code := rule.CODE).is_member:
            other = first.setdefault(code, rule)
            if len({each.CODE.declaration._replace(measure=Measure.euros) for each in (rule, other)}) > 1:
                yield rule, Fault.declared_otherwise(other=other.name)
            for name in dict.fromkeys(code.names):
                if (owner := owners.setdefault(folded(name), code)) != code:
                    yield rule, Fault.name_taken(value=quoted(name), other=owner.name)
