"""New values into a TOML file that someone may have written by hand. No comment is ever lost."""

import re
from collections.abc import Mapping
from datetime import date
from difflib import SequenceMatcher
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import AoT, Float, Integer

_TEXT_OR_COMMENT = re.compile(r'"""[\s\S]*?"""|"(?:\\.|[^"\\\n])*"|\'[^\'\n]*\'|(#.*)')


def table_of(text: str) -> dict[str, Any]:
    """What a text says, with its numbers and days as text. Nothing, if it is not TOML."""
    try:
        found: dict[str, Any] = _said(tomlkit.parse(text))
    except TOMLKitError:
        return {}
    return found


def amended(text: str, wanted: Mapping[str, Any]) -> str:
    """A text that says just what is wanted. What already did so keeps its place and spelling."""
    try:
        _amend(document := tomlkit.parse(text), wanted)
        new = tomlkit.dumps(document)
    except TOMLKitError:
        new = ""
    if table_of(new) != _said(wanted):
        new = tomlkit.dumps(wanted)
    kept = set(_comments(new))
    lost = [f"{comment}\n" for comment in _comments(text) if comment not in kept]
    return "\n".join([new.rstrip("\n") + "\n", "".join(lost)]) if lost else new


def _comments(text: str) -> list[str]:
    return [comment.rstrip() for comment in _TEXT_OR_COMMENT.findall(text) if comment]


def _said(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {str(key).strip().lower(): _said(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [_said(each) for each in value]
    if isinstance(value, Float | Integer):
        return value.as_string().replace("_", "")
    return value if isinstance(value, bool) else value.isoformat() if isinstance(value, date) else str(value)


def _amend(table: Any, wanted: Mapping[str, Any]) -> None:
    spelt = {key.strip().lower(): key for key in table}
    for key in spelt.keys() - wanted.keys():
        del table[spelt[key]]
    for key, value in wanted.items():
        held = table.get(key := spelt.get(key, key))
        if isinstance(held, Mapping) and isinstance(value, Mapping):
            _amend(held, value)
        elif isinstance(held, AoT) and isinstance(value, list):
            _amend_entries(held, value)
        elif held is None or _said(held) != _said(value):
            table[key] = value


def _amend_entries(entries: AoT, wanted: list[Any]) -> None:
    old, new = ([repr(sorted(_said(each).items())) for each in side] for side in (entries, wanted))
    for _, first, last, start, end in reversed(SequenceMatcher(None, old, new, False).get_opcodes()):
        paired = min(last - first, end - start)
        for offset in range(paired):
            _amend(entries[first + offset], wanted[start + offset])
        for place in reversed(range(first + paired, last)):
            del entries[place]
        for each in reversed(wanted[start + paired : end]):
            entries.insert(first + paired, each)
