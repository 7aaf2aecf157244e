"""What there is to say about meter files."""

from sadzobnik.domain.basics.messages import Catalogue, Remedy


class Name(Catalogue):
    zsd = "ZSD Diportal", "ZSD Diportál"
    ssd = "SSD IMS portal", "portál SSD IMS"
    okte = "OKTE IMS", "OKTE IMS"
    mscons = "OKTE MSCONS", "OKTE MSCONS"
    plain = "plain layout", "jednoduchý formát"
    table = "table of quarter-hours", "tabuľka štvrťhodín"
    wide = "a row for each day", "riadok na každý deň"
    readings = "table of readings", "tabuľka odpočtov"
    states = "register states", "stavy registrov"

    kw = "draw", "činný odber"
    feed_kw = "feed-in", "činná dodávka"
    kvar_ind = "reactive draw", "jalový odber"
    kvar_cap = "reactive supply", "jalová dodávka"
    nt_kw = "draw in NT", "odber v NT"


class Cause(Catalogue):
    """The likely cause of power that cannot be."""

    register = (
        "the column may hold a register's states; if so, {remedy}",
        "stĺpec možno obsahuje stavy registra; ak áno, {remedy}",
        Remedy("give --values states", "zadajte --values states", asks=("values",)),
    )
    spike = (
        "it stands alone, so it may be a register's state, an error code or a typing slip",
        "hodnota je ojedinelá, takže môže ísť o stav registra, chybový kód alebo preklep",
    )
    state = (
        "a register's state may be wrong, or in another unit",
        "stav registra je možno chybný alebo v inej jednotke",
    )
    unit = (
        "the unit may be wrong, as with W titled kW, or a decimal mark lost",
        "možno je nesprávna jednotka, napríklad W označené ako kW, alebo chýba desatinný znak",
    )
    multiplier = (
        "the multiplier may be wrong, or already in the values; if it is, {remedy}",
        "násobiteľ je možno chybný alebo už zahrnutý v hodnotách; ak je, {remedy}",
        Remedy("give --multiplier ignore", "zadajte --multiplier ignore", asks=("multiplier",)),
    )
    scale = (
        "check the unit, the multiplier and the MRK, and that the values are not a register's states",
        "skontrolujte jednotku, násobiteľ a MRK a overte, či hodnoty nie sú stavmi registra",
    )


class Say(Catalogue):
    hinted = "{cause}; {hint}", "{cause}; {hint}"
    too_many_rows = "has more rows than the limit of {most}", "počet riadkov presahuje limit {most}"
    not_meter_data = (
        "is not meter data: no header names a date or time and a quantity, with rows under it, "
        "as in 'Start;Draw (kW)'",
        "neobsahuje namerané údaje: chýba hlavička s dátumom alebo časom a veličinou a riadky pod ňou, "
        "napríklad „Čas od;Odber (kW)“",
    )
    no_values = (
        "has no values, or only one register state",
        "neobsahuje žiadne hodnoty alebo má len jeden stav registra",
    )
    skipped = "holds no meter data and was passed over", "neobsahuje namerané údaje, preto sa vynechal"
    nothing_found = "holds no meter data", "neobsahuje žiadne namerané údaje"
    old_processor = (
        "this processor lacks AVX2, which the library polars needs; "
        'install its build for older processors: pip install "polars[rtcompat]"',
        "tento procesor nepodporuje AVX2, ktoré knižnica polars potrebuje; "
        'nainštalujte jej verziu pre staršie procesory: pip install "polars[rtcompat]"',
    )
    not_plain = (
        "the plain layout has no such columns, so they were not read: {titles}",
        "jednoduchý formát takéto stĺpce nemá, preto sa nenačítali: {titles}",
    )
    corrects = "corrects {other}", "opravuje {other}"

    # Flags
    contradicted = "«{flag}» does not fit: {said}", "«{flag}» nemožno použiť: {said}"
    no_such_file = (
        "{pattern} matches none of the meter files: {names}",
        "vzoru {pattern} nezodpovedá žiadny zo súborov: {names}",
    )

    # A point's data
    gap = (
        "{what} is missing for {times} (quarter-hours missing: {count})",
        "chýba {what} za {times} (počet chýbajúcich štvrťhodín: {count})",
    )
    autumn_hint = (
        "the clocks went back that night, so the day has 100 quarter-hours; if the file ignores summer "
        "time, {remedy}",
        "v tú noc sa menil čas, takže deň má 100 štvrťhodín; ak súbor nepoužíva letný čas, {remedy}",
        Remedy("give --clock winter", "zadajte --clock winter", asks=("clock",)),
    )
    clash = (
        "{what} is given twice with different values for {times}: {first} and {second}",
        "{what} má za {times} dve rôzne hodnoty: {first} a {second}",
    )
    feed_in_hint = (
        "if one file holds feed-in, {remedy}",
        "ak jeden zo súborov obsahuje dodávku, {remedy}",
        Remedy("name it with --feed-in-file", "označte ho cez --feed-in-file", asks=("feed_in_files",)),
    )
    refused = "{what} for {times}: {cause}", "{what} za {times}: {cause}"
    no_whole_day = "covers no whole day, only {times}", "nepokrýva ani jeden celý deň, len {times}"
    part_day = (
        "{times} is only part of a day and was left out",
        "úsek {times} je len časť dňa, preto sa vynechal",
    )
    part_month = "the month {month} is incomplete: only {days}", "mesiac {month} je neúplný: len {days}"
    substituted = (
        "the operator substituted the values for {times} (quarter-hours: {count})",
        "prevádzkovateľ nahradil hodnoty za {times} (počet štvrťhodín: {count})",
    )
    not_beside = (
        "has no {what} for {days}, though it has for other days",
        "za {days} chýba {what}, hoci za iné dni sa uvádza",
    )
    alone = (
        "{what} for {times} has no {main} beside it, and is not billed",
        "{what} za {times} sa nefakturuje, lebo za ten čas chýba {main}",
    )
    impossible = (
        "{what} for {when} comes to {power} {unit}, "
        "over {times} times the {size} kW of the connection; {cause}",
        "{what} za {when} vychádza na {power} {unit}, čo je viac ako {times}-násobok výkonu prípojky "
        "{size} kW; {cause}",
    )
    lone_peak = (
        "the peak of {power} kW for {when} is far beyond the connection, and was billed; {cause}",
        "maximum {power} kW za {when} výrazne presahuje výkon prípojky a vyfakturovalo sa; {cause}",
    )
    allow_hint = (
        "if the value is right, {remedy}",
        "ak je hodnota správna, {remedy}",
        Remedy("give --allow-implausible", "zadajte --allow-implausible", asks=("allow_implausible",)),
    )
    unused = (
        "holds the data of {found}, and was not used for {id}",
        "obsahuje údaje miesta {found}, preto sa pre miesto {id} nepoužil",
    )
    plant_hint = (
        "if that is this point's plant, give its EIC as «odovzdavacie_miesto.id»",
        "ak ide o výrobňu tohto miesta, uveďte jej EIC ako «odovzdavacie_miesto.id»",
    )
    no_feed_in = (
        "the meter files give no peak of feed-in for the plant {id}",
        "súbory z elektromera neuvádzajú najvyšší výkon dodávky výrobne {id}",
    )
    plant_feeds = (
        "gives no direction, and was read as feed-in since it names the plant {id}",
        "neuvádza smer a načítal sa ako dodávka, lebo patrí výrobni {id}",
    )
    plant_only_feeds = (
        "of the plant {id} only the feed-in is used, and not: {what}",
        "z údajov výrobne {id} sa používa len dodávka, nepoužije sa: {what}",
    )
    other_point = "holds the data of {found}, not of {id}", "obsahuje údaje miesta {found}, nie miesta {id}"
    only_fed = (
        "holds only the energy fed in, which is not billed",
        "obsahuje len dodanú energiu, ktorá sa nefakturuje",
    )
    not_held = (
        "no meter file names the point {id}",
        "žiadny súbor z elektromera neuvádza odberné miesto {id}",
    )
    no_quarter_hours = (
        "the meter files have no quarter-hours of draw for {id}",
        "súbory z elektromera nemajú štvrťhodinový odber miesta {id}",
    )
    taken_for = (
        "the data of {eic} was used for the point {id}",
        "pre miesto {id} sa použili údaje miesta {eic}",
    )
    outside = (
        "covers {span}, and nothing of the days to be billed, {wanted}",
        "pokrýva {span}, teda nič z fakturovaných dní {wanted}",
    )
    unread_end = (
        "has no reading for {days} of the contract, so those days are not billed",
        "nemá odpočet za {days} z obdobia zmluvy, preto sa tieto dni nefakturujú",
    )
    overlap = "the readings {first} and {second} overlap", "odpočty {first} a {second} sa prekrývajú"
    readings_differ = (
        "«{key}» for {period} is given as both {first} and {second}",
        "«{key}» za {period} má dve rôzne hodnoty: {first} a {second}",
    )
    losses_twice = (
        "the meter file says that it includes losses, and the point's transformer adds them again; "
        "check that they are not billed twice",
        "súbor z elektromera už obsahuje straty a transformátor odberného miesta ich pripočíta znova; "
        "overte, či sa neúčtujú dvakrát",
    )

    # The low band
    schedule_unneeded = (
        "the schedule of NT was not used, because the files give VT and NT themselves",
        "rozvrh NT sa nepoužil, lebo súbory uvádzajú VT a NT samy",
    )
    schedule_unusable = (
        "a schedule needs quarter-hours of draw, and the files have none",
        "rozvrh sa dá použiť len na štvrťhodinový odber, ktorý súbory neobsahujú",
    )
    schedule_fixed = (
        "the rate {sadzba} has its own hours of NT, {hours}; {remedy}",
        "sadzba {sadzba} má vlastný čas NT, {hours}; {remedy}",
        Remedy("leave the flag out", "prepínač vynechajte"),
    )
    bands_unread = (
        "names neither VT nor NT, so the column was not used",
        "neuvádza VT ani NT, preto sa stĺpec nepoužil",
    )
    needs_schedule = (
        "the rate {sadzba} prices VT and NT apart; {remedy}",
        "sadzba {sadzba} oceňuje VT a NT osobitne; {remedy}",
        Remedy(
            "give the hours of NT, as in --nt 22:00-06:00, or a table of the two registers",
            "zadajte hodiny NT, napríklad --nt 22:00-06:00, alebo tabuľku s oboma registrami",
            asks=("nt",),
        ),
    )


class Word(Catalogue):
    point = "Point {id}", "Odberné miesto {id}"
    unnamed = "A point that the files do not name", "Odberné miesto, ktoré súbory neuvádzajú"
    start = "times are starts of quarter-hours", "časy sú začiatky štvrťhodín"
    end = "times are ends of quarter-hours", "časy sú konce štvrťhodín"
    losses = "losses are included", "hodnoty sú vrátane strát"
    says = "the file itself says {value}", "súbor sám uvádza {value}"
    whole_days = (
        "the rows are whole days, with no time that could be an end",
        "riadky sú celé dni bez času, ktorý by mohol byť koncom",
    )
    unread = "not used: {titles}", "nepoužité: {titles}"
    other_sheets = "sheets not read: {titles}", "nenačítané hárky: {titles}"
    total = "All", "Spolu"
    warning = "Warning: {text}", "Upozornenie: {text}"
    problem = "Problem: {text}", "Chyba: {text}"

    days = "Days", "Obdobie"
    kwh = "kWh", "kWh"
    kwh_vt = "VT kWh", "VT kWh"
    kwh_nt = "NT kWh", "NT kWh"
    max_kw = "Peak kW", "Max. kW"
    max_at = "Peak at", "Čas maxima"
    kvarh_ind = "Ind. kVArh", "Ind. kVArh"
    kvarh_cap = "Cap. kVArh", "Kap. kVArh"
    feed_kwh = "Feed-in kWh", "Dodávka kWh"
    feed_max_kw = "Feed-in kW", "Dodávka kW"
