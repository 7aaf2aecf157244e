"""The words of the workbench, but for those of a point's pages."""

from sadzobnik.domain.basics.messages import Catalogue


class Trouble(Catalogue):
    heading = "That did not work", "Nepodarilo sa to"
    no_extra = (
        'the workbench needs {packages}; install them with: pip install "sadzobnik[workbench]"',
        'dielňa potrebuje {packages}; nainštalujete ich príkazom: pip install "sadzobnik[workbench]"',
    )
    no_folder = "is not a folder", "nie je priečinok"
    no_entry = (
        "Open the whole address that “sadzobnik open” printed. It is new at each start.",
        "Otvorte celú adresu, ktorú vypísal príkaz „sadzobnik open“. Pri každom spustení je iná.",
    )
    gone = "There is no such page.", "Taká stránka neexistuje."
    crash = (
        "Sadzobník has a fault here. The window that it was started from has the details.",
        "V programe nastala chyba. Podrobnosti sú v okne, z ktorého ste ho spustili.",
    )
    stopped = (
        "The workbench does not answer. Copy your text before you leave this page.",
        "Dielňa neodpovedá. Pred odchodom z tejto stránky si text skopírujte.",
    )
    obsolete = (
        "The folder or the day has changed meanwhile. Load the page again.",
        "Priečinok alebo dátum sa medzitým zmenil. Načítajte stránku znova.",
    )
    bad_form = "The form could not be read.", "Formulár sa nedal prečítať."
    busy = (
        "Other uploads have not finished yet. Try again shortly.",
        "Iné súbory sa ešte nahrávajú. Skúste to o chvíľu znova.",
    )
    too_large = (
        "That is too much. The limits are {megabytes} MB and {files} files at once, "
        "and {text} MB for a text.",
        "Prekročený limit: naraz možno poslať {megabytes} MB a {files} súborov, text môže mať {text} MB.",
    )
    no_upload = "Choose a file first.", "Najprv vyberte súbor."
    outside = (
        "{name} is hidden or leads out of the open folder",
        "{name} je skrytý súbor alebo vedie mimo otvoreného priečinka",
    )
    no_file = "there is no such file", "taký súbor neexistuje"
    bad_name = (
        "{name} is a name that some systems cannot use",
        "názov {name} sa v niektorých systémoch nedá použiť",
    )
    not_editable = (
        "{name} cannot be edited here; a scenario's file ends in .feature, and a rulebook is rules/….toml",
        "{name} sa tu nedá upraviť; súbor scenárov má príponu .feature a pravidlá sú v rules/….toml",
    )
    exists = (
        "exists already, and was left as it is; choose another name",
        "súbor už existuje a zostal bez zmeny; zvoľte iný názov",
    )
    changed = (
        "has changed since you opened it, and was left as it is; save under another name, or load it anew",
        "súbor sa od otvorenia zmenil, preto sa neprepísal; zvoľte iný názov alebo ho načítajte znova",
    )


class Ui(Catalogue):
    ready = (
        "The workbench on {folder} runs until you press Ctrl+C. Its address holds your key, so keep it.",
        "Dielňa pre {folder} beží, kým nestlačíte Ctrl+C. Jej adresa obsahuje váš kľúč, nikomu ju nedávajte.",
    )
    workbench = "Workbench", "Dielňa"
    home = "Overview", "Prehľad"
    skip = "Skip to the content", "Preskočiť na obsah"
    other_language = "Slovensky", "English"
    folder = "Folder {path}", "Priečinok {path}"
    working = "Working…", "Spracúva sa…"
    done_of = "{done} of {count}", "{done} z {count}"
    back = "Back", "Späť"

    point = "Supply point", "Odberné miesto"
    scenarios = "Scenarios", "Scenáre"
    decisions = "Decisions", "Rozhodnutia"
    month = "The month", "Fakturácia"
    report = "Report", "Výkaz"
    about_report = (
        "VAT, energy, the bases of the levies and the network's losses, for a month or a year.",
        "DPH, distribúcia, základy odvodov a straty v sústave za mesiac alebo rok.",
    )
    about_point = (
        "From a contract and meter files to invoices, advice and what can be changed.",
        "Od zmluvy a údajov z elektromera k faktúram, odporúčaniu a možným zmenám.",
    )
    about_scenarios = (
        "Write down in sentences what a decision means for a case, and have it checked.",
        "Zapíšte vetami, čo rozhodnutie znamená pre konkrétny prípad, a dajte si to overiť.",
    )
    about_decisions = (
        "Read a decision clause by clause, compare two, or enter a new one.",
        "Prejdite si rozhodnutie po ustanoveniach, porovnajte dve alebo zapíšte nové.",
    )
    about_month = (
        "Preview all customers' invoices, issue them and download them.",
        "Pozrite si náhľad faktúr všetkých odberateľov, vystavte ich a stiahnite.",
    )
    faulty_rulebooks = (
        "Some rulebooks of the folder have faults and are not used, so other prices may apply:",
        "Niektoré pravidlá v priečinku majú chyby a nepoužívajú sa, takže môžu platiť iné ceny:",
    )
    mend_rulebooks = (
        "A rulebook of the folder has faults. Open it to see them:",
        "Pravidlá v priečinku majú chyby. Uvidíte ich po otvorení:",
    )

    drop = "Drop files here, or choose them", "Súbory pretiahnite sem alebo ich vyberte"
    limits = (
        "At most {megabytes} MB and {files} files at once.",
        "Naraz najviac {megabytes} MB a {files} súborov.",
    )
    a_day = "yyyy-mm-dd", "d. m. rrrr"
    file = "File", "Súbor"
    show = "Show", "Zobraziť"
    edit = "Edit", "Upraviť"
    remove = "Remove", "Odstrániť"
    download = "Download", "Stiahnuť"
    save = "Save", "Uložiť"
    saved = "Saved.", "Uložené."
    unsaved = "Not saved yet.", "Zatiaľ neuložené."
    copy = "Copy the row", "Kopírovať riadok"
    copied = "Copied.", "Skopírované."
    paste = (
        "This is not saved anywhere yet. Paste it into the first empty row of the sheet {sheet}, in column "
        "{column}, and save the workbook.",
        "Zatiaľ to nie je nikde uložené. Riadok vložte v hárku {sheet} do prvého prázdneho riadka, do stĺpca "
        "{column}, a zošit uložte.",
    )
    add_columns = (
        "First add these titles after the sheet's last column: {titles}.",
        "Najprv za posledný stĺpec hárka doplňte tieto názvy: {titles}.",
    )
    add_sheet = (
        "First add a sheet {sheet}, with these titles in its first row.",
        "Najprv pridajte hárok {sheet} s týmito názvami v prvom riadku.",
    )
    line = "Line {line}", "Riadok {line}"


class Home(Catalogue):
    start = "To get to a first invoice", "Cesta k prvej faktúre"
    tasks = "To do", "Čo treba urobiť"
    nothing = "Nothing is left to do.", "Netreba nič urobiť."
    nothing_found = (
        "Nothing was found to do, but not everything could be checked.",
        "Nenašlo sa nič, čo treba urobiť, no nie všetko sa dalo overiť.",
    )
    but_warnings = "Do read the warnings below.", "Prečítajte si však upozornenia nižšie."
    warnings = "Warnings", "Upozornenia"
    looked = (
        "Looked at: the invoices for {period}; issued documents, {checked} of {count}; requests, {requests}.",
        "Overené: fakturácia za {period}; vystavené doklady {checked} z {count}; žiadosti {requests}.",
    )
    not_looked = (
        "The invoices and the issued documents are looked at once this is mended.",
        "Fakturácia a vystavené doklady sa overia až po oprave.",
    )
    earlier = (
        "Earlier months count as invoiced elsewhere, though the readings begin in {month}.",
        "Skoršie mesiace sa považujú za vyfakturované inde, hoci odpočty sú aj staršie ({month}).",
    )
    more = "More like these: {count}", "Ďalšie podobné: {count}"
    open = "Open", "Otvoriť"
    unsaved = "The point {name} was typed in and is not saved.", "Ručne zadané miesto {name} nie je uložené."
    needs_decision = (
        "Unless your price decision is among the known ones, add it too:",
        "Ak vaše cenové rozhodnutie nie je medzi známymi, pridajte aj to:",
    )
    answer_all = "Write all the missing letters", "Napísať všetky chýbajúce odpovede"
    letters = "Letters", "Odpovede"
    send = "Sending them is up to you.", "Odoslať ich musíte sami."
    coming = "Coming up", "Čo sa blíži"
    finding_deadlines = (
        "The last days to ask are still being worked out.",
        "Lehoty na podanie žiadostí sa ešte zisťujú.",
    )
    undecided = (
        "Under the last known decision; the one for that day may differ.",
        "Podľa posledného známeho rozhodnutia; to pre daný deň môže byť iné.",
    )
    points = "Points", "Miesta"
    customers = "Customers and points", "Odberatelia a miesta"
    no_customers = (
        "The workbook is empty. Fill it in with Excel, in the folder; or download it, and drop it here "
        "after.",
        "Zošit je prázdny. Vyplňte ho v Exceli priamo v priečinku, alebo si ho stiahnite a potom vložte sem.",
    )


class Help(Catalogue):
    """Under a field, by its key with _ for each dot."""

    id = "Left empty, it is taken from the meter files.", "Ak zostane prázdne, prevezme sa zo súborov."
    mrk_kw = "The maximum reserved capacity.", "Maximálna rezervovaná kapacita."
    rk_kw = "The reserved capacity.", "Rezervovaná kapacita."
    istic = "Such as 3x25.", "Napríklad 3x25."
    fallback_istic = "Then write unknown as the main breaker.", "Ako hlavný istič potom napíšte neznámy."
    rk_a = "With no RK in kW or A, the breaker counts.", "Bez RK v kW alebo A platí hodnota ističa."
    transformer_losses_pct = "Only if the meter is behind it.", "Len pri meraní za transformátorom."
    kwh = "Or VT and NT apart.", "Alebo osobitne VT a NT."
    month = "Such as 3/2026.", "Napríklad 3/2026."
    facts = "Only those that your rulebook names.", "Len tie, ktoré uvádzajú vaše pravidlá."
    ic_dph = "Only if you are registered for VAT.", "Len ak ste platiteľ DPH."
    name_ = "Required.", "Povinný údaj."
    street = "An invoice must have it.", "Faktúra ju musí uvádzať."
    postcode = "Required. Such as 010 01.", "Povinný údaj. Napríklad 010 01."
    city = "Required. Your letters are dated there.", "Povinný údaj. Uvádza sa aj pri dátume listov."
    ico = "Required. Eight digits.", "Povinný údaj. Osem číslic."
    iban = "Required. Customers pay into it.", "Povinný údaj. Platia naň odberatelia."
    bic = "Some banks want it in the QR code.", "Niektoré banky ho vyžadujú v QR kóde."
    quality_url = "The web page that invoices refer to.", "Webová stránka, na ktorú faktúry odkazujú."
    registry = "The court, section and number, for invoices.", "Súd, oddiel a číslo vložky. Patrí na faktúru."
    advance_documents_from = (
        "Left empty, advances get no tax document here.",
        "Ak zostane prázdne, k preddavkom sa tu daňové doklady nevystavujú.",
    )
    intake = (
        "For the report's losses. Put ; between several.",
        "Na výpočet strát. Viaceré oddeľte bodkočiarkou.",
    )
    due_days = "14 if left empty.", "Ak zostane prázdne, 14."
    first_number = (
        "If you issue other invoices too, start from 500001, say.",
        "Ak vystavujete aj iné faktúry, začnite napríklad od 500001.",
    )


class Ask(Catalogue):
    """What meter files leave open. A question has the name of its field of `MeterOptions`."""

    heading = "Questions on the files", "Otázky k súborom"
    answers = "Your answers", "Vaše odpovede"
    about = "The answer is for:", "Odpoveď platí pre:"
    reply = "Answer", "Odpovedať"
    take_back = "Take back", "Vziať späť"

    stamps = (
        "Does a time in the file mark the start or the end of what was measured?",
        "Označuje čas v súbore začiatok, alebo koniec meraného úseku?",
    )
    stamps_start = "The start", "Začiatok"
    stamps_end = "The end", "Koniec"
    unit = "What is the unit of the values?", "V akej jednotke sú hodnoty?"
    unit_kW = "kW, the mean power", "kW, priemerný výkon"
    unit_kWh = "kWh, the energy", "kWh, energia"
    direction = "Which way did the energy flow?", "Ktorým smerom energia tiekla?"
    direction_draw = "Drawn from the network", "Odber zo sústavy"
    direction_feed_in = "Fed into the network", "Dodávka do sústavy"
    feed_in_files = (
        "If only some files hold feed-in, which are they?",
        "Ak dodávku obsahujú len niektoré súbory, ktoré to sú?",
    )
    nt = (
        "What are the hours of NT? For example 22:00-06:00, or mon-fri 22:00-06:00; sat-sun 00:00-24:00",
        "Kedy platí NT? Napríklad 22:00-06:00 alebo mon-fri 22:00-06:00; sat-sun 00:00-24:00",
    )
    decimal = "Which is the decimal mark?", "Ktorý znak oddeľuje desatinné miesta?"
    decimal_comma = "The comma", "Čiarka"
    decimal_point = "The point", "Bodka"
    which_day = "Which day is {value}?", "Ktorý deň je {value}?"
    date_order = "What comes first in a date with slashes?", "Čo je v dátume s lomkami na prvom mieste?"
    date_order_dmy = "The day", "Deň"
    date_order_mdy = "The month", "Mesiac"
    clock = "Which clock does the file keep?", "V akom čase je súbor vedený?"
    clock_local = "Local time, with summer time", "V miestnom, aj s letným časom"
    clock_winter = "Winter time all year", "Celý rok v zimnom"
    clock_utc = "UTC", "V UTC"
    valid_statuses = "Which status marks a good value?", "Ktorý status označuje platnú hodnotu?"
    values = "What are the values?", "Čo je v súbore?"
    values_states = "The states of a register", "Stavy registra"
    values_consumption = "Consumption", "Spotreba"
    multiplier = "Are the values yet to be multiplied?", "Treba hodnoty ešte vynásobiť násobiteľom?"
    multiplier_apply = "Yes, multiply them", "Áno, vynásobiť"
    multiplier_ignore = "No, they are final", "Nie, sú konečné"
    allow_implausible = "Is the unusual value right?", "Je táto nezvyčajná hodnota správna?"
    allow_implausible_yes = "Yes, bill it", "Áno, vyfakturovať ju"


class Trial(Catalogue):
    """Of scenarios."""

    new = "A new file", "Nový súbor"
    new_file = "scenarios.feature", "scenare.feature"
    starter = (
        "Feature: My first scenarios\n\n"
        "  Scenario: A peak above the RK pays for each kW of the excess\n"
        "    Given a supply point in network hydro-gen on rate X2 since 2026-01-01\n"
        "    And an MRK of 500 kW and a twelve-month RK of 400 kW\n"
        "    And a reading of 120,000 kWh with a peak of 430.5 kW for March 2026\n"
        "    When March 2026 is billed\n"
        "    Then the RK excess line is 1,012.41 € under A.IV\n",
        "# language: sk\nFunkcia: Moje prvé scenáre\n\n"
        "  Scenár: Pri výkone nad RK sa platí za každý prekročený kW\n"
        "    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu X2 od 1. 1. 2026\n"
        "    A MRK je 500 kW a dvanásťmesačná RK je 400 kW\n"
        "    A odber za marec 2026 je 120 000 kWh a nameraný výkon 430,5 kW\n"
        "    Keď sa vyfakturuje marec 2026\n"
        "    Tak položka prekročenie RK je 1 012,41 € podľa A.IV\n",
    )
    none = "The folder has no scenarios yet.", "V priečinku zatiaľ nie sú žiadne scenáre."
    run = "Run", "Spustiť"
    run_all = "Run them all", "Spustiť všetky"
    running = "Running the scenarios", "Scenáre bežia"
    results = "All scenarios", "Všetky scenáre"
    understood = "Every line is understood.", "Všetky riadky sú zrozumiteľné."
    steps = "All steps", "Zoznam krokov"
    suggestions = "Suggestions", "Návrhy"
    keys = (
        "Ctrl+Enter runs, Ctrl+S saves. Ctrl+Space suggests; ↑ and ↓ choose, and Tab takes.",
        "Ctrl+Enter spustí, Ctrl+S uloží. Ctrl+medzera napovie; ↑ a ↓ vyberá, Tab vloží.",
    )
    expected = "Expected", "Očakávané"
    actual = "Actual", "Skutočné"


class Book(Catalogue):
    """Of rulebooks."""

    find = "Find", "Hľadať"
    against = (
        "Find each figure in the decision (PDF or text)",
        "Vyhľadať hodnoty v rozhodnutí (PDF alebo text)",
    )
    keys = "Ctrl+S saves.", "Ctrl+S uloží."


class Status(Catalogue):
    """Of a clause in a register."""

    enforced = "enforced", "uplatňuje sa"
    in_part = "in part", "sčasti"
    dormant = "dormant", "nečinné"
    input = "an input", "vstup"
    no_effect = "no effect", "bez vplyvu"
    heading = "a heading", "nadpis"
