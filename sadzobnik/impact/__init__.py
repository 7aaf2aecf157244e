"""What another decision would cost an operator's customers. Needs the extra `invoicing`."""

from .pricing import impact
from .results import Impact

__all__ = ["Impact", "impact"]
