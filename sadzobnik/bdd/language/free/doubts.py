"""Words that could mean either of two things where they stand. Each stops its step."""

import re

from ..notation import fold
from ..periods import is_month
from .values import TIMES, Part, kinds_of

_TERMS, _TOWARDS = ("kw", "sadzba", "istic"), ("to", "into", "for", "with", "na", "do", "za")
_NAMES = ("rk", "mrk", "months", "rate", "breaker", "seasonal")


def is_doubtful(part: Part, before: list[Part], after: list[Part]) -> bool:
    kinds, text = kinds_of([*before, *after]), fold(part.text)
    if kinds & {*_TERMS} and part.has("lower", "raise", "change") and not re.match("bec|set|nastav", text):
        # “A cut of 300 kW” may be to that or by that, and “rate D1 is changed” to it or from it.
        aims = [it for it in after if it.lead in _TOWARDS]
        aimed = any(it.has(*_TERMS, "months", *_NAMES * part.has("change")) for it in aims)
        named = part.has("adjective") and kinds_of(after) & {*_TERMS} and after[0].has(*_NAMES)
        return not (aimed or named or any(it.has("kw") and it.preposition == "by" for it in before + after))
    if part.has("part_of_year") and part.has("intended") and kinds & {*_TERMS}:
        # Nothing that is asked “for April” ends with it, except a term of that length.
        return bool(kinds & {"ask", "request"}) and f"months_{1 if is_month(text) else 3}" not in kinds
    if part.has(*TIMES) and {"issuing", "bill"} <= kinds:
        # The invoice issued in March is not March's.
        return part.lead in ("in", "v", "vo") and kinds.isdisjoint(TIMES)
    if part.has("not") and (text in ("without", "bez") or "and" in kinds_of(before[-2:])):
        # “The RK is exceeded without a penalty” says that it is exceeded.
        exceeds = any(it.has("excess", "prekrocenie_rk", "prekrocenie_mrk") for it in before)
        return exceeds and kinds_of(before).isdisjoint({"not", "overrun", "money"})
    if part.has("each_month") and re.match("all|vsetk|mesiace", text):
        # “For all months” may be each one's amount or their sum.
        return part.lead in ("for", "za", "of") and "money" in kinds
    if text in ("power factor", "ucinnik") and kinds & {"zero", "not"}:
        # The figure, or its surcharge.
        return not part.after and kinds.isdisjoint({"bill", "line", "pay", "penalty", "charge", "trial"})
    # “Need not” is not “does not”, unless of paying. It is the RK that is below the MRK.
    is_excused = part.has("obliged") and "not" in kinds and "pay" not in kinds
    return is_excused or (part.has("below") and "mrk" in kinds_of(before))
