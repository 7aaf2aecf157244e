"""What there is to say about meter files."""

from sadzobnik.domain.basics.messages import Catalogue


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
        "the column may hold a register's states; if so, give --values states",
        "stĺpec možno obsahuje stavy registra; ak áno, zadajte --values states",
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
        "the multiplier may be wrong, or already in the values; if it is, give --multiplier ignore",
        "násobiteľ je možno chybný alebo už zahrnutý v hodnotách; ak je, zadajte --multiplier ignore",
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
    corrects = "corrects {other}", "opravuje {other}"

    # What a file leaves open
    which_stamps = (
        "does not say whether a time is the start or the end of its quarter-hour; "
        "give --stamps start or --stamps end",
        "neuvádza, či je čas začiatkom, alebo koncom štvrťhodiny; zadajte --stamps start alebo --stamps end",
    )
    which_unit = (
        "nothing says whether the values are kW or kWh; give --unit kW or --unit kWh",
        "nie je uvedené, či sú hodnoty v kW, alebo v kWh; zadajte --unit kW alebo --unit kWh",
    )
    which_direction = (
        "nothing says whether the values are draw or feed-in; give --direction draw or --direction feed-in, "
        "or name the feed-in files with --feed-in-file",
        "nie je uvedené, či ide o odber, alebo dodávku; zadajte --direction draw alebo --direction feed-in, "
        "prípadne označte súbory s dodávkou cez --feed-in-file",
    )
    which_clock = (
        "the column start has no time zone; write it with one, or give --clock utc or --clock winter",
        "stĺpec start nemá časové pásmo; uložte ho s pásmom alebo zadajte --clock utc či --clock winter",
    )
    which_period = (
        "the days that a value covers cannot be told; add the columns 'from' and 'to' or 'month', "
        "or put 'state' in the title of a register's column",
        "nedá sa určiť, za ktoré dni hodnota je; doplňte stĺpce „od“ a „do“ alebo „mesiac“, "
        "prípadne do názvu stĺpca registra uveďte „stav“",
    )
    draw_assumed = (
        "does not say whether it is draw or feed-in, and was read as draw; --direction settles it",
        "neuvádza, či ide o odber, alebo dodávku, a načítal sa ako odber; smer určí --direction",
    )
    starts_inferred = (
        "runs from 00:00 to 23:45, so its times were read as starts of quarter-hours; --stamps settles it",
        "trvá od 00:00 do 23:45, preto sa časy načítali ako začiatky štvrťhodín; určí to --stamps",
    )
    ends_inferred = (
        "runs from 00:15 to 00:00, so its times were read as ends of quarter-hours; --stamps settles it",
        "trvá od 00:15 do 00:00, preto sa časy načítali ako konce štvrťhodín; určí to --stamps",
    )
    days_inferred = (
        "each value was given to the day of its date; if 00:00 closes the day before, give --stamps end",
        "každá hodnota sa priradila ku dňu svojho dátumu; "
        "ak 00:00 uzatvára predchádzajúci deň, zadajte --stamps end",
    )
    which_edge = (
        "does not say whether a state was read at the start or the end of its day; "
        "give --stamps start or --stamps end",
        "neuvádza, či sa stav odčítal na začiatku, alebo na konci dňa; "
        "zadajte --stamps start alebo --stamps end",
    )
    which_reactive = (
        "nothing says whether the reactive values are inductive or capacitive; say so in the column's title",
        "nie je uvedené, či sú jalové hodnoty induktívne, alebo kapacitné; doplňte to do názvu stĺpca",
    )
    which_reactive_file = (
        "nothing says whether the reactive values are inductive or capacitive; say so in the column's title; "
        "or give --direction draw if they are inductive and name capacitive files with --feed-in-file",
        "nie je uvedené, či sú jalové hodnoty induktívne, alebo kapacitné; doplňte to do názvu stĺpca; "
        "alebo pri induktívnych zadajte --direction draw a kapacitné súbory označte cez --feed-in-file",
    )
    reactive_assumed = (
        "its reactive values have no direction, and by the flags were read as {what}",
        "jalové hodnoty nemajú uvedený smer a podľa prepínačov sa načítali ako {what}",
    )
    units_differ = (
        "the unit is given as both {first} and {second}; correct one",
        "jednotka je uvedená ako {first} aj ako {second}; jednu z nich opravte",
    )

    # Flags
    contradicted = "{flag} does not fit: {said}", "{flag} nemožno použiť: {said}"
    no_such_file = (
        "{pattern} matches none of the meter files: {names}",
        "vzoru {pattern} nezodpovedá žiadny zo súborov: {names}",
    )

    # Multipliers
    multiplied = (
        "the values were multiplied by {by}, as the file says",
        "hodnoty sa podľa súboru vynásobili číslom {by}",
    )
    not_multiplied = (
        "its multiplier was not applied, as asked",
        "násobiteľ sa na požiadanie nepoužil",
    )
    no_multiplier = (
        "the column {column} is empty, so nothing was multiplied by it",
        "stĺpec {column} je prázdny, preto sa ním nič nenásobilo",
    )
    blank_multiplier = (
        "the multiplier is blank here, and filled in other rows",
        "násobiteľ tu chýba, hoci v iných riadkoch je vyplnený",
    )
    bad_multiplier = (
        "{text} gives no usable multiplier; write it as in 'Multiplier: 40'; "
        "or give --multiplier ignore if the values need none",
        "z {text} sa nedá určiť násobiteľ; zapíšte ho napríklad ako „Násobiteľ: 40“; "
        "alebo zadajte --multiplier ignore, ak sa hodnoty násobiť nemajú",
    )
    which_multiplier = (
        "it is not clear whether the values are yet to be multiplied ({text}); "
        "give --multiplier apply or --multiplier ignore",
        "nie je jasné, či sa hodnoty ešte majú násobiť ({text}); "
        "zadajte --multiplier apply alebo --multiplier ignore",
    )
    multipliers_differ = (
        "the multiplier {text} disagrees with {other}",
        "násobiteľ {text} nesúhlasí s {other}",
    )
    multiplier_changes = (
        "the multiplier changes from {first} to {second}; check that the metering was changed",
        "násobiteľ sa mení z {first} na {second}; overte, či sa menilo meranie",
    )

    # Registers
    which_values = (
        "the values may be a register's states or consumption; give --values states or --values consumption",
        "hodnoty môžu byť stavmi registra aj spotrebou; zadajte --values states alebo --values consumption",
    )
    rises = (
        "{column} keeps rising as a register's states do, and was read as consumption; --values settles it",
        "{column} stále rastie ako stavy registra, no načítal sa ako spotreba; určí to --values",
    )
    consumption_hint = (
        "if the values are no states at all, give --values consumption",
        "ak hodnoty vôbec nie sú stavmi, zadajte --values consumption",
    )
    rolled_over = (
        "the register ran past its last digit and began again from zero",
        "register sa pretočil a začal znova od nuly",
    )
    starts_at_zero = (
        "the register goes from 0 to {value}; check that the 0 is a new meter's, and no missing state",
        "stav registra sa mení z 0 na {value}; overte, či nula patrí novému elektromeru "
        "a nejde o chýbajúci stav",
    )
    state_jumps = (
        "the register jumps from 0 to {value}, so the 0 seems to be a missing state; "
        "if it is right, give --allow-implausible",
        "stav registra sa skokom mení z 0 na {value}, takže nula je zrejme chýbajúci stav; "
        "ak je správna, zadajte --allow-implausible",
    )
    state_twice = (
        "the register has two different states at this time",
        "register má v tomto čase dva rôzne stavy",
    )
    state_breaks = (
        "the register opens at {second}, and closed the period before at {first}",
        "register začína stavom {second}, no predchádzajúce obdobie skončil stavom {first}",
    )
    state_skipped = (
        "no state was read within {period}, so its consumption is shared out by days",
        "v období {period} chýba odpočet, preto sa spotreba rozdelí podľa dní",
    )
    states_disagree = (
        "{used} does not agree with the steps of the register {state}",
        "{used} nesúhlasí s rozdielmi stavov registra {state}",
    )
    states_differenced = (
        "{column} holds a register's states, so the steps between them were used",
        "{column} obsahuje stavy registra, preto sa použili ich rozdiely",
    )

    # Rows and cells
    no_time = "has no date or time", "nemá dátum ani čas"
    implausible = "{value} is beyond what a meter measures", "{value} je mimo rozsahu elektromera"
    left_out = (
        "has a figure but stands outside the table, and was left out",
        "obsahuje číslo, no je mimo tabuľky, preto sa vynechal",
    )
    blank_value = "is blank, and was not read as zero", "hodnota chýba a nepovažuje sa za nulu"
    status_unread = (
        "the column {column} was not taken for the status of the values",
        "stĺpec {column} sa nepovažuje za status hodnôt",
    )
    one_band = "has only one of the bands VT and NT", "obsahuje len jedno z pásiem VT a NT"
    not_quarters = (
        "has a value for every {minutes} minutes, and billing needs quarter-hours",
        "má hodnoty po {minutes} min, no na fakturáciu treba štvrťhodiny",
    )
    off_the_quarter = (
        "{value} is not the start or end of a quarter-hour",
        "{value} nie je začiatok ani koniec štvrťhodiny",
    )
    no_such_period = "{day} has no period {period}", "deň {day} nemá periódu {period}"
    no_such_hour = (
        "has a value in the hour that the clocks skipped on {day}; "
        "if the file ignores summer time, give --clock winter or --clock utc",
        "má hodnotu v hodine, ktorá sa {day} pri zmene času preskočila; "
        "ak súbor nepoužíva letný čas, zadajte --clock winter alebo --clock utc",
    )
    state_falls = (
        "the register's state is lower than the one before; if the meter was replaced, "
        "add a column 'meter number'",
        "stav registra je nižší ako predchádzajúci; "
        "ak sa menil elektromer, doplňte stĺpec „číslo elektromera“",
    )
    read_twice = (
        "{period} is given twice, with different values",
        "obdobie {period} je uvedené dvakrát s rôznymi hodnotami",
    )
    estimated = "the reading is an estimate or a substitute", "odpočet je odhadnutý alebo náhradný"
    invalid_status = (
        "the status {status} marks the value as unusable",
        "status {status} označuje neplatnú hodnotu",
    )
    unknown_status = (
        "the status {status} is unknown; if it marks a good value, give --valid-status {status}",
        "status {status} je neznámy; ak označuje platnú hodnotu, zadajte --valid-status {status}",
    )

    # A point's data
    gap = (
        "{what} is missing for {times} (quarter-hours missing: {count})",
        "chýba {what} za {times} (počet chýbajúcich štvrťhodín: {count})",
    )
    autumn_hint = (
        "the clocks went back that night, so the day has 100 quarter-hours; "
        "if the file ignores summer time, give --clock winter",
        "v tú noc sa menil čas, takže deň má 100 štvrťhodín; "
        "ak súbor nepoužíva letný čas, zadajte --clock winter",
    )
    clash = (
        "{what} is given twice with different values for {times}: {first} and {second}",
        "{what} má za {times} dve rôzne hodnoty: {first} a {second}",
    )
    feed_in_hint = (
        "if one file holds feed-in, name it with --feed-in-file",
        "ak jeden zo súborov obsahuje dodávku, označte ho cez --feed-in-file",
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
    allow_hint = (
        "if the value is right, give --allow-implausible",
        "ak je hodnota správna, zadajte --allow-implausible",
    )
    unused = (
        "holds the data of {found}, and was not used for {id}",
        "obsahuje údaje miesta {found}, preto sa pre miesto {id} nepoužil",
    )
    plant_hint = (
        "if that is this point's plant, give its EIC as odovzdavacie_miesto.id",
        "ak ide o výrobňu tohto miesta, uveďte jej EIC ako odovzdavacie_miesto.id",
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
    overlap = "the readings {first} and {second} overlap", "odpočty {first} a {second} sa prekrývajú"
    readings_differ = (
        "{key} for {period} is given as both {first} and {second}",
        "{key} za {period} má dve rôzne hodnoty: {first} a {second}",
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
        "the rate {sadzba} has its own hours of NT, {hours}; leave the flag out",
        "sadzba {sadzba} má vlastný čas NT, {hours}; prepínač vynechajte",
    )
    bands_unread = (
        "names neither VT nor NT, so the column was not used",
        "neuvádza VT ani NT, preto sa stĺpec nepoužil",
    )
    needs_schedule = (
        "the rate {sadzba} prices VT and NT apart; give the hours of NT, as in --nt 22:00-06:00, "
        "or a table of the two registers",
        "sadzba {sadzba} oceňuje VT a NT osobitne; zadajte hodiny NT, napríklad --nt 22:00-06:00, "
        "alebo tabuľku s oboma registrami",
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
