"""What the desk says."""

from sadzobnik.domain.basics.messages import Catalogue


class Desk(Catalogue):
    no_input = (
        "holds neither the operator's details, nor levies, nor a rulebook, nor a point",
        "neobsahuje údaje prevádzkovateľa, odvody, pravidlá ani odberné miesto",
    )
    not_xlsx = "save the workbook as .xlsx first", "zošit najprv uložte vo formáte .xlsx"
    priced_twice = (
        "an earlier row already has a price for {day}; end that one before this begins",
        "na deň {day} už má cenu skorší riadok; ukončite ho pred začiatkom tohto",
    )
    no_point = "has no point {id}; it has {known}", "neobsahuje odberné miesto {id}; obsahuje {known}"
    meant = "{id}, which you may have meant", "{id}, ktoré ste možno mysleli"
    no_grounds = (
        "the row says that it was refused, but the decision gives no ground for that, so the letter has none",
        "riadok uvádza zamietnutie, no rozhodnutie naň nedáva dôvod, preto ho neuvádza ani list",
    )
    dated_later = (
        "the request or its last letter is later than the day given, so this one is dated {day}",
        "žiadosť alebo posledná odpoveď na ňu je neskoršia ako zadaný deň, preto má list dátum {day}",
    )
    filed_ahead = (
        "is in the future, and over half a year after the day of the letter, {day}; check the year",
        "dátum je v budúcnosti, viac ako pol roka po dni odpovede ({day}); skontrolujte rok",
    )
    too_late = (
        "{day} is in the future, and over a year after every day of the requests",
        "{day} je v budúcnosti, viac ako rok po všetkých dátumoch v žiadostiach",
    )
    replaces = "it takes the place of the letter of {day}", "nahrádza odpoveď z {day}"
    repeats = (
        "repeats the request in row {row}; keep only one of the two",
        "opakuje žiadosť z riadka {row}; ponechajte len jeden z nich",
    )
    rowless = (
        "{point}: the letter of {day} answers a request that no row has any more ({asked}). Put the row "
        "back, marked “zamietnutá” if it is off. If the letter was never sent, take {file} away.",
        "{point}: list z {day} odpovedá na žiadosť, ktorá už v zošite nie je ({asked}). Vráťte jej riadok; "
        "ak sa neuskutoční, so stavom „zamietnutá“. Ak ste list neodoslali, súbor {file} odložte.",
    )
    no_record = (
        "is not the record of a letter; take it away, and its request counts as unanswered",
        "nie je záznam o odpovedi; ak ho odstránite, žiadosť bude znova čakať na odpoveď",
    )
    of_day = "of {day}", "z {day}"

    accepted = "accepted", "prijatá"
    refused = "refused", "zamietnutá"
    pending = "pending", "čaká na rozhodnutie"
    lapsed = "lapsed", "zanikla"
    rests_on = (
        "the refusal rests on a model-written interpretation that no lawyer has confirmed: {meaning}",
        "zamietnutie sa opiera o výklad, ktorý napísal jazykový model a nepotvrdil ho právnik: {meaning}",
    )
    answer = "{point}, row {row}: {outcome}", "{point}, riadok {row}: {outcome}"
    written = (
        "Letters written: {new}. Requests answered before: {old}.",
        "Napísané listy: {new}. Skôr zodpovedané žiadosti: {old}.",
    )


class Todo(Catalogue):
    no_settings = "The operator's details are missing.", "Chýbajú údaje prevádzkovateľa."
    no_levies = "The levies and VAT are missing.", "Chýbajú odvody a DPH."
    no_workbook = (
        "The workbook of customers, points and readings is missing.",
        "Chýba zošit s odberateľmi, miestami a odpočtami.",
    )
    no_points = "The workbook has no supply point yet.", "V zošite zatiaľ nie je žiadne odberné miesto."
    to_issue = "Documents ready to issue for {month}: {count}.", "Doklady na vystavenie za {month}: {count}."
    unbilled = "Not invoiced for {month}: {points}.", "Nevyfakturované za {month}: {points}."
    outdated = (
        "Document {number} is outdated; the difference is {due} €.",
        "Doklad {number} je neaktuálny; rozdiel je {due} €.",
    )
    schedules = (
        "Schedules of advances that are missing or outdated: {count}.",
        "Chýbajúce alebo neaktuálne rozpisy preddavkov: {count}.",
    )
    other_schedules = (
        "schedules that are not running or have a fault, and were not checked: {count}",
        "počet neoverených rozpisov, ktoré práve neplatia alebo majú chybu: {count}",
    )
    lost = (
        "Files of issued documents that are missing: {count}.",
        "Chýbajúce súbory vystavených dokladov: {count}.",
    )
    unanswered = (
        "{point}: the request in row {row} has no letter.",
        "{point}: žiadosť v riadku {row} nemá odpoveď.",
    )
    changed = (
        "{point}: the letter of {day} no longer holds for the request in row {row}.",
        "{point}: odpoveď z {day} na žiadosť v riadku {row} už neplatí.",
    )
    pending = (
        "{point}: the request in row {row} waits for its day's decision, and will then need another letter.",
        "{point}: žiadosť v riadku {row} čaká na rozhodnutie ÚRSO a potom bude potrebovať ďalšiu odpoveď.",
    )
    earlier = (
        "There are readings from {month}, and the months before your first run count as invoiced elsewhere. "
        "If they were not, begin with that month.",
        "Odpočty sú už od {month} a mesiace pred prvou fakturáciou sa považujú za vyfakturované inde. "
        "Ak neboli, začnite týmto mesiacom.",
    )
    no_decision = (
        "Network {sustava} has no known decision from {day}.",
        "Sústava {sustava} nemá od {day} žiadne známe rozhodnutie.",
    )
    unpriced = (
        "These have no price, so no invoice has them: {levies}.",
        "Tieto odvody nemajú cenu, preto nebudú na žiadnej faktúre: {levies}.",
    )
    no_levy = "No price or rate from {day}: {levies}.", "Od {day} chýba cena alebo sadzba: {levies}."


class Letter(Catalogue):
    """It is printed in Slovak."""

    place_and_day = "Place and date", "Miesto a dátum"
    title = "The answer to your request", "Odpoveď na vašu žiadosť"
    greeting = "Dear customer,", "Vážený odberateľ,"
    asked = "we have received this request of yours:", "dostali sme od vás túto žiadosť:"
    accepted = "We accept the request.", "Žiadosti vyhovujeme."
    refused = "We cannot accept the request.", "Žiadosti nemôžeme vyhovieť."
    pending = "The request is on record, and is pending.", "Žiadosť evidujeme, no zatiaľ čaká na posúdenie."
    lapsed = "The change will not take effect.", "Požadovaná zmena sa neuskutoční."
    fitted = "We accept the request, with the adjustment below.", "Žiadosti vyhovujeme s touto úpravou."
    under = "ÚRSO decision {clauses}", "rozhodnutie ÚRSO {clauses}"
    checked = (
        "It was judged under ÚRSO's decision {clauses}.",
        "Posúdili sme ju podľa rozhodnutia ÚRSO {clauses}.",
    )
    about_pending = (
        "We do not yet have ÚRSO's price decision for the days that it depends on. We will judge it as "
        "filed, once we have, and write to you again.",
        "Pre dni, od ktorých závisí, zatiaľ nemáme cenové rozhodnutie ÚRSO. Keď ho budeme mať, posúdime "
        "žiadosť podľa dňa jej podania a znova vám napíšeme.",
    )
    own_call = (
        "This is the operator's own decision, and does not follow from ÚRSO's price decision.",
        "Ide o rozhodnutie prevádzkovateľa sústavy, ktoré nevyplýva z cenového rozhodnutia ÚRSO.",
    )
    replaces = (
        "This letter takes the place of our answer of {day}.",
        "Tento list nahrádza našu odpoveď z {day}.",
    )
    replaces_other = (
        "This letter takes the place of our answer of {day}, which gave the request as “{asked}”.",
        "Tento list nahrádza našu odpoveď z {day}, v ktorej sme žiadosť uviedli ako „{asked}“.",
    )
    no_deadline = "No last day is set for asking.", "Lehota na podanie žiadosti nie je určená."
    stays = "This request changes nothing in your contract.", "Touto žiadosťou sa vaša zmluva nemení."
    closing = "Yours faithfully", "S pozdravom"
