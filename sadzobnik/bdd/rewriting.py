"""Puts listed steps in the place of free ones. Every other line stays as it is."""

import codecs
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice, product
from pathlib import Path
from typing import NamedTuple

from pytest_bdd.parser import Step, render_string

from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.trace.phrases import Code
from sadzobnik.files.text import decode, encodings, read_bytes, replacing
from sadzobnik.reports.layout import printable

from .language import keywords
from .phrases import Tell
from .running.declared import declared_in_file
from .running.features import MEGABYTES, FeatureFile, read_feature
from .running.glosses import Gloss, gloss_of
from .running.shelf import Shelf

_AND = {"en": "And", "sk": "A"}
_MOST_TRIED = 500
Row = dict[str, str]


class Rewording(NamedTuple):
    line: int
    # The step and its meaning; in an outline, with the first examples that make it a free one.
    text: str
    gloss: Gloss
    # The lines to stand in its place: none if the examples of its outline need different ones.
    lines: list[str]


def rewordings(file: FeatureFile, own: Sequence[Code] = ()) -> list[Rewording]:
    lang = keywords.language_of(file.lines)
    uses: dict[int, list[tuple[Step, Row]]] = defaultdict(list)
    for step, row in file.steps_with_rows():
        uses[step.line_number].append((step, row))
    found = []
    for line, steps in sorted(uses.items()):
        glosses = [gloss_of(step, lang, own) for step, _ in steps]
        if free := [(step, gloss) for (step, _), gloss in zip(steps, glosses, strict=True) if gloss]:
            (step, gloss), source = free[0], file.lines[line - 1]
            wanted = [it.listed if it else (each.name,) for (each, _), it in zip(steps, glosses, strict=True)]
            texts = _for_all_rows(source, wanted, [row for _, row in steps])
            found.append(Rewording(line, step.name, gloss, list(_lines(source, step, texts, lang))))
    return found


def _for_all_rows(source: str, wanted: Sequence[Sequence[str]], rows: Sequence[Row]) -> list[str]:
    """Listed steps with the source's own `<columns>`, which give each row just what it means."""
    columns = [column for column in rows[0] if f"<{column}>" in source]
    if len({len(each) for each in wanted}) > 1:
        return []
    texts = []
    for same in zip(*wanted, strict=True):
        tried = islice(_templates(same[0], {column: rows[0][column] for column in columns}), _MOST_TRIED)
        fitting = (it for it in tried if tuple(render_string(it, row) for row in rows) == same)
        texts.append(next(fitting, ""))
    return texts if all(texts) and all(f"<{column}>" in "".join(texts) for column in columns) else []


def _templates(text: str, row: Row) -> Iterator[str]:
    """Every way to put a column in place of its value, those with the most first."""
    places = [
        [
            *((*it.span(), column) for it in re.finditer(rf"(?<!\w){re.escape(cell)}(?!\d)", text) if cell),
            None,
        ]
        for column, cell in row.items()
    ]
    for chosen in product(*places):
        template = text
        for start, end, column in sorted(filter(None, chosen), reverse=True):
            template = f"{template[:start]}<{column}>{template[end:]}"
        yield template


def _lines(source: str, step: Step, texts: Sequence[str], lang: Language) -> Iterator[str]:
    indent = source.removesuffix(source.lstrip())
    kind, rest = keywords.step_in(source, lang)
    opening = source.removesuffix(rest.lstrip()) if kind else f"{indent}{step.keyword.capitalize()} "
    for place, text in enumerate(texts):
        yield f"{indent}{_AND[lang]} {text}" if place else opening + text


def rewrite(path: Path, lang: Language | None = None, shelf: Shelf | None = None) -> list[str]:
    """Keeps the encoding and line ends, and says what it did. A file that cannot be run is left alone."""
    file = read_feature(path)
    found = [] if file.flaws else rewordings(file, declared_in_file(file, shelf or Shelf(), path.parent))
    if any(each.lines for each in found):
        text, encoding = _as_saved(read_bytes(path, MEGABYTES))
        # Lines and their ends, by turns.
        pieces = re.split(r"(\r\n?|\n)", text)
        for each in (each for each in found if each.lines):
            pieces[2 * each.line - 2] = pieces[1].join(each.lines)
        text = "".join(pieces)
        if text.encode(encoding, "replace").decode(encoding) != text:
            encoding = "utf-8-sig"
        with replacing(path) as scratch:
            scratch.write_bytes(text.encode(encoding))
    left = [Tell.left_free(place=f"{path}:{each.line}") for each in found if not each.lines]
    said = [Tell.rewritten(path=str(path), count=len(found) - len(left)), *left] if found else []
    return [printable(each.text(lang or keywords.language_of(file.lines))) for each in said]


def _as_saved(data: bytes) -> tuple[str, str]:
    """The text with its byte-order mark and line ends, and the encoding that gives the same bytes back."""
    order = "be" if data.startswith(codecs.BOM_UTF16_BE) else "le"
    for each in encodings(data):
        encoding = {"utf-8-sig": "utf-8", "utf-16": f"utf-16-{order}"}.get(each, each)
        text = data.decode(encoding, "replace")
        if re.sub(r"\r\n?", "\n", text).lstrip("\ufeff").removesuffix("\x1a") == decode(data):
            return text, encoding
    return decode(data), "utf-8"
