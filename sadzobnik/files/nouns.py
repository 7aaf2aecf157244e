"""The keys of a point file in words. Lists, scenarios and pages all take their titles from here."""

from typing import NamedTuple


class Noun(NamedTuple):
    en: str
    sk: str
    # What a page adds to the title.
    unit: str = ""
    # The Slovak title of its column, if that is another.
    column: str = ""
    # Further titles that a list may have for it, between bars.
    also: str = ""
    # What a scenario may call it, in the notation of steps. A ~ stands for the title.
    steps: tuple[str, str] = ("~", "~")

    def on_pages(self) -> tuple[str, str]:
        unit = f" ({self.unit})" if self.unit else ""
        return self.en + unit, self.sk + unit

    def in_lists(self) -> str:
        """Between bars, with the one that we write first."""
        return "|".join(dict.fromkeys(filter(None, (self.column, self.sk, self.en, self.also))))

    def in_steps(self) -> tuple[str, str]:
        en, sk = (
            title if title[1:2].isupper() else title[0].lower() + title[1:] for title in (self.en, self.sk)
        )
        return self.steps[0].replace("~", en), self.steps[1].replace("~", sk)


CONTRACT = {
    "id": Noun(
        "EIC or name",
        "Číslo OM",
        also="OM|Odberné miesto|Číslo odberného miesta|Kód OM|ID OM|Označenie|EIC|EIC kód|Kód EIC|EIC OM"
        "|EIC odberného miesta|Point|Supply point|Metering point",
        steps=("id", "označenie"),
    ),
    "sustava": Noun("Network", "Sústava", also="Sieť|Distribučná sústava|System|Distribution system"),
    "since": Noun(
        "The contract's first day",
        "Začiatok zmluvy",
        column="Od",
        also="Platí od|Platnosť od|Zmluva od|Dátum od|Začiatok|Prvý deň|First day|Start date",
        steps=("first day", "prvý deň"),
    ),
    "until": Noun(
        "Last day",
        "Posledný deň",
        column="Do",
        also="Platí do|Platnosť do|Zmluva do|Dátum do|Koniec|Koniec zmluvy|Dátum ukončenia|End date",
        steps=("~", "~(| odberu| zmluvy)"),
    ),
    "sadzba": Noun("Rate", "Sadzba", also="Distribučná sadzba|Tariff"),
    "metering": Noun("Type of metering", "Typ merania", column="Meranie", steps=("metering", "meranie")),
    "mrk_kw": Noun(
        "MRK",
        "MRK",
        "kW",
        also="Maximálna rezervovaná kapacita|Max. rezervovaná kapacita|Maximum reserved capacity"
        "|Max. reserved capacity",
        steps=("(~|maximum reserved capacity)", "(~|maximálna rezervovaná kapacita)"),
    ),
    "istic": Noun(
        "Main breaker",
        "Hlavný istič",
        column="Istič",
        also="Hodnota ističa|Breaker",
        steps=("(|main )breaker", "(|hlavný )istič"),
    ),
    "fallback_istic": Noun(
        "Breaker billed if the main one is unknown",
        "Náhradný istič",
        also="Fallback breaker",
        steps=("fallback breaker", "~"),
    ),
    "unsealed_istic": Noun("Unsealed breaker", "Nezaplombovaný istič"),
    "single_phase": Noun("A single-phase connection", "Jednofázové pripojenie", steps=("single phase", "~")),
    "rk.kw": Noun(
        "RK",
        "RK",
        "kW",
        also="Rezervovaná kapacita|Reserved capacity",
        steps=("(~|reserved capacity)", "(~|rezervovaná kapacita)"),
    ),
    "rk.a": Noun(
        "RK",
        "RK",
        "A",
        also="Rezervovaná kapacita|Reserved capacity|RK v ampéroch|RK in amps",
        steps=("RK in amps", "RK v ampéroch"),
    ),
    "rk.months": Noun(
        "Type of RK",
        "Typ RK",
        also="Druh RK|RK mesiace|RK mesiacov|Počet mesiacov RK|RK type|Typ rezervovanej kapacity"
        "|Druh rezervovanej kapacity|RK term",
        steps=("RK (months|type)", "(počet mesiacov|typ) RK"),
    ),
    "vulnerable": Noun(
        "A vulnerable customer",
        "Zraniteľný odberateľ",
        also="Zraniteľný|Vulnerable customer",
        steps=("vulnerable( customer|)", "zraniteľný( odberateľ| zákazník|)"),
    ),
    "nadstandard": Noun(
        "An additional feeder",
        "Nadštandardná distribúcia",
        also="Additional feeder",
        steps=(
            "(additional feeder|above-standard distribution|(backup|second|extra) feeder)",
            "(~|nadštandardné pripojenie|(záložné|ďalšie) (napájacie |)vedenie)",
        ),
    ),
    "nadstandard_prices.pristup": Noun("Agreed capacity price", "Dohodnutá cena za prístup"),
    "nadstandard_prices.distribucia": Noun("Agreed distribution price", "Dohodnutá cena za distribúciu"),
    "traction": Noun("Traction", "Trakcia"),
    "agreed_cos_phi": Noun("Agreed power factor", "Dohodnutý účinník", also="Dohodnutý cos φ|Agreed cos φ"),
    "transformer.losses_pct": Noun(
        "Transformer losses", "Straty transformátora", "%", also="Transformačné straty"
    ),
    "transformer.kva": Noun("Transformer rating", "Výkon transformátora", "kVA", also="Transformátor"),
    "transformer.kv": Noun("Transformer voltage", "Napätie transformátora", "kV"),
    "transformer.plechy": Noun("Transformer sheets", "Plechy transformátora"),
    "transformer.compensated": Noun(
        "The transformer is compensated", "Kompenzovaný transformátor", steps=("transformer compensated", "~")
    ),
    "transformer.capacitor_a": Noun("Capacitor currents", "Prúdy kondenzátora", "A"),
    "transformer.operator_owned": Noun(
        "The operator's transformer",
        "Transformátor prevádzkovateľa",
        also="Operator's transformer",
        steps=("operator's transformer", "~"),
    ),
    "odovzdavacie_miesto.id": Noun(
        "The plant's own EIC",
        "EIC odovzdávacieho miesta",
        also="EIC výrobne|EIC zdroja|EIC dodávky|Plant EIC|Feed-in EIC",
        steps=("feed-in EIC", "~"),
    ),
    "odovzdavacie_miesto.mrk_kw": Noun("Feed-in MRK", "MRK odovzdávacieho miesta", "kW"),
    "odovzdavacie_miesto.installed_kw": Noun(
        "The plant's installed power",
        "Inštalovaný výkon",
        "kW",
        also="Installed power",
        steps=("installed power", "~"),
    ),
    "odovzdavacie_miesto.source": Noun(
        "Kind of plant",
        "Druh zdroja",
        column="Zdroj",
        also="Feed-in source",
        steps=("feed-in source", "zdroj"),
    ),
    "odovzdavacie_miesto.own_use": Noun(
        "It draws only for its own generation", "Vlastná spotreba", also="Own use", steps=("own use", "~")
    ),
    "odovzdavacie_miesto.nested": Noun(
        "The plant is in a nested network",
        "Vnorená sústava",
        also="Nested network",
        steps=("nested network", "~"),
    ),
    "storage": Noun(
        "Storage",
        "Úložisko",
        also="Uskladňovanie|Batéria",
        steps=(
            "(~|battery|(battery|energy) storage( system|))",
            "(~|batéria|batériové úložisko|úložisko (energie|elektriny)|akumulátor)",
        ),
    ),
    "charger": Noun(
        "A vehicle charger",
        "Nabíjacia stanica",
        steps=(
            "(charger|charging station|(electric vehicle|EV|vehicle|car|e-car) (charger|charging station"
            "|charging point)|charging (point|hub|park)|wallbox)",
            "(~|nabíjačka|(~|nabíjačka) (pre |na |)(elektromobily|elektromobilov|elektrické vozidlá"
            "|elektrických vozidiel|elektroautá)|rýchlonabíjačka|nabíjací (park|bod|hub)|wallbox)",
        ),
    ),
    "installed_w": Noun("Installed load", "Inštalovaný príkon", "W"),
    "occasional": Noun(
        "In occasional use",
        "Občasná prevádzka",
        also="Občasný odber|Occasional use",
        steps=("occasional( use| operation|)", "(~|občasný odber|výnimočná prevádzka)"),
    ),
    "connected": Noun("Connected on", "Deň pripojenia", also="Dátum pripojenia"),
    "earlier_connections": Noun("Earlier connections", "Skoršie pripojenia"),
    "two_band_meter": Noun(
        "A two-band meter",
        "Dvojtarifný elektromer",
        also="Dvojtarifné meranie",
        steps=(
            "(two-band meter|(two|dual)-(rate|tariff) meter)",
            "(~|(dvojpásmový|dvojtarifné) (elektromer|meranie)|dvojtarifne)",
        ),
    ),
    "electric_heating": Noun(
        "Electric heating",
        "Elektrické vykurovanie",
        steps=(
            "(~|heat pump|storage heaters)",
            "(~|elektrické kúrenie|priamovýhrevné vykurovanie|tepelné čerpadlo|akumulačné (vykurovanie"
            "|kúrenie))",
        ),
    ),
    "charging_only": Noun("Charging only", "Len nabíjanie"),
    "unmetered": Noun(
        "An unmetered draw",
        "Nemeraný odber",
        steps=(
            "(unmetered|unmetered (supply|offtake|load|consumption)|non-metered)",
            "(~|nemeraný|odber bez merania)",
        ),
    ),
    "permanent_connection": Noun(
        "A permanent connection", "Trvalé pripojenie", steps=("permanent connection", "~")
    ),
    "facts": Noun("Stated facts", "Skutočnosti", steps=("facts", "~")),
    "granted": Noun(
        "Agreed although a clause is against it",
        "Povolené napriek pravidlu",
        also="Povolené výnimkou|Povolené|Výnimka",
        steps=("granted", "povolené( napriek pravidlu| výnimkou|)"),
    ),
}
MEASURED = {
    "kwh": Noun(
        "Energy",
        "Spotreba",
        "kWh",
        also="Odber|Činný odber|Činná spotreba|Činná energia|Odobratá elektrina|Consumption|Draw|Import"
        "|Usage|Active energy|+A|A+|MWh",
        steps=(
            "(~|consumption|active energy|electricity)",
            "(odber|~|odber elektriny|spotreba elektriny|energia|(činná |odobratá |)elektrina"
            "|činná( energia|))",
        ),
    ),
    "kwh_vt": Noun(
        "VT",
        "Spotreba VT",
        "kWh",
        also="Odber VT|Elektrina vo VT|Energy in VT",
        steps=("(|energy |consumption )(|in )VT", "(|odber |spotreba )(|vo |v )(VT|vysoká tarifa)"),
    ),
    "kwh_nt": Noun(
        "NT",
        "Spotreba NT",
        "kWh",
        also="Odber NT|Elektrina v NT|Energy in NT",
        steps=("(|energy |consumption )(|in )NT", "(|odber |spotreba )(|v )(NT|nízka tarifa)"),
    ),
    "max_kw": Noun(
        "Peak",
        "Max. výkon",
        "kW",
        also="Maximálny výkon|Nameraný výkon|Maximum|Max|Pmax|Namerané maximum|Max. nameraný výkon"
        "|Štvrťhodinové maximum|Max. demand|Maximum demand|Peak demand|Max. power",
        steps=(
            "(~|peak demand|peak power|maximum demand)",
            "(|najvyšší |maximálny |max. )(nameraný |)(|štvrťhodinový )(výkon|maximum)",
        ),
    ),
    "feed_max_kw": Noun(
        "Feed-in peak",
        "Max. výkon dodávky",
        "kW",
        also="Výkon dodávky|Nameraný výkon dodávky",
        steps=("~", "výkon dodávky"),
    ),
    "kvarh_ind": Noun(
        "Reactive draw",
        "Jalový odber",
        "kVArh",
        also="Jalová spotreba|Jalová induktívna|Lagging|Q ind|+Ri|Ri+",
        steps=("reactive (draw|energy)", "(~|jalová energia|jalovina)"),
    ),
    "kvarh_cap": Noun(
        "Reactive supply",
        "Jalová dodávka",
        "kVArh",
        also="Jalová kapacitná|Leading|Q kap|-Rc|Rc-",
        steps=("~", "(jalová|kapacitná) dodávka"),
    ),
    "kvarh_offset": Noun(
        "Covered by the idle compensation",
        "Pokryté kompenzáciou",
        "kVArh",
        also="Pokryté odstavenou kompenzáciou|Reactive offset",
        steps=("reactive offset", "~"),
    ),
    "estimated": Noun("An estimate", "Odhad", also="Odhadnuté|Estimate", steps=("estimated", "~")),
}
DAYS_READ = {
    "from": Noun("From", "Od", column="Odpočet od", also="Obdobie od|Reading from"),
    "to": Noun("To", "Do", column="Odpočet do", also="Obdobie do|Reading to"),
    "period": Noun("Period", "Obdobie", column="Mesiac", also="Month"),
}
METER = {
    "meter": Noun("Meter", "Elektromer", also="Číslo elektromera|Výrobné číslo|Meter number"),
    "opening": Noun(
        "Opening state", "Počiatočný stav", also="Začiatočný stav|Starý stav|Predchádzajúci stav"
    ),
    "closing": Noun("Closing state", "Konečný stav", also="Koncový stav|Nový stav|Stav elektromera"),
    "multiplier": Noun("Multiplier", "Násobiteľ", also="Násobiteľ elektromera|Koeficient|Konštanta"),
    "peak_at": Noun("Time of the peak", "Čas maxima", also="Čas max. výkonu"),
}
EVENT = {
    "status": Noun("Status", "Stav", also="Stav žiadosti"),
    "type": Noun("Request", "Zmena", also="Typ zmeny|Druh zmeny|Udalosť|Typ|Change|Event"),
    "requested": Noun(
        "Asked on",
        "Požiadané dňa",
        column="Požiadané",
        also="Podané|Podané dňa|Dátum žiadosti|Dátum podania|Requested on",
    ),
    "effective": Noun(
        "Takes effect on",
        "Platí od",
        also="Od|Platnosť od|Účinnosť|Účinnosť od|Dátum účinnosti|From|Takes effect",
    ),
    "month": Noun("Month", "Mesiac"),
    "reason": Noun("Reason", "Dôvod"),
    "purpose": Noun("Purpose", "Účel"),
    "what": Noun("What is waived", "Odpúšťa sa", also="Čo sa odpúšťa|Waived"),
    "feed_mrk_kw": Noun("New feed-in MRK", "Nová MRK odovzdávacieho miesta", "kW"),
    "revizna_sprava": Noun("With a revision report", "Revízna správa", also="Revision report"),
    "kvar": Noun("Compensation", "Výkon kompenzácie", "kVAr"),
}
# The values of the keys that take a word.
VALUES = {
    "traction": {
        "member": Noun("member", "člen skupiny", also="člen"),
        "unqualified": Noun("unqualified", "nespĺňa podmienky"),
    },
    "transformer.plechy": {
        "stare": Noun("old", "staré"),
        "nove": Noun("new", "nové"),
    },
    "odovzdavacie_miesto.source": {
        "solar": Noun("solar", "slnko", also="fotovoltika|fotovoltaika|FVE"),
        "wind": Noun("wind", "vietor"),
        "hydro": Noun("hydro", "voda", also="MVE"),
        "pumped_hydro": Noun("pumped hydro", "prečerpávanie"),
        "biomass": Noun("biomass", "biomasa"),
        "biogas": Noun("biogas", "bioplyn"),
        "gas": Noun("gas", "plyn"),
        "cogeneration": Noun("cogeneration", "kogenerácia", also="KVET"),
        "storage": Noun("storage", "úložisko", also="batéria"),
        "ancillary": Noun("ancillary services", "podporné služby"),
        "traction": Noun("traction", "trakcia"),
        "other": Noun("other", "iný", also="iné"),
    },
}
