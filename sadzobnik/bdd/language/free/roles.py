"""Who does what. A listed step knows one way round: the customer asks and pays, the operator decides."""

import re
from itertools import takewhile

from sadzobnik.domain.basics.messages import Language

from ..notation import fold
from .values import PARTIES, Part, kinds_of

_CUSTOMERS = (*PARTIES, "they", "them")
_CUSTOMER_DOES = ("pay", "due", "owing", "ask", "request", "energy", "delivered", "gets_back")
_OPERATOR_DOES = ("bill", "levied", "accepted", "refused", "waive", "refund", "settle", "granted", "correct")
_ITS_OWN = ("pay", "due", "owing", "ask", "has", "is", "receives", "gets_back", "hand_in")
_PASSIVE = re.compile(r"(?:ed|paid|due|[aeu][nt][yaei])$")


def with_roles(parts: list[Part], lang: Language) -> list[Part]:
    """A party on the wrong side of a deed fits no frame. An operator on the right side is accounted for."""
    # “Platí” is “pays” only beside a sum or a charge, and else “applies”.
    priced, money = kinds_of(parts) & {"money", "charge", "excess", "not", "none"}, "money" in kinds_of(parts)
    for place, party in enumerate(parts):
        before, after = _clause(parts[:place][::-1]), _clause(parts[place + 1 :])
        verb = next((part for part in after if not part.has("is", "has", "link")), None)
        deeds = [it for it in after + before if _side(it) and (priced or {"holds", "pay"} - {*it.kinds})]
        costs = any(part.has("cost") for part in deeds)
        pays = not costs and any(part.has("pay") for part in deeds)
        acts, wrong = _acts(party, before, after, verb, lang), False
        if party.has("we") and (not money or any(it.has("link") for it in after[:1])):
            # Whoever tells the story. Only where money moves is it the operator.
            continue
        if party.has("pay", "due", "owing", "gets_back"):
            # “Zaplatíme.”
            wrong = _side(party) == "customer" and party.text.endswith("me")
        elif party.has("receives") and money and not any(it.has("refund", "sadzba") for it in parts):
            # A customer receives the invoice, and not its amount.
            wrong = not after or not after[0].has("bill") or after[0].after != "" or "ed" in after[0].text
            wrong |= any(it.has("amount") and not it.after for it in after[1:2])
        elif party.has("operator", "we") and deeds:
            # “The operator's request”, “the operator has a refund”.
            owned = after[:1] if "'" in party.text else before[:1] * party.text.endswith("a")
            has = verb and after[0].has("has") and not _PASSIVE.search(fold(verb.text))
            wrong = costs or bool(has) or any(it.has("request", "line") and not party.after for it in owned)
            wrong |= ("operator" if acts else "customer") not in map(_side, deeds)
            wrong |= acts and _pays_later(parts[place:], deeds)
            party.kinds = {"link": ""}
        elif party.has("network"):
            wrong = pays and not party.after
        elif party.has(*_CUSTOMERS) and not acts:
            billed = any(part.has("bill", "issue") for part in before + after)
            owed = not billed and any(it.has("due", "owing") and _side(it) == "customer" for it in deeds)
            asked = any(part.has("ask") and not part.has("request") for part in before[:1])
            owed |= any(re.match("payment|platb|uhrad", fold(part.text)) for part in before[:1])
            wrong = (pays or asked or owed) and party.after in ("", "to") and not party.text.endswith("a")
        elif party.has(*_CUSTOMERS):
            is_agent = party.after or (lang == "sk" and party.text.endswith("om"))
            issues = after and after[0].has("issue", "hand_in") and not after[0].text.startswith("incur")
            near = after + before * party.has("customer", "they") if lang == "sk" or issues else after[:1]
            near = [*filter(_side, before + after)][:1] if is_agent else near
            wrong = "operator" in map(_side, near) and not any(part.has(*_ITS_OWN) for part in near)
            wrong |= bool(issues and not party.after and any(part.has("bill") for part in after[1:3]))
            wrong |= costs and party.has("place")
        if wrong and not (party.has(*_CUSTOMERS) and "'s" in party.text):
            party.kinds = {"misplaced": ""}
    return parts


def _clause(parts: list[Part]) -> list[Part]:
    said = takewhile(lambda part: not part.has("and"), parts)
    return [part for part in said if not part.has("not", "none", "can", "ought")]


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
        return not (_side(verb) or party.has("operator", "we"))
    if lang == "sk":
        return party.has("uninflected") or party.text.endswith("om")
    return bool(verb and _side(verb)) or not any(map(_side, before))


def _pays_later(parts: list[Part], deeds: list[Part]) -> bool:
    """Whether the operator, who comes first, is also said to ask or to pay."""
    own = parts[: next((n for n, part in enumerate(parts) if part.has(*_CUSTOMERS)), None)]
    asks = deeds[0].has("ask", "due", "owing") and not deeds[0].has("request")
    return (asks and _side(deeds[0]) == "customer") or any(part.has("pay") for part in own + deeds)
