"""What can be wrong with a table, or with the archive that it is in."""

from sadzobnik.domain.basics.messages import Catalogue, Remedy


class Flaw(Catalogue):
    at = "{place}: {cause}", "{place}: {cause}"
    row = "row {row}", "riadok {row}"
    cell = "cell {cell}", "bunka {cell}"
    sheet = "{file}, sheet {sheet}", "{file}, hárok {sheet}"
    in_sheet = "sheet {sheet}, {place}", "hárok {sheet}, {place}"
    column = "{place}, column {column}", "{place}, stĺpec {column}"
    not_a_file = "is neither a file nor a folder", "nie je súbor ani priečinok"
    too_many_files = "holds more than the limit of {most} files", "počet súborov presahuje limit {most}"
    unpacks_too_large = (
        "unpacks to more than the limit of {megabytes} MB",
        "po rozbalení presahuje limit {megabytes} MB",
    )
    too_many_cells = (
        "is larger than the limit of {most} cells; remove any that stand far from the table",
        "rozsah buniek presahuje limit {most}; odstráňte tie, ktoré sú ďaleko od tabuľky",
    )
    too_many_values = "holds more than the limit of {most} values", "počet hodnôt presahuje limit {most}"
    too_much_text = (
        "holds more text in its cells than the limit of {most} bytes",
        "text v bunkách presahuje limit {most} bajtov",
    )
    unpacks_too_far = (
        "unpacks to more than the limit of {most} bytes",
        "po rozbalení presahuje limit {most} bajtov",
    )
    repeated_member = "holds two files of the same name", "obsahuje dva súbory s rovnakým názvom"
    entities = "declares XML entities, which are refused", "deklaruje entity XML, ktoré nie sú povolené"
    not_a_table = "is neither CSV nor a workbook", "nie je CSV ani zošit"
    which_decimal = (
        "the mark in {value} may be decimal or may separate thousands; {remedy}",
        "znak v {value} môže byť desatinný alebo oddeľovať tisíce; {remedy}",
        Remedy(
            "give --decimal comma or --decimal point",
            "zadajte --decimal comma alebo --decimal point",
            asks=("decimal",),
        ),
    )
    which_date_order = (
        "{value} may have the day or the month first; {remedy}",
        "v {value} môže byť na prvom mieste deň aj mesiac; {remedy}",
        Remedy(
            "give --date-order dmy or --date-order mdy",
            "zadajte --date-order dmy alebo --date-order mdy",
            asks=("date_order",),
        ),
    )
    error_cell = (
        "holds the spreadsheet's error {value} in place of a value",
        "namiesto hodnoty obsahuje chybu tabuľkového programu {value}",
    )
    no_result = (
        "holds the formula {value} without its result; open the workbook, recalculate it and save it",
        "obsahuje vzorec {value} bez výsledku; otvorte zošit, dajte ho prepočítať a uložte ho",
    )
    in_thousands = (
        "is formatted to show {value} in thousands, so its unit is in doubt; give it a plain format",
        "hodnotu {value} zobrazuje v tisícoch, takže jej jednotka nie je istá; nastavte bežný formát čísla",
    )
    date_for_text = (
        "holds the date or time {value} where text belongs; format the cell as text and type it again",
        "namiesto textu obsahuje dátum alebo čas {value}; naformátujte bunku ako text a napíšte ju znova",
    )
    lost_digits = (
        "{value} is a number that a spreadsheet has shortened; format the cell as text and type it again",
        "{value} je číslo, ktoré tabuľkový program skrátil; naformátujte bunku ako text a napíšte ju znova",
    )
    unsurveyed = (
        "cannot be read: it is damaged, or written in an unusual way; open it and save it as .xlsx",
        "nedá sa prečítať: je poškodený alebo nezvyčajne zapísaný; otvorte ho a uložte ako .xlsx",
    )
    merged_amount = (
        "is merged with another cell, so it is not known how much belongs here; give each its own value",
        "je zlúčená s inou bunkou, takže nie je jasné, koľko patrí sem; do každej zadajte vlastnú hodnotu",
    )
    starts_at_zero = (
        "the register goes from 0 to {value}; check that the 0 is a new meter's, and no missing state",
        "stav registra sa mení z 0 na {value}; overte, či nula patrí novému elektromeru "
        "a nejde o chýbajúci stav",
    )
    state_breaks = (
        "the register opens at {second}, and closed the period before at {first}",
        "register začína stavom {second}, no predchádzajúce obdobie skončil stavom {first}",
    )
    other_unit = "{value} is not in {unit}", "{value} nie je v jednotke {unit}"
    not_a_time = "{value} is not a date or a time", "{value} nie je dátum ani čas"
    not_a_period = (
        "{value} is not a month, a year or two days, such as 3/2026 or 1. 3. 2026 – 31. 3. 2026",
        "{value} nie je mesiac, rok ani dva dátumy, napríklad 3/2026 alebo 1. 3. 2026 – 31. 3. 2026",
    )
    extra_cells = (
        "has more cells than the header; is the decimal mark also the separator?",
        "má viac buniek ako hlavička; nie je desatinný znak zároveň oddeľovačom?",
    )
    same_quantity = (
        "the columns {first} and {second} seem to hold the same thing; remove or rename one",
        "stĺpce {first} a {second} zrejme obsahujú to isté; jeden odstráňte alebo premenujte",
    )
