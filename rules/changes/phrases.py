"""What a customer is told about a request."""

from sadzobnik.domain.basics.messages import Catalogue


class Thing(Catalogue):
    """Each is named as the key or the reason that a point file uses."""

    two_band_meter = "a two-band meter", "dvojtarifné meranie"
    electric_heating = (
        "electric heating or a charger that can be blocked",
        "blokovateľné elektrické vykurovanie alebo nabíjanie",
    )
    charging_only = "nothing connected but a charging station", "pripojenie výlučne nabíjacej stanice"
    unmetered = "a draw that cannot be metered", "odber, ktorý nemožno merať"
    odovzdavacie_miesto = "feed-in", "dodávka do sústavy"
    storage = "storage", "uskladňovanie elektriny"
    charger = "a vehicle charger", "nabíjacia stanica"
    nadstandard = "an additional feeder", "nadštandardná distribúcia"
    circumstances = "changed circumstances", "zmena odberových pomerov"
    seasonal_appliances = "seasonal use of appliances", "sezónne využívanie spotrebičov"
    agreement = "an agreement with the operator", "dohoda s prevádzkovateľom"
    wrong_rate = "the operator's notice of a wrong rate", "výzva prevádzkovateľa na zmenu nesprávnej sadzby"


class Answer(Catalogue):
    late = (
        "It was asked for on {day}, after the deadline of {deadline}.",
        "Žiadosť bola podaná {day}, teda po lehote, ktorá uplynula {deadline}.",
    )
    in_time = "It was asked for by the deadline of {deadline}.", "Žiadosť bola podaná v lehote do {deadline}."
    not_first = (
        "The change can take effect only on the first day of a month, not on {day}.",
        "Zmena môže nadobudnúť účinnosť len prvým dňom mesiaca, nie {day}.",
    )

    other_level = (
        "Rate {sadzba} is for {level}, and the point is connected to {own}.",
        "Sadzba {sadzba} je určená pre {level}, no miesto je pripojené na {own}.",
    )
    households_only = "Rate {sadzba} is only for households.", "Sadzba {sadzba} je určená len pre domácnosti."
    not_for_households = (
        "Rate {sadzba} is not for households.",
        "Sadzba {sadzba} nie je určená pre domácnosti.",
    )
    metering = (
        "Rate {sadzba} needs metering of type {allowed}, and the point has {own}.",
        "Sadzba {sadzba} vyžaduje meranie typu {allowed}, no miesto má typ {own}.",
    )
    fact_assumed = (
        "Rate {sadzba} needs {fact}. The contract does not say («{key}»), so this is taken to hold.",
        "Sadzba {sadzba} vyžaduje {fact}. Zmluva podmienku neuvádza («{key}»), preto sa považuje za splnenú.",
    )
    fact_denied = (
        "Rate {sadzba} needs {fact}, which the point does not have.",
        "Sadzba {sadzba} vyžaduje {fact}; miesto túto podmienku nespĺňa.",
    )
    declared_assumed = (
        "Rate {sadzba} has a condition: {fact}. The contract does not say («{key}»), so it is taken to hold.",
        "Sadzba {sadzba} má podmienku: {fact}. Zmluva ju neuvádza («{key}»), preto sa považuje za splnenú.",
    )
    declared_denied = (
        "The point does not meet a condition of rate {sadzba}: {fact}.",
        "Miesto nespĺňa podmienku sadzby {sadzba}: {fact}.",
    )
    declared_too_low = (
        "Rate {sadzba} has a condition: {fact}, at least {least}. The point has {power}.",
        "Sadzba {sadzba} má podmienku: {fact}, najmenej {least}. Miesto má {power}.",
    )
    equipment = (
        "A point with {thing} must be on rate {right}, not {sadzba}.",
        "Miesto, na ktorom je {thing}, musí mať sadzbu {right}, nie {sadzba}.",
    )
    reassigned = (
        "With {thing}, the point moves to rate {sadzba} on {day}.",
        "Na mieste pribúda {thing}, preto od {day} prechádza do sadzby {sadzba}.",
    )
    load_too_high = (
        "The installed load of {load} is above the {limit} that rate {sadzba} allows.",
        "Inštalovaný príkon {load} presahuje hranicu sadzby {sadzba} ({limit}).",
    )
    steady_load_too_high = (
        "The installed load of {load} is above the {limit} that rate {sadzba} allows in steady use. "
        "Occasional use («occasional = true») has no cap.",
        "Inštalovaný príkon {load} presahuje hranicu sadzby {sadzba} ({limit}) pre ustálený odber. Občasná "
        "prevádzka («occasional = true») hranicu nemá.",
    )
    occasional = (
        "The point is in occasional use, so its load has no cap.",
        "Miesto má občasnú prevádzku, preto jeho príkon nie je obmedzený.",
    )
    not_metered = "Energy is not billed on this rate.", "Odobratá elektrina sa v tejto sadzbe nefakturuje."
    permanently_connected = (
        "Rate {sadzba} is only for places with no permanent connection («permanent_connection = false»).",
        "Sadzba {sadzba} je určená len pre miesta bez trvalej prípojky («permanent_connection = false»).",
    )
    temporary_without_end = (
        "A temporary connection lasts at most {days} days, and the contract has no last day.",
        "Dočasný odber trvá najviac {days} dní, no zmluva nemá určený posledný deň.",
    )
    temporary_too_long = (
        "A temporary connection lasts at most {days} days; {first} to {last} is {length}.",
        "Dočasný odber trvá najviac {days} dní; od {first} do {last} je ich {length}.",
    )
    temporary_too_often = (
        "The place may be connected {most} times a year, and in {year} it already was {count} times.",
        "Miesto možno pripojiť najviac {most}-krát za rok a v roku {year} už bolo pripojené {count}-krát.",
    )

    rate_term_runs = (
        "The rate runs in terms of {months} months, this one until {last}, so it cannot change on {day}.",
        "Sadzba sa dojednáva na {months}-mesačné obdobia. Terajšie trvá do {last}, preto ju nemožno "
        "zmeniť od {day}.",
    )
    rate_too_young = (
        "The rate holds for {months} months from {since}, so it can change from {free}, not from {day}.",
        "Sadzba má od {since} {months}-mesačnú viazanosť, preto ju možno zmeniť až od {free}, nie od {day}.",
    )
    rate_asked_too_soon = (
        "The rate has applied since {since}, so a change can be asked for from {free}, not on {day}.",
        "Sadzba platí od {since}, preto o zmenu možno požiadať až od {free}, nie {day}.",
    )
    reassigned_from = (
        "After a notice delivered on {day} the customer has until {deadline}; the rate changes on {first}.",
        "Po výzve doručenej {day} má odberateľ lehotu do {deadline}, preto sa sadzba mení od {first}.",
    )
    reassigned_by_operator = (
        "The rate was wrongly assigned, so the operator sets rate {sadzba} from {day}.",
        "Sadzba bola pridelená neoprávnene, preto prevádzkovateľ od {day} určuje sadzbu {sadzba}.",
    )
    no_ground = (
        "The reason given, {reason}, does not allow an earlier change.",
        "Uvedený dôvod ({reason}) skoršiu zmenu neumožňuje.",
    )

    rk_above_mrk = "The RK of {rk} is above the MRK of {mrk}.", "RK {rk} je vyššia ako MRK {mrk}."
    rk_below_minimum = (
        "The RK of {rk} is below the minimum of {lowest}, which is {share} of the MRK of {mrk}.",
        "RK {rk} je nižšia ako minimum {lowest}, teda {share} z MRK {mrk}.",
    )
    rk_within = "The RK of {rk} lies between {lowest} and {mrk}.", "RK {rk} je v rozmedzí {lowest} až {mrk}."
    rk_type = "The RK runs in {months}-month terms.", "RK je {months}-mesačná."
    rk_is_breaker = "The RK equals the MRK.", "RK sa rovná MRK."
    rk_needs_metering = (
        "An RK apart from the breaker needs metering of type {allowed}, and the point has {own}.",
        "RK odlišná od hodnoty ističa vyžaduje meranie typu {allowed}, no miesto má typ {own}.",
    )
    rk_not_whole = "The RK must be in whole kW, not {rk}.", "RK musí byť v celých kW, nie {rk}."
    rk_only_for = (
        "On NN an RK runs in {months}-month terms, not {asked}-month ones.",
        "Na NN je RK {months}-mesačná, nie {asked}-mesačná.",
    )
    rk_fixed = (
        "On rate {sadzba} the RK is not agreed; it is {share} of the MRK.",
        "V sadzbe {sadzba} sa RK nedojednáva; je {share} z MRK.",
    )
    rk_rises = (
        "The RK rises with the MRK, to {rk}, and its term runs on.",
        "RK sa spolu s MRK zvyšuje na {rk} a jej obdobie plynie ďalej.",
    )
    rk_lifted = (
        "The RK of {asked} is below the minimum of the higher MRK, so it becomes {rk}.",
        "RK {asked} je nižšia ako minimum pri vyššej MRK, preto sa mení na {rk}.",
    )
    rk_term_ends = "The {months}-month term ends on {day}.", "{months}-mesačné obdobie sa končí {day}."
    rk_may_rise = (
        "An RK may rise inside its term. A new term starts on {day}.",
        "RK možno zvýšiť aj počas dohodnutého obdobia. Od {day} plynie nové obdobie.",
    )
    rk_term_runs = (
        "The {months}-month RK of {rk} runs until {last}, and cannot become {asked} before then.",
        "{months}-mesačná RK {rk} platí do {last} a dovtedy ju nemožno zmeniť na {asked}.",
    )
    rk_type_too_young = (
        "The {months}-month RK has run since {since}, so its type can change from {free}, not from {day}.",
        "{months}-mesačná RK platí od {since}, preto jej typ možno zmeniť až od {free}, nie od {day}.",
    )
    rk_type_served = (
        "The {months}-month type has applied since {since}.",
        "{months}-mesačná RK platí od {since}.",
    )
    yearly_twice = (
        "The RK may change to the 12-month type once a calendar year, and it did on {day}.",
        "Na 12-mesačnú RK možno prejsť raz za kalendárny rok a stalo sa tak už {day}.",
    )
    decrease_too_soon = (
        "The capacity was last set on {since}, so a decrease can be asked for from {free}, not on {day}.",
        "Kapacita bola naposledy určená {since}, preto o zníženie možno požiadať až od {free}, nie {day}.",
    )
    change_too_soon = (
        "The capacity was last set on {since}, so another RK can be asked for from {free}, not on {day}.",
        "Kapacita bola naposledy určená {since}, preto o inú RK možno požiadať až od {free}, nie {day}.",
    )
    no_report_needed = "No revision report is needed.", "Revízna správa sa nevyžaduje."
    report_needed = (
        "With metering of type {metering}, a smaller breaker needs the revision report on its replacement.",
        "Pri meraní typu {metering} treba k menšiemu ističu predložiť revíznu správu o jeho výmene.",
    )
    breaker_from = (
        "A breaker agreed on {day} is billed from {first} at the earliest.",
        "Istič dohodnutý {day} sa fakturuje najskôr od {first}.",
    )
    may_get_back = (
        "The former MRK can be asked back until {day}.",
        "O pôvodnú MRK možno znova požiadať do {day}.",
    )
    fee_waived = (
        "No connection fee is due: the MRK goes no higher than before its reduction on {day}.",
        "Cena za pripojenie sa neplatí: MRK nie je vyššia ako pred znížením k {day}.",
    )
    fee_due = (
        "This does not qualify as getting a former MRK back, so the connection fee is not waived.",
        "Nejde o bezplatný návrat k pôvodnej MRK, preto sa cena za pripojenie neodpúšťa.",
    )

    no_trial_on = (
        "There is no trial operation on {level}.",
        "Na úrovni {level} sa skúšobná prevádzka nepovoľuje.",
    )
    trial_metering = (
        "On NN a trial needs metering of type {allowed}, and the point has {own}.",
        "Na NN vyžaduje skúšobná prevádzka meranie typu {allowed}, no miesto má typ {own}.",
    )
    no_trial_with = (
        "A point with {thing} cannot have a trial.",
        "Skúšobnú prevádzku nemožno povoliť tam, kde je {thing}.",
    )
    trial_purpose = (
        "A trial may be for {allowed}, not for {purpose}.",
        "Účelom skúšobnej prevádzky môže byť {allowed}, nie {purpose}.",
    )
    not_yet_connected = (
        "On {day} the point was not yet connected, so it could ask only for a trial from the day of its "
        "connection, {connected}. If it was connected sooner, the contract must say so («connected»).",
        "Dňa {day} miesto ešte nebolo pripojené, preto mohlo žiadať skúšobnú prevádzku len odo dňa "
        "pripojenia ({connected}). Ak bolo pripojené skôr, treba to uviesť v zmluve («connected»).",
    )
    back_to_back = (
        "This trial follows straight on that of {earlier}, so together they last {months} months. No clause "
        "forbids it, though it works as an extension.",
        "Táto skúšobná prevádzka nadväzuje priamo na predošlú ({earlier}), takže spolu trvajú {months} mes. "
        "Žiadne ustanovenie to nezakazuje, hoci ide fakticky o predĺženie.",
    )
    trial_running = "A trial is already running until {last}.", "Skúšobná prevádzka už trvá do {last}."
    trial_not_months = (
        "A trial runs in calendar months, which {period} does not.",
        "Skúšobná prevádzka sa povoľuje na kalendárne mesiace, čo obdobie {period} nespĺňa.",
    )
    trial_too_long = (
        "A trial lasts at most {most} calendar months, and {period} reaches into {months}.",
        "Obdobie {period} zasahuje do viacerých kalendárnych mesiacov ({months}), než je povolené ({most}).",
    )
    trial_too_often = (
        "The point has already had the {most} trials allowed in {year}.",
        "Povolený počet skúšobných prevádzok v roku {year} ({most}) je už vyčerpaný.",
    )
    no_extension = "A trial cannot be extended.", "Skúšobnú prevádzku nemožno predĺžiť."
    extensions_used = (
        "The trial has had all the extensions allowed ({times}).",
        "Povolený počet predĺžení skúšobnej prevádzky ({times}) je už vyčerpaný.",
    )
    extension_too_long = (
        "The extension adds {months} months, and may add only {most}.",
        "Počet pridaných mesiacov ({months}) je vyšší ako povolený ({most}).",
    )
    rk_frozen = (
        "The RK cannot change during the trial of {period}.",
        "Počas skúšobnej prevádzky {period} nemožno RK meniť.",
    )
    order_rk_by = (
        "The RK for the time after the trial is to be ordered by {day}.",
        "RK na obdobie po skúšobnej prevádzke treba objednať do {day}.",
    )
