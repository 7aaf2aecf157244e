"""What is wrong with the rows of a table."""

from sadzobnik.domain.basics.messages import Catalogue, Remedy


class Odd(Catalogue):
    # Registers
    which_values = (
        "the values may be a register's states or consumption; {remedy}",
        "hodnoty môžu byť stavmi registra aj spotrebou; {remedy}",
        Remedy(
            "give --values states or --values consumption",
            "zadajte --values states alebo --values consumption",
            asks=("values",),
        ),
    )
    rises = (
        "{column} keeps rising as a register's states do, and was read as consumption; {remedy}",
        "{column} stále rastie ako stavy registra, no načítal sa ako spotreba; {remedy}",
        Remedy("--values settles it", "určí to --values", asks=("values",)),
    )
    power_rises = (
        "{column} only rises, as a register's states do, and was read as power; if it holds states, "
        "title it 'State (kWh)'",
        "{column} len rastie ako stavy registra, no načítal sa ako výkon; ak obsahuje stavy, "
        "nazvite ho „Stav (kWh)“",
    )
    consumption_hint = (
        "if the values are no states at all, {remedy}",
        "ak hodnoty vôbec nie sú stavmi, {remedy}",
        Remedy("give --values consumption", "zadajte --values consumption", asks=("values",)),
    )
    rolled_over = (
        "the register ran past its last digit and began again from zero",
        "register sa pretočil a začal znova od nuly",
    )
    state_jumps = (
        "the register jumps from 0 to {value}, so the 0 seems to be a missing state; if it is right, "
        "{remedy}",
        "stav registra sa skokom mení z 0 na {value}, takže nula je zrejme chýbajúci stav; ak je správna, "
        "{remedy}",
        Remedy("give --allow-implausible", "zadajte --allow-implausible", asks=("allow_implausible",)),
    )
    state_twice = (
        "the register has two different states at this time",
        "register má v tomto čase dva rôzne stavy",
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
        "has a value in the hour that the clocks skipped on {day}; if the file ignores summer time, {remedy}",
        "má hodnotu v hodine, ktorá sa {day} pri zmene času preskočila; ak súbor nepoužíva letný čas, "
        "{remedy}",
        Remedy(
            "give --clock winter or --clock utc",
            "zadajte --clock winter alebo --clock utc",
            asks=("clock",),
        ),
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
        "the status {status} is unknown; if it marks a good value, {remedy}",
        "status {status} je neznámy; ak označuje platnú hodnotu, {remedy}",
        Remedy("give --valid-status {status}", "zadajte --valid-status {status}", asks=("valid_statuses",)),
    )
