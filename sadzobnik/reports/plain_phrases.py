"""A page's words for the keys of files and for the flags of commands."""

from sadzobnik.domain.basics.messages import Catalogue
from sadzobnik.files import nouns

_KEYS = (nouns.CONTRACT, nouns.MEASURED, nouns.DAYS_READ, nouns.METER, nouns.EVENT)


def _name(key: str) -> str:
    return "from_" if key == "from" else key.replace(".", "_")


class Plain(Catalogue):
    named = "“{title}”", "„{title}“"
    stated = "“{title}”: {value}", "„{title}“: {value}"
    is_true = "yes", "áno"
    is_false = "no", "nie"
    is_unknown = "unknown", "neznámy"
    is_member = "member of a group", "člen skupiny"
    your_answer = "Your answer", "Vašu odpoveď"
    numbered = "no. {number}", "č. {number}"
    events = "Change no. {number}", "Zmena č. {number}"
    readings = "Reading no. {number}", "Odpočet č. {number}"
    levies = "Levy no. {number}", "Odvod č. {number}"
    vat = "VAT rate no. {number}", "Sadzba DPH č. {number}"
    unknown = "{word} is not known here", "neznámy výraz {word}"
    misspelt = "{word} is not known here. Did you mean {meant}?", "neznámy výraz {word}. Mysleli ste {meant}?"


class Mend(Catalogue):
    """In place of a phrase's `Remedy`. One that is named as a phrase is that phrase's own."""

    answer = "answer the question about it", "odpovedzte na príslušnú otázku"
    other = "this cannot be done here", "tu sa to urobiť nedá"
    which_decimal = "say which, or write it another way", "určte to alebo číslo zapíšte inak"
    which_date_order = "say which, or write it with dots", "určte to alebo dátum zapíšte s bodkami"
    is_table = "Drop it among the month's inputs.", "Vložte ju medzi podklady fakturácie."
    is_json_lines = "Open one point at a time.", "Miesta otvárajte po jednom."
    own_rulebook_needed = "add it to the folder's inputs first", "najprv ich pridajte medzi podklady"
    not_a_folder = "add it among the month's inputs", "doplňte ho medzi podklady fakturácie"
    unread = "drop its export in on the point's tab Metering", "vložte export v karte Meranie tohto miesta"
    ledger_incomplete = "put back its last backup", "obnovte ju z poslednej zálohy"
    ledger_edited = "put back its last backup", "obnovte ju z poslednej zálohy"
    file_changed = "have it made again from the ledger", "dajte ho obnoviť z knihy"
    file_missing = "have it made again from the ledger", "dajte ho obnoviť z knihy"
    workbook = "have it made again from the ledger", "dajte ho obnoviť z knihy"
    schedule_fixed = "take your answer back", "vezmite svoju odpoveď späť"


class Title(Catalogue):
    """Of a field, by its key with _ for each dot. Those of a point file come from its nouns."""

    vars().update({_name(key): noun.on_pages() for group in _KEYS for key, noun in group.items()})

    rk = "RK", "RK"
    kw = "RK (kW)", "RK (kW)"
    a = "RK (A)", "RK (A)"
    nadstandard_prices = "Agreed prices of the feeder", "Dohodnuté ceny"
    transformer = "Transformer", "Transformátor"
    odovzdavacie_miesto = "Feed-in", "Odovzdávacie miesto"
    rulebooks = "Your own rulebooks", "Vlastné pravidlá"

    readings = "Readings", "Odpočty"
    estimated_from = "Estimated from", "Podklad odhadu"

    opening_vt = "Opening state in VT", "Počiatočný stav VT"
    closing_vt = "Closing state in VT", "Konečný stav VT"
    opening_nt = "Opening state in NT", "Počiatočný stav NT"
    closing_nt = "Closing state in NT", "Konečný stav NT"

    year = "Year", "Rok"
    on = "Day", "Dátum"
    as_sadzba = "Bill again in the rate", "Prepočítať v sadzbe"
    margin = "Margin on the peaks (%)", "Rezerva na výkon (%)"
    nt = "Hours of NT", "Čas NT"
    vyklad_prekrocenie = "A peak above the MRK", "Výkon nad MRK"
    vyklad_pomerna_cast = "Part of a month", "Časť mesiaca"
    vyklad_alikvotne = "Part of a billing period", "Neúplné fakturačné obdobie"
    vyklad_cos_phi = "Amperes as kW", "Prepočet ampérov na kW"
    vyklad_lehota_rk = "The wait before another type of RK", "Lehota na zmenu typu RK"
    vyklad_skusobna_minimum = "The least RK of a trial", "Najnižšia RK v skúšobnej prevádzke"
    vyklad_doplatok = "A recalculation that is cheaper", "Prepočet, ktorý vyjde lacnejšie"
    vyklad_ucinnik_bez_podielu = "The power factor surcharge", "Prirážka za účinník"
    vyklad_vodna = "A small hydro plant", "Malá vodná elektráreň"
    vyklad_sviatok = "A deadline on a holiday", "Lehota pripadajúca na sviatok"
    vyklad_trakcia = "A traction group", "Trakčná skupina"

    levies = "Levies", "Odvody"
    vat = "VAT", "DPH"
    code = "Levy", "Odvod"
    eur_per_mwh = "Price (€/MWh)", "Cena (€/MWh)"
    percent = "VAT rate (%)", "Sadzba DPH (%)"
    reference = "Grounds", "Podklad"
    sadzby = "Only on the rates", "Len pre sadzby"
    ids = "Only for the points", "Len pre miesta"
    codes = "Only on the charges", "Len pre položky"

    name_ = "Name", "Obchodné meno"
    street = "Street and number", "Ulica a číslo"
    postcode = "Postcode", "PSČ"
    city = "Town", "Obec"
    ico = "IČO", "IČO"
    dic = "DIČ", "DIČ"
    ic_dph = "IČ DPH", "IČ DPH"
    iban = "IBAN", "IBAN"
    bic = "BIC", "BIC"
    email = "E-mail", "E-mail"
    phone = "Telephone", "Telefón"
    registry = "Entry in the business register", "Zápis v obchodnom registri"
    quality_url = "Where the quality standards are published", "Adresa vyhodnotenia štandardov kvality"
    due_days = "Days to pay", "Splatnosť v dňoch"
    first_number = "Each year's first number", "Prvé číslo dokladu v roku"
    advance_documents_from = "Tax documents for advances paid from", "Daňové doklady k preddavkom od"
    intake = "Meters of the network's intake", "Merania na vstupe do sústavy"
    footer = "Footer of the documents", "Text v päte dokladov"


class Choice(Catalogue):
    """By the last word of its key, and its value in a point file."""

    yes = "yes", "áno"
    no = "no", "nie"
    unchanged = "as it was", "bez zmeny"
    months_12 = "twelve-month", "dvanásťmesačná"
    months_3 = "three-month", "trojmesačná"
    months_1 = "monthly", "mesačná"
    metering_A = "A: quarter-hours, read remotely", "A: priebehové s diaľkovým odpočtom"
    metering_B = "B: quarter-hours", "B: priebehové"
    metering_C = "C: no quarter-hours", "C: bez priebehového merania"
    vars().update(
        {
            f"{key.rpartition('.')[2]}_{value}": noun.on_pages()
            for key, values in nouns.VALUES.items()
            for value, noun in values.items()
        }
    )
