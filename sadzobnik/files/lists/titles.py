"""The titles of the columns of a list, and the words for their values. The first of each is Slovak."""

from collections.abc import Mapping

from .. import nouns


def _titles(group: Mapping[str, nouns.Noun]) -> dict[str, str]:
    return {key: noun.in_lists() for key, noun in group.items()}


# Each key's titles between bars. A key that is not here goes by its own name.
CONTRACT, READING, METER = map(_titles, (nouns.CONTRACT, nouns.DAYS_READ | nouns.MEASURED, nouns.METER))
METER |= {
    f"{key}_{band.lower()}": "|".join(f"{title} {band}" for title in METER[key].split("|"))
    for band in ("VT", "NT")
    for key in ("opening", "closing")
}
# In a table of changes, some keys of the contract have further titles.
EVENT = _titles(nouns.EVENT) | {
    "until": "Platí do|Do|Platnosť do|Posledný deň|To",
    "sadzba": nouns.CONTRACT["sadzba"]._replace(also="Nová sadzba|New rate").in_lists(),
    "rk.kw": f"{CONTRACT['rk.kw']}|Nová RK|New RK",
    "rk.a": f"{CONTRACT['rk.a']}|Nová RK|New RK",
    "rk.months": f"{CONTRACT['rk.months']}|Nový typ RK|New RK type",
    "mrk_kw": f"{CONTRACT['mrk_kw']}|Nová MRK|New MRK",
    "istic": f"{CONTRACT['istic']}|Nový istič|New breaker",
}
# By the end of a key.
UNITS = {
    r"(kwh|opening|closing)(_[vn]t)?": "kWh",
    r"kvarh_\w+": "kVArh",
    "kw": "kW",
    "w": "W",
    "kva": "kVA",
    "kv": "kV",
    "kvar": "kVAr",
    "a|istic": "A",
    "pct": "%",
    "prices.distribucia": "EUR/kWh",
}
WORDS: dict[str, dict[str, str] | dict[int, str]] = {
    "rk.months": {
        months: "|".join(
            [f"{word}{rk}" for word in (f"{months}-mesačná", f"{months}-month", *words) for rk in ("", " RK")]
            + [f"{months} {unit}" for unit in ("mesiac", "mesiace", "mesiacov", "mes.", "M", "months")]
        )
        for months, words in {
            12: ("dvanásťmesačná", "ročná", "rok", "twelve-month", "yearly", "annual"),
            3: ("trojmesačná", "štvrťročná", "kvartálna", "štvrťrok", "three-month", "quarterly"),
            1: ("mesačná", "jednomesačná", "mesiac", "monthly", "one-month"),
        }.items()
    },
    "metering": {letter: f"{letter}|typ {letter}|type {letter}" for letter in "ABC"},
    **{key: _titles(values) for key, values in nouns.VALUES.items()},
    "type": {
        "change_rk": "zmena RK|RK|change of RK|RK change|zvýšenie RK|zníženie RK",
        "change_sadzba": "zmena sadzby|sadzba|change of rate|rate change",
        "change_mrk": "zmena MRK|MRK|zmena ističa|istič|change of MRK|MRK change|zvýšenie MRK|zníženie MRK",
        "terminate": "ukončenie zmluvy|ukončenie|koniec zmluvy|termination|end of the contract",
        "skusobna_prevadzka": "skúšobná prevádzka|skúšobná prev.|trial operation|trial",
        "extend_skusobna_prevadzka": "predĺženie skúšobnej prevádzky|extension of the trial",
        "install": "nové zariadenie|new equipment",
        "waive": "odpustenie platby|odpustenie|waiver",
        "confirm_ancillary": "potvrdenie o podporných službách|confirmation of ancillary services",
        "capacitor_report": "hlásenie o kondenzátore",
        "compensation_outage": "odstávka kompenzácie|compensation out of service",
    },
    "status": {
        "accepted": "prijatá|schválená|vybavená|platná|approved",
        "refused": "zamietnutá|odmietnutá|neschválená|rejected",
    },
    "reason": {
        "circumstances": "zmena odberových pomerov|changed circumstances",
        "seasonal_appliances": "sezónne spotrebiče",
        "agreement": "po dohode|dohoda|by agreement",
        "wrong_rate": "na výzvu prevádzkovateľa|nesprávna sadzba|on the operator's notice",
    },
    "purpose": {
        "rk": "na určenie RK|na nastavenie RK|to set the RK",
        "ucinnik": "na nastavenie účinníka|to set the power factor",
        "both": "na určenie RK a nastavenie účinníka|na nastavenie RK a účinníka|oboje"
        "|to set the RK and the power factor",
    },
    "what": {
        "prekrocenie": "prekročenie|excess",
        "ucinnik": "účinník|power factor",
        "jalova_dodavka": "jalová dodávka|reactive supply",
        "prekazka": "prekročenie z dôvodu prekážky|prekážka|excess through an obstacle",
    },
}
FLAGS = {True: "áno|a|pravda|yes|y|1|x", False: "nie|n|nepravda|no|0"}
# Folded. How other systems and people write that a key has no value.
NOT_GIVEN = {"until": r"(na )?(dob[ua] )?neurcit[aou]$|9999 12 31\b|31.12.9999$", "traction": "(nie|no)$"}
UNKNOWN_ISTIC = ("neznamy", "neznamy istic", "unknown breaker")
# A value that may stand in two columns: the other's folded title, what the cell then holds, and the whole.
HALVES = {
    "period": ("rok|year", r"[^\W\d]+|\d\d?", "{own} {other}"),
    "istic": ("pocet faz|fazy|phases", r"\d+ ?A?", "{other}x{own}"),
}

# Folded. Beside another title of the id, these may be a row's number or the point's name.
VAGUE_IDS = ("id", "oznacenie", "odberne miesto", "point", "supply point", "metering point")
# Folded. Columns for people, which are left out with no warning.
FOR_PEOPLE = (
    r"nazov|meno|name|adresa|address|odberatel|zakaznik|customer|ico|obec|mesto|ulica|cislo domu"
    r"|(poznamk[ay]|notes?|remarks)\b.*"
)
# Folded. What scales a table's values, and what marks a title as bearing on the bill.
MULTIPLIER = (
    r"\b(nasob(itel|ic|iac|ok)\w*|koef\w*|konstant([ayu]|ou)|multipli\w+|prevod ([mp]t[pn]|\d+)"
    r"|[cvp]t ratio|meter constant"
    r"|(vy|pre)?nasob(it|te)|multiply|(?<![a-z] )fa[ck]tor(?! [a-z]{2}))\b"
)
TELLTALE = (
    rf"{MULTIPLIER}|\b([km]?(wh?|varh?)|kva|m?rk|[vn]t|cos|istic\w*|spotreb[ay]|jalov\w+|vykon\w*|prikon\w*"
    r"|kapacit\w+|transform\w+|traf[oa]|strat[ay]?|ucinnik\w*|zranitel\w+|ukoncen\w+|vyklad|jednotka|unit"
    r"|meranie|cinn[aey]|indukt\w+|tg|zanik\w*|odhlas\w+|facts|reactive|peak|breaker|losses)\b"
)
