"""The words of a freely written step. Each stands for all its cases, tenses and numbers.

A word that is in no list makes the step unknown, so only one that means nothing here may be a filler.
"""

from sadzobnik.domain.basics.messages import Catalogue


class Small(Catalogue):
    """Words that are never inflected."""

    filler = (
        "a|an|the|that|it|its|their|this|also|too|then|exactly|still|again|now|already|be|been|will|shall"
        "|should|must|period|date|day|type|value|level|electricity|amounting|rated|agreed|contracted"
        "|recorded|main|clause|clauses|article|section|tariff zone|band|existing|current|present|actual|real",
        "sa|si|že|to|tá|ten|táto|tento|toto|jeho|jej|ju|mu|ho|svoj|svoju|svojej|aby|tiež|ešte|už|potom"
        "|presne|stále|naďalej|opäť|znova|späť|byť|dňa|deň|dňu|dňom|dátum|obdobie|obdobia|období|typ|typu"
        "|hodnota|hodnotu|hodnote|hodnotou|výška|výške|výšku|úrovni|úroveň|elektrina|elektriny|elektrinu"
        "|elektrickej energie|elektrickú energiu|hlavný|hlavného|hlavným|dohodnutá|dohodnutú|dohodnutou"
        "|dohodnuté|dohodnutej|zmluvná|zmluvnú|bodu|bod|bodov|článku|článok|čl|časti|ustanovenia|ustanovenie"
        "|ustanovení|pásme|pásmo|ktoré|ktorý|ktorá|čo|ako|veľkosť|veľkosti|pôvodná|pôvodnej|výsledná"
        "|taktiež|zároveň|následne|neskôr|teda|tak|práve|aktuálna|aktuálnu|doterajšia|doterajšiu|súčasná"
        "|súčasnú|skutočný|skutočná|skutočnú|napäťovej|hladine|tohto|tejto|tomto|túto|tom"
        "|priebehové|priebehovým|dátumom|dni|pôvodnú",
    )
    is_ = (
        "is|are|was|were|can|=|equals|amounts to|comes to|come to|reaches|reached|remains|stays"
        "|becomes|gets|get",
        "je|sú|bol|bola|bolo|boli|bude|budú|=|činí|predstavuje|dosiahol|dosiahla|dosiahne|dosahuje|rovná"
        "|zostáva|zostane|ostáva|ostane|vyjde|vychádza|má byť|musí byť|môže|znie",
    )
    has = (
        "has|have|had|does|do|did|contains|includes|shows|lists|holds|there",
        "má|majú|mal|mala|malo|mať|obsahuje|obsahovať|obsahujú|zahŕňa|nachádza|objaví",
    )
    not_ = "not|without|never", "nie|bez"
    # In Slovak it only repeats a negation.
    none = "no|nothing|none|neither", "žiadny|žiadna|žiadne|žiadnu|žiaden|nič|nijaký|nijaká|nijaké"
    and_ = "and|,|;|but|plus|of which|where|nor", "a|aj|i|,|;|ale|pričom|z toho|ani"
    each = "each", "po"
    only = "only|solely", "len|iba|výlučne"


class Preposition(Catalogue):
    plain = (
        "in|for|on|with|of|at|during|as|under|per|according to|because of|due to|citing|into",
        "v|vo|za|na|pre|pri|s|so|u|počas|podľa|v zmysle|v súlade s|na základe|s odkazom na|kvôli|z dôvodu"
        "|za účelom|pre rozpor s|pre porušenie",
    )
    from_ = (
        "from|since|starting|starting on|starting from|beginning|effective|effective from|effective on"
        "|with effect from|valid from",
        "od|počnúc|s účinnosťou od|s platnosťou od|účinnú od|od začiatku",
    )
    out = "out of", "z|zo"
    at = "as of|as at|as from", "k|ku|s účinnosťou k"
    until = "until|till|through", "do|až do|do konca"
    to = "to", "až na"
    by = "by", "o"


class Word(Catalogue):
    # Who and what
    point = (
        "supply point|point|site|offtake point|consumption point|delivery point|metering point"
        "|connected|connection",
        "odberné miesto|miesto|OM|pripojené|pripojené do",
    )
    customer = "customer|consumer|client|user|we|I|he|she|they", "odberateľ|zákazník|klient|užívateľ"
    household = "household|residential", "domácnosť"
    business = "business|company|firm|factory", "firma|podnik|podnikateľ|podnikateľský"
    operator = (
        "operator|network operator|DSO|distributor",
        "prevádzkovateľ( sústavy|)|PDS|distribútor|spoločnosť",
    )
    network = "(distribution |)(network|grid|system)", "(miestna |)(distribučná |)(sústava|sieť)|MDS"
    contract = "contract", "zmluva|uzavretá|uzavrie|uzavrieť|uzatvorená"
    rate = "(distribution |)(rate|tariff)", "(distribučná |)(sadzba|tarifa)|zaradené"
    breaker = "(main |)(circuit |)breaker|fuse", "(hlavný |)istič"
    rk = "(RK|reserved capacity)( type|)", "(typ |)(RK|rezervovaná kapacita)"
    mrk = "MRK|maximum reserved capacity", "MRK|(maximálna|max) rezervovaná kapacita"
    feed_mrk = "feed-in MRK", "MRK (odovzdávacieho miesta|pre dodávku|na dodávku|výrobne|zdroja)"
    transformer = "transformer", "(vlastný |)(transformátor|trafo)"
    new = "new", "nová"
    previous = (
        "(previous|former|old|outgoing) customer",
        "(predchádzajúci|pôvodný|starý|odchádzajúci) (odberateľ|zákazník)",
    )
    start = "starts|begins|began", "začne|začína|začala|začiatok"
    seasonal = "seasonal", "sezónna"
    data = "data|parameters|details|values", "údaje|parametre|hodnoty"
    expected = "expected", "očakávaná|predpokladaná"
    exists = "exists", "existuje|majme|máme"
    holds = "applies|valid|in force|in effect|runs|running", "platí|platná|účinná|prebieha|trvá|beží|uplatní"
    # What was measured
    energy = (
        "consumption|consumes|energy|uses|used|use|usage|draws|drew|takes",
        "odber|spotreba|spotrebuje|odoberie|odobral|odoberá|(činná |)energia",
    )
    reading = "(meter |)reading|measured|metered|measurements", "odpočet|nameraný|namerané údaje|odčítaný"
    vt = "VT|high (tariff|band|rate)", "VT|vysoká tarifa|vysokom pásme"
    nt = "NT|low (tariff|band|rate)", "NT|nízka tarifa|nízkom pásme"
    peak = (
        "peak( demand| power| load|)|(maximum|max|highest) (demand|power|load)|demand|power|maximum",
        "(najvyšší |maximálny |max |špičkový |)(nameraný |)(štvrťhodinový |15-minútový |)(výkon"
        "|maximum)|špička",
    )
    feed_peak = "feed-in peak", "(nameraný |)výkon dodávky"
    draw = (
        "(inductive |)reactive (draw|energy|consumption)|inductive",
        "(indukčný |)jalový odber|(odber |)jalová (energia|elektrina)|jalovina|jalová spotreba",
    )
    supply = (
        "(capacitive |)reactive supply|capacitive( reactive energy|)",
        "(jalová |kapacitná )dodávka|dodávka jalovej (energie|elektriny)|dodávka jaloviny",
    )
    delivered = "supplied|delivered|fed", "dodá|dodal|dodaná|dodávka"
    each_month = "(each|every|per) month", "každý mesiac|mesačne|po mesiacoch"
    estimate = "estimate", "odhad|odhadne|odhadnutý|odhadovaný"
    correct = "correct|correction|corrective", "opraví|oprava|opravný"
    following = "following|these|follows", "nasledujúci|nasledovný|tieto|takéto"
    levy = "levy", "odvod"
    # Requests
    ask = "asks|applies for|wants|orders", "požiada|žiada|chce|objedná"
    request = "request|application|event", "žiadosť|požiadavka|udalosť"
    hand_in = (
        "hands in|submits|files|sends|delivers|made|makes",
        "podá|podal|podaná|predloží|doručí|pošle|zašle",
    )
    change = "change|switch|move|replace", "zmena|prechod|prejde|prejsť|preradenie|výmena|vymení|úprava"
    lower = "lower|reduce|reduction|decrease|cut|smaller", "zníženie|nižší|menší|zmenšenie"
    raise_ = "raise|increase|higher|larger|bigger", "zvýšenie|navýšenie|vyšší|väčší|zväčšenie"
    trial = "trial( operation| period| run|)", "skúšobná prevádzka"
    extend = "extend|extension|prolong", "predĺženie"
    report = "(revision|inspection) report", "revízna správa"
    no_report = "without (revision|inspection) report", "bez revíznej správy"
    waive = "waive|forgive", "odpustí|odpúšťa"
    install = "install|adds", "nainštaluje|inštaluje|pribudne|pripojí"
    granted = "granted (by operator|anyway)", "povolené (prevádzkovateľom|výnimkou)|udelí výnimku"
    anyway = "anyway|nevertheless", "napriek tomu|aj tak|výnimočne"
    takes_over = "takes over", "prevezme|preberá|prepíše"
    terminate = "terminate|ends|termination", "ukončí|skončí|končí|zanikne|vypovie|výpoveď"
    # Calculations
    bill = (
        "bill|invoice|charged",
        "faktúra|vyfakturuje|fakturácia|účtuje|naúčtuje|zaúčtuje",
    )
    issue = (
        "issue|calculate|compute|create|generate|produce|done",
        "vystaví|vypočíta|spočíta|vytvorí|vznikne|vzniká|urobí|vykoná|spustí|prebehne|vyhotoví|dôjde",
    )
    settle = (
        "(annual |yearly |year-end |)(settle|settlement)|rebill|re-bill",
        "(ročné |koncoročné |)(vyúčtovanie|zúčtovanie|vyhodnotenie)|prefakturuje",
    )
    advance = "advance( payment|)", "preddavok|záloha|zálohová platba"
    schedule = "schedule", "rozpis|rozpíše|určí|stanoví"
    # Answers
    accepted = (
        "accept|approve|allow|grants|permitted|succeeds|possible",
        "prijatá|prijme|schválená|akceptovaná|povolená|vyhovie|vyhovené|odsúhlasená|možná|prípustná"
        "|v poriadku",
    )
    refused = (
        "refuse|reject|deny|denied|decline|turned down",
        "zamietnutá|zamietne|odmietnutá|odmietne",
    )
    earliest = (
        "earliest( possible|)( effective|)|soonest|first possible",
        "(najskorší|najbližší|prvý)( možný|)( termín|)( účinnosti|)|najskôr",
    )
    connection_fee = "connection fee", "poplatok za pripojenie"
    decision = "(price |)decision", "(cenové |)rozhodnutie"
    conditions = "year-end test|conditions|test", "podmienka|test"
    met = "met|passed|fulfilled|satisfied", "splnené|spĺňa|dodržané"
    failed = "failed", "porušené"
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
        "line|item|fee|charge|payment|price|cost|penalty",
        "položka|riadok|poplatok|platba|cena|pokuta|náklady",
    )
    pay = "pays|paid|owes", "zaplatí|platí|uhradí"
    amount = "amount|sum", "suma|čiastka"
    total = "total|altogether|overall", "celková|celkom|spolu|celá|dokopy|súčet"
    net = "net|(without|excluding|before|excl) VAT", "bez (DPH|dane)|netto|základ dane"
    gross = "gross|(with|including|incl) VAT", "(s|vrátane) (DPH|daňou)|brutto"
    excess = "excess|exceeding|overrun|exceedance", "prekročenie"
    zero = "zero", "nulová|nula"
    count = "number", "počet"
    owing = "due|balance|to pay|underpayment", "doplatok|nedoplatok|doplatí|(zostáva |)(na úhradu|k úhrade)"
    refund = "refund|overpayment", "preplatok|dobropis"


class Number(Catalogue):
    n1 = "one|single", "jeden|jedna|jediná"
    n2 = "two", "dva|dve"
    n3 = "three", "tri"
    n4 = "four", "štyri"
    n6 = "six", "šesť"
    n12 = "twelve", "dvanásť"
