"""The plain layout for many points, read in blocks at the speed of polars.

This is only a short cut. A block with anything irregular in it goes to the general reader, which
gives it the same meaning or names the row at fault.
"""

from collections.abc import Iterator
from functools import partial
from itertools import chain
from typing import IO

from attrs import evolve

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.files.phrases import Say as FileSay
from sadzobnik.files.tables.allowance import TEXT, VALUES, Allowance
from sadzobnik.files.tables.archives import Source
from sadzobnik.files.tables.cells import cell_text
from sadzobnik.files.tables.dates import Moments
from sadzobnik.files.tables.numbers import Numbers
from sadzobnik.files.tables.sheets import Row, Table, text_rows, text_table
from sadzobnik.files.tables.titles import multiplier_in_name
from sadzobnik.files.text import MEGABYTE, decode

from ..any_table import origin_of, read_sheet
from ..flags import is_named
from ..frames import pl
from ..header.layouts import Sheet, find_header
from ..header.phrases import Doubt
from ..header.vocabulary import Role, role_of
from ..options import MeterOptions
from ..phrases import Name, Say
from ..series.runs import CHANNELS, PLACES, Holding, Origin
from .blocks import Blocks

BLOCK_BYTES, BLOCK_ROWS = 16 * MEGABYTE, 250_000
MOST_ROWS = 500_000_000
_HEAD = 16_384
_OWN = ("id", "start", *CHANNELS)
_POLARS = (pl.exceptions.PolarsError, pl.exceptions.PanicException)


def _is_plain(names: list[str]) -> bool:
    unique = len(set(names)) == len(names)
    return unique and {*_OWN[:3]} <= {*names} and all(n in _OWN or role_of(n) is Role.other for n in names)


def _origin(source: Source, names: list[str], options: MeterOptions) -> Origin:
    origin = Origin(str(source), source.name, Name.plain, source.found, "start")
    origin.columns = {name: name for name in names if name in CHANNELS}
    origin.beyond_plain = [name for name in names if name and name not in _OWN]
    origin.undirected = "feed_kw" not in names
    if origin.undirected and is_named(origin, options.feed_in_files):
        origin.columns["kw"] = "feed_kw"
    for option, said in (
        ("stamps", "start"),
        ("unit", "kW"),
        ("direction", "draw"),
        ("values", "consumption"),
    ):
        origin.settle(option, getattr(options, option), said)
    return origin


def _general(table: Table, origin: Origin, options: MeterOptions, header: Row) -> list[Holding]:
    if origin.columns["kw"] == "kw":
        options = evolve(options, feed_in_files=())
    id, start = map([cell.lower() for cell in header.cells].index, ("id", "start"))
    # A block may begin anywhere, so a row with no id cannot take the one above.
    if row := next((row for row in table.rows() if row.cell(start)[:1].isdigit() and not row.cell(id)), None):
        raise table.error(row.number, Problem.missing(), "id")
    sheet = Sheet(table, (), header, tuple(map(role_of, header.cells)), ())
    return read_sheet(sheet, origin, options)


def read_plain_csv(source: Source, options: MeterOptions) -> list[Holding] | None:
    """`None` if the file does not begin as the plain layout."""
    head = source.head(_HEAD)
    try:
        table = text_table(head.decode("utf-8-sig", "replace").rpartition("\n")[0], str(source))
        header, first, *others = table.rows()
        names = [cell.lower() for cell in header.cells]
        if header.number > 1 or not _is_plain(names) or multiplier_in_name(source.name):
            return None
        if not all(row.cell(names.index("id")) for row in (first, *others)):
            return None
        if Moments().read(first.cell(names.index("start"))).offset is None:
            return None
    except (InputError, ValueError):
        return None
    cells = (row.cell(at) for row in (first, *others) for at, name in enumerate(names) if name in CHANNELS)
    mark = Numbers.of(cells, table.separator, options.decimal).mark or (
        "." if table.separator == "," else None
    )
    if mark in (None, table.separator):
        return None
    options = evolve(options, decimal="comma" if mark == "," else "point")
    blocks = Blocks(_origin(source, names, options))
    parse = partial(
        pl.read_csv,
        has_header=False,
        separator=table.separator,
        decimal_comma=mark == ",",
        schema={name: pl.Decimal(38, PLACES) if name in CHANNELS else pl.String() for name in names},
    )
    line = 1
    with source.open() as stream:
        stream.readline()
        while block := _next_block(stream, seek=not source.steps):
            try:
                if blocks.add(frame := parse(block), line):
                    line += len(frame)
                    continue
            except _POLARS:
                pass
            rows = partial(text_rows, decode(block), table.separator, str(source), line)
            found = _general(evolve(table, rows=rows), blocks.origin, options, header)
            # A multiplier in one block is that of them all.
            if any(origin.multiplied for holding in found for origin in holding.origins()):
                return None
            blocks.holdings += found
            line += block.count(b"\n")
    return blocks.finish()


def _next_block(stream: IO[bytes], seek: bool) -> bytes:
    """Whole lines. Where seeking is cheap the end is found first, which saves copying the block."""
    if not seek:
        return stream.read(BLOCK_BYTES) + stream.readline(MEGABYTE)
    start = stream.tell()
    stream.seek(start + BLOCK_BYTES)
    rest = len(stream.readline(MEGABYTE))
    stream.seek(start)
    return stream.read(BLOCK_BYTES + rest)


def read_parquet(source: Source, options: MeterOptions, allowance: Allowance) -> list[Holding] | None:
    try:
        scan = pl.scan_parquet(
            source.read() if source.steps else source.path, glob=False, hive_partitioning=False
        )
        schema, height = scan.collect_schema(), scan.select(pl.len()).collect().item()
        names = [name.strip().lower() for name in schema]
        if _is_plain(names):
            if height > MOST_ROWS:
                raise InputError(Say.too_many_rows(most=MOST_ROWS))
            own = [pl.nth(at).alias(name) for at, name in enumerate(names) if name in _OWN]
            return _plain_parquet(scan.select(own), _origin(source, names, options), options)
        allowance.begin(source.path, workbook=False)
        allowance.spend(VALUES, height * len(names))
        texts = pl.col(pl.String, pl.Categorical).cast(pl.String).str.len_bytes().cast(pl.Int64).sum()
        allowance.spend(TEXT, sum(column.item() for column in scan.select(texts).collect()))
        header = Row(0, list(schema))
        rows = list(chain([header], _rows(scan.collect(), 0)))
    except (*_POLARS, OSError) as error:
        raise InputError(FileSay.unreadable(cause=str(error).partition("\n")[0])) from None
    sheet = find_header(Table(str(source), rows.__iter__))
    return read_sheet(sheet, origin_of(source, sheet), options) if sheet else None


def _plain_parquet(scan: pl.LazyFrame, origin: Origin, options: MeterOptions) -> list[Holding]:
    schema = scan.collect_schema()
    if isinstance(kind := schema["start"], pl.Datetime) and kind.time_zone is None:
        if options.clock not in ("utc", "winter"):
            raise InputError(Doubt.which_clock())
        shift = pl.duration(hours=int(options.clock == "winter"))
        scan = scan.with_columns((pl.col("start") - shift).dt.replace_time_zone("UTC"))
    blocks, line = Blocks(origin), 0
    for frame in scan.collect_batches(chunk_size=BLOCK_ROWS):
        if not blocks.add(frame, line):
            table = Table(origin.path, partial(_rows, frame, line))
            blocks.holdings += _general(table, blocks.origin, options, Row(0, frame.columns))
        line += len(frame)
    return blocks.finish()


def _rows(frame: pl.DataFrame, before: int) -> Iterator[Row]:
    # Through text, a 32-bit float keeps the digits that it was written with.
    frame = frame.with_columns(pl.col(pl.Float32).cast(pl.String).cast(pl.Float64))
    for number, values in enumerate(frame.iter_rows(), before + 1):
        if any(cells := [cell_text(value) for value in values]):
            yield Row(number, cells)
