"""Who does what. A listed step knows one way round: the customer asks and pays, the operator decides."""

import re

from sadzobnik.domain.basics.messages import Language

from ..notation import fold
from .values import Part

_CUSTOMERS = ("customer", "household", "business", "them")
_CUSTOMER_DOES = ("pay", "due", "owing", "ask", "request", "energy", "delivered", "gets_back")
_OPERATOR_DOES = ("bill", "levied", "accepted", "refused", "waive", "refund", "settle", "granted", "correct")
_PASSIVE = re.compile(r"(?:ed|paid|due|[aeu][nt][yaei])$")


def with_roles(parts: list[Part], lang: Language) -> list[Part]:
    """A party on the wrong side of a deed fits no frame. An operator on the right side is accounted for."""
    priced = any(part.has("money", "charge", "excess", "not", "none") for part in parts)
    for place, party in enumerate(parts):
        before, after = _clause(parts[:place][::-1]), _clause(parts[place + 1 :])
        after = [part for part in after if not part.has("not", "none", "can")]
        verb = next((part for part in after if not part.has("is", "has", "link")), None)
        deeds = [part for part in after + before if _side(part) and (priced or not part.has("holds"))]
        sides = {_side(part) for part in deeds}
        pays = any(part.has("pay") and not re.match("cost|sto|sta", fold(part.text)) for part in deeds)
        acts = _acts(party, before, after, verb, lang)
        if party.has("operator") or (party.has("network") and not party.after and (pays or not before)):
            own = "operator" if acts else "customer"
            # “The operator's request.”
            owned = (
                after[:1] if "'" in party.text else before[:1] * (party.text[-1] == "a" and not party.after)
            )
            own = "" if any(part.has("request", "line") for part in owned) else own
            if party.has("operator") and own in sides and not (acts and _pays_later(parts[place:], deeds)):
                party.kinds = {"link": ""}
            elif sides and (party.has("operator") or pays):
                party.kinds = {"misplaced": ""}
        elif party.has(*_CUSTOMERS):
            if not acts:
                owed = any(each.has("due", "owing") and _side(each) == "customer" for each in deeds)
                billed = any(each.has("bill", "issue") for each in before + after)
                wrong = (pays or (owed and not billed)) and not re.search("(a|'s)$", party.text)
            elif lang == "en" and not party.after:
                wrong = bool(verb and _side(verb) == "operator" and not after[0].has("has", "is"))
            else:
                its = ("pay", "due", "owing", "ask", "has", "is", "receives", "gets_back", "hand_in")
                near = (
                    before[:1]
                    if party.after or party.text.endswith("om")
                    else after + before * party.has("customer")
                )
                wrong = "operator" in map(_side, near) and not any(each.has(*its) for each in near)
            party.kinds = {"misplaced": ""} if wrong and "'s" not in party.text else party.kinds
    return parts


def _clause(parts: list[Part]) -> list[Part]:
    return parts[: next((place for place, part in enumerate(parts) if part.has("and")), None)]


def _side(part: Part) -> str:
    if part.has("change", "agreed", "tune"):
        return ""
    if part.has(*_OPERATOR_DOES) or (part.has("owing") and re.search("uct|fakt|bill", fold(part.text))):
        return "operator"
    return "customer" * part.has(*_CUSTOMER_DOES)


def _acts(party: Part, before: list[Part], after: list[Part], verb: Part | None, lang: Language) -> bool:
    """Whether it does the deed, as in “the operator bills” and “billed by the operator”."""
    if party.after or party.has("them"):
        return party.after == "from" or (lang, party.after) == ("en", "by")
    if verb and (verb.has("receives") or (after[0].has("is") and _PASSIVE.search(fold(verb.text)))):
        return not (_side(verb) or party.has("operator"))
    if lang == "sk":
        return party.has("uninflected") or party.text.endswith("om")
    return bool(verb and _side(verb)) or not any(map(_side, before))


def _pays_later(parts: list[Part], deeds: list[Part]) -> bool:
    """Whether the operator, who comes first, is also said to ask or to pay."""
    own = parts[: next((n for n, part in enumerate(parts) if part.has(*_CUSTOMERS)), None)]
    asks = deeds[0].has("ask", "due", "owing") and not deeds[0].has("request")
    return (asks and _side(deeds[0]) == "customer") or any(part.has("pay") for part in own + deeds)
