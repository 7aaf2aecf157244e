"""What `sadzobnik rules` does, from Python. Each result has `.text(lang)`; a report goes into `to_json`."""

from .checking import check
from .comparing import diff
from .describing import kinds
from .prices import price_list
from .shelf import overview
from .skeleton import skeleton
from .values import to_json

__all__ = ["check", "diff", "kinds", "overview", "price_list", "skeleton", "to_json"]
