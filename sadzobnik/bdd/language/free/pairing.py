"""Which figure belongs to which name: `MRK 500 kW a 400 kW RK`, `2 000 kWh vo VT a v NT 6 000 kWh`."""

from itertools import groupby

from .parts import Part

# The names that a figure of each kind can have.
_NAMES = {
    "kw": ("rk", "mrk", "feed_mrk", "peak", "feed_peak"),
    "amps": ("rk",),
    "kwh": ("vt", "nt"),
    "kvarh": ("draw", "supply"),
    "number": ("mrk", "peak", "vt", "nt", "draw", "supply"),
}
_EXCESSES = {"rk": "prekrocenie_rk", "mrk": "prekrocenie_mrk", "feed_mrk": "prekrocenie_mrk_odm"}


def paired(parts: list[Part]) -> list[Part]:
    """A figure takes the kind of its name, as `rk_is`, and the name goes. What is in doubt stays apart."""
    parts = [Part(part.text, dict(part.kinds), part.preposition) for part in parts]
    parts = _with_supply(_with_excess(parts))
    clauses = [list(group) for _, group in groupby(parts, lambda part: "and" in part.kinds)]
    for clause in clauses:
        for unit, names in _NAMES.items():
            _pair(clause, unit, names)
    for clause, later in zip(clauses, clauses[2:], strict=False):
        _share(clause, later)
    return [part for clause in clauses for part in clause]


def _name(part: Part, names: tuple[str, ...]) -> str | None:
    return next((name for name in names if name in part.kinds), None)


def _pair(clause: list[Part], unit: str, names: tuple[str, ...]) -> None:
    row = [part for part in clause if unit in part.kinds or _name(part, names)]
    figures = [part for part in row if unit in part.kinds]
    named = [part for part in row if unit not in part.kinds]
    if not figures or not named:
        return
    if len({_name(part, names) for part in named}) == 1:
        pairs = [(named[0], figure) for figure in figures]
    elif len(named) == len(figures) and all(
        (unit in one.kinds) != (unit in other.kinds) for one, other in zip(row[::2], row[1::2], strict=True)
    ):
        pairs = list(zip(named, figures, strict=True))
    else:
        return
    for name, figure in pairs:
        figure.kinds = {f"{_name(name, names)}_is": figure.kinds[unit]}
    clause[:] = [part for part in clause if not any(part is name for name in named)]


def _share(clause: list[Part], later: list[Part]) -> None:
    """“MRK aj RK sú 500 kW.”"""
    figures = [part for part in later if part.kinds.keys() & {"rk_is", "mrk_is"}]
    if len(figures) == 1 and (name := _name(clause[-1], ("rk", "mrk"))):
        clause[-1].kinds = {f"{name}_is": figures[0].text}


def _with_excess(parts: list[Part]) -> list[Part]:
    """“RK sa neprekročí” names the charge as “prekročenie RK” does."""
    limits = [part for part in parts if _name(part, tuple(_EXCESSES))]
    excesses = [part for part in parts if "excess" in part.kinds]
    if len(limits) != 1 or len(excesses) != 1:
        return parts
    charge = _EXCESSES[_name(limits[0], tuple(_EXCESSES)) or ""]
    excesses[0].kinds = {"charge": charge, charge: charge}
    return [part for part in parts if part is not limits[0]]


def _with_supply(parts: list[Part]) -> list[Part]:
    """Reactive energy that is delivered is a supply: “dodalo sa 500 kVArh jalovej energie”."""
    verbs, draws = ([part for part in parts if kind in part.kinds] for kind in ("delivered", "draw"))
    if len(verbs) != 1 or len(draws) != 1:
        return parts
    draws[0].kinds = {"supply": "supply"}
    return [part for part in parts if part is not verbs[0]]
