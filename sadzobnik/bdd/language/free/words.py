"""The words of a freely written step. Each stands for all its cases, tenses and numbers.

A word that is in no list makes the step unknown, so only one that means nothing here may be a filler.
"""

from sadzobnik.domain.basics.messages import Catalogue


class Small(Catalogue):
    """Words that are never inflected."""

    filler = (
        "a|an|the|that|it|its|their|this|also|too|then|exactly|still|again|now|already|be|been|will|shall"
        "|should|must|period|date|day|type|value|level|electricity|amounting|rated|agreed|contracted"
        "|recorded|main|clause|clauses|article|section|tariff zone|band|existing|current|present|actual"
        "|real|in time|in writing|same|which|his|her|our|just|duly|automatically|itself|active|whole"
        "|entire|us|them|him|my|being|own|exact|all|that month|same month|too",
        "sa|si|že|to|tá|ten|táto|tento|toto|jeho|jej|ju|mu|ho|svoj|svoju|svojej|aby|tiež|ešte|už|potom"
        "|presne|stále|naďalej|opäť|znova|späť|byť|dňa|deň|dňu|dňom|dátum|obdobie|obdobia|období|typ|typu"
        "|hodnota|hodnotu|hodnote|hodnotou|výška|výške|výšku|úrovni|úroveň|elektrina|elektriny|elektrinu"
        "|elektrickej energie|elektrickú energiu|hlavný|hlavného|hlavným|dohodnutá|dohodnutú|dohodnutou"
        "|dohodnuté|dohodnutej|zmluvná|zmluvnú|bodu|bod|bodov|článku|článok|čl|časti|ustanovenia"
        "|ustanovenie|ustanovení|pásme|pásmo|ktoré|ktorý|ktorá|čo|ako|veľkosť|veľkosti|pôvodná|pôvodnej"
        "|výsledná|taktiež|zároveň|následne|neskôr|teda|tak|práve|aktuálna|aktuálnu|doterajšia|doterajšiu"
        "|súčasná|súčasnú|skutočný|skutočná|skutočnú|napäťovej|hladine|tohto|tejto|tomto|túto|tom"
        "|priebehové|priebehovým|dátumom|dni|pôvodnú|včas|písomne|riadne|automaticky|istý|istom|istú"
        "|ten istý|mať|im|nej|ňom|sám|celý|celé|činný|činná|činnej|sme|som|ste|nám|nás|náš|naša|našej"
        "|našu|našom|našou|u nás|my|on|ona|vlastný|svoje|svojho|jeho|dané|daný|daná|danom|tomu|všetky"
        "|všetkých|všetci|tom istom mesiaci|tomto mesiaci|tom mesiaci|ide o|jedná o",
    )
    is_ = (
        "is|are|was|were|can|=|equals|amounts to|comes to|come to|reaches|reached|remains|stays|becomes"
        "|gets|get|remain|stay|amount to|reach|totals|equal|adds up to|add up to",
        "je|sú|bol|bola|bolo|boli|bude|budú|=|činí|predstavuje|dosiahol|dosiahla|dosiahne|dosahuje|rovná"
        "|zostáva|zostane|ostáva|ostane|vyjde|vychádza|má byť|musí byť|môže|znie|zostávajú|ostávajú|vyjdú"
        "|činia|dosiahne sa|predstavujú|vychádzajú|činil|činila|činilo|činili|predstavoval|predstavovala"
        "|dosiahli",
    )
    has = (
        "has|have|had|does|do|did|contains|includes|shows|lists|holds|there|appears|appear|contain"
        "|include|show|keeps|holding|having",
        "má|majú|mal|mala|malo|mať|obsahuje|obsahovať|obsahujú|zahŕňa|nachádza|objaví|figuruje|ponechá|nesie",
    )
    not_ = "not|without|never|no longer|cannot|lacks|missing|absent", "nie|bez|nikdy|chýba|chýbajú"
    # In Slovak it only repeats a negation.
    none = "no|nothing|none|neither", "žiadny|žiadna|žiadne|žiadnu|žiaden|nič|nijaký|nijaká|nijaké"
    and_ = (
        "and|,|;|but|plus|of which|where|nor|as well as|or",
        "a|aj|i|,|;|ale|pričom|z toho|ani|ako aj|ako i|no|z čoho",
    )
    each = "each|always|each time", "po|vždy|zakaždým"
    only = "only|solely", "len|iba|výlučne"


class Preposition(Catalogue):
    plain = (
        "in|for|on|with|of|at|during|as|per|according to|because of|due to|citing|into"
        "|across|throughout|following from",
        "v|vo|za|na|pre|pri|s|so|u|počas|podľa|v zmysle|v súlade s|na základe|s odkazom na|kvôli|z dôvodu"
        "|za účelom|pre rozpor s|pre porušenie|v priebehu|ohľadom",
    )
    from_ = (
        "from|since|starting|starting on|starting from|beginning|effective|effective from|effective on"
        "|with effect from|valid from|with effect on|beginning on|starts on|from the start of",
        "od|počnúc|s účinnosťou od|s platnosťou od|účinnú od|od začiatku|začínajúc|počínajúc|od prvého",
    )
    # Before a figure these compare, and no step does.
    about = "under|over|within", "cez|v rámci"
    out = "out of", "z|zo"
    at = "as of|as at|as from", "k|ku|s účinnosťou k"
    until = "until|till|through|up to|until the end of|to the end of", "do|až do|do konca|po koniec"
    to = "to", "až na"
    by = "by", "o"


class Word(Catalogue):
    # These carry no meaning of their own in a step.
    light = (
        "assigned|placed|put|registered|served|protected|fitted|equipped|chosen|orders|records|shows"
        "|indicates|covers|carries|sees|expects|finds|turns out|ends up|works out|receives|gets|sends"
        "|given|set|industrial|commercial|manufacturing|small|large|big|medium|ordinary|regular|standard"
        "|normal|typical|prorated|pro-rata|proportional|resulting|corresponding|relevant|respective"
        "|system|time|purpose|indefinitely|in fact|subject|liable|happens|located|supplied by|consists"
        "|made up|amount of|belongs|performed|attempts|tries|poor|bad|nominal|smart|industry|climbs",
        "eviduje|využíva|používa|priradená|pridelená|zvolená|vybraná|vedená|registrovaná|istené|vybavené"
        "|osadený|objedná|nastavená|stanovená|určená|ukáže|ukazuje|vykáže|vykazuje|pokrýva|zobrazí|vidí"
        "|očakávam|dostane|pošle|uskutoční|spôsobí|zistí|týka|podlieha|napájané|zásobované|leží|sídli"
        "|uzavrie|uzavrieť|získa|priemyselný|výrobný|malá|veľký|stredný|bežný|obyčajný|štandardný|pomerná"
        "|alikvotná|príslušná|zodpovedajúca|uvedená|systém|čas|účel|na dobu neurčitú|dĺžka|trvanie|rozsah"
        "|prípad|by|treba|potrebné|povinný|musí|smie|môže|bude sa|dohodne|zmluvne|skutočne"
        "|existujúci|súčasný|patrí|amperická|menovitý|prúd|inteligentný|vystúpi|pretečie|pretieklo|platca"
        "|list|dá|dal|pokúsi|skúsi|dopadne|vybaví|priznaná|zlý|slabý|vyúčtovacia|doba",
    )
    # Who and what
    point = (
        "supply point|point|site|offtake point|consumption point|delivery point|metering point|connected"
        "|connection|plant|premises|facility|bakery|dairy|quarry|sawmill|farm|hotel|school|warehouse"
        "|office|mill|brewery|foundry|cottage|garage|hall|store",
        "odberné miesto|miesto|OM|pripojené|pripojené do|prevádzka|objekt|odberné zariadenie|píla|hotel"
        "|škola|sklad|hala|farma|mlyn|pivovar|lom|chata|chalupa|garáž|autoservis|fabrika|kancelária"
        "|reštaurácia|družstvo|areál",
    )
    customer = (
        "customer|consumer|client|user|we|I|he|she|they|tenant|subscriber",
        "odberateľ|zákazník|klient|užívateľ|nájomca|používateľ|klientka",
    )
    household = (
        "household|residential|flat|apartment|house|home|family",
        "domácnosť|byt|dom|rodinný dom|rodina",
    )
    business = (
        "business|company|firm|factory|shop|workshop|enterprise|non-household",
        "firma|podnik|podnikateľ|podnikateľský|predajňa|závod|dielňa|obchod|odberateľ mimo domácnosti",
    )
    operator = (
        "operator|network operator|DSO|distributor",
        "prevádzkovateľ( sústavy|)|PDS|distribútor|spoločnosť",
    )
    network = "(distribution |)(network|grid|system)", "(miestna |)(distribučná |)(sústava|sieť)|MDS"
    contract = (
        "contract|agreement|signs|concluded|(distribution|connection) (contract|agreement)",
        "zmluva|uzavretá|uzatvorená|podpíše|dojednaná|zmluva o (distribúcii|prístupe"
        "|prístupe a distribúcii|pripojení)",
    )
    rate = (
        "(distribution |)(rate|tariff)|(single|two|dual)-(band|rate) (rate|tariff)|plan",
        "(distribučná |)(sadzba|tarifa)|zaradené|(jednotarifná|dvojtarifná|jednopásmová|dvojpásmová) sadzba",
    )
    breaker = "(main |)(circuit |)breaker|fuse", "(hlavný |)istič"
    rk = (
        "(RK|reserved capacity)( type|)|reserves",
        "(typ |)(RK|rezervovaná kapacita)|rezervuje|rezervovaný výkon",
    )
    mrk = "MRK|maximum (reserved |)capacity", "MRK|(maximálna|max) rezervovaná kapacita"
    feed_mrk = "feed-in MRK", "MRK (odovzdávacieho miesta|pre dodávku|na dodávku|výrobne|zdroja)"
    phases_1 = "single-phase|one-phase|1-phase|one phase", "jednofázový|1-fázový|(jedna|1) fáza"
    phases_3 = "three-phase|3-phase|(three|3) phase", "trojfázový|3-fázový|(tri|3) fázy"
    transformer = "transformer", "(vlastný |)(transformátor|trafo)"
    new = "new", "nová"
    previous = (
        "(previous|former|old|outgoing) customer",
        "(predchádzajúci|pôvodný|starý|odchádzajúci) (odberateľ|zákazník)",
    )
    start = "starts|begins|began|moves in|opens", "začne|začína|začala|začiatok|nasťahuje|zaháji"
    seasonal = "seasonal", "sezónna"
    data = "data|parameters|details|values", "údaje|parametre|hodnoty"
    expected = "expected", "očakávaná|predpokladaná"
    exists = "exists", "existuje|majme|máme"
    holds = (
        "applies|valid|in force|in effect|runs|running|(takes|comes into|enters into) (effect|force)"
        "|in place|continues|lasts|kept",
        "platí|platná|účinná|prebieha|trvá|beží|uplatní|(nadobudne|nadobúda) (účinnosť|platnosť)|účinnosť"
        "|platnosť|uplatňuje|pokračuje|zachová|použije|uskutoční",
    )
    # What was measured
    energy = (
        "consumption|consumes|energy|uses|used|use|usage|draws|drew|takes|offtake|draw|consumed|took"
        "|imports|distributed",
        "odber|spotreba|spotrebuje|odoberie|odobral|odoberá|(činná |)energia|čerpá|minie|odobratá"
        "|odoberané|množstvo|distribuovaná|prenesená",
    )
    reading = (
        "(meter |)reading|measured|metered|measurements|read|meter|measure|registers",
        "odpočet|nameraný|namerané údaje|odčítaný|elektromer|nameria|zaznamená|odčíta|meranie",
    )
    vt = (
        "VT|high (tariff|band|rate)|high-tariff|day (tariff|rate)",
        "VT|vysoká tarifa|vysokom pásme|vysoké pásmo",
    )
    nt = (
        "NT|low (tariff|band|rate)|low-tariff|night (tariff|rate)|off-peak",
        "NT|nízka tarifa|nízkom pásme|nízke pásmo",
    )
    peak = (
        "peak( demand| power| load|)|(maximum|max|highest) (demand|power|load)|demand|power|maximum"
        "|(highest |maximum |)(quarter-hour|15-minute) (peak|power|demand|maximum)|load|highest"
        "|quarter-hour",
        "(najvyšší |maximálny |max |špičkový |)(nameraný |)(štvrťhodinový |15-minútový |)(výkon|maximum)"
        "|špička|príkon|odberová špička|špičkový odber|najvyššia štvrťhodina|najvyšší|štvrťhodinový",
    )
    feed_peak = "feed-in peak", "(nameraný |)výkon dodávky"
    draw = (
        "(inductive |)reactive (draw|energy|consumption)|inductive|reactive( power| import|)"
        "|inductive (energy|draw|consumption)",
        "(indukčný |)jalový odber|(odber |)jalová (energia|elektrina)|jalovina|jalová spotreba|(indukčná"
        "|induktívna) (jalová |)(energia|jalovina)|odber jaloviny",
    )
    supply = (
        "(capacitive |)reactive supply|capacitive( reactive energy|)|reactive (energy |)(export|delivery"
        "|feed-in|supply)|capacitive (supply|energy)",
        "(jalová |kapacitná )dodávka|dodávka jalovej (energie|elektriny)|dodávka jaloviny"
        "|kapacitná (jalová energia|jalovina|energia)|nevyžiadaná (jalová |)dodávka"
        "|nevyžiadaná dodávka jalovej (energie|elektriny)",
    )
    delivered = "supplied|delivered|fed|exports|feeds|supplies|injects", "dodá|dodal|dodaná|dodávka|dodáva"
    each_month = (
        "(each|every|per) month|each of months|all months|month",
        "každý mesiac|mesačne|po mesiacoch|za mesiac|všetky mesiace|každá faktúra",
    )
    estimate = "estimate", "odhad|odhadne|odhadnutý|odhadovaný"
    correct = "correct|correction|corrective", "opraví|oprava|opravný"
    following = "following|these|follows", "nasledujúci|nasledovný|tieto|takéto"
    levy = "levy", "odvod"
    # Requests
    ask = (
        "asks|applies for|wants|orders|seeks|apply for|requests|apply|would like|notifies|tries|attempts",
        "požiada|žiada|chce|objedná|požaduje|objednáva|navrhne|oznámi|nahlási|pokúsi|skúsi",
    )
    request = "request|application|event", "žiadosť|požiadavka|udalosť"
    hand_in = (
        "hands in|submits|files|sends|delivers|made|makes|lodges|attaches|encloses|receives|arrives",
        "podá|podal|podaná|predloží|doručí|pošle|zašle|doloží|priloží|dostane|príde|odošle",
    )
    change = (
        "change|switch|move|replace|goes|transfers|set",
        "zmena|prechod|prejde|prejsť|preradenie|výmena|vymení|úprava|preradí|prestúpi|prestup|nastaví"
        "|upraví|mení",
    )
    lower = (
        "lower|reduce|reduction|decrease|cut|smaller|drops|falls|downgrade|goes down",
        "zníženie|nižší|menší|zmenšenie|klesne|zmenší",
    )
    raise_ = (
        "raise|increase|higher|larger|bigger|rises|lifts|upgrade|grows|goes up",
        "zvýšenie|navýšenie|vyšší|väčší|zväčšenie|stúpne|zdvihne|vzrastie|zväčší",
    )
    trial = "trial( operation| period| run|)|test operation|commissioning", "skúšobná prevádzka"
    tune = (
        "set|determine|establish|refine|find|tune|fine-tune|verify|adjust",
        "nastavenie|určenie|stanovenie|spresnenie|zistenie|overenie|vyladenie|odladenie",
    )
    compensation = (
        "compensation( equipment| unit|)|capacitor bank",
        "kompenzácia|kompenzačné zariadenie|kompenzátor",
    )
    tan = "tan φ|tg phi|tan phi", "tg fí|tan φ|tangens φ"
    cos = "cos φ|cos phi", "cos φ|cos fí|cos fi"
    year_end = "at end of|after end of|after", "na konci|po skončení|po uplynutí|koncom"
    outermost = "first|last|closing", "prvá|posledná|záverečná"
    extend = "extend|extension|prolong", "predĺženie"
    revizna_sprava = "(revision|inspection) report", "revízna správa"
    no_report = "without (revision|inspection) report", "bez revíznej správy"
    waive = "waive|forgive|waiver|remits|excuses", "odpustí|odpúšťa|odpustenie|upustí|upustí od"
    emergency = (
        "emergency|(extraordinary|exceptional) (event|circumstances)|flood|accident|breakdown|force majeure",
        "mimoriadna (udalosť|situácia)|havária|povodeň|porucha|živelná (pohroma|udalosť)|vyššia moc",
    )
    unchanged = "unchanged|as before", "nezmenená|bez zmeny|rovnaká"
    because = "because|as it", "lebo|pretože|keďže|nakoľko"
    install = "install|adds", "nainštaluje|inštaluje|pribudne|pripojí"
    granted = "granted (by operator|anyway)", "povolené (prevádzkovateľom|výnimkou)|udelí výnimku"
    anyway = "anyway|nevertheless", "napriek tomu|aj tak|výnimočne"
    takes_over = "takes over", "prevezme|preberá|prepíše"
    terminate = (
        "terminate|ends|termination|cancels|expires|closes|moves out",
        "ukončí|skončí|končí|zanikne|vypovie|výpoveď|zruší|odsťahuje|koniec|odpojí",
    )
    # Calculations
    bill = (
        "bill|invoice|charged",
        "faktúra|vyfakturuje|fakturácia|účtuje|naúčtuje|zaúčtuje",
    )
    issue = (
        "issue|calculate|compute|create|generate|produce|done|run|prepare|arises|occurs|added|incurs"
        "|closes|performed|draws up",
        "vystaví|vypočíta|spočíta|vytvorí|vznikne|vzniká|urobí|vykoná|spustí|prebehne|vyhotoví|dôjde"
        "|pripraví|spracuje|vygeneruje|pripočíta|nastane|vyrúbi|uzavrie|spraví|zostaví",
    )
    settle = (
        "(annual |yearly |year-end |)(settle|settlement)|rebill|re-bill|evaluate|evaluation|assess"
        "|assessment|review|recalculate|reconciled|year-end|checks",
        "(ročné |koncoročné |)(vyúčtovanie|zúčtovanie|vyhodnotenie)|prefakturuje|posúdi|prepočíta"
        "|uzávierka|overí|skontroluje",
    )
    advance = "advance( payment|)", "preddavok|záloha|zálohová platba"
    schedule = "schedule", "rozpis|rozpíše|určí|stanoví"
    # Answers
    accepted = (
        "accept|approve|allow|grants|permitted|succeeds|possible|goes through|agrees|confirms|permits"
        "|successful",
        "prijatá|prijme|schválená|akceptovaná|povolená|vyhovie|vyhovené|odsúhlasená|možná|prípustná"
        "|v poriadku|prejde|potvrdí|súhlasí|úspešná|uzná|uspeje|kladne",
    )
    refused = (
        "refuse|reject|deny|denied|decline|turned down|turns down|dismiss",
        "zamietnutá|zamietne|odmietnutá|odmietne|zamieta|odmieta",
    )
    earliest = (
        "earliest( possible|)( effective|)|soonest|first possible",
        "(najskorší|najbližší|prvý)( možný|)( termín|)( účinnosti|)|najskôr",
    )
    connection_fee = "connection fee", "poplatok za pripojenie"
    decision = "(price |)decision", "(cenové |)rozhodnutie"
    conditions = (
        "year-end test|conditions|test|criterion|criteria|requirement",
        "podmienka|test|kritérium|sezónnosť",
    )
    met = (
        "met|passed|fulfilled|satisfied|meets|holds|qualifies",
        "splnené|spĺňa|dodržané|vyhovuje|dodrží|úspešne",
    )
    failed = "failed|fails|broken|breached", "porušené|poruší"
    final = "final", "konečné"
    provisional = "provisional", "priebežné|predbežné"
    result = "result|calculation|trace|verdict", "výsledok|výpočet|odôvodnenie"
    cite = (
        "cite|refers|says|notes|mentions|states",
        "cituje|dôvod|odkazuje|odvoláva|uvádza|odkaz|opiera|uvedie|poznámka",
    )
    warn = "warns|alert", "upozorní|upozorňuje|varuje|výstraha"
    error = "error|fails", "chyba|chybové hlásenie|hlásenie|zlyhá"
    # Money
    difference = "difference", "rozdiel"
    positive = "positive|(above|greater than) (zero|0|0 €)", "kladná|(väčšia|vyššia) ako (nula|0|0 €)"
    line = (
        "line|item|fee|charge|payment|price|cost|penalty|component|part|tariff",
        "položka|riadok|poplatok|platba|cena|pokuta|náklady|zložka|sankcia|penále|tarifa",
    )
    pay = "pays|paid|payable", "zaplatí|platí|uhradí|stojí|hradí|uhrádza|dlží|dlhuje"
    amount = "amount|sum", "suma|čiastka"
    total = (
        "total|altogether|overall|in all|in total|combined|sum of|grand total",
        "celková|celkom|spolu|celá|dokopy|súčet|sumárna|úhrnná|dohromady",
    )
    net = (
        "net|(without|excluding|before|excl) VAT|subtotal|ex VAT|plus VAT|+ VAT",
        "bez (DPH|dane)|netto|základ dane|medzisúčet|+ DPH|plus DPH",
    )
    gross = "gross|(with|including|incl) VAT", "(s|vrátane) (DPH|daňou)|brutto"
    excess = (
        "excess|exceeding|overrun|exceedance|exceed|overshoot|overage|going over|goes over|over limit",
        "prekročenie|prekračuje|presiahne",
    )
    penalty = "penalty|fine", "sankcia|pokuta|penále"
    zero = "zero", "nulová|nula"
    count = "number", "počet"
    owing = (
        "due|balance|to pay|underpayment|extra|arrears|back-payment|top-up|additional (payment|charge)"
        "|outstanding|owes|owed|back-charge|back-billing",
        "doplatok|nedoplatok|doplatí|(zostáva |)(na úhradu|k úhrade)|dopláca|doúčtuje|dofakturuje|dlh"
        "|dofakturácia|dodatočne",
    )
    refund = "refund|overpayment|credit( note|)|refunded", "preplatok|dobropis|vráti|vratka"


class Number(Catalogue):
    n1 = "one|single", "jeden|jedna|jediná"
    n2 = "two", "dva|dve|dvoch"
    n3 = "three", "tri|troch"
    n4 = "four", "štyri"
    n5 = "five", "päť"
    n6 = "six", "šesť"
    n12 = "twelve", "dvanásť"
