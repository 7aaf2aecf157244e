"""What a user says about meter files where the files do not."""

from attrs import field, frozen

from sadzobnik.domain.basics.values import checked, each, naming, one_of, to_flag, to_text
from sadzobnik.rules.schedule import Schedule


def _schedule(value: object) -> str:
    return Schedule.parse(to_text(value)).text


def _words(value: object) -> tuple[str, ...]:
    return each(to_text)([value] if isinstance(value, str) else value)


@frozen(kw_only=True, field_transformer=naming)
class MeterOptions:
    """An option settles what a file leaves open. One that the files only contradict is refused."""

    stamps: str | None = checked(one_of(["start", "end"]), None)
    unit: str | None = checked(one_of(["kW", "kWh"]), None)
    direction: str | None = checked(one_of(["draw", "feed-in"]), None)
    # Patterns of the names of files that hold feed-in, among others that hold draw.
    feed_in_files: tuple[str, ...] = field(default=(), converter=_words)
    nt: str | None = field(default=None, converter=_schedule)
    decimal: str | None = checked(one_of(["comma", "point"]), None)
    date_order: str | None = checked(one_of(["dmy", "mdy"]), None)
    clock: str | None = checked(one_of(["local", "winter", "utc"]), None)
    valid_statuses: tuple[str, ...] = field(default=(), converter=_words)
    values: str | None = checked(one_of(["states", "consumption"]), None)
    multiplier: str | None = checked(one_of(["apply", "ignore"]), None)
    allow_implausible: bool = field(default=False, converter=to_flag)
