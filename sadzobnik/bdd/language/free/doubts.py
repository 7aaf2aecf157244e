"""Words that could mean either of two things where they stand. Each stops its step."""

import re

from ..notation import fold
from ..periods import is_month
from .values import TIMES, Part, kinds_of


def is_doubtful(part: Part, before: list[Part], after: list[Part]) -> bool:
    kinds, text = kinds_of([*before, *after]), fold(part.text)
    if "kw" in kinds and (part.has("lower", "raise") or re.match("change$|zmen[au]$", text)):
        # “A cut of 300 kW” may be to that or by that. “The lower RK of 300 kW” is plain.
        aims = ("kw", "months", "rk", "mrk") if part.has("change") else ("kw", "months")
        aimed = any(it.has(*aims) and it.lead in ("to", "na") for it in after)
        named = part.has("adjective") and "kw" in kinds_of(after) and after[0].has("rk", "mrk", "months")
        return not (aimed or named or any(it.has("kw") and it.preposition == "by" for it in before + after))
    if part.has("part_of_year") and part.has("intended") and kinds & {"kw", "sadzba", "istic"}:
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
    return part.has("below") and "mrk" in kinds_of(before)
