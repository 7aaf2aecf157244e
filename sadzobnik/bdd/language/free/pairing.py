"""Which figure belongs to which name: `MRK 500 kW a 400 kW RK`, `2 000 kWh vo VT a v NT 6 000 kWh`."""

import re
from itertools import groupby, pairwise

from attrs import evolve

from ..notation import fold
from .values import IDLE, TIMES, Part, kinds_of

# The names that a figure of each kind can have.
_NAMES = {
    "kw": ("rk", "mrk", "feed_mrk", "peak", "feed_peak", "installed", "feed_rk"),
    "watts": ("installed", "peak"),
    "percent": ("transformer_losses",),
    "amps": ("rk",),
    "kwh": ("vt", "nt"),
    "kvarh": ("draw", "supply"),
    "number": ("mrk", "peak", "vt", "nt", "draw", "supply", "ucinnik", "cos", "tan"),
}
_EXCESSES = {"rk": "prekrocenie_rk", "mrk": "prekrocenie_mrk", "feed_mrk": "prekrocenie_mrk_odm"}
_PLANT = {"feed", "source"}
_OF_FEED = {"mrk": "feed_mrk", "rk": "feed_rk", "prekrocenie_mrk": "prekrocenie_mrk_odm"}


def paired(parts: list[Part]) -> list[Part]:
    """A figure takes the kind of its name, as `rk_is`, and the name goes. What is in doubt stays apart."""
    parts = [evolve(part, kinds=dict(part.kinds)) for part in parts]
    for mark in (_mark_shorthand, _mark_type, _mark_flow, _mark_equipment, _mark_overrun):
        mark(parts)
    parts = _with_phases(_with_excess(_with_feed(parts)))
    clauses = [_with_direction(list(group)) for _, group in groupby(parts, lambda part: "and" in part.kinds)]
    for clause in clauses:
        for unit, names in _NAMES.items():
            _pair(clause, unit, names)
    for clause, later in zip(clauses, clauses[2:], strict=False):
        _share(clause, later)
    parts = [part for clause in clauses for part in clause]
    if sum(not part.kinds.keys().isdisjoint({"kw", *_NAMES["kw"]}) for part in parts) == 2:
        # “Zmena RK na mesačnú, 200 kW.”
        _pair(parts, "kw", ("rk", "mrk"))
    return parts


def _name(part: Part, names: tuple[str, ...]) -> str | None:
    return next((name for name in names if name in part.kinds), None)


def _pair(clause: list[Part], unit: str, names: tuple[str, ...]) -> None:
    row = [part for part in clause if unit in part.kinds or _name(part, names)]
    figures = [part for part in row if unit in part.kinds]
    if not figures or not (named := [part for part in row if unit not in part.kinds]):
        return
    if len({_name(part, names) for part in named}) == 1:
        pairs = [(named[0], figure) for figure in figures]
    elif len(named) == len(figures) and all(a.has(unit) != b.has(unit) for a, b in [*pairwise(row)][::2]):
        pairs = list(zip(named, figures, strict=True))
    else:
        return
    for name, figure in pairs:
        figure.kinds = {f"{_name(name, names)}_is": figure.kinds[unit]}
        figure.preposition = "from" if name.after == "instead" and not figure.after else figure.preposition
    clause[:] = [part for part in clause if not any(part is name for name in named)]


def _share(clause: list[Part], later: list[Part]) -> None:
    """“MRK aj RK sú 500 kW.”"""
    figures = [part for part in later if part.kinds.keys() & {"rk_is", "mrk_is"}]
    if len(figures) == 1 and (name := _name(clause[-1], ("rk", "mrk"))):
        clause[-1].kinds = {f"{name}_is": figures[0].text}


def _mark_shorthand(parts: list[Part]) -> None:
    for old, new in pairwise(parts):
        # “Z 350 na 420 kW.”
        if old.preposition == "from" and "number" in old.kinds and "kw" in new.kinds:
            old.kinds = {"kw": f"{old.text} {new.text[-2:]}"}
        if old.has("is") and not old.has("was") and new.has("original"):
            new.kinds["holds"] = "holds"  # “The RK is the original 400 kW.”
    for first, sign, second in zip(parts, parts[1:], parts[2:], strict=False):
        # “MRK = RK = 300 kW.”
        if "is" in sign.kinds and _name(first, ("rk", "mrk")) and _name(second, ("rk", "mrk")):
            sign.kinds = {"and": "and"}
    for part in parts if any("rk" in part.kinds for part in parts) else ():
        # “RK na rok.”
        if "intended" in part.kinds and fold(part.text) in ("rok", "year"):
            part.kinds = {"months": "months_12", "months_12": "months_12"}
        elif fold(part.text) == "na mesiac":
            part.kinds = {"months": "months_1", "months_1": "months_1"}


def _mark_type(parts: list[Part]) -> None:
    """In “the monthly RK costs” the word is a type. In “the monthly RK charge” it may be a frequency."""
    for kind, rk, noun in zip(parts, parts[1:], [*parts[2:], None], strict=False):
        if kind.has("rk") and rk.has("months") and re.search("(n[au]|ej|ou|-month)$", fold(rk.text)):
            kind, rk, noun = rk, Part("", kind.kinds), None
        is_term = rk.has("pristup") and re.search(r"-month$|\wmesacn", fold(kind.text))
        is_rk = is_term or rk.has("rk") or re.fullmatch(r"[ck]apacit\w+", rk.text)
        if kind.has("months") and not rk.after and is_rk:
            doubtful = noun and noun.has("line") and not noun.after and kind.has("months_1")
            kind.kinds = {} if doubtful else dict.fromkeys(("months", "typed"), kind.kinds["months"])
        elif kind.has("months") and rk.has("bill", "advance") and not rk.after:
            # “Two monthly invoices”, and not “two invoices monthly”.
            kind.kinds["covering"] = kind.kinds["months"]


def _mark_flow(parts: list[Part]) -> None:
    """What goes into the network is delivered, and what comes out of it is not."""
    if any(it.has("kwh", "kvarh", "peak") for it in parts) and not any(it.has("sustava") for it in parts):
        delivered = any(part.has("delivered") for part in parts)
        for part in (part for part in parts if part.has("network")):
            if part.after in ("to", "until") and not delivered:
                part.kinds = {"delivered": "delivered"}
            elif part.preposition == "from" and delivered:
                part.kinds = {"misplaced": ""}


def _mark_equipment(parts: list[Part]) -> None:
    """“Only a charger”, and the losses of a step that speaks of a transformer."""
    for only, charger in pairwise(parts):
        if "only" in only.kinds and charger.kinds.get("flag") == "charger":
            only.kinds = {"flag": "charging_only"}
    for part in parts if kinds_of(parts) & {"secondary", "transformer"} else ():
        part.kinds = {"transformer_losses": ""} if part.has("straty") else part.kinds


def _mark_overrun(parts: list[Part]) -> None:
    """The figure is by how much in “the excess is 30 kW”, and not in “an RK of 30 kW is exceeded”."""
    row = [part for part in parts if not part.has(*TIMES, "rk", "mrk", "bill", "pay", "money")]
    for place, part in enumerate(row):
        before = [it for it in row[:place] if not it.has("is") and it.after != "with"][-1:]
        is_joined = part.lead or (place and row[place - 1].has("is"))
        is_named = any(it.has("overrun") for it in before * bool(is_joined) + row[place + 1 :][:1])
        if part.has("kw") and is_named and part.lead in ("", "of", "vo", "for", "za"):
            part.preposition = "by"


def _with_feed(parts: list[Part]) -> list[Part]:
    """A capacity is the plant's where it stands before “feed-in”, or the step speaks of nothing else."""
    kinds = kinds_of(parts)
    subject = next((part.kinds.keys() for part in parts if IDLE.isdisjoint(part.kinds)), set[str]())
    fed = [part for part in parts if part.kinds.keys() & _OF_FEED]
    alone = kinds & {"feed", "delivered"} and not kinds & {"and", "sadzba", "sustava"}
    if len(fed) > 1 or not (alone or subject & _PLANT):
        fed = [one for one, other in pairwise(parts) if "feed" in other.kinds and one.kinds.keys() & _OF_FEED]
    for part in fed:
        kind = _OF_FEED[next(kind for kind in _OF_FEED if kind in part.kinds)]
        part.kinds = {kind: kind} | ({"charge": kind} if "charge" in part.kinds else {})
    measured = any("period" in part.kinds and not part.preposition for part in parts)
    if measured or kinds & {"kwh", "kvarh", "reactive"} or not (fed or kinds & _PLANT):
        return parts
    if {"peak", "delivered"} <= kinds and "sustava" not in kinds:
        return parts
    # What is left describes the plant, whose “power” is the installed one.
    for part in parts:
        part.kinds = {"installed": "installed"} if "peak" in part.kinds else part.kinds
    return [part for part in parts if "delivered" not in part.kinds]


def _with_excess(parts: list[Part]) -> list[Part]:
    """“RK sa neprekročí” names the charge as “prekročenie RK” does, and so does its “ani MRK”."""
    limits = [part for part in parts if _name(part, tuple(_EXCESSES))]
    excesses = [part for part in parts if "excess" in part.kinds]
    # “30 kW nad RK.”
    excesses += [one for one, after in pairwise(parts) if "above" in one.kinds and after in limits]
    negated = {"not", "and"} <= kinds_of(parts)
    if len(excesses) == 1 and (len(limits) == 1 or (limits and negated)):
        for limit in limits:
            _as_excess(limit)
        return [part for part in parts if part is not excesses[0]]
    for first, joint, second in zip(parts, parts[1:], parts[2:], strict=False):
        is_excess = first.kinds.get("charge") in _EXCESSES.values()
        if negated and is_excess and joint.has("and") and second in limits:
            _as_excess(second)
    return parts


def _as_excess(limit: Part) -> None:
    charge = _EXCESSES[_name(limit, tuple(_EXCESSES)) or ""]
    limit.kinds = {"charge": charge, charge: charge}


def _with_direction(clause: list[Part]) -> list[Part]:
    """Reactive energy is drawn, unless it is capacitive or delivered: “dodalo sa 500 kVArh jaloviny”."""
    figures = [part for part in clause if "kvarh" in part.kinds]
    names = [part for part in clause if part.kinds.keys() & {"reactive", "supply", "jalova_dodavka"}]
    verbs = [part for part in clause if "delivered" in part.kinds]
    if verbs and not figures + names:
        # “Dodával najviac 300 kW.”
        alone = [part.has("kw") for part in clause if part.has("kw", "kwh")] == [True]
        peaks = [part for part in clause if part.has("peak") and alone]
        for part in peaks:
            part.kinds = {"feed_peak": "feed_peak"}
        return [part for part in clause if not (peaks and part in verbs)]
    supplied = verbs or any("reactive" not in part.kinds for part in names)
    if not supplied or len(figures) > 1 or any("draw" in part.kinds for part in clause):
        for part in names:
            part.kinds = {"draw": "draw"} if "reactive" in part.kinds else part.kinds
        return clause
    kept, charge = (figures + names)[0], "jalova_dodavka"
    as_name = {"supply": "supply", "charge": charge, charge: charge}
    kept.kinds = {"supply_is": kept.text} if figures else as_name
    return [part for part in clause if part is kept or part not in verbs + names]


def _with_phases(parts: list[Part]) -> list[Part]:
    """“Trojfázový istič 25 A” is 3x25."""
    phases = [(part, name) for part in parts if (name := _name(part, ("phases_1", "phases_3")))]
    amps = [part for part in parts if "amps" in part.kinds]
    if len(phases) != 1 or len(amps) != 1:
        return parts
    amps[0].kinds = {"istic": f"{phases[0][1][-1]}x{amps[0].kinds['amps']}"}
    return [part for part in parts if part is not phases[0][0]]
