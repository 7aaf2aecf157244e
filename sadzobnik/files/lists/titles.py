"""The titles of the keys of a point file, and the words for their values. The first of each is Slovak."""

# Each key's titles between bars, and its unit. A key that is not here goes by its own name.
CONTRACT = {
    "id": "Číslo OM|OM|Odberné miesto|Číslo odberného miesta|Kód OM|ID OM|Označenie|EIC|EIC kód|Kód EIC"
    "|EIC OM|EIC odberného miesta|Point|Supply point|Metering point",
    "sustava": "Sústava|Sieť|Distribučná sústava|Network|System|Distribution system",
    "since": "Od|Platí od|Platnosť od|Zmluva od|Dátum od|Začiatok|Začiatok zmluvy|Prvý deň|First day"
    "|Start date",
    "until": "Do|Platí do|Platnosť do|Zmluva do|Dátum do|Koniec|Koniec zmluvy|Dátum ukončenia|Posledný deň"
    "|Last day|End date",
    "sadzba": "Sadzba|Distribučná sadzba|Rate|Tariff",
    "metering": "Meranie|Typ merania",
    "mrk_kw": "MRK|Maximálna rezervovaná kapacita|Max. rezervovaná kapacita|Maximum reserved capacity"
    "|Max. reserved capacity",
    "istic": "Istič|Hlavný istič|Hodnota ističa|Breaker|Main breaker",
    "fallback_istic": "Náhradný istič|Fallback breaker",
    "unsealed_istic": "Nezaplombovaný istič|Unsealed breaker",
    "single_phase": "Jednofázové pripojenie",
    "rk.kw": "RK|Rezervovaná kapacita|Reserved capacity",
    "rk.a": "RK|Rezervovaná kapacita|Reserved capacity|RK v ampéroch|RK in amps",
    "rk.months": "Typ RK|Druh RK|RK mesiace|RK mesiacov|Počet mesiacov RK|RK type"
    "|Typ rezervovanej kapacity|Druh rezervovanej kapacity|Type of RK|RK term",
    "vulnerable": "Zraniteľný odberateľ|Zraniteľný|Vulnerable customer",
    "nadstandard": "Nadštandardná distribúcia|Additional feeder",
    "nadstandard_prices.pristup": "Dohodnutá cena za prístup|Agreed capacity price",
    "nadstandard_prices.distribucia": "Dohodnutá cena za distribúciu|Agreed distribution price",
    "traction": "Trakcia",
    "agreed_cos_phi": "Dohodnutý účinník|Dohodnutý cos φ|Agreed power factor|Agreed cos φ",
    "transformer.losses_pct": "Straty transformátora|Transformačné straty|Transformer losses",
    "transformer.kva": "Výkon transformátora|Transformátor|Transformer rating",
    "transformer.kv": "Napätie transformátora|Transformer voltage",
    "transformer.plechy": "Plechy transformátora|Transformer sheets",
    "transformer.compensated": "Kompenzovaný transformátor",
    "transformer.capacitor_a": "Prúdy kondenzátora|Capacitor currents",
    "transformer.operator_owned": "Transformátor prevádzkovateľa|Operator's transformer",
    "odovzdavacie_miesto.id": "EIC odovzdávacieho miesta|EIC výrobne|EIC zdroja|EIC dodávky"
    "|Plant EIC|Feed-in EIC",
    "odovzdavacie_miesto.mrk_kw": "MRK odovzdávacieho miesta|Feed-in MRK",
    "odovzdavacie_miesto.installed_kw": "Inštalovaný výkon|Installed power",
    "odovzdavacie_miesto.source": "Zdroj|Druh zdroja|Feed-in source",
    "odovzdavacie_miesto.own_use": "Vlastná spotreba|Own use",
    "odovzdavacie_miesto.nested": "Vnorená sústava|Nested network",
    "storage": "Úložisko|Uskladňovanie|Batéria",
    "charger": "Nabíjacia stanica",
    "installed_w": "Inštalovaný príkon|Installed load",
    "occasional": "Občasná prevádzka|Občasný odber|Occasional use",
    "connected": "Deň pripojenia|Dátum pripojenia|Connected on",
    "earlier_connections": "Skoršie pripojenia",
    "two_band_meter": "Dvojtarifný elektromer|Dvojtarifné meranie",
    "electric_heating": "Elektrické vykurovanie",
    "charging_only": "Len nabíjanie",
    "unmetered": "Nemeraný odber",
    "permanent_connection": "Trvalé pripojenie",
    "facts": "Skutočnosti",
    "granted": "Povolené napriek pravidlu|Povolené výnimkou|Povolené|Výnimka",
}
READING = {
    "from": "Odpočet od|Obdobie od|Reading from",
    "to": "Odpočet do|Obdobie do|Reading to",
    "period": "Mesiac|Obdobie|Month",
    "kwh": "Spotreba|Odber|Činný odber|Činná spotreba|Činná energia|Odobratá elektrina|Energy|Consumption"
    "|Draw|Import|Usage|Active energy|+A|A+|MWh",
    "kwh_vt": "Spotreba VT|VT|Odber VT|Elektrina vo VT|Energy in VT",
    "kwh_nt": "Spotreba NT|NT|Odber NT|Elektrina v NT|Energy in NT",
    "max_kw": "Max. výkon|Maximálny výkon|Nameraný výkon|Maximum|Max|Pmax|Peak|Namerané maximum"
    "|Max. nameraný výkon|Štvrťhodinové maximum|Max. demand|Maximum demand|Peak demand|Max. power",
    "feed_max_kw": "Max. výkon dodávky|Výkon dodávky|Nameraný výkon dodávky|Feed-in peak",
    "kvarh_ind": "Jalový odber|Jalová spotreba|Jalová induktívna|Reactive draw|Lagging|Q ind|+Ri|Ri+",
    "kvarh_cap": "Jalová dodávka|Jalová kapacitná|Reactive supply|Leading|Q kap|-Rc|Rc-",
    "kvarh_offset": "Pokryté kompenzáciou|Pokryté odstavenou kompenzáciou|Reactive offset"
    "|Covered by the idle compensation",
    "estimated": "Odhad|Odhadnuté|Estimate",
}
# What a table of readings may say of the meter.
METER = {
    "meter": "Elektromer|Číslo elektromera|Výrobné číslo|Meter number",
    **{
        key + band.lower().replace(" ", "_"): "|".join(title + band for title in titles.split("|"))
        for band in ("", " VT", " NT")
        for key, titles in {
            "opening": "Počiatočný stav|Začiatočný stav|Starý stav|Predchádzajúci stav|Opening state",
            "closing": "Konečný stav|Koncový stav|Nový stav|Stav elektromera|Closing state",
        }.items()
    },
    "multiplier": "Násobiteľ|Násobiteľ elektromera|Koeficient|Konštanta",
    "peak_at": "Čas maxima|Čas max. výkonu|Time of the peak",
}
EVENT = {
    "status": "Stav|Stav žiadosti",
    "type": "Zmena|Typ zmeny|Druh zmeny|Udalosť|Typ|Change|Event",
    "requested": "Požiadané|Požiadané dňa|Podané|Podané dňa|Dátum žiadosti|Dátum podania|Requested on",
    "effective": "Platí od|Od|Platnosť od|Účinnosť|Účinnosť od|Dátum účinnosti|From|Takes effect",
    "until": "Platí do|Do|Platnosť do|Posledný deň|To",
    "sadzba": "Sadzba|Nová sadzba|Rate|New rate",
    "rk.kw": f"{CONTRACT['rk.kw']}|Nová RK|New RK",
    "rk.a": f"{CONTRACT['rk.a']}|Nová RK|New RK",
    "rk.months": f"{CONTRACT['rk.months']}|Nový typ RK|New RK type",
    "mrk_kw": f"{CONTRACT['mrk_kw']}|Nová MRK|New MRK",
    "istic": f"{CONTRACT['istic']}|Nový istič|New breaker",
    "month": "Mesiac",
    "reason": "Dôvod",
    "purpose": "Účel",
    "what": "Odpúšťa sa|Čo sa odpúšťa|Waived",
    "feed_mrk_kw": "Nová MRK odovzdávacieho miesta|New feed-in MRK",
    "revizna_sprava": "Revízna správa|Revision report",
    "kvar": "Výkon kompenzácie",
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
    "traction": {"member": "člen skupiny|člen", "unqualified": "nespĺňa podmienky"},
    "transformer.plechy": {"stare": "staré|old", "nove": "nové|new"},
    "odovzdavacie_miesto.source": {
        "solar": "slnko|fotovoltika|fotovoltaika|FVE",
        "wind": "vietor",
        "hydro": "voda|MVE",
        "pumped_hydro": "prečerpávanie",
        "biomass": "biomasa",
        "biogas": "bioplyn",
        "gas": "plyn",
        "cogeneration": "kogenerácia|KVET",
        "storage": "úložisko|batéria",
        "ancillary": "podporné služby|ancillary services",
        "traction": "trakcia",
        "other": "iný|iné",
    },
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
