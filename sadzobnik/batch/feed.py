"""Entries paired with their meter data, and cut into chunks."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from attrs import define, field

from sadzobnik.domain.basics.errors import abridged, quoted
from sadzobnik.domain.basics.messages import Message
from sadzobnik.meters.options import MeterOptions

from .phrases import Say
from .source import Entry
from .work import Task

if TYPE_CHECKING:
    from sadzobnik.meters import MeterData

# What an entry counts for at the least, and with meter data, of which its length says nothing.
_PLAIN, _METERED = 256, 4096


@define
class Feed:
    meters: MeterData | None
    _unused: dict[str, None] = field(factory=dict)

    @classmethod
    def of(cls, paths: Sequence[Path], options: MeterOptions) -> Feed:
        if not paths:
            return cls(None)
        from sadzobnik.meters import read_meters

        meters = read_meters(paths, options)
        return cls(meters, dict.fromkeys(meters.ids))

    def task(self, entry: Entry, remark: Message | None = None) -> Task:
        if self.meters is None:
            return Task(entry, None, remark)
        id, plant = entry.ids()
        own = self.meters.only(id or "", plant)
        for used in own.ids:
            self._unused.pop(used, None)
        return Task(entry, own, remark)

    def warnings(self) -> Iterator[Message]:
        if self.meters is None:
            return
        yield from self.meters.warnings
        if unnamed := self.meters.holdings.get(""):
            yield Say.meters_unnamed(files=list(dict.fromkeys(each.path for each in unnamed.origins()))[:5])
        if self._unused:
            ids = abridged(map(quoted, self._unused), 5)
            yield Say.meters_unused(count=len(self._unused), ids=ids)


def chunks_of(tasks: Iterable[Task], size: int) -> Iterator[list[Task]]:
    chunk: list[Task] = []
    weight = 0
    for task in tasks:
        chunk.append(task)
        length = len(task.entry.content) if isinstance(task.entry.content, bytes) else 0
        weight += max(length, _METERED if task.meters else _PLAIN)
        if weight >= size:
            yield chunk
            chunk, weight = [], 0
    if chunk:
        yield chunk
