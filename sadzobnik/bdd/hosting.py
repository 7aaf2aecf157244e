"""What a program needs to edit, run and write scenarios for its own users."""

from .editing import Completion, check, complete
from .reports.outcomes import totals
from .reports.step_list import steps_text, steps_with, words_text
from .reports.transcript import Transcript
from .running.outcome import Outcome
from .running.runner import run
from .running.shelf import Shelf

__all__ = [
    "Completion",
    "Outcome",
    "Shelf",
    "Transcript",
    "check",
    "complete",
    "run",
    "steps_text",
    "steps_with",
    "totals",
    "words_text",
]
