"""Invoice lines as a table. They are gathered as JSON lines, and polars turns those into the file."""

from collections.abc import Iterator
from pathlib import Path

import msgspec

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.faktura import CENTS, Faktura, Line
from sadzobnik.files.phrases import Say as FileSay
from sadzobnik.files.text import MEGABYTE

SUFFIXES = (".csv", ".parquet")
_DAYS = ("invoice_from", "invoice_to", "from", "to")
COLUMNS = ("id", "sustava", "sadzba", *_DAYS[:2], "code", "variant", *_DAYS[2:], "amount", "clauses")
_CONTROLS = r"[\p{Cc}\u2028-\u202e\u2066-\u2069]"
# Where a spreadsheet would see a formula: at the start of a cell, also if it splits on another separator.
_FORMULA = r"""(^|[,;])([\s"]*[=+\-@])"""


def row_of(faktura: Faktura, sustava: str, sadzba: str, line: Line) -> bytes:
    whole, own = faktura.period, line.period
    head = faktura.id, sustava, sadzba, whole.from_, whole.to, line.code._name_, line.variant
    values = (*head, own.from_, own.to, f"{line.trace.value:f}", ", ".join(line.clauses))
    return msgspec.json.encode(dict(zip(COLUMNS, values, strict=True)))


def write_lines(rows: Path, target: Path, suffix: str, lang: Language) -> None:
    from sadzobnik.meters.frames import pl

    schema = pl.Schema(dict.fromkeys(COLUMNS, pl.String))

    def blocks(*_: object) -> Iterator[pl.DataFrame]:
        # polars' own scan would map the whole file into memory.
        with rows.open("rb") as source:
            while block := source.read(8 * MEGABYTE) + source.readline():
                yield pl.read_ndjson(block, schema=schema)

    try:
        with target.open("wb") as file:
            frame = pl.io.plugins.register_io_source(blocks, schema=schema).with_columns(
                pl.col(_DAYS).str.to_date("%Y-%m-%d"), pl.col("amount").cast(pl.Decimal(38, CENTS))
            )
            if suffix == ".parquet":
                frame.sink_parquet(file, row_group_size=100_000)
                return
            harmless = pl.col(pl.String).str.replace_all(_CONTROLS, " ").str.replace_all(_FORMULA, "$1'$2")
            frame.with_columns(harmless).sink_csv(
                file,
                include_bom=True,
                separator=";" if lang == "sk" else ",",
                decimal_comma=lang == "sk",
                line_terminator="\r\n",
            )
    except pl.exceptions.PolarsError as error:
        raise InputError(FileSay.unwritable(cause=str(error).partition("\n")[0])) from None
