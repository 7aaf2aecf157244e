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
    gone = "There is no such page.", "Taká strana neexistuje."
    crash = (
        "Sadzobník has a fault here. The window that it was started from has the details.",
        "Sadzobník tu má chybu. Podrobnosti sú v okne, z ktorého bol spustený.",
    )
    stopped = (
        "The workbench does not answer. Copy your text before you leave this page.",
        "Dielňa neodpovedá. Pred odchodom z tejto strany si text skopírujte.",
    )
    bad_form = "The form could not be read.", "Formulár sa nedal prečítať."
    too_large = (
        "That is too much. The limits are {megabytes} MB and {files} files at once, "
        "and {text} MB for a text.",
        "To je priveľa. Naraz možno poslať {megabytes} MB a {files} súborov, text môže mať {text} MB.",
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
        "{name} sa tu nedá upraviť; súbor scenárov končí na .feature a pravidlá sú v rules/….toml",
    )
    exists = (
        "exists already, and was left as it is; choose another name",
        "už existuje a zostal bez zmeny; zvoľte iný názov",
    )
    changed = (
        "has changed since you opened it, and was left as it is; save under another name, or load it anew",
        "sa od otvorenia zmenil, preto sa neprepísal; uložte ho pod iným názvom alebo ho načítajte znova",
    )


class Ui(Catalogue):
    ready = (
        "The workbench on {folder} runs until you press Ctrl+C. Its address holds your key, so keep it.",
        "Dielňa pre {folder} beží, kým nestlačíte Ctrl+C. Jej adresa obsahuje váš kľúč, nikomu ju nedávajte.",
    )
    workbench = "Workbench", "Dielňa"
    skip = "Skip to the content", "Preskočiť na obsah"
    other_language = "Slovensky", "English"
    folder = "Folder {path}", "Priečinok {path}"
    working = "Working…", "Pracujem…"
    done_of = "{done} of {count}", "{done} z {count}"
    back = "Back", "Späť"

    point = "Supply point", "Odberné miesto"
    scenarios = "Scenarios", "Scenáre"
    decisions = "Decisions", "Rozhodnutia"
    month = "The month", "Fakturácia"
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

    drop = "Drop files here, or choose them", "Súbory pretiahnite sem alebo ich vyberte"
    limits = (
        "At most {megabytes} MB and {files} files at once.",
        "Naraz najviac {megabytes} MB a {files} súborov.",
    )
    file = "File", "Súbor"
    show = "Show", "Zobraziť"
    edit = "Edit", "Upraviť"
    remove = "Remove", "Odstrániť"
    download = "Download", "Stiahnuť"
    save = "Save", "Uložiť"
    saved = "Saved.", "Uložené."
    unsaved = "Not saved yet.", "Zatiaľ neuložené."
    line = "Line {line}", "Riadok {line}"


class Ask(Catalogue):
    """What meter files leave open. A question has the name of its field of `MeterOptions`."""

    heading = "Questions on the files", "Otázky k súborom"
    answers = "Your answers", "Vaše odpovede"
    your_answer = "Your answer", "Vašu odpoveď"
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
    date_order = "Which day is 01/02?", "Ktorý deň je 01/02?"
    date_order_dmy = "1 February", "1. február"
    date_order_mdy = "2 January", "2. január"
    clock = "Which clock does the file keep?", "V akom čase je súbor vedený?"
    clock_local = "Local time, with summer time", "V miestnom, aj s letným časom"
    clock_winter = "Winter time all year", "Celý rok v zimnom"
    clock_utc = "UTC", "V UTC"
    valid_statuses = "Which status marks a good value?", "Ktorý status označuje platnú hodnotu?"
    values = "What are the values?", "Čo hodnoty znamenajú?"
    values_states = "The states of a register", "Stavy registra"
    values_consumption = "Consumption", "Spotrebu"
    multiplier = "Are the values yet to be multiplied?", "Treba hodnoty ešte vynásobiť násobiteľom?"
    multiplier_apply = "Yes, multiply them", "Áno, vynásobiť"
    multiplier_ignore = "No, they are final", "Nie, sú konečné"
    allow_implausible = "Is the unusual value right?", "Je táto nezvyčajná hodnota správna?"
    allow_implausible_yes = "Yes, bill it", "Áno, vyfakturovať ju"
