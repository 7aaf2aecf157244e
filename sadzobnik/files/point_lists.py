"""A list of points in a CSV file or workbook, as the keys of point files."""

import os
from collections.abc import Iterator
from typing import Any

from attrs import define

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.phrases import Problem

from .lists.book import ListedPoint, read_book
from .lists.items import Notation
from .lists.titles import METER
from .tables.phrases import Flaw
from .text import to_path

# Text that is simply no value, which the point's own reader is sure to refuse.
_PASSED_ON = (Problem.not_a_number, Problem.unknown, Problem.misspelt, Flaw.not_a_time)


@define
class PointRows(Iterator[dict[str, Any]]):
    _listed: Iterator[ListedPoint]
    # Of the columns and sheets that were not used.
    warnings: tuple[Message, ...]

    def __next__(self) -> dict[str, Any]:
        listed = next(self._listed)
        for place, unread in listed.unread():
            if unread.cause.phrase not in _PASSED_ON or unread.key in (*METER, "status"):
                raise listed.placed(InputError(unread.cause, place))
        return listed.table(lenient=True)


def read_point_list(path: str | os.PathLike[str], options: Notation | None = None) -> PointRows:
    """Each row as the keys of a point file, with its events and readings from further sheets.

    A cell that is no number, day or known word is passed on as it is, for that point's reader to refuse.
    """
    if options is not None and not isinstance(options, Notation):
        raise InputError(Problem.wrong_type(value=quoted(options), expected="MeterOptions"), "options")
    book = read_book([to_path(path, "path")], notation=options)
    # A change or a reading that reaches no point may be one that some point lacks.
    for fault in filter(None, (stray.fault for stray in book.strays)):
        raise fault
    return PointRows(iter(book.points), tuple(book.warnings))
