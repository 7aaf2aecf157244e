"""Which figure belongs to which name: `MRK 500 kW a 400 kW RK`, `2 000 kWh vo VT a v NT 6 000 kWh`."""

from itertools import groupby, pairwise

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
    for old, new in pairwise(parts):
        # “Z 350 na 420 kW.”
        if old.preposition == "from" and "number" in old.kinds and "kw" in new.kinds:
            old.kinds = {"kw": f"{old.text} {new.text[-2:]}"}
    parts = _with_phases(_with_supply(_with_excess(parts)))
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
    """“RK sa neprekročí” names the charge as “prekročenie RK” does, and so does its “ani MRK”."""
    limits = [part for part in parts if _name(part, tuple(_EXCESSES))]
    excesses = [part for part in parts if "excess" in part.kinds]
    if len(limits) == len(excesses) == 1:
        _as_excess(limits[0])
        return [part for part in parts if part is not excesses[0]]
    for first, joint, second in zip(parts, parts[1:], parts[2:], strict=False):
        if first.kinds.get("charge") in _EXCESSES.values() and joint.text == "ani" and second in limits:
            _as_excess(second)
    return parts


def _as_excess(limit: Part) -> None:
    charge = _EXCESSES[_name(limit, tuple(_EXCESSES)) or ""]
    limit.kinds = {"charge": charge, charge: charge}


def _with_supply(parts: list[Part]) -> list[Part]:
    """Reactive energy that is delivered is a supply: “dodalo sa 500 kVArh jalovej energie”."""
    verbs, figures = ([part for part in parts if kind in part.kinds] for kind in ("delivered", "kvarh"))
    names = [part for part in parts if part.kinds.keys() & {"draw", "supply"}]
    if len(verbs) != 1 or len(figures or names) != 1:
        return parts
    if not figures:
        verbs[0].kinds = dict.fromkeys(("charge", "jalova_dodavka"), "jalova_dodavka")
        return [part for part in parts if part is not names[0]]
    figures[0].kinds = {"supply_is": figures[0].text}
    return [part for part in parts if part not in verbs + names]


def _with_phases(parts: list[Part]) -> list[Part]:
    """“Trojfázový istič 25 A” is 3x25."""
    phases = [(part, name) for part in parts if (name := _name(part, ("phases_1", "phases_3")))]
    amps = [part for part in parts if "amps" in part.kinds]
    if len(phases) != 1 or len(amps) != 1:
        return parts
    amps[0].kinds = {"istic": f"{phases[0][1][-1]}x{amps[0].text}"}
    return [part for part in parts if part is not phases[0][0]]
