"""Where a rulebook comes from: a folder, a file, a text or a host's dict."""

import re
from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from decimal import Decimal
from os import PathLike, fspath
from pathlib import Path
from typing import Any

from sadzobnik.domain.basics.errors import InputError, RulebookError, located, quoted
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.rules.reading.keys import table
from sadzobnik.rules.reading.phrases import Fault

from .documents import DEEPEST, MEGABYTES, parse_json, parse_toml
from .phrases import Say
from .text import MEGABYTE

Where = str | PathLike[str]
# The text of a file, in TOML or JSON, or what that text parses to.
Source = str | Mapping[str, Any]
# A source under the name by which its faults are reported.
Named = tuple[str, Source]

# What `rules new` writes where the analyst is to put a value.
BLANK = "___"
# Keys that tell a rulebook from a mapping of names to rulebooks.
_HEADING = ("number", "extends", "amends", "sadzby")
# Notepad adds the second ending, and Explorer hides it.
_ENDINGS = (".toml", ".toml.txt")
TEXT_OF_DECISION = re.compile(r".*?(\d{1,5})[-_ ]?(\d{4})[-_ ]?E(?!.*\.toml).*\.(pdf|txt)", re.IGNORECASE)


def to_path(value: object) -> Path:
    if not isinstance(value, str | PathLike) or not isinstance(name := fspath(value), str) or "\n" in name:
        raise RulebookError(Fault.not_a_path(value=quoted(value)))
    return Path(name)


def rulebook_files(folder: Path) -> list[Path]:
    try:
        if folder.is_file():
            return [folder]
        inside = sorted(folder.iterdir())
    except (OSError, ValueError):
        raise RulebookError(Say.not_a_folder(), file=str(folder)) from None
    found = [p for p in inside if p.name.lower().endswith(_ENDINGS) and not p.name.startswith((".", "~"))]
    # A folder may hold only the text of a shipped decision.
    if not found and not any(TEXT_OF_DECISION.fullmatch(path.name) for path in inside):
        raise RulebookError(Say.no_rulebooks(), file=str(folder))
    return found


def named(documents: object) -> list[Named]:
    """From one source, a list of sources or of pairs of a name and a source, or a mapping of names."""
    if isinstance(documents, Mapping) and not any(str(key).lower() in _HEADING for key in documents):
        documents = list(documents.items())
    listed = isinstance(documents, Iterable) and not isinstance(documents, str | Mapping)
    items: Any = documents if listed else [documents]
    found = [
        (f"rulebooks[{index}]", each) if isinstance(each, str | Mapping) else each
        for index, each in enumerate(items)
    ]
    for pair in found:
        if not (isinstance(pair, tuple | list) and len(pair) == 2 and isinstance(pair[0], str)):
            raise RulebookError(Fault.not_named(value=quoted(pair)))
    return [(name, source) for name, source in found]


def data_of(source: object, name: str) -> dict[str, Any]:
    """A copy of its own, so that the host may change its dict afterwards."""
    if isinstance(source, Mapping):
        return dict(_copied(source, DEEPEST))
    if not isinstance(source, str):
        raise InputError(Fault.not_a_source(value=quoted(source)))
    if len(source) > MEGABYTES * MEGABYTE:
        raise InputError(Say.too_large(megabytes=MEGABYTES))
    text = source.lstrip("\ufeff")
    if not text.strip():
        raise InputError(Say.empty())
    return parse_json(text) if text.lstrip().startswith("{") else parse_toml(text, name)


def blanks(value: object, key: str = "") -> Iterator[str]:
    """The keys that are still to be filled in."""
    if isinstance(value, str) and value.partition(" ")[0] == BLANK:
        yield key.lstrip(".")
    elif isinstance(value, dict):
        for name, item in value.items():
            yield from blanks(item, f"{key}.{name}")
    elif isinstance(value, list):
        for index, item in enumerate(value):
            yield from blanks(item, f"{key}[{index}]")


def _copied(value: object, depth: int) -> Any:
    if isinstance(value, float):
        raise InputError(Problem.float_given(value=quoted(value)))
    if isinstance(value, str | int | Decimal | date) or value is None:
        return value
    if not depth:
        raise InputError(Say.too_deep(depth=DEEPEST))

    def within(step: str, item: object) -> Any:
        with located(step):
            return _copied(item, depth - 1)

    if isinstance(value, list | tuple):
        return [within(f"[{index}]", item) for index, item in enumerate(value)]
    if isinstance(value, Mapping):
        return {name: within(name, item) for name, item in table(value).items()}
    raise InputError(Problem.wrong_type(value=quoted(value), expected="str, int, Decimal, date, list, dict"))
