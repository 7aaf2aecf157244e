"""What a host needs to lead a person through the review of a decision that was read."""

from sadzobnik.rules.reading.review import AGREES, MENDED, UNENFORCED

from .figures import entries, key_of
from .fingerprint import file_of
from .proposal import Proposal
from .templates import decision_in
from .text.tokens import unaccented
from .writing import Answers

__all__ = [
    "AGREES",
    "MENDED",
    "UNENFORCED",
    "Answers",
    "Proposal",
    "decision_in",
    "entries",
    "file_of",
    "key_of",
    "unaccented",
]
