"""Which columns say how good a value is, and what they say."""

from collections.abc import Sequence
from enum import IntEnum, auto
from functools import lru_cache

from sadzobnik.domain.basics.errors import quoted
from sadzobnik.domain.basics.messages import Message
from sadzobnik.files.tables.sheets import Row
from sadzobnik.files.tables.titles import fold

from ..phrases import Say
from .quantities import Measure, Reader
from .vocabulary import Meaning, Role, first_of, is_plain_status, words_of


class Quality(IntEnum):
    """The worst first."""

    invalid = auto()
    unknown = auto()
    substituted = auto()
    measured = auto()


_QUALITIES = words_of(
    {
        Quality.invalid: r"ne(?:plat|znam|namer|mer|dostup|defin|over|valid)\w+|chyb\w+|invalid|missing"
        r"|unknown|error|bad|not|no",
        Quality.substituted: r"nahrad\w+|oprav\w+|odhad\w*|dopocit\w+|vypocit\w+|doplnen\w+|interpol\w+"
        r"|substit\w+|estimat\w+|correct\w+|calculated",
        Quality.measured: r"namer\w+|meran\w+|platn\w+|skutocn\w+|ok|valid|measured|good|actual",
    }
)


@lru_cache(maxsize=1024)
def quality_of(status: str, valid: tuple[str, ...]) -> Quality:
    if status in ("", "-") or status.casefold() in (word.casefold() for word in valid):
        return Quality.measured
    return first_of(_QUALITIES, fold(status)) or Quality.unknown


def objection(status: str, quality: Quality) -> Message:
    return (Say.invalid_status if quality is Quality.invalid else Say.unknown_status)(status=quoted(status))


def status_columns(reader: Reader, rows: Sequence[Row]) -> list[int]:
    """A title such as "WeekStatus" counts only if its cells speak of the values' quality."""
    found = []
    for column in reader.sheet.columns(Role.status):
        title = reader.sheet.header.cell(column)
        cells = {row.cell(column) for row in rows} - {"", "-"}
        telling = (cell for cell in cells if fold(cell).split()[:1] not in (["no"], ["not"]))
        valid = reader.options.valid_statuses
        if is_plain_status(title) or any(quality_of(cell, valid) is not Quality.unknown for cell in telling):
            found.append(column)
        elif any(len(cell) < 3 or cell.isdigit() for cell in cells):
            reader.origin.note(Say.status_unread(column=quoted(title)))
    return found


def statuses_of(reader: Reader, rows: Sequence[Row], measure: Measure) -> list[str]:
    """Each row's worst status, from the columns that name the quantity and those that follow it."""
    sheet, valid = reader.sheet, reader.options.valid_statuses
    said = {column: Meaning.of(sheet.header.cell(column)) for column in status_columns(reader, rows)}
    named = [c for c, its in said.items() if its.feed is not None and its.channel == measure.meaning.channel]
    bare = [column for column, its in said.items() if its.feed is None]
    following = [column for column in bare if column > measure.column]
    stop = min((c for c in sheet.columns(Role.value) if following and c > following[0]), default=None)
    # Statuses between the values belong each to the value before it; otherwise all belong to all.
    apart = bare and any(bare[0] < column < bare[-1] for column in sheet.columns(Role.value))
    own = [column for column in following if stop is None or column < stop] if apart else bare
    if not (columns := [*named, *(() if named and apart else own)]):
        return [""] * len(rows)
    return [min(map(row.cell, columns), key=lambda status: quality_of(status, valid)) for row in rows]
