"""What a table leaves open, or says and is not heard."""

from sadzobnik.domain.basics.messages import Catalogue, Remedy


class Doubt(Catalogue):
    # What a file leaves open
    which_stamps = (
        "does not say whether a time is the start or the end of its quarter-hour; {remedy}",
        "neuvádza, či je čas začiatkom, alebo koncom štvrťhodiny; {remedy}",
        Remedy(
            "give --stamps start or --stamps end",
            "zadajte --stamps start alebo --stamps end",
            asks=("stamps",),
        ),
    )
    which_unit = (
        "nothing says whether the values are kW or kWh; {remedy}",
        "nie je uvedené, či sú hodnoty v kW, alebo v kWh; {remedy}",
        Remedy("give --unit kW or --unit kWh", "zadajte --unit kW alebo --unit kWh", asks=("unit",)),
    )
    which_direction = (
        "nothing says whether the values are draw or feed-in; {remedy}",
        "nie je uvedené, či ide o odber, alebo dodávku; {remedy}",
        Remedy(
            "give --direction draw or --direction feed-in, or name the feed-in files with --feed-in-file",
            "zadajte --direction draw alebo --direction feed-in, prípadne označte súbory s dodávkou cez "
            "--feed-in-file",
            asks=("direction", "feed_in_files"),
        ),
    )
    which_clock = (
        "the column start has no time zone; write it with one, or {remedy}",
        "stĺpec start nemá časové pásmo; uložte ho s pásmom alebo {remedy}",
        Remedy(
            "give --clock utc or --clock winter",
            "zadajte --clock utc či --clock winter",
            asks=("clock",),
        ),
    )
    which_period = (
        "the days that a value covers cannot be told; add the columns 'from' and 'to' or 'month', "
        "or put 'state' in the title of a register's column",
        "nedá sa určiť, za ktoré dni hodnota je; doplňte stĺpce „od“ a „do“ alebo „mesiac“, "
        "prípadne do názvu stĺpca registra uveďte „stav“",
    )
    draw_assumed = (
        "does not say whether it is draw or feed-in, and was read as draw; {remedy}",
        "neuvádza, či ide o odber, alebo dodávku, a načítal sa ako odber; {remedy}",
        Remedy("--direction settles it", "smer určí --direction", asks=("direction",)),
    )
    starts_inferred = (
        "runs from 00:00 to 23:45, so its times were read as starts of quarter-hours; {remedy}",
        "trvá od 00:00 do 23:45, preto sa časy načítali ako začiatky štvrťhodín; {remedy}",
        Remedy("--stamps settles it", "určí to --stamps", asks=("stamps",)),
    )
    ends_inferred = (
        "runs from 00:15 to 00:00, so its times were read as ends of quarter-hours; {remedy}",
        "trvá od 00:15 do 00:00, preto sa časy načítali ako konce štvrťhodín; {remedy}",
        Remedy("--stamps settles it", "určí to --stamps", asks=("stamps",)),
    )
    days_inferred = (
        "each value was given to the day of its date; if 00:00 closes the day before, {remedy}",
        "každá hodnota sa priradila ku dňu svojho dátumu; ak 00:00 uzatvára predchádzajúci deň, {remedy}",
        Remedy("give --stamps end", "zadajte --stamps end", asks=("stamps",)),
    )
    which_edge = (
        "does not say whether a state was read at the start or the end of its day; {remedy}",
        "neuvádza, či sa stav odčítal na začiatku, alebo na konci dňa; {remedy}",
        Remedy(
            "give --stamps start or --stamps end",
            "zadajte --stamps start alebo --stamps end",
            asks=("stamps",),
        ),
    )
    which_reactive = (
        "nothing says whether the reactive values are inductive or capacitive; say so in the column's title",
        "nie je uvedené, či sú jalové hodnoty induktívne, alebo kapacitné; doplňte to do názvu stĺpca",
    )
    which_reactive_file = (
        "nothing says whether the reactive values are inductive or capacitive; say so in the column's "
        "title; or {remedy}",
        "nie je uvedené, či sú jalové hodnoty induktívne, alebo kapacitné; doplňte to do názvu stĺpca; "
        "alebo {remedy}",
        Remedy(
            "give --direction draw if they are inductive and name capacitive files with --feed-in-file",
            "pri induktívnych zadajte --direction draw a kapacitné súbory označte cez --feed-in-file",
            asks=("direction", "feed_in_files"),
        ),
    )
    reactive_assumed = (
        "its reactive values have no direction, and by your answers were read as {what}",
        "jalové hodnoty nemajú uvedený smer a podľa vašich odpovedí sa načítali ako {what}",
    )
    unit_by_name = (
        "only its name gives a unit, so the values were read as {unit}",
        "jednotku uvádza len názov súboru, preto sa hodnoty načítali v {unit}",
    )
    units_differ = (
        "the unit is given as both {first} and {second}; correct one",
        "jednotka je uvedená ako {first} aj ako {second}; jednu z nich opravte",
    )

    local_assumed = (
        "its times are said to be ahead of UTC, and were read as local; {remedy}",
        "časy sú uvedené s posunom voči UTC a načítali sa ako miestne; {remedy}",
        Remedy(
            "--clock local or --clock winter settles it",
            "určí to --clock local alebo --clock winter",
            asks=("clock",),
        ),
    )
    columns_differ = (
        "{first} and {second} do not agree; remove or rename the one that is not to be billed",
        "{first} a {second} spolu nesúhlasia; stĺpec, ktorý sa nemá fakturovať, odstráňte alebo premenujte",
    )

    # What is not read
    column_unused = (
        "the column {column} was not used; if it is to be billed, title it only by its quantity and unit, "
        "as in 'Peak (kW)' or 'Reactive draw (kVArh)'",
        "stĺpec {column} sa nepoužil; ak sa má fakturovať, uveďte v názve len veličinu a jednotku, "
        "napríklad „Max. výkon (kW)“ alebo „Jalový odber (kVArh)“",
    )
    no_figures = (
        "the column {column} has no figures, only {text}, so nothing was billed by it",
        "stĺpec {column} nemá čísla, len {text}, preto sa podľa neho nič nefakturovalo",
    )
    twin_meters = (
        "the meters {first} and {second} have the same values, which were counted once; "
        "if each measures a part of the draw, give their sum",
        "elektromery {first} a {second} majú rovnaké hodnoty a tie sa započítali raz; "
        "ak každý meria časť odberu, zadajte ich súčet",
    )
    sheet_unused = (
        "the sheet {sheet} was not used, though only it names {what}; give it as a file of its own",
        "hárok {sheet} sa nepoužil, hoci len on uvádza {what}; zadajte ho ako samostatný súbor",
    )
    may_multiply = (
        "the column {column} has {value} in every row and was not used; "
        "if it is a multiplier, title it 'Multiplier'",
        "stĺpec {column} má v každom riadku {value} a nepoužil sa; "
        "ak je to násobiteľ, nazvite ho „Násobiteľ“",
    )
    doubted = (
        "says {text}, and the values were used all the same; "
        "if that is their status, title the column 'Status'",
        "uvádza {text}, no hodnoty sa použili; ak je to ich status, nazvite stĺpec „Status“",
    )
    lone_state = (
        "this is the only state of its meter, so it gives no consumption; "
        "give both meters a row on the day of the change",
        "je to jediný stav tohto elektromera, preto z neho nevyplýva spotreba; "
        "ku dňu výmeny uveďte riadok pre oba elektromery",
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
        "{text} gives no usable multiplier; write it as in 'Multiplier: 40'; or {remedy} if the values need "
        "none",
        "z {text} sa nedá určiť násobiteľ; zapíšte ho napríklad ako „Násobiteľ: 40“; alebo {remedy}, ak sa "
        "hodnoty násobiť nemajú",
        Remedy("give --multiplier ignore", "zadajte --multiplier ignore", asks=("multiplier",)),
    )
    which_multiplier = (
        "it is not clear whether the values are yet to be multiplied ({text}); {remedy}",
        "nie je jasné, či sa hodnoty ešte majú násobiť ({text}); {remedy}",
        Remedy(
            "give --multiplier apply or --multiplier ignore",
            "zadajte --multiplier apply alebo --multiplier ignore",
            asks=("multiplier",),
        ),
    )
    multipliers_differ = (
        "the multiplier {text} disagrees with {other}",
        "násobiteľ {text} nesúhlasí s {other}",
    )
    multiplier_changes = (
        "the multiplier changes from {first} to {second}; check that the metering was changed",
        "násobiteľ sa mení z {first} na {second}; overte, či sa menilo meranie",
    )
