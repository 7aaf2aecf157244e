"""The general reader: any table, to what it holds for each point."""

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.exact import exactly
from sadzobnik.files.tables.archives import Source
from sadzobnik.files.tables.titles import fold

from .header.asides import check_asides, check_meters
from .header.layouts import Sheet
from .header.quantities import Reader
from .options import MeterOptions
from .phrases import Name
from .series.quarter_hours import is_profile, read_profile
from .series.registers import read_readings
from .series.runs import Holding, Origin


def origin_of(source: Source, sheet: Sheet) -> Origin:
    origin = Origin(str(source), source.name, sheet.layout.name, source.found, sheet=sheet.table.sheet)
    words = fold(" ".join([sheet.title, *sheet.header.cells]))
    origin.includes_losses = any(p in words for p in ("so stratami", "vratane strat", "including losses"))
    return origin


def read_sheet(sheet: Sheet, origin: Origin, options: MeterOptions) -> list[Holding]:
    """A fault in the rows of a named point is that point's alone."""
    with exactly():
        reader = Reader(sheet, origin, options)
        points = reader.points()
        longest = max(points.values(), key=len)
        profile = origin.layout in (Name.plain, Name.mscons) or is_profile(reader, longest)
        if origin.layout is Name.table:
            origin.layout = Name.wide if sheet.wide else Name.table if profile else Name.readings
        holdings = []
        for id, rows in points.items():
            reader.origin, holding = origin.for_one_point(), Holding(id)
            try:
                if profile:
                    holding.runs += [run for run in read_profile(reader, rows) if run.extent()]
                else:
                    read_readings(reader, rows, holding)
                    reader.origin.draw_assumed = False  # As in a point file, a reading's bare kWh is draw.
                check_asides(reader, rows)
                check_meters(reader, rows)
            except InputError as error:
                if not id:
                    raise
                holding.faults.append(error.with_traceback(None))
            if holding.faults or holding.origins():
                holdings.append(holding)
        return holdings
