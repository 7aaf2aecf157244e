"""A rulebook that extends another says only what differs."""

from collections.abc import Iterator, Mapping
from typing import Any

from sadzobnik.domain.basics.errors import InputError, located, quoted, unknown
from sadzobnik.domain.basics.messages import nearest
from sadzobnik.domain.basics.values import to_text

from .keys import attempt, listed, table
from .phrases import Fault
from .place import Place, to_clause

_INHERITED = ("sustava", "operator", "sadzby", "abolished", "rules")
_CORRECTION = ("printed", "evidence")
# Without this key, an entry that the parent lacks is more likely a misspelt name than a new one.
_DEFINING = {"sadzby": "level", "rules": "kind"}


def extended(parent: Mapping[str, Any], child: Mapping[str, Any], top: Place) -> dict[str, Any]:
    """The parent with its clauses renumbered and some keys removed, under all that the child gives."""
    moves = attempt(lambda given, _: renumbering(given), child, top)
    inherited = {name: parent[name] for name in _INHERITED if name in parent}
    base = _inherit(inherited, moves if isinstance(moves, dict) else {})
    remove = listed(lambda path, _: None if _in_register(to_text(path)) else _remove(base, path))
    attempt(remove, child.get("remove", []), top.at("remove"))
    # A rate is either priced or abolished, and the child has the last word.
    for given, ousted in (("abolished", "sadzby"), ("sadzby", "abolished")):
        for name in _names(child.get(given)):
            base.get(ousted, {}).pop(_spelt(name, base.get(ousted, {})), None)
    own = {name: _without_strays(name, item, base, top) for name, item in child.items()}
    return dict(_merged(base, own, top))


def renumbering(child: Mapping[str, Any]) -> dict[str, str]:
    with located("renumbered"):
        return dict(_moves(table(child.get("renumbered", {}))))


def removed_clauses(child: Mapping[str, Any]) -> list[str]:
    """The inherited clauses that `remove` takes out of the register, by their new numbers."""
    paths = child.get("remove", [])
    return [
        clause for path in (paths if isinstance(paths, list) else [paths]) if (clause := _in_register(path))
    ]


def _in_register(path: str) -> str | None:
    section, _, clause = path.strip().partition(".")
    return to_clause(clause.strip("\"' ")) if section.lower() == "register" else None


def is_under(clause: str, heading: str) -> bool:
    return f"{clause}.".startswith(f"{heading}.")


def states(own: object, *steps: str) -> bool:
    """Whether a rulebook's own file gives the key at the end of these steps."""
    if not steps:
        return True
    return isinstance(own, Mapping) and _has(own, steps[0]) and states(own[_spelt(steps[0], own)], *steps[1:])


def _moves(given: Mapping[str, Any], above: str = "") -> Iterator[tuple[str, str]]:
    for old, new in given.items():
        # TOML reads an unquoted A.II.a as tables within tables.
        if isinstance(new, Mapping):
            yield from _moves(new, f"{above}{old}.")
        else:
            with located(f'"{above}{old}"'):
                move = to_clause(f"{above}{old}"), to_clause(new)
            yield move


def renumber(clause: str, moves: Mapping[str, str]) -> str:
    """A clause moves with the nearest heading above it that moves."""
    for old in sorted(moves, key=len, reverse=True):
        if is_under(clause, old):
            return moves[old] + clause[len(old) :]
    return clause


def _inherit(value: Any, moves: Mapping[str, str], cites: bool = False) -> Any:
    if isinstance(value, Mapping):
        # A misprint belongs to the parent's text, so only the corrected figure is handed down.
        dropped = _CORRECTION if _has(value, "printed") else ()
        return {
            name: _inherit(item, moves, name.lower().endswith("clause"))
            for name, item in value.items()
            if name.lower() not in dropped
        }
    if isinstance(value, list):
        return [_inherit(item, moves, cites) for item in value]
    return renumber(value.strip(), moves) if cites else value


def _remove(data: dict[str, Any], path: str) -> None:
    if (whole := _spelt(path.strip("\"' "), data)) in data:
        del data[whole]
        return
    step, _, rest = path.partition(".")
    if (name := _spelt(step.strip("\"' "), data)) not in data:
        raise InputError(unknown(step, data))
    if not isinstance(data[name], dict):
        raise InputError(Fault.no_parts(key=quoted(name)))
    _remove(data[name], rest)


def _without_strays(section: str, entries: Any, base: Mapping[str, Any], top: Place) -> Any:
    if section not in _DEFINING or not isinstance(entries, Mapping):
        return entries
    known, kept = base.get(section, {}), {}
    for name, entry in entries.items():
        is_whole = _has(known, name) or _has(entry, _DEFINING[section])
        if not is_whole and (meant := nearest(name, list(known))):
            top.at(section).at(name).report(Fault.stray(meant=quoted(meant), key=_DEFINING[section]))
        else:
            kept[name] = entry
    return kept


def _names(value: object) -> list[str]:
    return list(value) if isinstance(value, Mapping) else []


def _spelt(name: str, within: object) -> str:
    return next((known for known in _names(within) if known.lower() == name.lower()), name)


def _has(value: object, name: str) -> bool:
    return _spelt(name, value) in _names(value)


def _kind(value: Mapping[str, Any]) -> str:
    return str(value.get(_spelt("kind", value), "")).strip().lower()


def _merged(old: Any, new: Any, place: Place) -> Any:
    # A figure is a value, or a table that adds a clause or a correction to one.
    if _has(old, "value") and not isinstance(new, Mapping):
        new = {"value": new}
    if isinstance(new, Mapping) and any(_has(new, name) for name in ("clause", *_CORRECTION)):
        old = old if old is None or isinstance(old, Mapping | list) else {"value": old}
    if not (isinstance(old, Mapping) and isinstance(new, Mapping)) or _kind(new) not in ("", _kind(old)):
        return new
    # The parent's evidence was for the parent's figures.
    merged = {name: item for name, item in old.items() if name.lower() != "evidence"}
    seen = set()
    for name, item in new.items():
        if (known := _spelt(name, merged)) in seen:
            place.at(name).report(Fault.twice())
        else:
            merged[known] = _merged(merged.get(known), item, place.at(name))
            seen.add(known)
    return merged
