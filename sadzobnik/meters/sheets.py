"""The general reader: any table, to what it holds for each point."""

from collections.abc import Iterator

from sadzobnik.domain.errors import InputError

from .layouts import Sheet
from .measures import Reader
from .options import MeterOptions
from .phrases import Name
from .profiles import is_profile, read_profile
from .registers import read_readings
from .runs import Holding, Origin
from .sources import Source
from .words import fold


def origin_of(source: Source, sheet: Sheet) -> Origin:
    origin = Origin(str(source), source.name, sheet.layout.name, source.found)
    words = fold(" ".join([sheet.title, *sheet.header.cells]))
    origin.includes_losses = any(p in words for p in ("so stratami", "vratane strat", "including losses"))
    return origin


def read_sheet(sheet: Sheet, origin: Origin, options: MeterOptions) -> Iterator[Holding]:
    """A fault in the rows of a named point is that point's alone."""
    reader = Reader(sheet, sheet.body(), origin, options)
    points = reader.points()
    profile = origin.layout in (Name.plain, Name.mscons) or is_profile(reader, max(points.values(), key=len))
    if origin.layout is Name.table:
        origin.layout = Name.wide if sheet.wide else Name.table if profile else Name.readings
    for id, rows in points.items():
        holding = Holding(id)
        try:
            if profile:
                holding.runs += [run for run in read_profile(reader, rows) if run.extent()]
            else:
                holding.readings += [(origin, reading) for reading in read_readings(reader, rows)]
                origin.draw_assumed = False  # As in a point file, a reading's bare kWh is draw.
        except InputError as error:
            if not id:
                raise
            holding.faults.append(error.with_traceback(None))
        if holding.runs or holding.readings or holding.faults:
            yield holding
