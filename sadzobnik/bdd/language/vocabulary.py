"""Every step, in English and Slovak. A phrase that has shipped is never changed or taken away.

`{slot}` is a value (see slots.py) and `{slot:sample}` one with its own example, `[...]` may be left
out, and of `(one|other)` the first is the form in the example, so `(| {slot})` is left out of that.
What a step does is the function of the same name in steps/.
"""

from sadzobnik.domain.basics.messages import Catalogue

_CUSTOMER = "on {requested} the customer "
_ODBERATEL = "((odberateľ|zákazník) (dňa |){requested}|(dňa |){requested} (odberateľ|zákazník)) "
# Either day of a request may be left unsaid: see steps/timing.py.
_ASKS = "(on {requested} |)the customer asks for "
_POZIADA = "((odberateľ|zákazník)( (dňa |){requested}|)|(dňa |){requested} (odberateľ|zákazník)) požiada o "
_FROM, _OD = "( from {effective}|)", "( od {effective}|)"
_WAY, _SMER = "(|, as {way})", "(|, ako {way})"
_GRANTED, _EVERY, _OWN, _BASIS = "(|, {granted})", "(| {every})", "(| {own})", "(| {basis})"
_WHEN = "(on {day}|from {since}|until {until}|throughout {period}|{moment})"
_KEDY = "((dňa |){day}|od {since}|do {until}|počas obdobia {period}|{moment})"
_REQUEST, _ZIADOST = "the {subject}(| about {about})", "{subject}(| vo veci {about})"
_PLANT = "[ from {source}](|, with {installed} installed)[, with a feed-in MRK of {feed_kw}]"
_ZDROJ = "[ zo zdroja {source}](|, s inštalovaným výkonom {installed})[, s MRK dodávky {feed_kw}]"
_WITH_RK, _S_RK = "[ with a [{months} ]RK of {rk}]", "[ (s|so) [{months:dvanásťmesačnou} ]RK {rk}]"
_UNDER, _PODLA = "[ under {clauses}]", "[ podľa {clauses}]"
_FOR, _ZA = "[ for {period}]", "[ za {period}]"


class Contract(Catalogue):
    point = (
        "a supply point [{id} ]in network {sustava} on rate {sadzba} since {since}[ until {until}]",
        "odberné miesto [{id} ]v sústave {sustava} má sadzbu {sadzba} od {since}[ do {until}]",
    )
    network = "a supply point [{id} ]in network {sustava}", "odberné miesto [{id} ]je v sústave {sustava}"
    terms = (
        "the contract runs (from {since}[ until {until}]|until {until})",
        "zmluva platí (od {since}[ do {until}]|do {until})",
    )
    suits = "the rate is meant for {claim}", "sadzba je určená pre {claim}"
    decision = "the network has the decision {decision}", "sústava má rozhodnutie {decision}"
    point_file = "the (supply |)point file {path:hala.toml}", "odberné miesto je v súbore {path:hala.toml}"
    mrk = "an MRK of {kw}[ and a [{months} ]RK of {rk}]", "MRK je {kw}[ a [{months} ]RK (je |){rk}]"
    rk = "a [{months} ]RK of {rk}", "[{months} ]RK je {rk}"
    breaker = "a ({istic} breaker|breaker of {istic})", "(hlavný |)istič je {istic}"
    metering = "metering of type {metering}", "meranie je typu {metering}"
    secondary = (
        "the distribution is metered on the secondary side of the transformer[ of {kva}]"
        "[, with losses of {losses_pct}]",
        "distribúcia (elektriny |)je meraná na sekundárnej strane transformátora[ s výkonom {kva}]"
        "[, so stratami {losses_pct}]",
    )
    connected = (
        "the (supply |)point (was|is) connected on {day:2026-01-01}",
        "odberné miesto (bolo|je) pripojené (dňa |){day:1. 1. 2026}",
    )
    plant = "the point feeds in" + _PLANT, "odberné miesto dodáva do sústavy" + _ZDROJ
    installed = "an installed power of {installed:9 kW}", "inštalovaný výkon je {installed:9 kW}"
    fact = "the contract has {key} = {value}", "v zmluve je {key} = {value}"
    facts = "the contract has:", "v zmluve je:"
    declared_fact = (
        "the fact {name} is {value}",
        "(skutočnosť|fakt) {name} (je|má hodnotu) {value}",
    )
    interpretation = "the interpretation {vyklad} is {choice}", "výklad {vyklad} je {choice}"


class Usage(Catalogue):
    reading = (
        "a reading of {kwh}[ with a peak of {kw:430.5 kW}]" + _EVERY + " for {period}" + _OWN,
        "odber za {period} je {kwh}[ a nameraný výkon (je |){kw:430,5 kW}]" + _EVERY + _OWN,
    )
    banded_reading = (
        "a reading of {kwh_vt} in VT and {kwh_nt} in NT for {period}" + _OWN,
        "odber za {period} je {kwh_vt} vo VT a {kwh_nt} v NT" + _OWN,
    )
    measured = (
        "the meter shows {values}(| {every}| {remaining})"
        "( for {period}| for each month of {periods}| until {until}|)" + _OWN,
        "elektromer ukazuje {values}(| {every}| {remaining})"
        "( za {period}| za každý mesiac z {periods}| do {until}|)" + _OWN,
    )
    index = "on {day} the meter's index is {kwh}", "(dňa |){day} je stav elektromera {kwh}"
    estimated_reading = (
        "an estimated reading of ({kwh}|{values})( for {period}|)",
        "odhadnutý odber( za {period}|) je ({kwh}|{values})",
    )
    readings = "the readings(| for {period}):", "odpočty(| za {period}) sú:"
    monthly_readings = (
        "the readings for each month(| of {period}):",
        "odpočty za každý mesiac(| za {period}) sú:",
    )
    meter_file = "the meter file {path:march.csv}", "údaje z elektromera sú v súbore {path:marec.csv}"
    group_peaks = "the coincident peaks:", "súčasné výkony skupiny sú:"
    corrected_reading = (
        "the reading( for {period}|) is corrected to ({kwh}|{values})",
        "sa odber( za {period}|) opraví na ({kwh}|{values})",
    )
    corrected_readings = "the readings are corrected:", "sa odpočty opravia:"
    estimate = "the consumption for {period} is estimated", "sa odhadne odber za {period}"
    paid = (
        "advances of {amount:100.00 €} were paid(| {count} times)",
        "na zálohách sa zaplatilo (|{count}-krát ){amount:100,00 €}",
    )
    paid_as_scheduled = "the advances were paid as scheduled", "zálohy sa zaplatili podľa rozpisu"


class Prices(Catalogue):
    levy = "the levy {levy} is {price}" + _FOR, "odvod {levy}" + _ZA + " je {price}"
    vat = (
        "VAT[ on {charges}] is {percent}" + _FOR,
        "DPH[ z (položiek|položky) {charges}]" + _ZA + " je {percent}",
    )
    levies_file = "the levies file {path:levies.toml}", "odvody sú v súbore {path:odvody.toml}"
    rulebooks = "the rulebooks in {path:rules}", "pravidlá sú v priečinku {path:pravidla}"
    rulebook = "the rulebook:", "platia pravidlá:"


class Requests(Catalogue):
    change_rk = (
        _ASKS
        + "a [{months:monthly} ]RK( of {rk:300 kW}| changed by {by}|)"
        + _FROM
        + _WAY
        + "(|, in place of {was_rk})(|, so far {was_months})"
        + _GRANTED,
        _POZIADA
        + "[{months:mesačnú} ]RK( {rk:300 kW}| zmenenú o {by}|)"
        + _OD
        + _SMER
        + "(|, namiesto {was_rk})(|, doteraz {was_months})"
        + _GRANTED,
    )
    change_sadzba = (
        _ASKS
        + "rate {sadzba:X2-S}"
        + _WITH_RK
        + _FROM
        + "[ {reason}](|, in place of {was_sadzba})"
        + _GRANTED,
        _POZIADA + "sadzbu {sadzba:X2-S}" + _S_RK + _OD + "[ {reason}](|, namiesto {was_sadzba})" + _GRANTED,
    )
    change_mrk = (
        _ASKS + "an MRK of {kw}" + _WITH_RK + _FROM + _WAY + "(|, in place of {was_kw})" + _GRANTED,
        _POZIADA + "MRK {kw}" + _S_RK + _OD + _SMER + "(|, namiesto {was_kw})" + _GRANTED,
    )
    change_breaker = (
        _ASKS
        + "a ({istic} breaker|breaker of {istic}|breaker of {amps} a phase)"
        + _WITH_RK
        + _FROM
        + "[ {report}]"
        + _WAY
        + "(|, in place of {was_istic})"
        + _GRANTED,
        _POZIADA
        + "istič ({istic}|{amps} na fázu)"
        + _S_RK
        + _OD
        + "[ {report}]"
        + _SMER
        + "(|, namiesto {was_istic})"
        + _GRANTED,
    )
    change_feed_mrk = (
        _ASKS + "a feed-in MRK of {kw}" + _FROM + _WAY + _GRANTED,
        _POZIADA + "MRK odovzdávacieho miesta {kw}" + _OD + _SMER + _GRANTED,
    )
    start_trial = (
        _ASKS + "trial operation from {effective} (until {until}|for {length} months)"
        "[ {purpose}](| {such})(|, as number {nth})" + _GRANTED,
        _POZIADA + "skúšobnú prevádzku od {effective} (do {until}|na {length} mes)"
        "[ {purpose}](| {such})(|, v poradí {nth})" + _GRANTED,
    )
    extend_trial = (
        _CUSTOMER + "asks to extend (the |)trial operation until {until}" + _GRANTED,
        _ODBERATEL + "požiada o predĺženie skúšobnej prevádzky do {until}" + _GRANTED,
    )
    waive = (
        "the operator waives {waiver} for {period}[, as asked on {requested:2026-04-03}]" + _GRANTED,
        "prevádzkovateľ odpustí {waiver} za {period}[ na žiadosť z {requested:3. 4. 2026}]" + _GRANTED,
    )
    install = "from {effective} the point has:", "od {effective} má odberné miesto:"
    equip = "from {effective} the point has a {flags}", "od {effective} má odberné miesto {flags}"
    add_plant = (
        "from {effective} the point feeds in" + _PLANT,
        "od {effective} miesto dodáva do sústavy" + _ZDROJ,
    )
    confirm_ancillary = (
        _CUSTOMER + "hands in the confirmation of ancillary services for {period:January 2026}",
        _ODBERATEL + "predloží potvrdenie o podporných službách za {period:január 2026}",
    )
    capacitor_report = (
        _CUSTOMER + "hands in the capacitor report",
        _ODBERATEL + "predloží správu o kontrole kondenzátora",
    )
    compensation_outage = (
        "compensation of {kvar} is out of service from {effective} until {until}",
        "kompenzácia {kvar} je mimo prevádzky od {effective} do {until}",
    )
    terminate = (
        "the contract is terminated (on {day}|at the end of {until})(|, as asked on {requested})" + _GRANTED,
        "sa zmluva ukončí ((dňa |){day}|na konci {until})(| na žiadosť z {requested})" + _GRANTED,
    )
    hand_over = "the customer changes on {day}", "sa (dňa |){day} zmení odberateľ"
    support = "the request is made ({reason}|{report})", "žiadosť je podaná ({reason}|{report})"
    grant = "the operator grants it anyway", "prevádzkovateľ žiadosti napriek tomu vyhovie"
    approve = "the operator approves the request", "prevádzkovateľ žiadosť schváli"
    assess = "the operator assesses the request", "prevádzkovateľ žiadosť posúdi"


class Calculations(Catalogue):
    bill = (
        "{period} is billed" + _EVERY + "(|, as issued in {issued})",
        "sa vyfakturuje {period}" + _EVERY + "(|, s vystavením {issued})",
    )
    bill_readings = "the readings are billed" + _EVERY, "sa vyfakturujú odpočty" + _EVERY
    bill_group = "the traction group is billed", "sa vyfakturuje trakčná skupina"
    bill_previous = (
        "the previous customer is billed" + _FOR,
        "sa vystaví faktúra predchádzajúcemu odberateľovi" + _ZA,
    )
    correct = "the invoices(| for {period}) are corrected", "sa faktúry(| za {period}) opravia"
    settle = (
        "((the year |){year} is settled[ at rate {sadzba}[ for {period}]](|, as issued in {issued})"
        "|{period} is settled at rate {sadzba})",
        "sa vyúčtuje ({year}[ v sadzbe {sadzba}[ za {period}]](|, s vystavením {issued})"
        "|{period} v sadzbe {sadzba})",
    )
    schedule = (
        "the advances for {year} are scheduled[ on {kwh:2,500 kWh}]",
        "sa rozpíšu zálohy na {year}[ pri odbere {kwh:2 500 kWh}]",
    )
    advise = (
        "the cheapest terms are sought[ from {effective}][ with a margin of {percent:10 %}]",
        "sa hľadajú najlacnejšie podmienky[ od {effective}][ s rezervou {percent:10 %}]",
    )
    follow_advice = "the customer follows the advice", "(odberateľ|zákazník) prijme odporúčanie"


class Verdicts(Catalogue):
    accepted = (
        _REQUEST + " is accepted(| from {effective}| for {during})[ under {clauses:A.I.g.2}]",
        _ZIADOST + " je prijatá(| od {effective}| na {during})[ podľa {clauses:A.I.g.2}]",
    )
    refused = (
        _REQUEST + " is refused(| {cause}(|, below {share} of the MRK|, within {wait} months))"
        "[ under {clauses:A.I.g.2}]",
        _ZIADOST + " je zamietnutá(| {cause}(|, pod {share} MRK|, v lehote {wait} mes))"
        "[ podľa {clauses:A.I.g.2}]",
    )
    refused_only = (
        _REQUEST + " is refused only under {clauses:A.I.g.2}",
        _ZIADOST + " je zamietnutá len podľa {clauses:A.I.g.2}",
    )
    not_provided = (
        "the {subject} is refused as not provided for",
        "{subject} je zamietnutá, lebo ju rozhodnutie neupravuje",
    )
    earliest = "the earliest possible day is {day}", "najskorší možný deň je {day}"
    pending = "the request is pending", "žiadosť čaká na rozhodnutie"
    file_again = (
        "it can be filed again from {requested} to apply from {effective}",
        "žiadosť možno podať znova od {requested} s účinnosťou od {effective}",
    )
    ask_by = "the last day to ask is {day}", "posledný deň na podanie žiadosti je {day}"
    no_earliest = "waiting does not help", "čakanie nepomôže"
    fee_waived = "the connection fee is waived", "poplatok za pripojenie je odpustený"
    fee_not_waived = "the connection fee is not waived", "poplatok za pripojenie nie je odpustený"


class TermsOnADay(Catalogue):
    # First, or “other than before” would be taken for the name of a rate.
    compared = (
        _WHEN + " the {term} is {trend} before(|, {unasked})",
        _KEDY + " je {term} {trend} predtým(|, {unasked})",
    )
    rate_on = _WHEN + " the rate is {sadzba}", _KEDY + " platí sadzba {sadzba}"
    rk_on = (
        _WHEN + " the ([{months} ]RK is {rk}|type of the RK is {months})",
        _KEDY + " platí ([{months} ]RK {rk}|{months} RK)",
    )
    rk_before = (
        "the [{months} ]RK before the change (was|is) {rk}",
        "[{months} ]RK pred zmenou (bola|je) {rk}",
    )
    mrk_on = _WHEN + " the MRK is {kw}", _KEDY + " platí MRK {kw}"
    breaker_on = _WHEN + " the breaker is {istic}", _KEDY + " platí istič {istic}"
    decision_on = _WHEN + " the decision is {decision}", _KEDY + " platí rozhodnutie {decision}"
    trial_on = (
        _WHEN + " the point is in trial operation(| {ongoing})",
        _KEDY + " prebieha skúšobná prevádzka(| {ongoing})",
    )
    no_trial_on = (
        _WHEN + " the point is not in trial operation(| {ended})",
        _KEDY + " neprebieha skúšobná prevádzka(| {ended})",
    )
    rate_for = "the point has a rate for {claim}", "odberné miesto má sadzbu pre {claim}"
    last_day = "the contract ends on {day}", "posledný deň zmluvy je {day}"
    next_changes = "on {day} the next possible changes include:", "(dňa |){day} sú možné aj tieto zmeny:"


class Invoices(Catalogue):
    line = (
        "the {charge} line" + _FOR + " is {amount}" + _UNDER,
        "položka {charge}" + _ZA + " je {amount}" + _PODLA,
    )
    line_each = (
        "the {charge} line" + _FOR + " is {amount} {every}" + _UNDER,
        "položka {charge}" + _ZA + " je {amount} {every}" + _PODLA,
    )
    monthly_fee = "the monthly fee" + _FOR + " is {amount}", "mesačná platba" + _ZA + " je {amount}"
    rk_billed = "the (RK billed|billed RK)" + _FOR + " is {rk}", "fakturovaná RK" + _ZA + " je {rk}"
    excess = (
        "the only excess" + _FOR + " costs {amount}" + _EVERY + "(|, for {kw})" + _UNDER,
        "jediné prekročenie" + _ZA + " stojí {amount}" + _EVERY + "(|, za {kw})" + _PODLA,
    )
    exceeded = (
        "the {charge} line" + _FOR + " is for an excess of {kw:30.5 kW}",
        "položka {charge}" + _ZA + " je za prekročenie o {kw:30,5 kW}",
    )
    within_limit = (
        "the peak" + _FOR + " stays within the {term}",
        "nameraný výkon" + _ZA + " nie je nad {term}",
    )
    rests_on = (
        "the {charge} line" + _FOR + " rests on the figure {label}",
        "položka {charge}" + _ZA + " vychádza z veličiny {label}",
    )
    no_line = "there is no {charge} line" + _FOR + _UNDER, "položka {charge}" + _ZA + " sa neúčtuje" + _PODLA
    no_lines = (
        "nothing is charged for {charges}(|, for {period})(| under {clauses})",
        "sa(| za {period}) neúčtuje nič z položiek {charges}(| podľa {clauses})",
    )
    charged = (
        "the {charge} line" + _FOR + " is charged" + _EVERY + _UNDER,
        "položka {charge}" + _ZA + " sa účtuje" + _EVERY + _PODLA,
    )
    lines = "the invoice" + _FOR + " has the lines:", "faktúra" + _ZA + " má položky:"
    net = (
        "the net total(| of {charges})" + _FOR + " is {amount}" + _EVERY,
        "suma(| položiek {charges}) bez DPH" + _ZA + " je {amount}" + _EVERY,
    )
    gross = (
        "the total with VAT(| of {percent})" + _FOR + " is {amount}" + _EVERY,
        "suma s DPH(| {percent})" + _ZA + " je {amount}" + _EVERY,
    )
    total = "the total" + _FOR + " is {amount}" + _EVERY, "celková suma" + _ZA + " je {amount}" + _EVERY
    invoice_count = (
        "there (are|is) {count} (invoices|invoice)(| for {period})(|, issued {every})",
        "počet faktúr(| za {period})(| vystavených {every}) je {count}",
    )
    invoices = "the invoices are:", "faktúry sú:"
    best_cost = "the cheapest terms cost {amount}", "najlacnejšie podmienky stoja {amount}"
    single_cost = "the best single RK would cost {amount}", "s najlepšou nemennou RK by sa platilo {amount}"
    saving = "the advice saves {amount}", "odporúčanie ušetrí {amount}"


class Advances(Catalogue):
    advance = (
        "(the advance for {each_of}|each advance) is {amount}",
        "(záloha za {each_of}|každá záloha) je {amount}",
    )
    advances = "the advances come to {amount}", "zálohy sú spolu {amount}"
    advance_count = "there (are|is) {count} (advances|advance)", "počet záloh je {count}"
    balance = "the amount due is {amount}" + _BASIS, "na úhradu zostáva {amount}" + _BASIS
    underpayment = "the underpayment is {amount}" + _BASIS, "nedoplatok je {amount}" + _BASIS
    refund = "the refund is {amount}" + _BASIS, "preplatok je {amount}" + _BASIS


class Corrections(Catalogue):
    correction = "the correction comes to {amount}", "oprava je vo výške {amount}"
    no_correction = "the correction changes nothing", "oprava nič nemení"
    correction_lines = "the correction has the lines:", "oprava má položky:"


class Settlements(Catalogue):
    passed = (
        "the year-end test(| of rate {tested})(| for {test}) is passed[ under {clauses:A.I.k.1}]",
        "podmienky sadzby(| {tested})(| na {test}) sú splnené[ podľa {clauses:A.I.k.1}]",
    )
    failed = (
        "the year-end test(| of rate {tested})(| for {test}) is failed[ under {clauses:A.I.k.1}]"
        "(|, and rate {instead} is billed)",
        "podmienky sadzby(| {tested})(| na {test}) nie sú splnené[ podľa {clauses:A.I.k.1}]"
        "(| a účtuje sa sadzba {instead})",
    )
    due = "the settlement comes to {amount}", "doplatok je {amount}"
    final = "the settlement is final", "vyúčtovanie je konečné"
    provisional = "the settlement is provisional", "vyúčtovanie je priebežné"
    recalculation = "the recalculation includes:", "prepočet obsahuje:"


class Grounds(Catalogue):
    cites = "the result cites {clauses}", "výsledok cituje {clauses}"
    does_not_cite = "the result does not cite {clauses}", "výsledok necituje {clauses}"
    relies = "the result relies on the interpretation {vyklad}", "výsledok závisí od výkladu {vyklad}"
    does_not_rely = (
        "the result does not rely on the interpretation {vyklad}",
        "výsledok nezávisí od výkladu {vyklad}",
    )
    figure = "the trace shows {label} = {quantity}", "vo výpočte je {label} = {quantity}"
    each_figure = "each trace shows {label} = {quantity}", "v každom výpočte je {label} = {quantity}"
    power_factor = "each trace gives a power factor of {cos}", "z každého výpočtu vychádza účinník {cos}"
    energy_billed = "each invoice is for {kwh}", "každá faktúra je na {kwh}"
    origin = "the result is that of {origin}(| for {year})", "výsledok sa týka {origin}(| za {year})"
    notes = 'the result notes {words:"split by days"}', "výsledok uvádza {words:„rozdelený podľa dní“}"
    warns = (
        'the result warns[ of {words:"estimate"}]' + _UNDER,
        "výsledok upozorňuje[ na {words:„odhad“}]" + _PODLA,
    )
    does_not_warn = "the result does not warn", "výsledok na nič neupozorňuje"
    rejected_at = "the input is rejected at {place}", "vstup je odmietnutý pre údaj {place}"
    rejected_with = "the input is rejected with {words}", "vstup je odmietnutý s hlásením {words}"


# The keyword that each topic is written under. Given and When may stand for each other.
TOPICS: dict[type[Catalogue], str] = {
    **dict.fromkeys((Contract, Usage, Prices), "given"),
    **dict.fromkeys((Requests, Calculations), "when"),
    **dict.fromkeys((Verdicts, TermsOnADay, Invoices, Advances, Corrections, Settlements, Grounds), "then"),
}


class Topic(Catalogue):
    Contract = "The contract", "Zmluva"
    Usage = "What was measured", "Čo sa nameralo"
    Prices = "Levies, VAT and rulebooks", "Odvody, DPH a pravidlá"
    Requests = "Requests and events", "Žiadosti a udalosti"
    Calculations = "Calculations", "Výpočty"
    Verdicts = "The answer to a contract or request", "Odpoveď na zmluvu alebo žiadosť"
    TermsOnADay = "The terms on a day", "Podmienky v určitý deň"
    Invoices = "Invoices", "Faktúry"
    Advances = "Advances, and what is left to pay", "Zálohy a suma na úhradu"
    Corrections = "The correction of invoices", "Oprava faktúr"
    Settlements = "The year's settlement", "Ročné vyúčtovanie"
    Grounds = "Grounds of the last result, and bad input", "Dôvody posledného výsledku a chybný vstup"


class Attached(Catalogue):
    """An example of the table or text under a step."""

    facts = (
        "vulnerable customer | yes\ntransformer rating | 630 kVA",
        "zraniteľný odberateľ | áno\nvýkon transformátora | 630 kVA",
    )
    readings = (
        "period | energy | peak | reactive draw\nMarch 2026 | 120,000 kWh | 430.5 kW | 50,000 kVArh",
        "obdobie | odber | nameraný výkon | jalový odber\nmarec 2026 | 120 000 kWh | 430,5 kW | 50 000 kVArh",
    )
    corrected_readings = "period | energy\nMarch 2026 | 210 kWh", "obdobie | odber\nmarec 2026 | 210 kWh"
    monthly_readings = (
        "period | energy | peak\nJanuary 2026 to July 2026 | 90,000 kWh | 400 kW",
        "obdobie | odber | nameraný výkon\njanuár 2026 až júl 2026 | 90 000 kWh | 400 kW",
    )
    group_peaks = "period | peak\nMarch 2026 | 1,500 kW", "obdobie | nameraný výkon\nmarec 2026 | 1 500 kW"
    rulebook = (
        'number = "9001/2027/E"\nextends = "0162/2026/E"\n…',
        'number = "9001/2027/E"\nextends = "0162/2026/E"\n…',
    )
    install = (
        "feed-in MRK | 10 kW\nfeed-in source | solar",
        "MRK odovzdávacieho miesta | 10 kW\nzdroj | slnko",
    )
    next_changes = (
        "change | effective | ask by\nA lower RK | 2027-01-01 | 2026-12-31",
        "zmena | účinnosť | požiadať do\nNižšia RK | 1. 1. 2027 | 31. 12. 2026",
    )
    lines = (
        "charge | amount\ncapacity | 1,976.68 €\ndistribution | 1,237.80 €\nlosses | 555.48 €",
        "položka | suma\nprístup | 1 976,68 €\ndistribúcia | 1 237,80 €\nstraty | 555,48 €",
    )
    invoices = (
        "period | net | RK excess\nMarch 2026 | 4,782.37 € | 1,012.41 €",
        "obdobie | bez DPH | prekročenie RK\nmarec 2026 | 4 782,37 € | 1 012,41 €",
    )
    correction_lines = (
        "charge | billed | recalculated | difference\nlosses | 7.47 € | 5.97 € | -1.50 €",
        "položka | fakturované | prepočítané | rozdiel\nstraty | 7,47 € | 5,97 € | -1,50 €",
    )
    recalculation = (
        "period | charge | billed | recalculated\nMarch 2026 | capacity | 77.04 € | 2,674.36 €",
        "obdobie | položka | fakturované | prepočítané\nmarec 2026 | prístup | 77,04 € | 2 674,36 €",
    )
