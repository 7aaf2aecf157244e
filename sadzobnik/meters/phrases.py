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


class Weekday(Catalogue):
    monday = "Monday", "pondelok"
    tuesday = "Tuesday", "utorok"
    wednesday = "Wednesday", "streda"
    thursday = "Thursday", "štvrtok"
    friday = "Friday", "piatok"
    saturday = "Saturday", "sobota"
    sunday = "Sunday", "nedeľa"


class Say(Catalogue):
    hinted = "{cause}; {hint}", "{cause}; {hint}"
    too_many_rows = "has more rows than the limit of {most}", "má viac riadkov ako limit {most}"
    not_meter_data = (
        "is not meter data: no header names a date or time and a quantity, with rows under it, "
        "as in 'Start;Draw (kW)'",
        "neobsahuje namerané údaje: chýba hlavička s dátumom alebo časom a veličinou a riadky pod ňou, "
        "napríklad 'Čas od;Odber (kW)'",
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
        "nedá sa určiť, za ktoré dni hodnota je; doplňte stĺpce 'od' a 'do' alebo 'mesiac', "
        "prípadne do názvu stĺpca registra uveďte 'stav'",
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
    multiplied = (
        "the values were multiplied by {by}, the coefficients above the header",
        "hodnoty sa vynásobili číslom {by} podľa koeficientov nad hlavičkou",
    )
    states_differenced = (
        "{column} holds a register's states, so the steps between them were used",
        "{column} obsahuje stavy registra, preto sa použili ich rozdiely",
    )

    # Rows and cells
    no_time = "has no date or time", "nemá dátum ani čas"
    implausible = "{value} is beyond what a meter measures", "{value} je mimo rozsahu elektromera"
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
        "ak sa menil elektromer, doplňte stĺpec 'číslo elektromera'",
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
    other_point = "holds the data of {found}, not of {id}", "obsahuje údaje miesta {found}, nie miesta {id}"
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
    bad_schedule = (
        "{value} is not part of a schedule such as 22:00-06:00 or 'mon-fri 22:00-06:00; sat-sun 00:00-24:00'",
        "{value} nie je časťou rozvrhu ako 22:00-06:00 alebo 'po-pi 22:00-06:00; so-ne 00:00-24:00'",
    )
    needs_schedule = (
        "the rate {sadzba} prices VT and NT apart; give the hours of NT, as in --nt 22:00-06:00, "
        "or a table of the two registers",
        "sadzba {sadzba} oceňuje VT a NT osobitne; zadajte hodiny NT, napríklad --nt 22:00-06:00, "
        "alebo tabuľku s oboma registrami",
    )
    too_little_nt = (
        "the schedule gives {found} h of NT on {day}, and the rate guarantees at least {least} h",
        "rozvrh dáva {found} h NT ({day}), no sadzba zaručuje najmenej {least} h",
    )
    nt_too_broken = (
        "the longest run of NT on {day} is {found} h, and the rate guarantees at least {least} h unbroken",
        "najdlhší súvislý úsek NT ({day}) má {found} h, no sadzba zaručuje najmenej {least} h",
    )


class Word(Catalogue):
    point = "Point {id}", "Odberné miesto {id}"
    unnamed = "A point that the files do not name", "Odberné miesto, ktoré súbory neuvádzajú"
    start = "times are starts of quarter-hours", "časy sú začiatky štvrťhodín"
    end = "times are ends of quarter-hours", "časy sú konce štvrťhodín"
    losses = "losses are included", "hodnoty sú vrátane strát"
    more_files = "and more files like it: {count}", "a ďalšie rovnaké súbory: {count}"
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
    feed_max_kw = "Feed-in kW", "Dodávka kW"
