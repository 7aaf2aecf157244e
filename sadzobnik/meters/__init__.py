"""Meter files: quarter-hours, readings and register states, in whatever table they come."""

from importlib import import_module
from typing import TYPE_CHECKING

from .options import MeterOptions

if TYPE_CHECKING:
    from sadzobnik.files.point_lists import read_point_list

    from .data import MeterData, Metered, coincident_peaks
    from .point_readings import metered
    from .reader import joined, read_meters

__all__ = [
    "MeterData",
    "MeterOptions",
    "Metered",
    "coincident_peaks",
    "joined",
    "metered",
    "read_meters",
    "read_point_list",
]

# Loaded on first use: polars takes longer to import than a bill takes to make.
_MODULES = {
    "MeterData": ".data",
    "Metered": ".data",
    "coincident_peaks": ".data",
    "joined": ".reader",
    "metered": ".point_readings",
    "read_meters": ".reader",
    "read_point_list": "sadzobnik.files.point_lists",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(_MODULES[name], __name__), name)
