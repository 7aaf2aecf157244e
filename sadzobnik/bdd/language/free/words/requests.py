"""Requests, and the answers to them."""

from sadzobnik.domain.basics.messages import Catalogue


class Asking(Catalogue):
    ask = (
        "asks|applies for|wants|orders|seeks|apply for|requests|apply|would like|notifies|tries|attempts"
        "|applied for|applying for|requested|demands|proposes|informs|announces|gives notice|nominates"
        "|books|puts in for|wishes|calls for|begs|hopes",
        "požiada|žiada|chce|objedná|požaduje|objednáva|navrhne|oznámi|nahlási|pokúsi|skúsi|žiadať|požiadať"
        "|chcel|chcú|chceme|vyžiada|zažiada|ohlási|oznamuje|nahlasuje|prejaví záujem|želá|dožaduje|domáha"
        "|objednávka|poprosí|prosí|pýta|vypýta|chcela|chceli|chcem|rád by|rada by",
    )
    request = (
        "request|application|event|submission|proposal|petition",
        "žiadosť|požiadavka|udalosť|návrh|podanie|oznámenie|stav žiadosti",
    )
    hand_in = (
        "hands in|submits|files|sends|delivers|made|makes|lodges|attaches|encloses|receives|arrives|sent"
        "|filed|puts in|put in|handed in|places|provides|presents|accompanied|supported|backed|comes in"
        "|came in|dated|emails|posts|brings|brought|drops off",
        "podá|podal|podaná|predloží|doručí|pošle|zašle|doloží|priloží|dostane|príde|odošle|podáva|podať"
        "|podanú|doručená|doručuje|predkladá|prikladá|príloha|dokladá|posiela|zasiela|poslal|zaslal|prišla"
        "|prichádza|obdrží|dorazí|zaeviduje|preukáže|datovaná|prinesie|priniesol|donesie|doniesol",
    )
    change = (
        "change|switch|move|replace|goes|transfers|set|swap|amendment|modify|modification|adjust|adjustment"
        "|alter|convert|conversion|migrate|reassign|reclassify|replacement|transition|exchange|shift|go"
        "|revert|return to|flip|switch over|change over|move over|renew",
        "zmena|prechod|prejde|prejsť|preradenie|výmena|vymení|úprava|preradí|prestúpi|prestup|nastaví"
        "|upraví|mení|zmeniť|prechádza|prešiel|prešla|preradiť|vymeniť|výmenu|upraviť|zamení|preklopí"
        "|presun|presunie|prestaví|návrat|prehodí|prehlási|preloží|prerobí",
    )
    lower = (
        "lower|reduce|reduction|decrease|cut|smaller|drops|falls|downgrade|goes down|downsize|scale down"
        "|bring down|shrinks|trim|reduced|dropped|fell|cutting|go down|knock down|take down|down",
        "zníženie|nižší|menší|zmenšenie|klesne|zmenší|znížiť|znižuje|pokles|poníži|slabší|redukcia"
        "|zredukuje|zhodí|uberie|nadol|dole",
    )
    raise_ = (
        "raise|increase|higher|larger|bigger|rises|lifts|upgrade|grows|goes up|upsize|scale up|boost"
        "|enlarge|expand|rose|risen|uplift|bump|go up|went up|greater|up|beef up|step up",
        "zvýšenie|navýšenie|vyšší|väčší|zväčšenie|stúpne|zdvihne|vzrastie|zväčší|zvýšiť|zvyšuje|navýši"
        "|navyšuje|nárast|narastie|silnejší|posilní|rozšíri|dvihne|zosilní|nahor|hore",
    )
    trial = (
        "trial( operation| period| run|)|test operation|commissioning|test (period|run)|trial running"
        "|trial mode|trial phase|commissioning (period|trial)",
        "skúšobná prevádzka|skúšobný režim|skúšobné obdobie|skúšobná doba|testovacia prevádzka|skúška",
    )
    tune = (
        "set|determine|establish|refine|find|tune|fine-tune|verify|adjust|setting up|set up|calibrate"
        "|specify|clarify|pin down|work out|optimise|optimize|configure|tuning|adjustment|determination"
        "|refinement|test|assess|check|settle",
        "nastavenie|určenie|stanovenie|spresnenie|zistenie|overenie|vyladenie|odladenie|upresnenie"
        "|doladenie|naladenie|ladenie|odskúšanie|otestovanie|optimalizácia|kalibrácia|nastavovanie"
        "|preverenie",
    )
    compensation = (
        "compensation( equipment| unit|)|capacitor bank|(power(-| )factor|reactive( power| energy"
        "|)) (compensation|correction)( equipment| unit| device|)|compensation (device|system)|compensator"
        "|compensating (equipment|device)|capacitors",
        "kompenzácia|kompenzačné zariadenie|kompenzátor"
        "|kompenzácia (účinníka|jaloviny|jalového výkonu|jalovej (energie|elektriny))|kompenzačný rozvádzač"
        "|kondenzátorová batéria|kondenzátory",
    )
    tan = (
        "tan φ|tg phi|tan phi|tg φ|tangent φ|tanφ|tgφ|tan ϕ",
        "tg fí|tan φ|tangens φ|tg fi|tgφ|tg ϕ|tangens fí",
    )
    cos = "cos φ|cos phi|cosφ|cos ϕ|PF|cosine φ", "cos φ|cos fí|cos fi|cosφ|cos ϕ|kosínus fí"
    year_end = (
        "at end of|after end of|after|at close of|following end of",
        "na konci|po skončení|po uplynutí|koncom|po ukončení|po konci|ku koncu|na záver|po uzavretí"
        "|po uzávierke",
    )
    outermost = "first|last|closing", "prvá|posledná|záverečná"
    extend = "extend|extension|prolong", "predĺženie"
    revizna_sprava = (
        "(revision|inspection) report|(electrical |)(revision|inspection) (report|certificate)|inspection",
        "revízna správa|revízia|správa o (revízii|odbornej prehliadke)|revízna správa o výmene( ističa|)",
    )
    no_report = (
        "(without|with no) (revision|inspection) (report|certificate)",
        "bez (predloženia |doloženia |priloženia |)(revíznej správy|revízie)",
    )
    waive = (
        "waive|forgive|waiver|remits|excuses|forgave|forgiven|forgiveness|remission|pardon|writes off"
        "|written off|relief|exempts|exemption",
        "odpustí|odpúšťa|odpustenie|upustí|upustí od|odpustiť|odpustené|odpúšťanie|prepáči|upustenie( od|)"
        "|oslobodenie( od|)",
    )
    emergency = (
        "emergency|(extraordinary|exceptional) (event|circumstances)|flood|accident|breakdown|force majeure"
        "|state of emergency|emergency (situation|event)|extraordinary situation|(natural |)disaster|storm"
        "|fire|flooding|fault|failure|malfunction|outage|calamity|reconstruction|rebuild|repair|overhaul"
        "|refurbishment|rebuilt|repaired|broke down|broken down|out of order|out of service|damaged",
        "mimoriadna (udalosť|situácia)|havária|povodeň|porucha|živelná (pohroma|udalosť)|vyššia moc"
        "|mimoriadny stav|núdzový stav|záplava|požiar|víchrica|búrka|kalamita|výpadok|zlyhanie|pokazená"
        "|havarijný stav|rekonštrukcia|prerábka|modernizácia|oprava kompenzácie|doklad o oprave|pokazí"
        "|poškodená|mimo prevádzky|rekonštruuje|vyhorí|zhorí",
    )
    unchanged = (
        "unchanged|as before|unaffected|as it was|as is|(stays|remains|stay|remain|is) same|intact",
        "nezmenená|bez zmeny|rovnaká|nedotknutá|bezo zmeny|bez zmien|po starom",
    )
    because = (
        "because|as it|since it|on grounds that|for being|as being|given that|reason",
        "lebo|pretože|keďže|nakoľko|z dôvodu že|s odôvodnením|kvôli tomu že|pre to že",
    )
    install = (
        "install|adds|puts up|mounts|fits|connects|connected|buys|bought|gets installed|installation",
        "nainštaluje|inštaluje|pribudne|pripojí|namontuje|kúpi|zapojí|dá namontovať|sprevádzkuje|osadí"
        "|zaobstará",
    )
    granted = "granted (by operator|anyway)", "povolené (prevádzkovateľom|výnimkou)|udelí výnimku"
    anyway = "anyway|nevertheless", "napriek tomu|aj tak|výnimočne"
    takes_over = (
        "takes over|took over|taken over|takeover|handover",
        "prevezme|preberá|prepíše|prevzal|prevzatie|prepis",
    )
    terminate = (
        "terminate|ends|termination|cancels|expires|closes|moves out|ended|cancellation|cancelled"
        "|disconnects|disconnection|ceases|stops|leaves|expiry|moved out|last day|removed|dismantled"
        "|cut off|shut down|shuts|closure",
        "ukončí|skončí|končí|zanikne|zruší|odsťahuje|koniec|odpojí|ukončenie|zánik|zaniká|odhlási"
        "|odhlásenie|odpojenie|zrušenie|vyprší|posledný deň|ukončuje|demontuje|demontáž|odstaví|odstúpi"
        "|odchádza|odíde|odišiel|zavrie|posledným dňom",
    )
    needs = (
        "(power|capacity|demand|load) (requirements|needs)",
        "výkonové (požiadavky|potreby|nároky|pomery)|potreba výkonu",
    )
    such = "such|similar|like last|same kind of", "taká|takáto|taká istá|rovnaká|podobná"
    nth_2 = "second", "druhá"
    nth_3 = "third", "tretia"
    same_type = (
        "(without changing|keeping|with no change of) (RK |)type|type unchanged",
        "bez zmeny typu( RK|)|pri zachovaní typu( RK|)",
    )
    elapsed = "elapsed|expired", "uplynie|uplynul|ubehne"
    # Its own day is not the contract's last.
    notice = "(gives |)notice of termination", "vypovie|výpoveď|vypovedá"


class Answering(Catalogue):
    accepted = (
        "accept|approve|allow|grants|permitted|succeeds|possible|goes through|agrees|confirms|permits"
        "|successful|approval|acceptance|upheld|authorised|authorized|consents|admissible|permissible|OK"
        "|went through|go through|honoured|honored|acceptable|allowable|goes ahead|go ahead|permission"
        "|authorisation|say yes|said yes|sign off|green light|complies with decision",
        "prijatá|prijme|schválená|akceptovaná|povolená|vyhovie|vyhovené|odsúhlasená|možná|prípustná"
        "|v poriadku|prejde|potvrdí|súhlasí|úspešná|uzná|uspeje|kladne|schváliť|schvaľuje|schválenie|prijať"
        "|prijíma|prijatie|akceptuje|povolí|povoľuje|povolenie|vyhovuje|súhlas|dovolená|umožní|prešla"
        "|pripustí|odsúhlasí|pustí|odklepne|vyhovieť|v súlade s rozhodnutím",
    )
    refused = (
        "refuse|reject|deny|denied|decline|turned down|turns down|dismiss|refusal|rejection|denial"
        "|disallowed|inadmissible|impossible|unsuccessful|turn down|forbidden|prohibited|barred|blocked"
        "|turn (it|request|application|them|him|her|change|this|that) down|say no|said no",
        "zamietnutá|zamietne|odmietnutá|odmietne|zamieta|odmieta|zamietnuť|zamietnutie|odmietnutie|zamietol"
        "|odmietol|zakázaná|vylúčená|záporne|zamietavé|v rozpore s rozhodnutím",
    )
    earliest = (
        "earliest( possible|)( effective|)|soonest|first possible|at earliest|no (earlier|sooner) than"
        "|first (available|allowed|permitted)|next possible",
        "(najskorší|najbližší|prvý)( možný|)( termín|)( účinnosti|)|najskôr|najskorší|najskoršie|najbližšie",
    )
    connection_fee = "connection fee", "poplatok za pripojenie"
    decision = "(price |)decision", "(cenové |)rozhodnutie"
    conditions = (
        "year-end test|conditions|test|criterion|criteria|requirement|(year-end|end-of-year|annual|seasonal"
        "|seasonality|utilisation|utilization|eligibility) (test|check|condition|requirement|criterion)"
        "|eligibility|threshold|qualification|compliance|fulfilment",
        "podmienka|test|kritérium|sezónnosť|podmienky (pridelenia|priznania|uplatnenia)|koncoročný test"
        "|test (sezónnosti|využitia)|kritériá|podmienka (miery |)využitia( RK|)|podmienky",
    )
    met = (
        "met|passed|fulfilled|satisfied|meets|holds|qualifies|fulfils|fulfills|complies|complied|achieves"
        "|eligible|qualified",
        "splnené|spĺňa|dodržané|vyhovuje|dodrží|úspešne|splní|splnil|vyhovie|vyhovel|obháji|obstojí|prejde"
        "|prešla|dodržal|úspešný",
    )
    failed = (
        "failed|fails|broken|breached|unmet|unfulfilled|violates|misses|missed|loses|lost|forfeits",
        "porušené|poruší|porušuje|zlyhá|prepadne|stráca|príde o",
    )
    final = "final", "konečné"
    provisional = "provisional", "priebežné|predbežné"
    result = (
        "result|calculation|trace|verdict|outcome|answer|response|explanation|justification|ruling",
        "výsledok|výpočet|odôvodnenie|odpoveď|verdikt|zdôvodnenie|stanovisko|vysvetlenie",
    )
    cite = (
        "cite|refers|says|notes|mentions|states|reference|quotes|points to|relies on|names|grounds|invokes"
        "|indicating|stating",
        "cituje|dôvod|odkazuje|odvoláva|uvádza|odkaz|opiera|uvedie|poznámka|odvolá|odkáže|citácia|spomína"
        "|zmieňuje|odôvodní|zdôvodní|citovaný",
    )
    warn = "warns|alert|flags|caution", "upozorní|upozorňuje|varuje|výstraha|varovanie|upozornenie"
    error = "error|fails", "chyba|chybové hlásenie|hlásenie|zlyhá"


class Cause(Catalogue):
    """Why a request is refused. steps/verdicts.py says which rulings each stands for."""

    late = (
        "(too |)late|belated|overdue|(after|past|missed|missing) deadline"
        "|deadline (was |has |is |)(missed|passed)|out of time|lateness|late (filing|submission)",
        "(príliš |)neskoro|oneskorená|oneskorenie|po (lehote|termíne|uplynutí lehoty)"
        "|(zmeškanie|nedodržanie|zmeškaná|nedodržaná) (lehoty|termínu)|neskoré podanie|neskorá",
    )
    early = "too (early|soon)|premature", "predčasná|(príliš |)skoro|priskoro"
    below_minimum = (
        "too low|(below|under) (minimum|floor|lower limit|minimum RK)",
        "príliš nízka|pod (minimom|minimálnou (hodnotou|RK|hranicou)|dolnou hranicou)"
        "|(nižšia|menšia) ako minimum",
    )
    above_mrk = (
        "too high|RK (is |would be |)(above|higher than) MRK|RK (would |)exceeds MRK",
        "príliš vysoká|RK (je |by bola |)(nad|vyššia ako|väčšia ako) MRK"
        "|RK (by |)(presahuje|prevyšuje|presiahla|prekračuje|prekročila) MRK",
    )
    too_long = "too long", "príliš dlhá|pridlhá"
    unreported = (
        "(missing|lack of|want of) (revision|inspection) report|(revision|inspection) report is missing",
        "(chýba|chýbajúca) revízna správa|revízna správa chýba",
    )
