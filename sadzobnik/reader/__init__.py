"""Reading a price decision from its PDF or text: `written(read("decision.pdf"))` is its rulebook."""

from .proposal import read
from .templates import quoting
from .writing import written

__all__ = ["quoting", "read", "written"]
