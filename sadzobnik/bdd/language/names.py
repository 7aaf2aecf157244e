"""The words that steps and tables use for keys, charges and choices. A file's own key works too."""

import re

from sadzobnik.domain.basics.messages import Catalogue
from sadzobnik.domain.trace.phrases import Label

_RK, _MRK = "(RK|rezervovanej kapacity)", "(MRK|maximálnej rezervovanej kapacity)"


class Key(Catalogue):
    """Keys of a point file. Two underscores stand for the dot of a nested key."""

    id = "id", "označenie"
    sustava = "network", "sústava"
    since = "first day", "prvý deň"
    until = "last day", "posledný deň(| odberu| zmluvy)"
    sadzba = "rate", "sadzba"
    metering = "metering", "meranie"
    mrk_kw = "(MRK|maximum reserved capacity)", "(MRK|maximálna rezervovaná kapacita)"
    istic = "(|main )breaker", "(|hlavný )istič"
    fallback_istic = "fallback breaker", "náhradný istič"
    unsealed_istic = "unsealed breaker", "nezaplombovaný istič"
    single_phase = "single phase", "jednofázové pripojenie"
    rk__kw = "(RK|reserved capacity)", "(RK|rezervovaná kapacita)"
    rk__a = "RK in amps", "RK v ampéroch"
    rk__months = "RK (months|type)", "(počet mesiacov|typ) RK"
    vulnerable = "vulnerable( customer|)", "zraniteľný( odberateľ| zákazník|)"
    nadstandard = (
        "(additional feeder|above-standard distribution|(backup|second|extra) feeder)",
        "(nadštandardná distribúcia|nadštandardné pripojenie|(záložné|ďalšie) (napájacie |)vedenie)",
    )
    nadstandard_prices__pristup = "agreed capacity price", "dohodnutá cena za prístup"
    nadstandard_prices__distribucia = "agreed distribution price", "dohodnutá cena za distribúciu"
    traction = "traction", "trakcia"
    agreed_cos_phi = "agreed power factor", "dohodnutý účinník"
    transformer__losses_pct = "transformer losses", "straty transformátora"
    transformer__kva = "transformer rating", "výkon transformátora"
    transformer__kv = "transformer voltage", "napätie transformátora"
    transformer__plechy = "transformer sheets", "plechy transformátora"
    transformer__compensated = "transformer compensated", "kompenzovaný transformátor"
    transformer__capacitor_a = "capacitor currents", "prúdy kondenzátora"
    transformer__operator_owned = "operator's transformer", "transformátor prevádzkovateľa"
    odovzdavacie_miesto__id = "feed-in EIC", "EIC odovzdávacieho miesta"
    odovzdavacie_miesto__mrk_kw = "feed-in MRK", "MRK odovzdávacieho miesta"
    odovzdavacie_miesto__installed_kw = "installed power", "inštalovaný výkon"
    odovzdavacie_miesto__source = "feed-in source", "zdroj"
    odovzdavacie_miesto__own_use = "own use", "vlastná spotreba"
    odovzdavacie_miesto__nested = "nested network", "vnorená sústava"
    storage = (
        "(storage|battery|(battery|energy) storage( system|))",
        "(úložisko|batéria|batériové úložisko|úložisko (energie|elektriny)|akumulátor)",
    )
    charger = (
        "(charger|charging station|(electric vehicle|EV|vehicle|car|e-car) (charger|charging station"
        "|charging point)|charging (point|hub|park)|wallbox)",
        "(nabíjacia stanica|nabíjačka|(nabíjacia stanica|nabíjačka) (pre |na |)(elektromobily"
        "|elektromobilov|elektrické vozidlá|elektrických vozidiel|elektroautá)|rýchlonabíjačka"
        "|nabíjací (park|bod|hub)|wallbox)",
    )
    installed_w = "installed load", "inštalovaný príkon"
    occasional = "occasional( use| operation|)", "(občasná prevádzka|občasný odber|výnimočná prevádzka)"
    connected = "connected on", "deň pripojenia"
    earlier_connections = "earlier connections", "skoršie pripojenia"
    two_band_meter = (
        "(two-band meter|(two|dual)-(rate|tariff) meter)",
        "(dvojtarifný elektromer|(dvojpásmový|dvojtarifné) (elektromer|meranie)|dvojtarifne)",
    )
    electric_heating = (
        "(electric heating|heat pump|storage heaters)",
        "(elektrické vykurovanie|elektrické kúrenie|priamovýhrevné vykurovanie|tepelné čerpadlo"
        "|akumulačné (vykurovanie|kúrenie))",
    )
    charging_only = "charging only", "len nabíjanie"
    unmetered = (
        "(unmetered|unmetered (supply|offtake|load|consumption)|non-metered)",
        "(nemeraný odber|nemeraný|odber bez merania)",
    )
    permanent_connection = "permanent connection", "trvalé pripojenie"
    facts = "facts", "skutočnosti"
    granted = "granted", "povolené( napriek pravidlu| výnimkou|)"


# The keys that are true of a point once a step names them.
FLAGS = (
    *(Key.vulnerable, Key.nadstandard, Key.single_phase, Key.storage, Key.charger),
    *(Key.two_band_meter, Key.electric_heating, Key.charging_only, Key.unmetered, Key.occasional),
)
# The figures of a trace that a check can name without saying “the trace shows”.
FIGURES = (Label.tg_phi, Label.minimum_rk, Label.seasonal_share, Label.vt_share)


# In the name of a charge, it says that the amount is one month's.
MONTHLY = re.compile("monthly|mesacn")


class LevyKey(Catalogue):
    sustava = "network", "sústava"
    sadzby = "rates", "sadzby"
    ids = "points", "odberné miesta"
    reference = "reference", "prameň"


class MeterKey(Catalogue):
    stamps = "time stamps", "časové značky"
    unit = "unit", "jednotka"
    direction = "direction", "smer"
    feed_in_files = "feed-in files", "súbory s dodávkou"
    nt = "low band", "nízka tarifa"
    decimal = "decimal mark", "desatinný znak"
    date_order = "date order", "poradie v dátume"
    clock = "clock", "čas"
    valid_statuses = "valid statuses", "platné stavy"
    values = "values", "hodnoty"
    multiplier = "multiplier", "násobiteľ"
    allow_implausible = "allow implausible", "povoliť nepravdepodobné"


class Value(Catalogue):
    """Words for a key's value. The name is what a point file says."""

    true = "(yes|true)", "áno"
    false = "(no|false)", "nie"
    unknown = "unknown", "neznámy"
    member = "member", "člen skupiny"
    unqualified = "unqualified", "nespĺňa podmienky"
    stare = "old", "staré"
    nove = "new", "nové"
    solar = "solar", "slnko"
    wind = "wind", "vietor"
    hydro = "hydro", "voda"
    pumped_hydro = "pumped hydro", "prečerpávanie"
    biomass = "biomass", "biomasa"
    biogas = "biogas", "bioplyn"
    gas = "gas", "plyn"
    cogeneration = "cogeneration", "kogenerácia"
    storage = "storage", "úložisko"
    ancillary = "ancillary services", "podporné služby"
    traction = "traction", "trakcia"
    other = "other", "iný"


class Days(Catalogue):
    period = (
        "(period|month|billing (period|month)|quarter|year)",
        "(obdobie|mesiac|fakturačné obdobie|štvrťrok|rok)",
    )
    from_ = "from", "od"
    to = "to", "do"


class Measured(Catalogue):
    kwh = (
        "(energy|consumption|active energy|electricity)",
        "(odber|spotreba|odber elektriny|spotreba elektriny|energia|(činná |odobratá |)elektrina"
        "|činná( energia|))",
    )
    kwh_vt = "(|energy |consumption )(|in )VT", "(|odber |spotreba )(|vo |v )(VT|vysoká tarifa)"
    kwh_nt = "(|energy |consumption )(|in )NT", "(|odber |spotreba )(|v )(NT|nízka tarifa)"
    max_kw = (
        "(peak|peak demand|peak power|maximum demand)",
        "(|najvyšší |maximálny |max. )(nameraný |)(|štvrťhodinový )(výkon|maximum)",
    )
    kvarh_ind = "reactive (draw|energy)", "(jalový odber|jalová energia|jalovina)"
    kvarh_cap = "reactive supply", "(jalová|kapacitná) dodávka"
    cos = "(power factor|cos φ)", "(účinník|cos φ)"
    tan = "(tan|tg) φ", "tg φ"
    feed_max_kw = "feed-in peak", "výkon dodávky"
    kvarh_offset = "reactive offset", "pokryté kompenzáciou"
    estimated = "estimated", "odhad"


class Column(Catalogue):
    charge = (
        "(charge|line|item|description|component|name)",
        "(položka|poplatok|názov|názov položky|popis|zložka|tarifa)",
    )
    amount = "amount", "(suma|čiastka|cena)"
    clauses = "(clauses|clause)", "(ustanovenia|ustanovenie)"
    net = "net( total|)", "(|suma |spolu |celkom )bez DPH"
    gross = "(|total )with VAT", "(|suma |spolu |celkom )s DPH"
    billed = "billed", "fakturované"
    recalculated = "recalculated", "prepočítané"
    difference = "difference", "rozdiel"
    change = "change", "zmena"
    effective = "effective", "účinnosť"
    ask_from = "ask from", "požiadať od"
    ask_by = "ask by", "požiadať do"


class Charge(Catalogue):
    """Each is also known by its name on the invoice."""

    pristup = (
        "(capacity|fixed fee|Capacity and fixed fee|access|fixed charge|standing charge|fixed (component"
        "|part|payment)|monthly fee|(capacity|access|demand|power|breaker) (charge|fee|component|tariff)"
        "|network access|(fixed|flat|standing) (monthly |)(fee|charge|tariff|amount)|monthly (fixed "
        "|standing )(fee|charge|payment)|fixed|feed-in capacity)",
        "((((prístup|prístup do sústavy|prístup do distribučnej sústavy|(pevná|fixná|stála) ("
        "|mesačná )(platba|zložka|poplatok)|mesačný poplatok)|kapacita|paušál)|stály mesačný poplatok)"
        "|(poplatok|platba) za odberné miesto|(tarifa|zložka|platba|poplatok|zložka tarify) za (výkon"
        "|príkon)|výkonová (zložka|platba)|kapacitná (zložka|platba)|kapacitný poplatok|prístup do (MDS"
        "|miestnej distribučnej sústavy|siete)|(pevná|fixná|stála) (mesačná |)(tarifa|časť|cena)"
        "|mesačná (pevná|fixná|stála) (platba|zložka)|stály plat|paušálna platba|fix|fixná|pevná)",
    )
    distribucia = (
        "(distribution|(variable|energy) (component|charge)|(variable|energy|volumetric|per-kWh|consumption"
        "|usage) (part|fee|charge|component|tariff)|(energy |electricity |)distribution( charge| fee"
        "| tariff|)( excluding| without| excl| net of) losses|(energy|electricity) distribution"
        "|distributed (energy|electricity)|variable)",
        "(distribúcia(| elektriny)|variabilná (zložka|platba)|distribuovaná elektrina"
        "|distribúcia (elektriny |)bez strát|(tarifa|zložka|platba|poplatok|cena) za prácu|(variabilná"
        "|pohyblivá) (zložka|časť|tarifa|cena)|distribučný poplatok|distribučná platba"
        "|distribuované množstvo|distribúcia elektrickej energie|variabilná)",
    )
    straty = (
        "((|distribution )losses|(network|grid|line) losses|losses in distribution)",
        "((|distribučné )straty(| pri distribúcii)|straty (elektriny |)(pri distribúcii|v distribúcii"
        "|v sústave|v sieti)( elektriny|))",
    )
    prekrocenie_rk = (
        "(RK excess|(demand|power|peak) (above|over) RK)",
        "(prekročenie (RK|rezervovanej kapacity)|výkon nad RK|nedodržanie RK)",
    )
    prekrocenie_mrk = (
        "(MRK excess|(demand|power|peak) (above|over) MRK)",
        "(prekročenie (MRK|maximálnej rezervovanej kapacity)|výkon nad MRK|nedodržanie MRK)",
    )
    prekrocenie_mrk_odm = "feed-in (|MRK )excess", "prekročenie MRK odovzdávacieho miesta"
    ucinnik = (
        "(power(-| )factor(| surcharge)|surcharge|(low|poor|bad) power(-| )factor|cos φ surcharge"
        "|tariff surcharge|(failing|failure) to (maintain|keep|meet|observe|comply with) (required "
        "|prescribed |)power(-| )factor|(non-compliance with|not (maintaining|meeting|keeping)) (required "
        "|prescribed |)power(-| )factor|power(-| )factor (non-compliance|violation)|(PF|cos φ"
        "|cos phi) (surcharge|penalty|charge)|surcharge for (PF|cos φ))",
        "((|prirážka za |zvýšená tarifa za )(|nedodržanie |nedodržaný |nízky |zlý )účinník|prirážka"
        "|nedodržanie (predpísaného |predpísanej hodnoty |hodnoty )účinníka|(prirážka za "
        "|)nedodržanie cos φ|prirážka za cos φ|nevyhovujúci účinník|zhoršený účinník|účinníková prirážka"
        "|príplatok|zvýšená tarifa|prirážka cos φ)",
    )
    jalova_dodavka = "reactive supply", "(jalová dodávka|dodávka jalovej (elektriny|energie))"
    njf = "(NJF|nuclear fund levy)", "(NJF|odvod do (Národného |)jadrového fondu)"
    tss = "(TSS|system services)", "(TSS|(tarifa za |)systémové služby)"
    tps = "(TPS|system operation)", "(TPS|(tarifa za |)prevádzkovanie systému)"
    dph = "(VAT|tax|value added tax)", "(DPH|daň|daň z pridanej hodnoty)"


class RkType(Catalogue):
    months_1 = (
        "(monthly|one-month|1-month|one month|1 month|1M|month to month|month-to-month)",
        "((|jedno|1-)mesačn(á|ú|ou)|(1|jeden) mesiac|1M|1 mes)",
    )
    months_3 = (
        "(three-month|3-month|quarterly|(three|3) months|3M|a quarter|one quarter)",
        "(((troj|3-)mesačn|štvrťročn|kvartáln)(á|ú|ou)|(3|tri) mesiace|3M|3 mes|3-mes|štvrťrok|kvartál)",
    )
    months_12 = (
        "(twelve-month|12-month|yearly|annual|(twelve|12) months|12M|one year|1 year|annually)",
        "((dvanásťmesačn|12-mesačn|ročn)(á|ú|ou)|(12|dvanásť) mesiacov|12M|12 mes|12-mes|(1|jeden) rok)",
    )


class Reason(Catalogue):
    circumstances = (
        "((because of |)changed circumstances|(change|changes) (in|of) (consumption |offtake |their |its "
        "|)(circumstances|conditions|pattern)|changed (consumption |offtake |)(conditions|pattern"
        "|circumstances)|(consumption |offtake )(conditions|pattern|circumstances) (have |has |)changed"
        "|circumstances (have |)changed)",
        "((pre |)zmenu odberových pomerov|(podstatná |výrazná |)zmena (odberových |odberných )(pomerov"
        "|podmienok)|zmenené odberové (pomery|podmienky)|zmena charakteru odberu)",
    )
    seasonal_appliances = "(because of |)seasonal appliances", "(pre |)sezónne spotrebiče"
    agreement = "by agreement", "po dohode"
    wrong_rate = "on the operator's notice", "na výzvu prevádzkovateľa"


class Purpose(Catalogue):
    rk = "to set the RK", "na nastavenie RK"
    ucinnik = "to set the power factor", "na nastavenie účinníka"
    both = "to set the RK and the power factor", "na nastavenie RK a účinníka"


class Waiver(Catalogue):
    prekrocenie = "the excess", "prekročenie"
    ucinnik = "the power(-| )factor charges", "platby za účinník"
    jalova_dodavka = "the reactive supply", "jalovú dodávku"
    prekazka = "the excess caused by an obstacle", "prekročenie spôsobené prekážkou"


class Report(Catalogue):
    revizna_sprava = "with a revision report", "s revíznou správou"


class Subject(Catalogue):
    request = "(request|event|change)", "(žiadosť|udalosť|zmena)"
    contract = "contract", "zmluva"
