"""Which columns say how good a value is, and what they say."""

from collections.abc import Sequence
from enum import IntEnum, auto
from functools import lru_cache

from sadzobnik.domain.basics.errors import quoted
from sadzobnik.domain.basics.messages import Message
from sadzobnik.files.lists.titles import FLAGS
from sadzobnik.files.tables.sheets import Row
from sadzobnik.files.tables.titles import fold

from ..series.phrases import Odd
from .quantities import Measure, Reader
from .vocabulary import Meaning, Role, first_of, is_plain_status, words_of


class Quality(IntEnum):
    """The worst first."""

    invalid = auto()
    unknown = auto()
    substituted = auto()
    measured = auto()


_ALSO = {True: ("ano", "true"), False: ("ne", "false")}
_QUALITIES = words_of(
    {
        Quality.invalid: r"ne(?:plat|znam|namer|mer|dostup|defin|over|valid)\w+|chyb\w+|invalid|missing"
        r"|unknown|error|bad|not|no|vypad\w+|poruch\w+|storn\w+",
        Quality.substituted: r"nahrad\w+|oprav\w+|odhad\w*|dopocit\w+|vypocit\w+|doplnen\w+|interpol\w+"
        r"|substit\w+|estimat\w+|correct\w+|calculated",
        Quality.measured: r"namer\w+|meran\w+|platn\w+|skutocn\w+|ok|valid|measured|good|actual",
    }
)

_ANSWERS = {word: answer for answer, words in FLAGS.items() for word in (*words.split("|"), *_ALSO[answer])}


@lru_cache(maxsize=1024)
def quality_of(status: str, valid: tuple[str, ...]) -> Quality:
    if status in ("", "-") or status.casefold() in (word.casefold() for word in valid):
        return Quality.measured
    return first_of(_QUALITIES, fold(status)) or Quality.unknown


def is_telling(cell: str, valid: tuple[str, ...]) -> bool:
    """Whether a cell speaks of quality even under a title that does not."""
    if cell in ("", "-") or (cell[:1].isdigit() and cell not in valid):
        return False
    return fold(cell).split()[:1] not in (["no"], ["not"]) and quality_of(cell, valid) is not Quality.unknown


def answered(title: str, cell: str, valid: tuple[str, ...]) -> str:
    """The status that a yes or a no stands for, under a title such as "Odhad" or "Valid"."""
    answer = _ANSWERS.get(cell.casefold()) if cell not in valid else None
    if answer is None or len(title.split()) > 2 or not is_telling(title, ()):
        return cell
    if quality_of(title, ()) is Quality.measured:
        return "" if answer else "invalid"
    return title if answer else ""


def objection(status: str, quality: Quality) -> Message:
    return (Odd.invalid_status if quality is Quality.invalid else Odd.unknown_status)(status=quoted(status))


def status_columns(reader: Reader, rows: Sequence[Row]) -> list[int]:
    """A title such as "WeekStatus" counts only if its cells speak of the values' quality."""
    found = []
    for column in reader.sheet.columns(Role.status):
        title = reader.sheet.header.cell(column)
        cells = {status_in(reader, row, column) for row in rows} - {"", "-"}
        valid = reader.options.valid_statuses
        if is_plain_status(title) or any(is_telling(cell, valid) for cell in cells):
            found.append(column)
        elif any(len(cell) < 3 or cell.isdigit() for cell in cells):
            reader.origin.note(Odd.status_unread(column=quoted(title)))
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
    statuses = ([status_in(reader, row, column) for column in columns] for row in rows)
    return [min(each, key=lambda status: quality_of(status, valid)) for each in statuses]


def status_in(reader: Reader, row: Row, column: int) -> str:
    return answered(reader.sheet.header.cell(column), row.cell(column), reader.options.valid_statuses)
