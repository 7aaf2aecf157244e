"""What is said about a list of points."""

from sadzobnik.domain.basics.messages import Catalogue

_OR_NOTE = (
    " If the column is only for people, begin its title with “Poznámka”.",
    " Ak je stĺpec len na informáciu, začnite jeho názov slovom „Poznámka“.",
)


class Say(Catalogue):
    no_points = (
        "is not a list of points: no header has the columns id and sadzba (“Číslo OM” and “Sadzba”)",
        "nie je zoznam odberných miest: chýba hlavička so stĺpcami „Číslo OM“ a „Sadzba“",
    )
    no_events = (
        "has neither events (“Číslo OM”, “Zmena”) nor readings (“Číslo OM”, “Od”, “Do”, “Spotreba”)",
        "neobsahuje zmeny („Číslo OM“, „Zmena“) ani odpočty („Číslo OM“, „Od“, „Do“, „Spotreba“)",
    )
    lacks = "the header lacks: {titles}", "v hlavičke chýba: {titles}"
    misspelt_column = (
        "the column {title} is not known. Did you mean {meant}?" + _OR_NOTE[0],
        "neznámy stĺpec {title}. Mysleli ste {meant}?" + _OR_NOTE[1],
    )
    unknown_column = (
        "the column {title} is not known, and seems to bear on the invoice." + _OR_NOTE[0],
        "neznámy stĺpec {title} má zrejme vplyv na faktúru." + _OR_NOTE[1],
    )
    similar_columns = (
        "the column {title} is not known, and seems to bear on the invoice. Similar titles: {akin}."
        + _OR_NOTE[0],
        "neznámy stĺpec {title} má zrejme vplyv na faktúru. Podobné názvy: {akin}." + _OR_NOTE[1],
    )
    above_header = (
        "is a row of data above the titles; move the titles back to the top",
        "je riadok s údajmi nad hlavičkou; vráťte hlavičku navrch",
    )
    second_header = (
        "is a further header; give each table its own sheet or file, with its titles in one row",
        "je ďalšia hlavička; každú tabuľku dajte do vlastného hárka alebo súboru, s názvami v jednom riadku",
    )
    multiplier = (
        "{title} would scale the values, and a list takes them as they are; give the multiplied values "
        "and remove it, or give the table as a meter file",
        "údaj {title} by menil hodnoty, no v zozname sa neprepočítavajú; zadajte vynásobené hodnoty "
        "a tento údaj odstráňte, alebo tabuľku zadajte ako súbor z elektromera",
    )
    multiplier_alone = (
        "multiplies only the meter's states, and this row has none; give them, or give the multiplied "
        "consumption and clear this cell",
        "násobí len stavy elektromera, no tie v riadku nie sú; zadajte ich, alebo zadajte vynásobenú "
        "spotrebu a túto bunku vymažte",
    )
    bad_multiplier = "{value} cannot be a meter's multiplier", "{value} nemôže byť násobiteľ elektromera"
    shared_state = (
        "row {row} has the same meter and states under another point, so its energy is billed twice",
        "riadok {row} uvádza ten istý elektromer a stavy pri inom mieste, takže energia sa účtuje dvakrát",
    )
    state_goes_back = (
        "the earlier readings bill the meter up to {state}, so this would bill some energy twice. Leave it "
        "blank or put them right; for a replaced meter, give both meters' numbers",
        "predchádzajúce odpočty účtujú elektromer po stav {state}, takže časť energie by sa účtovala "
        "dvakrát. Nechajte ho prázdny alebo ich opravte; pri výmene uveďte čísla oboch elektromerov",
    )
    multiplier_changes = (
        "the multiplier of one meter changes from {first} to {second}",
        "násobiteľ toho istého elektromera sa mení z {first} na {second}",
    )
    state_falls = (
        "is lower than the opening state {opening}; give a replaced meter a row of its own, and for a "
        "register that ran past its last digit give the consumption alone",
        "je nižší ako počiatočný stav {opening}; vymenený elektromer zapíšte do samostatného riadka "
        "a pri pretočenom registri zadajte len spotrebu",
    )
    state_jumps = (
        "the register jumps from 0 to {value}, so the 0 seems to be a missing state; if it is right, "
        "give the consumption alone",
        "stav registra sa skokom mení z 0 na {value}, takže nula je zrejme chýbajúci stav; ak je správna, "
        "zadajte len spotrebu",
    )
    states_disagree = (
        "the consumption is {given} kWh, but the states and the multiplier give {used} kWh",
        "spotreba je {given} kWh, no zo stavov a násobiteľa vychádza {used} kWh",
    )
    peak_elsewhere = "is not within the days of this row", "nepatrí do obdobia v tomto riadku"
    unit_above = (
        "{text} names a unit; put the unit in the title of each column instead",
        "{text} uvádza jednotku; napíšte ju radšej do názvu každého stĺpca",
    )
    unused_columns = "columns that were not used: {titles}", "nepoužité stĺpce: {titles}"
    unused_table = (
        "not used, as its header is of no known table",
        "tabuľka sa nepoužila, lebo má neznámu hlavičku",
    )
    hidden_table = (
        "not used, as it is hidden; unhide it if it counts",
        "hárok je skrytý, preto sa nepoužil; ak sa použiť má, odkryte ho",
    )
    same_eic = (
        "has the EIC {eic} for the same days as {other}, under another number",
        "má EIC {eic} na tie isté dni ako {other}, no pod iným číslom",
    )
    unlisted = "{id} is not in the list of points", "{id} nie je v zozname odberných miest"
    outside_contracts = (
        "no contract of {id} covers these days",
        "tieto dni nepatria do žiadnej zmluvy miesta {id}",
    )
    not_for_event = "does not belong to this kind of change", "k tomuto druhu zmeny nepatrí"
    other_month = "is not in this row's period, {month}", "nepatrí do obdobia v tomto riadku ({month})"
    refused = "refused: {verdict}", "nevyhovuje: {verdict}"
    refused_request = (
        "{cause} To keep it on record, write “zamietnutá” in the column “Stav”.",
        "{cause} Ak ju chcete ponechať v evidencii, do stĺpca „Stav“ napíšte „zamietnutá“.",
    )
    refused_or_granted = (
        "{cause} If it was turned down, write “zamietnutá” in the column “Stav”; if it was granted all the "
        "same, write “áno” in the column “Povolené napriek pravidlu”.",
        "{cause} Ak ste žiadosť zamietli, do stĺpca „Stav“ napíšte „zamietnutá“; ak ste ju povolili, napíšte "
        "„áno“ do stĺpca „Povolené napriek pravidlu“.",
    )
    two_contracts = (
        "this point has another contract for the same days ({other}). Keep one row, and record a change "
        "of RK, MRK or rate in the sheet “Zmeny”; for a new customer, end the earlier row with “Do”",
        "toto miesto má na tie isté dni aj inú zmluvu ({other}). Ponechajte jeden riadok a zmenu RK, MRK "
        "alebo sadzby zapíšte do hárka „Zmeny“; pri novom odberateľovi ukončite skorší riadok v stĺpci „Do“",
    )
