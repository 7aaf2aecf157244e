"""What a host needs to show a rulebook and its findings on pages of its own."""

from sadzobnik.domain.rozhodnutie import Rozhodnutie
from sadzobnik.files.rulebooks import path_of, survey
from sadzobnik.rules.reading.extension import is_under
from sadzobnik.rules.reading.place import Figure
from sadzobnik.rules.reading.register import Clause
from sadzobnik.rules.reading.rulebook import Rulebook

from .checking import Report
from .completeness import MARKS
from .findings import Finding
from .plausibility import odd_sizes
from .titles import title_of, worded
from .values import flattened, settings, shown

__all__ = [
    "MARKS",
    "Clause",
    "Figure",
    "Finding",
    "Report",
    "Rozhodnutie",
    "Rulebook",
    "flattened",
    "is_under",
    "odd_sizes",
    "path_of",
    "settings",
    "shown",
    "survey",
    "title_of",
    "worded",
]
