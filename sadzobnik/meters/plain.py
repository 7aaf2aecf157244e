from .options import MeterOptions
from .runs import Holding
from .sources import Source


def read_parquet(source: Source, options: MeterOptions) -> list[Holding] | None:
    return None


def read_plain_csv(source: Source, options: MeterOptions) -> list[Holding] | None:
    return None
