"""Meter files: quarter-hours, readings and register states, in whatever table they come."""

from importlib import import_module
from typing import TYPE_CHECKING

from .options import MeterOptions

if TYPE_CHECKING:
    from .data import MeterData, Metered, coincident_peaks
    from .link import metered
    from .points import read_point_list
    from .reader import read_meters

__all__ = [
    "MeterData",
    "MeterOptions",
    "Metered",
    "coincident_peaks",
    "metered",
    "read_meters",
    "read_point_list",
]

# Loaded on first use: polars takes longer to import than a bill takes to make.
_HOMES = {"metered": "link", "read_point_list": "points", "read_meters": "reader"}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f".{_HOMES.get(name, 'data')}", __name__), name)
