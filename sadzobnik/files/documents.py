"""TOML and JSON documents as plain data, with exact numbers."""

import json
import re
import tomllib
from collections import Counter
from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Any, cast

from sadzobnik.domain.basics.errors import InputError, located, quoted
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.phrases import Problem

from .phrases import Say
from .text import ARCHIVES, decode, read_bytes

MEGABYTES = 16
DEEPEST = 16
# A hard space, or a quoted text in which it is meant.
_HARD_SPACES = re.compile(r"""("[^"\n]*"|'[^'\n]*')|\u00a0""")
_AT_LINE = re.compile(r"(.*) \(at line (\d+), column \d+\)")
# By the first words of the parser's complaint.
_ADVICE = {
    ("Cannot", "Duplicate"): Say.repeated_line,
    ("Expected '='", "Expected ']", "Invalid statement", "Invalid initial"): Say.bad_key,
}


def read_document(path: Path) -> dict[str, Any]:
    """A TOML or JSON file, told apart by its content."""
    with located(file=str(path)):
        if (data := read_bytes(path, MEGABYTES)).startswith(ARCHIVES):
            raise InputError(Say.is_table())
        text = decode(data)
        if not text.strip():
            raise InputError(Say.empty())
        is_json = text.lstrip().startswith("{") or path.suffix.lower() == ".json"
        try:
            return parse_json(text) if is_json else parse_toml(text, str(path))
        except InputError:
            if cause := _many_in_one(text.strip().split("\n", 20)[:20]):
                raise InputError(cause) from None
            raise


def _many_in_one(lines: list[str]) -> Message | None:
    """Whether what failed as one document is a table or JSON lines."""
    if len(lines) > 1 and all(re.fullmatch(r"\s*(\{.*}\s*)?", line) for line in lines):
        return Say.is_json_lines()
    is_document = any(re.match(r"\s*([\[{]|[\w.]+ ?=(?<!^sep=))", line) for line in lines)
    rows = [line for line in lines if re.search(r"[;,\t|]", line) and not line.startswith("#")]
    return Say.is_table() if len(rows) > 1 and not is_document else None


def parse_json(text: str, deepest: int = DEEPEST) -> dict[str, Any]:
    try:
        data = json.loads(text, parse_float=Decimal, parse_constant=Decimal, object_pairs_hook=_unique)
    except (ValueError, InvalidOperation) as error:
        raise InputError(Say.bad_syntax(syntax="JSON", cause=str(error))) from None
    except RecursionError:
        raise InputError(Say.too_deep(depth=deepest)) from None
    # With so few brackets it cannot be too deep, and counting them is far quicker than a walk.
    is_small = type(data) is dict and text.count("{") + text.count("[") <= deepest
    return cast(dict[str, Any], data) if is_small else shallow(data, deepest)


def parse_toml(text: str, file: str = "") -> dict[str, Any]:
    # tomllib takes quadratic time over a dotted key, so a long one is refused before parsing.
    keys = (line.partition("=")[0] for line in text.split("\n") if line.count(".") > 1000)
    if any(key.count(".") > 1000 for key in keys):
        raise InputError(Say.too_deep(depth=DEEPEST))
    try:
        data = tomllib.loads(text, parse_float=Decimal)
    except (ValueError, InvalidOperation) as error:
        # Text pasted from a page or a letter brings hard spaces, which look like any other.
        if (respaced := _HARD_SPACES.sub(lambda found: found[1] or " ", text)) != text:
            return parse_toml(respaced, file)
        raise _toml_fault(str(error), text, file) from None
    except RecursionError:
        raise InputError(Say.too_deep(depth=DEEPEST)) from None
    return shallow(data, DEEPEST)


def _toml_fault(cause: str, text: str, file: str) -> InputError:
    if not (file and (at := _AT_LINE.fullmatch(cause))):
        return InputError(Say.bad_syntax(syntax="TOML", cause=cause))
    line = text.split("\n")[int(at[2]) - 1].strip()
    say = next((say for start, say in _ADVICE.items() if at[1].startswith(start)), Say.bad_line)
    return InputError(say(line=quoted(line), cause=at[1]), file=f"{file}:{at[2]}")


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    table = dict(pairs)
    if len(table) < len(pairs):
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        raise InputError(Say.repeated_key(key=quoted(key)))
    return table


def shallow(data: object, deepest: int) -> dict[str, Any]:
    if not isinstance(data, dict):
        raise InputError(Problem.not_a_table(value=quoted(data)))
    level: list[Any] = [data]
    for _ in range(deepest):
        children = (item.values() if type(item) is dict else item for item in level)
        level = [child for group in children for child in group if type(child) in (dict, list)]
        if not level:
            return data
    raise InputError(Say.too_deep(depth=deepest))


def check_format(data: dict[str, Any], known: int) -> None:
    """A file with no `format` key is in format 1."""
    if (found := data.get("format", 1)) == 1 and type(found) is int:
        return
    if quoted(found).strip("'").removesuffix(".0") not in map(str, range(1, known + 1)):
        raise InputError(Say.newer_format(found=quoted(found), known=known), "format")
