"""Meter files: quarter-hours, readings and register states, in whatever table they come."""

from .data import MeterData, Metered, coincident_peaks
from .link import metered
from .options import MeterOptions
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
