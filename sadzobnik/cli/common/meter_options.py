"""The flags that settle what a meter file leaves open, for every command that takes one."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Annotated, Any, TypeVar

import typer

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.meters import MeterOptions

T = TypeVar("T")

# Field of MeterOptions: its flag, what the flag takes, and its help.
_FLAGS = {
    "stamps": ("--stamps", "start|end", "Whether a time marks the start or the end of its quarter-hour."),
    "unit": ("--unit", "kW|kWh", "The unit of values whose header gives none."),
    "direction": ("--direction", "draw|feed-in", "The direction of values whose header gives none."),
    "feed_in_files": ("--feed-in-file", "PATTERN", "Names of the files that hold feed-in; repeatable."),
    "nt": ("--nt", "SCHEDULE", "The low band: 22:00-06:00, or 'mon-fri 22:00-06:00; sat-sun 00:00-24:00'."),
    "decimal": ("--decimal", "comma|point", "The decimal mark, where 1.234 could be either."),
    "date_order": ("--date-order", "dmy|mdy", "The order in a date such as 01/02/2026."),
    "clock": ("--clock", "local|winter|utc", "The clock of times without a zone; local by default."),
    "valid_statuses": ("--valid-status", "WORD", "A status that marks a good value; repeatable."),
    "values": ("--values", "states|consumption", "Whether rising energy is a register's states."),
    "multiplier": ("--multiplier", "apply|ignore", "Whether the files' multipliers are yet to be applied."),
    "allow_implausible": ("--allow-implausible", "", "Bill power beyond ten times the MRK, with a warning."),
}
_REPEATABLE = ("feed_in_files", "valid_statuses")


def _parameter(name: str) -> inspect.Parameter:
    flag, takes, text = _FLAGS[name]
    option = typer.Option(flag, metavar=takes, help=text, rich_help_panel="Meter files", show_default=False)
    if not takes:
        return inspect.Parameter(
            name, inspect.Parameter.KEYWORD_ONLY, default=False, annotation=Annotated[bool, option]
        )
    kind = Annotated[list[str] | None, option] if name in _REPEATABLE else Annotated[str | None, option]
    return inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None, annotation=kind)


def with_meter_options(command: Callable[..., T]) -> Callable[..., T]:
    """Replaces a command's `meter_options` parameter with one flag for each of its fields."""
    signature = inspect.signature(command, eval_str=True)
    kept = [parameter for name, parameter in signature.parameters.items() if name != "meter_options"]
    parameters = [*kept, *map(_parameter, _FLAGS)]

    @wraps(command)
    def run(*args: Any, **values: Any) -> T:
        given = {name: value for name in _FLAGS if (value := values.pop(name, None))}
        try:
            options = MeterOptions(**given)
        except InputError as error:
            error.place = _FLAGS[error.place][0]
            raise
        return command(*args, meter_options=options, **values)

    run.__signature__ = signature.replace(parameters=parameters)  # type: ignore[attr-defined]
    run.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    return run
