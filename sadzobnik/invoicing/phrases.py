"""What invoicing says. Documents are printed in Slovak; the English is for `ledger show`."""

from sadzobnik.domain.basics.messages import Catalogue, Remedy


class Fault(Catalogue):
    no_extra = (
        "Invoicing needs an extra that is not installed ({packages}). Run: pip install '.[invoicing]'",
        "Fakturácia potrebuje doplnok, ktorý nie je nainštalovaný ({packages}). "
        "Spustite: pip install '.[invoicing]'",
    )
    not_a_folder = (
        "has no {name}; {remedy}",
        "v priečinku chýba {name}; {remedy}",
        Remedy(
            "`sadzobnik init` makes a working folder",
            "pracovný priečinok vytvorí príkaz `sadzobnik init`",
        ),
    )
    exists = "exists already, and nothing was written", "súbor už existuje, preto sa nič nezapísalo"
    busy = (
        "another run is issuing from this folder; try again when it ends",
        "z tohto priečinka práve vystavuje doklady iný proces; skúste to, keď skončí",
    )
    changed_since_preview = (
        "the folder has changed since the preview, so nothing was issued; look at it again",
        "priečinok sa od náhľadu zmenil, preto sa nič nevystavilo; pozrite si náhľad znova",
    )
    month_or_year = "{period} is neither a month nor a year", "{period} nie je mesiac ani rok"
    too_early = (
        "the day of issue, {day}, is before the period {period}",
        "dátum vyhotovenia {day} predchádza obdobiu {period}",
    )
    bad_ico = (
        "{value} is not a valid IČO: eight digits, of which the last checks the others",
        "{value} nie je platné IČO: má mať osem číslic a posledná z nich je kontrolná",
    )
    bad_dic = (
        "{value} is not a valid DIČ: a number of ten digits, divisible by 11",
        "{value} nie je platné DIČ: má to byť desaťmiestne číslo deliteľné jedenástimi",
    )
    bad_ic_dph = (
        "{value} is not a valid Slovak IČ DPH: SK and a number of ten digits, divisible by 11",
        "{value} nie je platné IČ DPH: za SK má byť desaťmiestne číslo deliteľné jedenástimi",
    )
    dic_differs = "IČ DPH {ic_dph} does not match DIČ {dic}", "IČ DPH {ic_dph} nezodpovedá DIČ {dic}"
    no_dic = (
        "the DIČ is missing; it is the address of an e-invoice",
        "chýba DIČ, podľa ktorého sa doručuje elektronická faktúra",
    )
    bad_postcode = "{value} is not a postcode of five digits", "{value} nie je päťmiestne PSČ"
    bad_iban = "{value} is not a valid IBAN", "{value} nie je platný IBAN"
    bad_bic = "{value} is not a valid BIC", "{value} nie je platný BIC"
    needed_on_invoice = "is missing, and an invoice needs it", "chýba údaj, ktorý musí byť na faktúre"
    vat_without_number = (
        "«ic_dph» is missing, though the levies have a VAT rate. Add it, or drop «[[vat]]» if you charge no "
        "VAT",
        "chýba «ic_dph», hoci v odvodoch je sadzba DPH. Doplňte ho; ak nie ste platiteľ, vymažte «[[vat]]»",
    )
    no_vat_rate = (
        "has no «[[vat]]», though the operator has an IČ DPH",
        "chýba sadzba DPH («[[vat]]»), hoci prevádzkovateľ má IČ DPH",
    )
    no_customers = "has no customer on a sheet {sheet}", "v hárku {sheet} nie je žiadny odberateľ"
    customer_twice = "customer {id} is listed twice", "odberateľ {id} je uvedený dvakrát"
    no_such_customer = "customer {id} is not on the sheet {sheet}", "odberateľ {id} nie je v hárku {sheet}"
    no_such_point = "point {id} is not among the points", "odberné miesto {id} nie je v zozname miest"
    shared_meter = (
        "the meter {id} is also that of the point in row {row}, so its energy would be billed twice",
        "meranie {id} má aj miesto v riadku {row}, takže by sa fakturovalo dvakrát",
    )
    unread = (
        "{id}: {cause}. Add it to the sheet {sheet}, or {remedy}",
        "{id}: {cause}. Doplňte ho do hárka {sheet} alebo {remedy}",
        Remedy("put its export in the folder {folder}", "vložte export do priečinka {folder}"),
    )
    other_year = (
        "{id}: {cause}. This row has those days in another year",
        "{id}: {cause}. Tento riadok má tie isté dni v inom roku",
    )
    maybe_renamed = (
        "days of {period} are already on invoice {number}, for a point that is no longer in the workbook. If "
        "this is that point, give it its old number; if not, put the old row back",
        "časť obdobia {period} už je na faktúre {number} pre miesto, ktoré v zošite nie je. Ak ide o to isté "
        "miesto, vráťte mu pôvodné číslo; ak nie, vráťte do zošita pôvodný riadok",
    )
    cannot_correct = (
        "the days, prices or advances of {number} are no longer those in the folder. Put back the rows that "
        "were removed; to correct it, put back what it lacks: {cause}",
        "dni, ceny alebo preddavky dokladu {number} už nezodpovedajú údajom v priečinku. Vráťte odstránené "
        "riadky; ak ho chcete opraviť, doplňte, čo chýba: {cause}",
    )
    split_year = (
        "goes on from the contract in row {row}, with the same customer and rate, and the year-end test "
        "needs the year in one piece. Join the rows, and enter the change in the sheet Zmeny",
        "nadväzuje na zmluvu v riadku {row} s tým istým odberateľom a sadzbou, no ročné vyhodnotenie sa robí "
        "za celý rok. Riadky spojte a zmenu zapíšte do hárka Zmeny",
    )
    before_ledger = (
        "this advance is for a period before the ledger's first day, {day}, so no invoice deducts it. Fill "
        "in “Patrí ku dňu”, or remove the row if it was deducted elsewhere",
        "preddavok patrí do obdobia pred prvým dňom knihy ({day}), preto ho žiadna faktúra neodpočíta. "
        "Vyplňte „Patrí ku dňu“, alebo riadok odstráňte, ak bol odpočítaný inde",
    )
    unlike_text = (
        "{fault}. Nothing is issued for its days while it differs from the decision's text (faults: "
        "{count}). If it is the text that is wrong or misread, set the text aside",
        "{fault}. Kým sa pravidlá líšia od textu rozhodnutia (chyby: {count}), za ich obdobie sa nič "
        "nevystaví. Ak je chybný alebo zle prečítaný text, odložte ho",
    )
    far_ahead = (
        "is over a year after the day of issue, {day}, so no invoice would have it; check the year",
        "dátum je viac ako rok po dni vyhotovenia ({day}), takže by sa nedostal na faktúru; skontrolujte rok",
    )
    no_number = (
        "{value} is no document's number; leave the cell blank if none was issued elsewhere",
        "{value} nie je číslo dokladu; ak sa inde žiadny nevystavil, nechajte bunku prázdnu",
    )
    receipt_lost = (
        "{subject}: the VAT in the advance of {amount} € paid on {day} was recorded, and the workbook no "
        "longer has that advance for this customer. Put it back; if it was wrong, a run with corrections "
        "takes the VAT back",
        "{subject}: DPH z preddavku {amount} € z {day} je zapísaná v knihe, no v zošite už tento preddavok "
        "odberateľa nie je. Vráťte ho; ak bol chybný, DPH zruší fakturácia s opravami",
    )
    too_late = (
        "the day of issue, {day}, is in the future and over a year after the period {period}",
        "dátum vyhotovenia {day} je v budúcnosti a viac ako rok po období {period}",
    )
    series_begun = (
        "cannot apply, because the numbers of {year} already run from {first} to {last}. Put it back, and "
        "change it before the first document of a new year",
        "nedá sa použiť, pretože čísla roka {year} už idú od {first} po {last}. Vráťte pôvodnú hodnotu a "
        "zmeňte ju pred prvým dokladom nového roka",
    )
    read_twice = "row {row} has a reading for {day} too", "odpočet za {day} je aj v riadku {row}"
    not_cents = "{value} is not a whole number of cents", "suma {value} má viac ako dve desatinné miesta"
    bad_vat = "{value} is not a VAT rate in per cent", "{value} nie je sadzba DPH v percentách"
    charged_twice = (
        "repeats the one-off charge in row {row}; delete it, or give it another name",
        "opakuje jednorazovú položku z riadka {row}; vymažte ju alebo ju nazvite inak",
    )
    two_prices = (
        "{name} has another price on {day}, in row {row}; end one of them",
        "položka {name} má k {day} aj inú cenu, v riadku {row}; jednu z nich ukončite",
    )
    no_group_peak = (
        "the traction group {points} needs its quarter-hours for {period} in the folder {folder}",
        "pre trakčnú skupinu {points} chýbajú v priečinku {folder} štvrťhodinové údaje za {period}",
    )
    year_not_read = (
        "{year} cannot be settled, because the readings end on {day}",
        "rok {year} sa nedá vyhodnotiť, pretože odpočty sa končia {day}",
    )
    before_original = (
        "a correction cannot be dated before {number}, which was issued on {day}",
        "oprava nemôže mať skorší dátum ako doklad {number} vyhotovený {day}",
    )
    not_written = (
        "{cause}. It is safe in the ledger: close the file or free some space, and run again",
        "{cause}. Doklady sú uložené v knihe: zatvorte súbor alebo uvoľnite miesto a spustite príkaz znova",
    )
    not_a_ledger = "is not a ledger of Sadzobník", "nie je kniha dokladov Sadzobníka"
    newer_ledger = (
        "is a ledger of version {found}, and this release reads version {known}",
        "je kniha dokladov verzie {found}, no toto vydanie číta verziu {known}",
    )
    ledger_unwritable = (
        "cannot be written ({cause}). What was issued is safe, and the next run finishes the job",
        "nedá sa zapísať ({cause}). Vystavené doklady sú v poriadku a ďalšie spustenie prácu dokončí",
    )
    ledger_damaged = (
        "is damaged ({cause}); put back its last backup",
        "kniha dokladov je poškodená ({cause}); obnovte ju z poslednej zálohy",
    )
    ledger_incomplete = (
        "lacks a document that was issued; {remedy}",
        "v knihe chýba vystavený doklad; {remedy}",
        Remedy(
            "see `sadzobnik ledger verify` and put back a backup",
            "spustite `sadzobnik ledger verify` a obnovte ju zo zálohy",
        ),
    )
    ledger_edited = (
        "no longer matches the seal of document {number}; {remedy}",
        "kniha nezodpovedá pečati dokladu {number}; {remedy}",
        Remedy(
            "see `sadzobnik ledger verify` and put back a backup",
            "spustite `sadzobnik ledger verify` a obnovte ju zo zálohy",
        ),
    )
    stranger = (
        "is a document that the ledger does not have, so a number could be used twice. Put back the latest "
        "ledger; if this was only a trial, delete the folder out",
        "tento doklad nie je v knihe, takže číslo by sa mohlo použiť dvakrát. Obnovte najnovšiu knihu "
        "dokladov; ak išlo len o skúšku, vymažte priečinok out",
    )
    other_operator = (
        "holds the documents of another operator, {name} (IČO {ico}). If they were only a trial, delete "
        "this file and the folder out",
        "obsahuje doklady iného prevádzkovateľa: {name} (IČO {ico}). Ak išlo len o skúšku, vymažte tento "
        "súbor aj priečinok out",
    )
    no_such_document = "has no document {number}", "doklad {number} v knihe nie je"
    series_full = "the numbers of {year} are used up", "číselný rad roka {year} je vyčerpaný"


class Warn(Catalogue):
    at = "{fault}", "{fault}"
    about = "{subject}: {text}", "{subject}: {text}"
    no_quality_url = (
        "{file} has no «quality_url», so the invoices only say that the evaluation of quality standards is "
        "on your website",
        "v súbore {file} chýba «quality_url», preto faktúry uvádzajú len to, že vyhodnotenie štandardov "
        "kvality je na vašom webovom sídle",
    )
    made_up = (
        "{file} still has the made-up values that it was started with: «{keys}»",
        "v súbore {file} zostali vymyslené hodnoty z ukážky: «{keys}»",
    )
    open_in_excel = (
        "{file} is open in Excel; changes that are not saved were not read",
        "zošit {file} je otvorený v Exceli; neuložené zmeny sa nenačítali",
    )
    no_street = (
        "the customer's address has no street or house number",
        "v adrese odberateľa chýba ulica alebo číslo domu",
    )
    per_kwh = "{price} € for a kWh; did you mean MWh?", "cena {price} € za kWh; nemá byť za MWh?"
    left_blank = (
        "is blank, so nothing is charged for it, though the reading before has a value",
        "bunka je prázdna, preto sa za ňu nič neúčtuje, hoci v predchádzajúcom odpočte hodnota je",
    )
    same_advance = (
        "an earlier row has the same advance; both are deducted",
        "rovnaký preddavok je aj v jednom z predchádzajúcich riadkov; odpočítajú sa oba",
    )
    all_held = (
        "a row names no known point or customer and could change any invoice, so none is issued or corrected",
        "jeden z riadkov neuvádza známe miesto alebo odberateľa a mohol by zmeniť ktorúkoľvek faktúru, preto "
        "sa žiadna nevystaví ani neopraví",
    )
    begins = (
        "the ledger begins on {day}, and later runs owe everything from then on. If that is a slip, delete "
        "{file}, which holds no document yet",
        "kniha sa začína dňom {day} a ďalšie spustenia budú žiadať všetko od tohto dňa. Ak je to omyl, "
        "vymažte súbor {file}, v ktorom ešte nie je žiadny doklad",
    )
    begins_earlier = (
        "these documents move the ledger's first day back to {day}, and everything from then on is owed",
        "tieto doklady posúvajú prvý deň knihy späť na {day}; od tohto dňa sa bude žiadať všetko",
    )
    advances_untaxed = (
        "{file} has no «advance_documents_from», so advances get no tax document here and an invoice "
        "declares all its VAT; your accountant must net what was declared on them",
        "v súbore {file} chýba «advance_documents_from», preto sa k preddavkom nevystavujú daňové doklady a "
        "faktúra uvádza celú DPH; daň už priznanú z preddavkov musí odpočítať účtovník",
    )
    vat_taken_back = (
        "{subject}: the VAT in the advance of {amount} € paid on {day} is taken back in the month of this "
        "run",
        "{subject}: DPH z preddavku {amount} € z {day} sa ruší v mesiaci tejto fakturácie",
    )
    turned_yearly = (
        "invoice {number} was for a month, and the point now comes out as billed yearly. If that is meant, "
        "its metering must say so",
        "faktúra {number} bola mesačná, no miesto teraz vychádza s ročnou fakturáciou. Ak je to zámer, musí "
        "to uvádzať jeho meranie",
    )
    repaid_twice = (
        "pays back more than was paid for its billing period, so the next invoice asks for it. If it is the "
        "refund of an invoice's balance, remove the row",
        "vracia sa viac, než bolo na toto obdobie zaplatené, preto to ďalšia faktúra bude žiadať. Ak ide o "
        "vrátený preplatok z faktúry, riadok odstráňte",
    )
    just_after = (
        "was paid just after a contract or a year ended on {day}, and goes to the next one. Fill in “Patrí "
        "ku dňu” to say which it is for",
        "preddavok bol zaplatený tesne po skončení zmluvy alebo roka ({day}) a pripadne nasledujúcemu "
        "obdobiu. Vyplňte „Patrí ku dňu“ podľa toho, kam patrí",
    )
    old_forecast = (
        "the schedule rests on a forecast of {forecast} kWh a year, but last year's readings come to {read} "
        "kWh; clear the forecast to use them",
        "rozpis vychádza z predpokladu {forecast} kWh za rok, no vlaňajšie odpočty zodpovedajú {read} kWh; "
        "ak sa majú použiť, predpoklad vymažte",
    )
    no_such_rate = (
        "Slovakia has no VAT rate of {percent} % on those days",
        "sadzba DPH {percent} % v tomto období na Slovensku neexistuje",
    )
    tiny_energy = (
        "{kwh} kWh is very little beside a peak of {kw} kW; was it typed in MWh?",
        "{kwh} kWh je pri výkone {kw} kW veľmi málo; nie je hodnota v MWh?",
    )
    early_advance = (
        "the advance of {amount} € paid on {day} is from before the contract, and is deducted here; check "
        "that this customer paid it",
        "preddavok {amount} € z {day} je z času pred začiatkom zmluvy a odpočíta sa v tejto faktúre; overte, "
        "či ho zaplatil tento odberateľ",
    )
    paid_later = (
        "{subject}: an advance is entered as paid on {day}, which is after the day of issue",
        "{subject}: preddavok je zapísaný ako zaplatený {day}, teda po dátume vyhotovenia",
    )
    no_contract = (
        "no contract of this point covers {period}, so those days are not invoiced",
        "na obdobie {period} nemá miesto žiadnu zmluvu, preto sa tieto dni nefakturujú",
    )
    misplaced = (
        "{file} is a rulebook, and is not used until it lies directly in {folder}",
        "súbor {file} obsahuje pravidlá, ktoré sa nepoužijú, kým nebude priamo v priečinku {folder}",
    )
    second_sheet = (
        "the rows of both {first} and {second} are billed; if one is a backup, move it out of the workbook",
        "účtujú sa riadky z hárka {first} aj {second}; ak je jeden z nich záloha, presuňte ho mimo zošita",
    )
    of_no_point = (
        "decision {decision} is for the network {sustava}, which no point is in, so it changes no invoice",
        "rozhodnutie {decision} platí pre sústavu {sustava}, v ktorej nie je žiadne miesto, a nepoužije sa",
    )
    odd_levy = (
        "{price} €/MWh is far from any usual price of a levy; check the unit and the decimal mark",
        "cena {price} €/MWh je pri odvode veľmi nezvyčajná; skontrolujte jednotku a desatinnú čiarku",
    )
    wrong_year = (
        "the day of issue, {day}, is in the future and over half a year after the period; check the year",
        "dátum vyhotovenia {day} je v budúcnosti a viac ako pol roka po období; skontrolujte rok",
    )
    read_monthly = (
        "is blank, so the point is billed yearly, though it has a reading for the month {period}. Fill it in",
        "údaj chýba, preto sa miesto fakturuje ročne, hoci má odpočet za mesiac {period}. Doplňte ho",
    )
    levy_of_nobody = (
        "{file} has a price for points that the workbook does not have: {ids}",
        "{file} uvádza cenu pre miesta, ktoré v zošite nie sú: {ids}",
    )
    far_prices = (
        "the prices {first} and {second} are a hundredfold apart; check the unit",
        "ceny {first} a {second} sa líšia aspoň stonásobne; skontrolujte jednotku",
    )
    both_charged = (
        "is charged beside row {row}, whose name differs only in the year; end that row if this replaces it",
        "účtuje sa popri riadku {row}, ktorého názov sa líši len rokom; ak ho nahrádza, ukončite ho",
    )
    lapsed = (
        "“{name}” has no price after {day}, and is not charged from then on",
        "položka „{name}“ nemá po {day} cenu, preto sa ďalej neúčtuje",
    )
    no_levy = "{levy} has no price and is not charged", "položka „{levy}“ nemá cenu, preto sa neúčtuje"
    unusual = (
        "{subject}: {net} € without VAT is far from the usual {usual} €",
        "{subject}: suma {net} € bez DPH sa výrazne líši od obvyklých {usual} €",
    )
    late = (
        "issued more than {days} days after the supply of {day}",
        "od dodania ({day}) do vyhotovenia uplynulo viac ako {days} dní",
    )
    no_ico = (
        "the rate is not a household's, but the customer has no IČO or DIČ and gets no e-invoice",
        "sadzba nie je pre domácnosti, no odberateľ nemá IČO ani DIČ, preto nedostane elektronickú faktúru",
    )
    missing_letters = (
        "the PDF's fonts lack a character of its texts; look at it before you send it",
        "niektorý znak sa v PDF nedá zobraziť; pred odoslaním si doklad pozrite",
    )
    backdated = (
        "the ledger's last document is dated later, {day}, so the numbers will not follow the dates",
        "posledný doklad v knihe má neskorší dátum ({day}), takže čísla nepôjdu v poradí dátumov",
    )
    waits = (
        "{subject}: {period} is not invoiced until the outdated document for those days is corrected",
        "{subject}: obdobie {period} sa vyfakturuje až po oprave neaktuálneho dokladu za tieto dni",
    )
    not_over = (
        "{subject}: {period} ends after the day of issue, and is not invoiced yet",
        "{subject}: obdobie {period} sa končí po dátume vyhotovenia, preto sa zatiaľ nefakturuje",
    )
    unchecked = (
        "documents that were not checked: {count}; such as {number}: {cause}",
        "počet neoverených dokladov: {count}; napríklad {number}: {cause}",
    )
    unused_meters = (
        "meter data was not used, because no point has it as its “Číslo OM” or “EIC merania”: {ids}",
        "namerané údaje sa nepoužili, pretože žiadne miesto nemá také „Číslo OM“ ani „EIC merania“: {ids}",
    )
    unnamed_meters = (
        "meter files that name no point were not used; name each file by its point's number or EIC: {files}",
        "súbory s meraním, ktoré neuvádzajú odberné miesto, sa nepoužili; pomenujte ich číslom alebo EIC "
        "miesta: {files}",
    )
    other_details = (
        "{number} was issued with other details of customer {customer} than the workbook has now, and "
        "stands. If its IČO was wrong, add the right customer under a new number, give them the points, and "
        "correct",
        "doklad {number} bol vystavený s inými údajmi odberateľa {customer}, než sú teraz v zošite, "
        "a nemení sa. Ak mal nesprávne IČO, pridajte správneho odberateľa pod novým číslom, priraďte mu "
        "miesta a vystavte opravy",
    )


class Why(Catalogue):
    """Why a document is outdated."""

    about = "{subject}, {period}: {cause}", "{subject}, {period}: {cause}"
    amount = "{name} was {old} € and is {new} €", "{name}: pôvodne {old} €, správne {new} €"
    advances = "the advances were {old} € and are {new} €", "preddavky: pôvodne {old} €, správne {new} €"
    advance_vat = (
        "the day, the VAT or the tax document of an advance has changed",
        "zmenil sa dátum, DPH alebo daňový doklad preddavku",
    )
    vat = "the VAT rate has changed", "zmenila sa sadzba DPH"
    other_days = "the days to bill are {periods}", "fakturovať sa má obdobie {periods}"
    nothing_due = "nothing is due for those days", "za tieto dni sa nemá fakturovať nič"
    held = "a fault holds it", "bráni tomu chyba v údajoch"
    schedule = (
        "a schedule is checked when its year's schedules are issued again",
        "rozpis sa overí pri ďalšom vystavovaní rozpisov na jeho rok",
    )
    not_asked = "only running schedules were asked for", "overovali sa len platné rozpisy"
    removed = "the point is no longer in the workbook", "odberné miesto už nie je v zošite"
    moved = (
        "the workbook gives those days to {customers}. If the point changed hands later, end the old row and "
        "add a new one",
        "podľa zošita patria tieto dni odberateľovi {customers}. Ak sa odberateľ zmenil až neskôr, pôvodný "
        "riadok ukončite a pridajte nový",
    )


class Found(Catalogue):
    database = "the database is damaged: {cause}", "databáza je poškodená: {cause}"
    edited = "was changed in the ledger after it was issued", "doklad bol po vystavení v knihe zmenený"
    unreadable = "its content cannot be read", "obsah dokladu sa nedá prečítať"
    attachment = "its {name} was changed in the ledger", "súbor {name} bol v knihe zmenený"
    deleted_before = "documents deleted before it: {count}", "počet vymazaných dokladov pred ním: {count}"
    deleted_last = "the last document was deleted or changed", "posledný doklad bol vymazaný alebo zmenený"
    claims = "the days that it claims are not its own", "dni, ktoré si doklad nárokuje, nie sú jeho"
    gap = "number {number} is missing before it", "pred ním chýba číslo {number}"
    sums = "its lines do not add up to its totals", "súčet položiek nezodpovedá celkovým sumám"
    replay = "{subject} does not replay: {cause}", "výpočet pre {subject} sa nepodarilo zopakovať: {cause}"
    not_as_recorded = (
        "the lines of {subject} differ from its audit record",
        "položky pre {subject} sa líšia od auditného záznamu",
    )
    stranger = "{file} is not in the ledger", "súbor {file} nie je v knihe"
    file_changed = (
        "{file} is not as it was issued; delete it and {remedy}",
        "súbor {file} sa líši od vystaveného; vymažte ho a {remedy}",
        Remedy("run `sadzobnik ledger restore`", "spustite `sadzobnik ledger restore`"),
    )
    workbook = (
        "{file} does not say what the ledger does; {remedy}",
        "zošit {file} nezodpovedá knihe; {remedy}",
        Remedy(
            "`sadzobnik ledger restore` writes it anew and keeps this one",
            "`sadzobnik ledger restore` ho zapíše znova a tento ponechá vedľa",
        ),
    )
    file_missing = (
        "{file} is missing; {remedy}",
        "súbor {file} chýba; {remedy}",
        Remedy("run `sadzobnik ledger restore`", "spustite `sadzobnik ledger restore`"),
    )


class Word(Catalogue):
    """Of the commands' output."""

    checking = "Checking what was issued", "Kontrola vystavených dokladov"
    billing = "Billing", "Výpočet"
    issuing = "Issuing", "Vystavovanie"
    verifying = "Verifying", "Overovanie"
    issued = "Issued: {count}", "Vystavené doklady: {count}"
    would_issue = (
        "Would be issued: {count}. Nothing was written.",
        "Doklady na vystavenie: {count}. Nič sa nezapísalo.",
    )
    listed = "Documents: {count}", "Počet dokladov: {count}"
    look_at = "Look before you send", "Pred odoslaním skontrolujte"
    failed = "Not done", "Nespracované"
    outdated = "Outdated; --correct issues the difference", "Neaktuálne doklady; rozdiel vystaví --correct"
    unbilled = (
        "Due and not invoiced; --correct issues all that has no fault",
        "Nevyfakturované obdobia; tie, v ktorých nie je chyba, vystaví --correct",
    )
    checked = (
        "Issued documents that were checked: {checked} of {count}",
        "Overené vystavené doklady: {checked} z {count}",
    )
    difference = (
        "{number} ({customer}): the difference is {due} €",
        "{number} ({customer}): rozdiel je {due} €",
    )
    warnings = "Warnings", "Upozornenia"
    restored = "Files made again from the ledger: {count}", "Počet súborov obnovených z knihy: {count}"
    files = "The documents and the accountant's workbook: {path}", "Doklady a zošit pre účtovníka: {path}"
    sound = (
        "All is as it was issued. Documents: {documents}, records replayed: {records}. Seal: {seal}",
        "Všetko je tak, ako bolo vystavené. Doklady: {documents}, zopakované výpočty: {records}. "
        "Pečať: {seal}",
    )
    unsound = "Findings: {count}", "Počet nálezov: {count}"
    interrupted = (
        "Stopped. Nothing is lost: run the same command to finish.",
        "Prerušené. Nič sa nestratilo: prácu dokončí ten istý príkaz.",
    )
    started = (
        "{folder} holds made-up data. Try it, then put in your own:\n  {command}",
        "V priečinku {folder} sú vymyslené údaje. Vyskúšajte ich a potom ich nahraďte svojimi:\n  {command}",
    )


class Paper(Catalogue):
    """Of the documents and the accountant's workbook."""

    invoice = "Invoice", "Faktúra"
    settlement = "Invoice, year-end", "Faktúra – ročné vyhodnotenie"
    credit_note = "Credit note", "Opravná faktúra – dobropis"
    debit_note = "Debit note", "Opravná faktúra – ťarchopis"
    correction = "Correction", "Opravná faktúra"
    schedule = "Schedule of advances", "Rozpis preddavkových platieb"
    received = "Invoice for a payment received", "Faktúra k prijatej platbe"
    repaid = "Credit note for a payment", "Dobropis k prijatej platbe"
    subtitle = (
        "for the distribution of electricity and related services",
        "za distribúciu elektriny a súvisiace plnenia",
    )
    to_invoice = "to invoice {number}", "k faktúre č. {number}"
    draft = "DRAFT", "NÁVRH"
    page = "page", "strana"

    supplier = "Supplier", "Dodávateľ"
    customer = "Customer", "Odberateľ"
    customer_id = "Customer number", "Číslo odberateľa"
    reference = "Reference", "Referencia"
    ico = "IČO", "IČO"
    dic = "DIČ", "DIČ"
    ic_dph = "IČ DPH", "IČ DPH"
    email = "E-mail", "E-mail"
    number = "Number", "Číslo dokladu"
    kind = "Kind", "Druh dokladu"
    corrects = "Corrects", "K dokladu"
    issued = "Issued", "Dátum vyhotovenia"
    supplied = "Supplied", "Dátum dodania"
    due_on = "Due", "Dátum splatnosti"
    period = "Period", "Obdobie"
    from_ = "From", "Od"
    to = "To", "Do"
    month = "Month", "Mesiac"
    months = "mo.", "mes."

    bill_of = "Supply point {subject}", "Odberné miesto {subject}"
    traction_of = "Traction group {subject}", "Trakčná skupina {subject}"
    under = "rate {sadzby}, ÚRSO decision {decisions}", "sadzba {sadzby}, rozhodnutie ÚRSO {decisions}"
    point = "Supply point", "Odberné miesto"
    item = "Item", "Položka"
    code = "Code", "Kód položky"
    clause = "Clause", "Ustanovenie"
    detail = "Note", "Poznámka"
    quantity = "Quantity", "Množstvo"
    unit = "Unit", "Jednotka"
    price = "Unit price", "Jedn. cena bez DPH"
    amount = "Amount", "Suma bez DPH"
    percent_of = "{percent} % of {base}", "{percent}\u00a0% zo základu {base}"
    top_up = "Top-up for {year}", "Doplatok za rok {year}"
    refund = "Refund for {year}", "Preplatok za rok {year}"
    recalculated = "recalculated {due}, billed {billed}", "po prepočte {due}, fakturované {billed}"
    requantified = "was {old}, is {new}", "pôvodne {old}, správne {new}"
    taken_back = "taken back", "storno"
    charged_anew = "as corrected", "správne"
    no_charge = "No amount to charge", "Zúčtovanie bez zmeny ceny"
    as_agreed = "as agreed", "podľa zmluvy"
    set_elsewhere = "set separately", "určené osobitne"
    advance = "Advance", "Preddavok"

    vat = "VAT", "DPH"
    vat_rate = "VAT rate", "Sadzba DPH"
    vat_percent = "VAT rate (%)", "Sadzba DPH (%)"
    base = "Base", "Základ dane"
    net = "Without VAT", "Spolu bez DPH"
    gross = "With VAT", "Spolu s DPH"
    total = "Total", "Spolu"
    paid = "Advances", "Preddavky"
    paid_on = "Paid on", "Zaplatené dňa"
    advance_of = "Advance paid on {day}", "Preddavok zaplatený {day}"
    advance_undone = "Advance of {day}, taken back", "Storno preddavku z {day}"
    advances_paid = "Advances paid ({count})", "Zaplatené preddavky ({count})"
    advance_deducted = "Deduction of the advance paid on {day}", "Odpočet preddavku zaplateného {day}"
    advance_restored = "Advance of {day}, no longer deducted", "Zrušený odpočet preddavku z {day}"
    taxed_advances = "Advances whose VAT was declared", "Odpočet zdanených preddavkov"
    tax_document = "Tax document", "Daňový doklad"
    before_advances = "The supply, before advances", "Dodanie pred odpočtom preddavkov"
    net_after = "Base after taxed advances", "Základ po odpočte preddavkov"
    vat_after = "VAT after taxed advances", "DPH po odpočte preddavkov"
    tax_day = "Counts on", "Deň pre DPH"
    received_on = "Payment received", "Dátum prijatia platby"
    repaid_on = "Paid back", "Dátum vrátenia platby"
    monthly = "To pay", "Uhraďte"
    to_pay = "To pay", "Na úhradu"
    to_refund = "To refund", "Preplatok"
    all_payments = "All payments", "Všetky platby"
    iban = "IBAN", "IBAN"
    bic = "BIC", "BIC"
    symbol = "Variable symbol", "Variabilný symbol"

    amends = (
        "This document corrects invoice {number}, and holds only the difference.",
        "Tento doklad opravuje faktúru č. {number} a obsahuje len rozdiel.",
    )
    replaces = (
        "From {day} this schedule replaces schedule {number}.",
        "Tento rozpis od {day} nahrádza rozpis č. {number}.",
    )
    foreseen = (
        "Expected for {period}: {kwh}, and {net} without VAT.",
        "Predpoklad na obdobie {period}: spotreba {kwh}, suma {net} bez DPH.",
    )
    ends_schedule = (
        "This invoice ends schedule {number}: pay no more advances for this point.",
        "Touto faktúrou sa končí rozpis č. {number}; ďalšie preddavky za toto miesto už neplaťte.",
    )
    returns = (
        "It pays back the advance on document {number}.",
        "Vracia sa preddavok z daňového dokladu č. {number}.",
    )
    about_receipt = (
        "Do not pay: this is the tax document for a payment that was made.",
        "Neuhrádzajte: ide o daňový doklad k platbe, ktorá už prebehla.",
    )
    agreed_advances = "The advances are as agreed.", "Preddavky sú určené podľa zmluvy."
    follows = "Earlier corrections: {numbers}.", "Predchádzajúce opravy: {numbers}."
    about_schedule = (
        "The advances that are paid are deducted on the yearly invoice.",
        "Zaplatené preddavky odpočítame v ročnej faktúre.",
    )
    about_advances = (
        "The base and the VAT are before advances, which are shown with VAT.",
        "Základ dane a DPH sú uvedené pred odpočítaním preddavkov; preddavky sú vrátane DPH.",
    )
    no_vat = "The supplier is not registered for VAT.", "Dodávateľ nie je platiteľom DPH."
    untaxed = "Billed without VAT", "Fakturované bez DPH"
    quality = (
        "The evaluation of quality standards is published on the supplier's website.",
        "Vyhodnotenie štandardov kvality je uverejnené na webovom sídle dodávateľa.",
    )
    quality_at = (
        "The evaluation of quality standards is published at {url}",
        "Vyhodnotenie štandardov kvality je uverejnené na adrese {url}",
    )
    annexes = (
        "Annexes with the calculation: {count}.",
        "Počet príloh s podrobným výpočtom: {count}.",
    )

    documents = "Documents", "Doklady"
    items = "Lines", "Položky"
    taxes = "VAT by document", "DPH podľa dokladov"
    by_rate = "VAT by rate", "DPH podľa sadzieb"
    elsewhere = "Declared elsewhere", "Priznané inde"
    advances = "Settled advances", "Zúčtované preddavky"
    schedules = "Schedules", "Rozpisy preddavkov"
