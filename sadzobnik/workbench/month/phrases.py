"""The words of the month's pages."""

from sadzobnik.domain.basics.messages import Catalogue


class Month(Catalogue):
    empty = (
        "This folder has nothing to issue from yet. Start from made-up data, or drop in your own files.",
        "V tomto priečinku zatiaľ nie je z čoho fakturovať. Vyskúšajte vymyslené údaje alebo vložte vlastné.",
    )
    start = "Start from made-up data", "Začať s vymyslenými údajmi"
    made_up = (
        "The operator is the made-up one. What is issued here stays in this folder's ledger, "
        "so take a new folder for real invoices.",
        "Prevádzkovateľ je vymyslený. Čo sa tu vystaví, zostane v knihe dokladov tohto priečinka, "
        "preto na skutočné faktúry použite nový priečinok.",
    )
    run = "A new run", "Nová fakturácia"
    year = "Year", "Rok"
    whole_year = "the whole year", "celý rok"
    correct = "Also corrections, and months that are owed", "Aj opravy a nevyfakturované mesiace"
    schedules = "Schedules of advances, and no invoices", "Namiesto faktúr rozpisy preddavkov"
    preview = "Preview", "Zobraziť náhľad"

    inputs = "Inputs", "Podklady"
    operator_toml = "The operator's details", "Údaje prevádzkovateľa"
    sustava_xlsx = "Customers, points and readings", "Odberatelia, miesta a odpočty"
    levies_toml = "Levies and VAT", "Odvody a DPH"
    rulebook = "A rulebook", "Pravidlá"
    decision = "A decision's text", "Text rozhodnutia"
    lacking = "missing", "chýba"
    fill_in = "Fill in", "Vyplniť"
    replaces = (
        "The workbook, rulebooks, meter files and so on. Each is known by its content, and checked.",
        "Zošit, pravidlá, súbory z elektromerov a podobne. Každý sa rozpozná podľa obsahu a skontroluje.",
    )
    none_taken = "No file was taken. {cause}", "Neprijal sa žiadny súbor. {cause}"
    is_decision = (
        "a PDF is no input of a month; a decision is read under Decisions",
        "PDF nie je podkladom fakturácie; rozhodnutie načítate v časti Rozhodnutia",
    )
    would_spoil = (
        "{name} is sound, and with the new file it would have faults. Edit it under Decisions instead.",
        "Pravidlá {name} sú v poriadku a s novým súborom by mali chyby. Upravte ich v časti Rozhodnutia.",
    )
    aside = "Replaced or set aside: {count}", "Nahradené a odložené súbory: {count}"
    held_until = "in use until {day} {time}", "používané do {day} {time}"
    bring_back = "Bring back", "Vrátiť"
    about_operator = "Your documents and letters carry these.", "Uvádzajú sa na dokladoch a v listoch."
    about_levies = (
        "No decision of yours prices these, so enter the ones that apply to you. Keep earlier years. "
        "A new row counts once it has its price. If you are not registered for VAT, give no rate of it.",
        "Vaše rozhodnutie ich neurčuje, preto zadajte tie, ktoré pre vás platia. Staršie roky ponechajte. "
        "Nový riadok sa uloží, keď má cenu. Ak nie ste platiteľ DPH, jej sadzbu nevypĺňajte.",
    )
    seldom = "Grounds, and whom it applies to", "Podklad a pre koho platí"
    new_row = "new row", "nový riadok"
    several = "Put ; between several.", "Viaceré oddeľte bodkočiarkou."
    no_levies = "Give at least one price.", "Zadajte aspoň jednu cenu."
    empty_form = "The form is empty.", "Formulár je prázdny."
    unreadable = (
        "The folder's file cannot be read. Saving this form replaces it, and keeps the old one aside.",
        "Súbor v priečinku sa nedá prečítať. Uložením formulára sa nahradí a pôvodný sa odloží.",
    )
    changed = (
        "These were changed elsewhere since you opened the form, so nothing was saved. Save again to "
        "replace them with what is here; the others are kept aside.",
        "Údaje sa od otvorenia formulára zmenili inde, preto sa nič neuložilo. Ďalším uložením ich nahradíte "
        "tým, čo je tu; pôvodné sa odložia.",
    )
    as_text = "Edit the file as text", "Upraviť súbor ako text"
    twice = "two of the files would both be {name}", "dva zo súborov by sa uložili ako {name}"
    taken = "Taken: {names}.", "Prijaté súbory: {names}."
    replaced = (
        "{name} has replaced an earlier file, which can be brought back below.",
        "Súbor {name} nahradil predošlý, ktorý môžete nižšie vrátiť.",
    )
    rows_lost = (
        "The new workbook lacks rows of the earlier one, or has them otherwise: {sheets}.",
        "V novom zošite chýbajú alebo sa líšia riadky z predošlého: {sheets}.",
    )
    meters = "Meter files: {count}", "Súbory z elektromerov: {count}"
    set_aside = "Set aside", "Odložiť"
    for_all = (
        "An answer holds for all of the folder's meter files, later ones too.",
        "Odpoveď platí pre všetky súbory z elektromerov v priečinku, aj pre budúce.",
    )
    sound = "The file is sound.", "Súbor je v poriadku."

    reading = "Reading the inputs", "Načítavajú sa podklady"
    checking = "Checking what was issued", "Kontrola vystavených dokladov"
    billing = "Billing", "Výpočet"
    issuing = "Issuing", "Vystavovanie"
    draft = "Draft (PDF)", "Návrh (PDF)"
    issued_on = "issued {day}", "vyhotovené {day}"
    corrected_by = "Corrected by", "Opravené dokladom"
    unbilled = "Due and not invoiced", "Nevyfakturované obdobia"
    about_unbilled = (
        "These days stay owed. A run with corrections issues all of them that have no fault.",
        "Tieto dni treba ešte vyfakturovať. Tie, v ktorých nie je chyba, vystaví fakturácia s opravami.",
    )
    checked = (
        "Issued documents that were checked: {checked} of {count}.",
        "Overené vystavené doklady: {checked} z {count}.",
    )
    check_schedules = "Check the schedules", "Overiť rozpisy"
    get_workbook = "Download as a workbook", "Stiahnuť ako zošit"
    new_workbook = "Make an empty one", "Vytvoriť prázdny"
    preview_of = "Preview: {period}", "Náhľad: {period}"
    issued_of = "Issued: {period}", "Vystavené: {period}"
    stopped = "Issuing stopped: {period}", "Vystavovanie sa zastavilo: {period}"
    dated = "Dated {day}", "Dátum vyhotovenia {day}"
    nothing_written = "Nothing is numbered or written yet.", "Zatiaľ sa nič neočíslovalo ani nezapísalo."
    nothing = "There is nothing to issue.", "Nie je čo vystaviť."
    none_issued = "No document was issued.", "Nevystavil sa žiadny doklad."
    problems = "Problems", "Problémy"
    outdated = "Outdated documents", "Neaktuálne doklady"
    about_outdated = (
        "Today's inputs no longer give these. A correction issues the difference.",
        "Z dnešných podkladov už vychádzajú inak. Rozdiel vyrovná opravná faktúra.",
    )
    none_outdated = "None of them is outdated.", "Žiadny z nich nie je neaktuálny."
    preview_corrections = "Preview with corrections", "Zobraziť náhľad s opravami"
    again = "Preview again", "Obnoviť náhľad"
    to_issue = "Issue…", "Vystaviť…"

    confirm = "Issue the documents?", "Vystaviť doklady?"
    for_good = (
        "They get their numbers and go into the ledger for good. Afterwards they can only be corrected.",
        "Doklady dostanú čísla a natrvalo sa zapíšu do knihy. Potom sa dajú už len opraviť.",
    )
    begins = (
        "This is the first run, so earlier months will count as invoiced elsewhere.",
        "Ide o prvú fakturáciu, preto sa skoršie mesiace budú považovať za vyfakturované inde.",
    )
    left_out = "Left out because of a problem: {customers}.", "Pre problém sa vynechá: {customers}."
    issue = "Yes, issue them", "Áno, vystaviť"

    ledger = "Issued documents", "Vystavené doklady"
    get_all = "Download everything", "Stiahnuť všetko"
    workbook = "The accountant's workbook", "Zošit pre účtovníka"
    annex = "Annex {number}", "Príloha {number}"
    review = "Look for outdated ones", "Vyhľadať neaktuálne"
    lost = (
        "Files that are missing from the folder: {count}.",
        "Počet súborov, ktoré v priečinku chýbajú: {count}.",
    )
    restore = "Make them again from the ledger", "Obnoviť ich z knihy"
