"""What `sadzobnik rules` does, from Python. Every result has `.text(lang)` and goes into `to_json`."""

from .checking import check
from .comparing import diff
from .describing import kinds
from .prices import price_list
from .shelf import overview
from .values import to_json

__all__ = ["check", "diff", "kinds", "overview", "price_list", "to_json"]
