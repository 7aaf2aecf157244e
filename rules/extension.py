"""A rulebook that extends another says only what differs."""

from collections.abc import Mapping
from typing import Any

from sadzobnik.domain.errors import InputError, located, unknown
from sadzobnik.domain.values import each, to_text

from .keys import table
from .place import to_clause

_INHERITED = ("sustava", "operator", "sadzby", "abolished", "rules")


def extended(parent: Mapping[str, Any], child: Mapping[str, Any]) -> dict[str, Any]:
    """The parent with its clauses renumbered and some keys removed, under all that the child gives."""
    base = _renumbered({name: parent[name] for name in _INHERITED if name in parent}, renumbering(child))
    with located("remove"):
        for path in each(to_text)(child.get("remove", [])):
            _remove(base, path)
    return dict(_merged(base, child))


def renumbering(child: Mapping[str, Any]) -> dict[str, str]:
    with located("renumbered"):
        return {to_clause(old): to_clause(new) for old, new in table(child.get("renumbered", {})).items()}


def renumber(clause: str, moves: Mapping[str, str]) -> str:
    """A clause moves with the nearest heading above it that moves."""
    for old in sorted(moves, key=len, reverse=True):
        if f"{clause}.".startswith(f"{old}."):
            return moves[old] + clause[len(old) :]
    return clause


def _renumbered(value: Any, moves: Mapping[str, str], cites: bool = False) -> Any:
    if isinstance(value, Mapping):
        return {
            name: _renumbered(item, moves, name.lower().endswith("clause")) for name, item in value.items()
        }
    if isinstance(value, list):
        return [_renumbered(item, moves, cites) for item in value]
    return renumber(value, moves) if cites else value


def _remove(data: dict[str, Any], path: str) -> None:
    step, _, rest = path.partition(".")
    if (name := _spelt(step, data)) not in data:
        raise InputError(unknown(step, data))
    if rest and isinstance(data[name], dict):
        _remove(data[name], rest)
    elif rest:
        raise InputError(unknown(rest, []))
    else:
        del data[name]


def _spelt(name: str, within: Mapping[str, Any]) -> str:
    return next((known for known in within if known.lower() == name.lower()), name)


def _merged(old: Any, new: Any) -> Any:
    if isinstance(old, Mapping) and "value" in old:
        # A new figure stays under the old one's clause, but not under its correction.
        figure = new if isinstance(new, Mapping) else {"value": new}
        return {name: old[name] for name in ("value", "clause") if name in old} | dict(figure)
    if not (isinstance(old, Mapping) and isinstance(new, Mapping)):
        return new
    if str(new.get("kind", old.get("kind"))).lower() != str(old.get("kind")).lower():
        return new
    merged = dict(old)
    for name, item in new.items():
        known = _spelt(name, old)
        merged[known] = _merged(old.get(known), item)
    return merged
