"""The operator's desk: the folder's inputs and points, customers' requests, and what is left to do."""

from ..folder.names import LEVIES, METERS, RULES, SETTINGS, WORKBOOK
from ..folder.settings import load_settings
from .inputs import kind_of

__all__ = ["LEVIES", "METERS", "RULES", "SETTINGS", "WORKBOOK", "kind_of", "load_settings"]
