"""Slovak electricity distribution tariffs, with every amount traced to its clause.

The public API is the names in `__init__.pyi`, which are also `__all__`. Each is imported when first used.
"""

from functools import cache
from importlib import import_module
from importlib.util import find_spec

from .version import VERSION as __version__  # noqa: F401

# Git on Windows checks the links to `domain` and `rules` out as text files. The folders are one level up.
if find_spec(".domain", __name__) is None:
    __path__.append(f"{__path__[0]}/..")


@cache
def _modules() -> dict[str, str]:
    """The module of each public name, from the lines `from .module import Name as Name`."""
    lines = __spec__.loader.get_data(f"{__path__[0]}/__init__.pyi").decode().splitlines()
    return {words[3]: words[1] for words in map(str.split, lines) if words[:1] == ["from"]}


def __getattr__(name: str) -> object:
    if name == "__all__":
        return __dir__()
    if name not in _modules():
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return globals().setdefault(name, getattr(import_module(_modules()[name], __name__), name))


def __dir__() -> list[str]:
    return sorted([*_modules(), "__version__"])
