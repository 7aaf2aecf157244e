"""The audit page: one HTML file that needs no script and no network. Also parts for a host's pages."""

from ..timeline import terms_table
from ..verdicts import event_text
from .pages import decisions_of
from .rendering import environment
from .sections import summaries

__all__ = ["decisions_of", "environment", "event_text", "summaries", "terms_table"]
