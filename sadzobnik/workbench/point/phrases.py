"""The words of a point's pages."""

from sadzobnik.domain.basics.messages import Catalogue


class Tab(Catalogue):
    contract = "Contract", "Zmluva"
    meters = "Metering", "Meranie"
    invoices = "Invoices", "Faktúry"
    documents = "Issued", "Doklady"
    settlement = "Year end", "Vyhodnotenie"
    advice = "Advice", "Odporúčanie"
    changes = "Changes", "Zmeny"
    compare = "Check an invoice", "Kontrola faktúry"


class Said(Catalogue):
    new = "A new supply point", "Nové odberné miesto"
    sustava = "Network", "Sústava"
    network = "{operator}, {period}", "{operator}, {period}"
    rare = "Less usual terms", "Menej bežné podmienky"
    vyklad = "Other interpretations", "Iné výklady"
    entered = (
        "This request is already in the workbook, in row {row}. Its verdict is above.",
        "Táto žiadosť už je v zošite v riadku {row}. Jej posúdenie je vyššie.",
    )
    go_on = "Go on", "Pokračovať"
    known = "Or one that you have", "Alebo vyberte existujúce"
    in_hand = "Open now", "Práve otvorené"
    in_folder = "In the folder", "V priečinku"
    point_file = "A point file, TOML or JSON", "Súbor odberného miesta, TOML alebo JSON"
    kept = (
        "The point file also has these terms, which stay as they are: {keys}.",
        "Súbor miesta obsahuje aj tieto údaje, ktoré zostanú bez zmeny: {keys}.",
    )

    changed = (
        "The point has changed meanwhile, perhaps in another tab, so nothing was done. Check it first.",
        "Miesto sa medzitým zmenilo, možno v inej karte, preto sa nič nevykonalo. Skontrolujte ho.",
    )

    not_listed = (
        "The workbook no longer has this row of {id}.",
        "Zošit už tento riadok miesta {id} neobsahuje.",
    )
    listed_at_home = (
        "This form is for a point that is not in the workbook.",
        "Tento formulár je pre miesto, ktoré nie je v zošite.",
    )
    in_workbook = "It is edited in the workbook: {place}.", "Upravuje sa v zošite: {place}."
    other_contracts = "The point's other contracts", "Ďalšie zmluvy tohto miesta"
    to_workbook = "Move it into the workbook", "Preniesť do zošita"
    about_row = (
        "The row has the contract alone. Add the customer's number to it.",
        "Riadok obsahuje len zmluvu. Doplňte doň číslo odberateľa.",
    )
    make_row = "Make a row for the workbook", "Pripraviť riadok do zošita"
    none_read = "There is no reading yet.", "Zatiaľ nie je žiadny odpočet."
    other_points = (
        "Files that were taken into the folder, but hold nothing of this point: {count}.",
        "Počet súborov, ktoré sa uložili do priečinka, no neobsahujú údaje tohto miesta: {count}.",
    )
    none_issued = "Nothing was issued for this contract yet.", "K tejto zmluve sa zatiaľ nič nevystavilo."
    about_documents = (
        "The amounts are those of the whole document, with the customer's other points.",
        "Sumy sú za celý doklad, aj s ostatnými miestami odberateľa.",
    )
    computed = (
        "This is computed from today's inputs, without your own items and advances. It is not what was "
        "issued.",
        "Toto je výpočet z dnešných podkladov, bez vlastných položiek a preddavkov. Nie je to vystavený "
        "doklad.",
    )
    requests = "The customer's requests", "Žiadosti odberateľa"
    no_requests = "The workbook has none.", "V zošite nie je žiadna."
    record_refusal = (
        "The customer's invoices wait until the workbook says what became of it. Write “zamietnutá” in the "
        "column “Stav” ({place}).",
        "Faktúry odberateľa čakajú, kým zošit neuvedie, ako sa žiadosť vybavila. Do stĺpca „Stav“ napíšte "
        "„zamietnutá“ ({place}).",
    )
    letter = "The letter (PDF)", "Odpoveď (PDF)"
    letter_changed = (
        "The letter of {day} no longer holds, and a new one will say so. It had “{asked}” as {outcome}.",
        "Odpoveď z {day} už neplatí a nová to uvedie. Žiadosť „{asked}“ v nej mala stav: {outcome}.",
    )
    old_letter = "The earlier letter (PDF)", "Pôvodná odpoveď (PDF)"
    unsent = "It was never sent: set it aside", "Neodoslala sa, odložiť"
    letter_day = "Dated", "S dátumom"
    write = "Write the letter", "Napísať odpoveď"
    write_again = "Write it again", "Napísať znova"

    exports = "Exports from the operator's portal", "Exporty z portálu prevádzkovateľa"
    formats = (
        "CSV, Excel, XML or zip, as they were downloaded.",
        "CSV, Excel, XML alebo zip, tak ako sa stiahli.",
    )
    understood = "What was understood", "Čo sa načítalo"
    typed = "Readings", "Odpočty"
    add_reading = "Type a reading", "Zadať odpočet ručne"
    add = "Add", "Pridať"
    to_invoices = "Show the invoices", "Zobraziť faktúry"
    no_readings = (
        "There is nothing to bill yet. Add meter files or a reading, or for an unmetered point a period.",
        "Zatiaľ nie je čo fakturovať. Pridajte súbory či odpočet, pri nemeranom odbere zvoľte obdobie.",
    )
    half_a_period = "Give both days of the period, or neither.", "Zadajte oba dni obdobia alebo ani jeden."
    no_energy = (
        "is missing; a reading without it cannot be billed",
        "chýba; bez nej sa odpočet nedá fakturovať",
    )

    with_levies = "With the folder's levies and VAT", "S odvodmi a DPH z priečinka"
    get_file = "Download the point file", "Stiahnuť súbor miesta"
    get_record = "Download the record", "Stiahnuť záznam výpočtu"
    get_page = "Download this page", "Stiahnuť túto stránku"
    keep = "Save the point in the folder", "Uložiť miesto do priečinka"
    saved_as = "Saved as {name}.", "Uložené ako {name}."
    saved_in_part = (
        "Saved as {name}, but without these meter data:",
        "Uložené ako {name}, no bez týchto nameraných údajov:",
    )
    unsaved = (
        "Not saved. What you entered is lost when the workbench stops.",
        "Neuložené. Po ukončení dielne sa zadané údaje stratia.",
    )
    left_out = "Not in this file: {cause}", "V tomto súbore chýba: {cause}"
    changed_on_disk = (
        "has changed since it was opened, and was left as it is; save again to get a file of another name",
        "súbor sa od otvorenia zmenil, preto sa neprepísal; ďalším uložením vznikne súbor s iným názvom",
    )
    point_file_name = "point.toml", "miesto.toml"
    as_scenario = "Save as a scenario", "Uložiť ako scenár"
    plan_from = "Plan only from", "Plánovať až od"
    plan = "Plan again", "Prepočítať"
    about_settlement = (
        "Tests whether the point met the conditions of its rate that year, and prices the outcome.",
        "Overí, či miesto v danom roku splnilo podmienky svojej sadzby, a vyčísli prípadný doplatok.",
    )

    operators_invoice = "The operator's invoice", "Faktúra od prevádzkovateľa"
    billed_format = (
        "CSV or Excel, with a charge and its amount on each row.",
        "CSV alebo Excel, v každom riadku položka a jej suma.",
    )
    sign = (
        "A positive difference was billed in excess, and a negative one was not billed.",
        "Kladný rozdiel prevádzkovateľ vyfakturoval navyše, záporný nevyfakturoval.",
    )
    compared_with = "Compared: {name}", "Porovnáva sa: {name}"

    terms = "The terms through time", "Podmienky v čase"
    events = "Recorded requests and events", "Zapísané žiadosti a udalosti"
    as_of = "As of", "Stav k"
    may_i = "May I change it?", "Môžem to zmeniť?"
    kind = "Request", "Žiadosť"
    new_rate = "New rate", "Nová sadzba"
    judge = "Judge", "Posúdiť"
    verdict = "The verdict", "Výsledok posúdenia"
    record = "Record it on the point", "Zapísať k odbernému miestu"
    record_granted = "The operator granted it all the same", "Prevádzkovateľ to napriek tomu povolil"
    fee_waived = "The connection fee is waived.", "Cena za pripojenie sa neplatí."
    fee_due = "The connection fee is not waived.", "Cena za pripojenie sa neodpúšťa."


class Way(Catalogue):
    """To the page on which something is mended."""

    contract = "Go to the contract", "Prejsť na zmluvu"
    meters = "Go to the metering", "Prejsť na meranie"
    questions = "Answer the questions on the meter files", "Odpovedať na otázky k súborom"
    changes = "Go to the changes", "Prejsť na zmeny"
    levies = "Go to the levies and VAT", "Prejsť na odvody a DPH"
    operator = "Go to the operator's details", "Prejsť na údaje prevádzkovateľa"
    decisions = "Go to the decisions", "Prejsť na rozhodnutia"
