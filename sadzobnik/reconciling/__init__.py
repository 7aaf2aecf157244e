"""An operator's invoice, held against the one that the rules give. A host words the result with these."""

from .report import outcome, reasons, sums

__all__ = ["outcome", "reasons", "sums"]
