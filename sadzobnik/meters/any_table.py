"""The general reader: any table, to what it holds for each point."""

from collections.abc import Iterator

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.files.tables.archives import Source
from sadzobnik.files.tables.titles import fold

from .header.layouts import Sheet
from .header.quantities import Reader
from .options import MeterOptions
from .phrases import Name
from .series.quarter_hours import is_profile, read_profile
from .series.registers import read_readings
from .series.runs import Holding, Origin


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
