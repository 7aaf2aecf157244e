"""From paths to meter data: each file goes to the reader for its content."""

import os
import re
from collections import defaultdict
from collections.abc import Iterable

from attrs import evolve

from sadzobnik.domain.basics.errors import InputError, located, quoted
from sadzobnik.domain.basics.messages import Message
from sadzobnik.files.tables.allowance import Allowance
from sadzobnik.files.tables.archives import Kind, Source, find
from sadzobnik.files.tables.phrases import Flaw
from sadzobnik.files.tables.sheets import Table, tables_of

from .any_table import origin_of, read_sheet
from .bulk.plain import read_parquet, read_plain_csv
from .data import MeterData
from .flags import check_flags
from .frames import pl
from .header.layouts import find_header, first_rows
from .header.phrases import Doubt
from .header.stamps import CoarseError
from .header.vocabulary import Meaning, names_reactive
from .mscons import mscons_table
from .options import MeterOptions
from .ownership import key_of
from .phrases import Name, Say
from .series.runs import Holding, Origin, Run

PathLike = str | os.PathLike[str]
_VERSION = re.compile(r"(?:.*/)?(.*)_V(\d{1,4})(?![0-9a-z])[^/]*", re.IGNORECASE)
_INVOICE_LINES = frozenset(("Číslo dokladu", "Položka", "Suma bez DPH"))


def read_meters(
    paths: PathLike | Iterable[PathLike], options: MeterOptions | None = None, *, check_options: bool = True
) -> MeterData:
    """Reads files, folders and zips. What is wrong with one point's data is raised when it is asked for.

    Without `check_options`, an option that these files overrule or do not need may be meant for others.
    """
    paths = [paths] if isinstance(paths, str | os.PathLike) else list(paths)
    options = options or MeterOptions()
    holdings: dict[str, Holding] = {}
    skipped: list[Message] = []
    allowance = Allowance()
    for source, kind in find(paths):
        with located(file=str(source)):
            found = _read(source, kind, options, allowance)
        if not found and not source.found:
            raise InputError(Say.not_meter_data() if found is None else Say.no_values(), file=str(source))
        if not found:
            skipped.append(Flaw.at(place=str(source), cause=Say.skipped()))
        elif titles := next((origin.beyond_plain for origin in found[0].origins()), None):
            skipped.append(Flaw.at(place=str(source), cause=Say.not_plain(titles=[*map(quoted, titles)])))
        for holding in found or ():
            if (first := holdings.setdefault(key_of(holding.id), holding)) is not holding:
                first += holding
    if paths and not holdings:
        raise InputError(Say.nothing_found(), file=", ".join(map(str, paths)))
    for holding in holdings.values():
        _apply_corrections(holding)
    unused = check_flags(list(holdings.values()), options) if paths and check_options else []
    return MeterData(holdings, options, (*skipped, *unused))


def joined(parts: Iterable[MeterData], options: MeterOptions) -> MeterData:
    """Files that were read apart, as if they were read together. The parts stay as they are."""
    holdings: dict[str, Holding] = {}
    for part in parts:
        for key, holding in part.holdings.items():
            whole = holdings.setdefault(key, Holding(holding.id))
            whole += holding
    for holding in holdings.values():
        _apply_corrections(holding)
    return MeterData(holdings, options)


def _read(source: Source, kind: Kind, options: MeterOptions, allowance: Allowance) -> list[Holding] | None:
    """`None` if the file is not meter data at all."""
    if kind is Kind.document:
        return None
    if kind is Kind.parquet:
        return read_parquet(source, options, allowance)
    if kind is Kind.xml:
        if (table := mscons_table(source)) is None:
            return None
        sheet = find_header(table)
        origin = Origin(str(source), source.name, Name.mscons, source.found)
        return read_sheet(sheet, origin, options) if sheet else []
    if kind is Kind.text and (plain := read_plain_csv(source, options)) is not None:
        return plain
    try:
        tables = tables_of(source, kind, allowance)
    except InputError as error:
        if source.found and error.message.code == "not_text":
            return None
        raise
    return _read_tables(source, tables, options)


def _read_tables(source: Source, tables: list[Table], options: MeterOptions) -> list[Holding] | None:
    # An invoice's lines have a point, days and kWh too, but its kW are those reserved.
    if any(_INVOICE_LINES.issubset(row.cells) for table in tables for row in first_rows(table)):
        return None
    headed = [(table, find_header(table)) for table in tables]
    elsewhere = [(table, first_rows(table)) for table, sheet in headed if sheet is None]
    sheets = [evolve(sheet, elsewhere=elsewhere) for _, sheet in headed if sheet]
    found: list[Holding] = []
    for sheet in sheets[:1] if sheets and sheets[0].layout.first_sheet_only else sheets:
        try:
            found += read_sheet(sheet, origin_of(source, sheet), options)
        except CoarseError as error:
            found.append(Holding("", faults=[error]))
    # Beside its quarter-hours, a workbook's hourly and monthly sheets are only sums of them.
    if len(sheets) > 1 and any(holding.runs for holding in found):
        found = [h for h in found if h.runs or any(not isinstance(f, CoarseError) for f in h.faults)]
    for holding in found:
        if holding.faults and not holding.id:
            raise holding.faults[0]
    origins = [origin for holding in found for origin in holding.origins()]
    read = {origin.sheet for origin in origins}
    unread = [table for table in tables if table.sheet not in read]
    for origin in origins:
        origin.passed_over = [table.sheet for table in unread]
    # A bill without energy is refused, but one without reactive energy only lacks its surcharge.
    held = {key.replace("kvarh", "kvar") for origin in origins for key in origin.columns.values()}
    for table in unread if origins else ():
        if lost := [Name[channel] for channel in sorted(_reactive_in(table) - held)]:
            origins[0].note(Doubt.sheet_unused(sheet=quoted(table.sheet), what=lost))
    return found if sheets else None


def _reactive_in(table: Table) -> set[str]:
    """The channels that a sheet names, whether or not it can be read."""
    cells = {table.sheet, *(cell for row in first_rows(table) for cell in row.cells if len(cell) < 80)}
    return {Meaning.of(cell).channel for cell in cells if not cell[:1].isdigit() and names_reactive(cell)}


def _apply_corrections(holding: Holding) -> None:
    """The quarter-hours in a file named ..._V2 replace those in ..._V1."""
    families: dict[tuple[str, str], list[tuple[int, int]]] = defaultdict(list)
    for at, run in enumerate(holding.runs):
        if found := _VERSION.fullmatch(run.origin.name):
            families[found[1].lower(), run.channel].append((int(found[2]), at))
    for family in families.values():
        for version, at in family:
            for later in (holding.runs[other] for newer, other in family if newer > version):
                holding.runs[at] = _without(holding.runs[at], later)


def _without(run: Run, later: Run) -> Run:
    replaced = pl.concat([later.slot_series(), pl.Series([*later.refused], dtype=pl.Int32)])
    kept = run.where(~run.slot_series().is_in(replaced.implode()))
    if len(kept.slots) < len(run.slots):
        later.origin.note(Say.corrects(other=run.origin.name))
    gone = set(replaced) if run.substituted else set()
    return evolve(kept, substituted=[slot for slot in run.substituted if slot not in gone])
