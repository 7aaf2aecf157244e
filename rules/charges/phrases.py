"""Why a charge is, or is not, due."""

from sadzobnik.domain.basics.messages import Catalogue


class Why(Catalogue):
    rate_without_rk = "Rate {sadzba} has no RK.", "Sadzba {sadzba} nemá RK."
    point_without_rk = (
        "{charge} is priced by the RK, and this point orders none for its draw. It is not billed; check "
        "whether the clause means it to be.",
        "Položka {charge} sa určuje podľa RK, no toto miesto si RK pre odber neobjednáva. Nefakturuje sa; "
        "overte, či to zodpovedá ustanoveniu.",
    )
    within_limit = "The peak did not exceed the limit.", "Nameraný výkon neprekročil hranicu."
    only_mrk_excess = (
        "The RK equals the MRK, so only the MRK excess is evaluated.",
        "RK sa rovná MRK, preto sa vyhodnocuje len prekročenie MRK.",
    )
    nothing_to_compare = (
        "It is not evaluated, as the peak was not read or the MRK is not given.",
        "Nevyhodnocuje sa, pretože chýba nameraný výkon alebo MRK.",
    )
    peak_unplaced = (
        "{charge}: the reading {read} does not say when its peak fell, so it is held against the limit "
        "of {period}. "
        "Give a reading of those days alone.",
        "{charge}: z odpočtu {read} nevyplýva, kedy bol výkon nameraný, preto sa porovnal s hranicou obdobia "
        "{period}. Zadajte odpočet len za tieto dni.",
    )
    peak_elsewhere = (
        "{charge}: the peak of the reading {read} fell outside {period}, whose own peak is not known. "
        "Give a reading of those days alone.",
        "{charge}: výkon z odpočtu {read} bol nameraný mimo obdobia {period}, za ktoré ho nepoznáme. "
        "Zadajte odpočet len za tieto dni.",
    )
    waived_for_nothing = (
        "The waiver puts the price of a monthly RK in place of the excess, but the point pays no capacity, "
        "so neither is billed.",
        "Namiesto odpusteného prekročenia sa platí cena mesačnej RK, no miesto za prístup neplatí, "
        "preto sa nefakturuje ani jedno.",
    )
    group_price_stands = (
        "The group pays for capacity at the rate's ordinary price, which a member's additional feeder or "
        "trial does not change.",
        "Skupina platí za prístup bežnú cenu sadzby; nadštandardná distribúcia ani skúšobná prevádzka člena "
        "ju nemení.",
    )
    plant_in_part = (
        "The point fed in for only a part of the month, and is spared the whole month's surcharge.",
        "Miesto bolo odovzdávacím len časť mesiaca a prirážka sa neúčtuje za celý mesiac.",
    )
    no_feed_peak = "No feed-in peak is measured.", "Výkon dodávky sa nemeria."
    no_feed_mrk = "No feed-in MRK is agreed.", "MRK odovzdávacieho miesta nie je dohodnutá."

    no_reactive = "No reactive energy was read.", "Jalová elektrina nebola odčítaná."
    reactive_in_part = (
        "Reactive supply was read for only a part of {period}, and is billed for that part.",
        "Jalová dodávka bola odčítaná len za časť obdobia {period} a fakturuje sa za túto časť.",
    )
    power_factor_kept = "The power factor is within its limits.", "Účinník je v záväzných medziach."
    no_active_energy = (
        "In {period} reactive energy was drawn with no active energy, which takes the top surcharge.",
        "V období {period} sa odoberala len jalová elektrina, preto sa použila najvyššia prirážka.",
    )
    no_share = (
        "The decision lists no surcharge for rate {sadzba}.",
        "Rozhodnutie pre sadzbu {sadzba} prirážku neurčuje.",
    )
    agreed_power_factor_kept = (
        "The power factor is no worse than the agreed {agreed}.",
        "Účinník nie je horší ako dohodnutý ({agreed}).",
    )
    agreed_power_factor_missed = (
        "The power factor is worse than the agreed {agreed}, so the table applies.",
        "Účinník je horší ako dohodnutý ({agreed}), preto platí tabuľka.",
    )
    small_draw = (
        "The point feeds in and drew only {energy}, less than {limit}.",
        "Miesto dodáva do sústavy a odobralo len {energy}, teda menej ako {limit}.",
    )
    offset_without_outage = (
        "«kvarh_offset» is given for {period}, but no «compensation_outage» event falls in it",
        "pre {period} je zadaný «kvarh_offset», no v tomto období nie je žiadna udalosť "
        "«compensation_outage»",
    )

    offset_too_large = (
        "{offset} kVArh is more than the {most} kVArh that the idle compensation could cover in {period}",
        "{offset} kVArh je viac než {most} kVArh, ktoré mohla odstavená kompenzácia pokryť v období {period}",
    )
    offset_above_draw = (
        "{offset} kVArh is more than the whole reactive draw of {period}, {draw} kVArh",
        "{offset} kVArh je viac než celý jalový odber v období {period} ({draw} kVArh)",
    )

    on_this_rate = "It is not billed on this rate.", "V tejto sadzbe sa nefakturuje."
    in_trial = (
        "It is not billed during this trial operation.",
        "Počas tejto skúšobnej prevádzky sa nefakturuje.",
    )
    vulnerable = "A vulnerable customer does not pay it.", "Zraniteľný odberateľ túto položku neplatí."
    own_use = (
        "The producer draws only for its own generation.",
        "Výrobca odoberá len na vlastnú spotrebu pri výrobe.",
    )
    no_quarter_hours = (
        "It is not evaluated with this type of metering.",
        "Pri tomto type merania sa nevyhodnocuje.",
    )
    small_connection = (
        "It is not evaluated below an MRK of {limit}.",
        "Pri MRK nižšej ako {limit} sa nevyhodnocuje.",
    )
    waived = "The operator waived it for this month.", "Prevádzkovateľ položku za tento mesiac odpustil."
    emergency = (
        "It is waived because of an emergency.",
        "Položka je odpustená z dôvodu mimoriadnej udalosti.",
    )
    nothing_to_waive = (
        "The emergency waiver changes nothing, because no excess of the draw is due.",
        "Odpustenie pre mimoriadnu udalosť nič nemení, pretože sa nefakturuje prekročenie pri odbere.",
    )

    own_price = (
        "Rate {sadzba} has no price for a monthly RK, so its one price for capacity is used.",
        "Sadzba {sadzba} nemá tarifu za mesačnú RK, preto sa použila jej jediná tarifa za výkon.",
    )
    no_price_for_peak = (
        "Rate {sadzba} has no price for capacity, so nothing is billed for the peak in place of the excess.",
        "Sadzba {sadzba} nemá tarifu za výkon, preto sa namiesto prekročenia nefakturuje nič.",
    )

    rk_of_unknown_breaker = (
        "The agreed RK does not count while the breaker is unknown.",
        "Kým nie je známy istič, na dohodnutú RK sa neprihliada.",
    )
    unsealed_above = (
        "The unsealed breaker can be set to {top}, above the agreed MRK of {mrk}.",
        "Nezaplombovaný istič sa dá nastaviť na {top}, teda nad dohodnutú MRK {mrk}.",
    )
    mrk_whole = "The MRK of {mrk} is in whole kW.", "MRK {mrk} je v celých kW."
    mrk_not_whole = (
        "The MRK must be in whole kW, and 1 kW at least, which {mrk} is not.",
        "MRK musí byť v celých kW a najmenej 1 kW; hodnota {mrk} to nespĺňa.",
    )

    losses_fixed = (
        "Transformer losses are {share}, not {agreed}.",
        "Transformačné straty sú {share}, nie {agreed}.",
    )
    losses_capped = (
        "Transformer losses of {agreed} are above the cap of {share}.",
        "Transformačné straty {agreed} presahujú hornú hranicu {share}.",
    )
    cap_assumed = (
        "The contract gives no share of transformer losses, so the cap of {share} is added.",
        "Zmluva neuvádza výšku transformačných strát, preto sa pripočítala horná hranica {share}.",
    )
    whole_month_of_losses = (
        "The table has no-load losses only for a whole month, and all of them are added to {period}.",
        "Tabuľka určuje straty naprázdno len za celý mesiac a k obdobiu {period} sa pripočítali celé.",
    )
    no_table_losses = (
        "The table adds no no-load losses for this transformer of {kva}.",
        "Tabuľka pre tento transformátor ({kva}) straty naprázdno neurčuje.",
    )
    operator_owned = (
        "The operator owns the transformer, so no no-load losses are added.",
        "Transformátor patrí prevádzkovateľovi, preto sa straty naprázdno nepripočítavajú.",
    )
    compensated = (
        "The transformer is compensated, so no no-load losses are added.",
        "Transformátor je vykompenzovaný, preto sa straty naprázdno nepripočítavajú.",
    )
    current_met = (
        "The capacitor's lowest phase current, {current}, reaches the required {limit}.",
        "Najnižší fázový prúd kondenzátora {current} dosahuje predpísanú hodnotu {limit}.",
    )
    current_low = (
        "The capacitor's lowest phase current, {current}, is below {limit}: it does not compensate.",
        "Najnižší fázový prúd kondenzátora {current} nedosahuje {limit}; transformátor je nevykompenzovaný.",
    )
    no_current_listed = (
        "{clause} lists no current for a transformer of {kva}; give «`compensated`» instead",
        "{clause} neuvádza prúd pre transformátor {kva}; zadajte namiesto neho «`compensated`»",
    )
    report_valid = (
        "The capacitor report delivered on {day} is valid.",
        "Hlásenie o kondenzátore doručené {day} je platné.",
    )
    no_report = (
        "No capacitor report of the last {months} months is valid: the transformer is uncompensated.",
        "Chýba platné hlásenie o kondenzátore za posledných {months} mesiacov: kompenzácia sa neuznáva.",
    )

    no_agreed_price = (
        "is missing; under {clause} the price of an additional feeder is agreed individually",
        "chýba; podľa {clause} sa cena za nadštandardnú distribúciu určuje individuálne",
    )

    draw_is_higher = (
        "The draw's RK of {rk} is billed, because the feed-in RK of {feed} is not higher.",
        "Fakturuje sa RK odberu {rk}, pretože RK odovzdávacieho miesta {feed} nie je vyššia.",
    )
    plant_not_billed = (
        "The plant's RK of {rk} is not billed, as rate {sadzba} has no RK. Bill the plant as a point of "
        "its own.",
        "RK zdroja {rk} nie je fakturovaná, pretože sadzba {sadzba} RK nemá. Fakturujte zdroj ako "
        "osobitné miesto.",
    )
    small_hydro = "A small hydro plant does not pay it.", "Malá vodná elektráreň túto položku neplatí."
    small_plant_frees_draw = (
        "A hydro plant of {plant} frees a far larger draw, with an RK of {rk}, from its capacity charge. "
        "That is the letter of the clause, and may not be its intent.",
        "Vodná elektráreň s výkonom {plant} oslobodzuje od platby za prístup oveľa väčší odber s RK {rk}. "
        "Zodpovedá to zneniu ustanovenia, no nemusí to byť jeho zámer.",
    )
    feed_in_billed_yearly = (
        "The feed-in RK is to be invoiced monthly, but this point is billed yearly, so its months are "
        "charged together.",
        "RK odovzdávacieho miesta sa má fakturovať mesačne, no toto miesto sa fakturuje ročne, preto sa "
        "mesiace účtujú spolu.",
    )
    confirmed = (
        "The transmission operator's confirmation came in time.",
        "Potvrdenie prevádzkovateľa prenosovej sústavy bolo predložené včas.",
    )
    not_confirmed = (
        "Capacity is billed, because no confirmation came by day {day} of the next month.",
        "Prístup sa fakturuje, pretože potvrdenie nebolo predložené do {day}. dňa nasledujúceho mesiaca.",
    )
    confirmed_late = (
        "The confirmation came on {day}, after {deadline}, so the month's capacity is billed.",
        "Potvrdenie bolo predložené {day}, teda po {deadline}, preto sa prístup za mesiac fakturuje.",
    )

    billed_to_group = "It is billed to the traction group.", "Fakturuje sa celej trakčnej skupine."
    member_orders_no_rk = (
        "A member of a traction group has no RK.",
        "Člen trakčnej skupiny si RK neobjednáva.",
    )
    member_metering = (
        "A member of a traction group needs metering {allowed}, not {metering}.",
        "Člen trakčnej skupiny musí mať meranie {allowed}, nie {metering}.",
    )
    obstacle = "It is waived because of an obstacle.", "Položka je odpustená z dôvodu prekážky."
    obstacle_too_small = (
        "An obstacle excuses only an excess of more than {above} of the MRK.",
        "Prekážka ospravedlňuje len prekročenie MRK o viac ako {above}.",
    )
    obstacle_late = (
        "The obstacle was shown on {day}, after the deadline of {deadline}.",
        "Prekážka bola preukázaná {day}, teda po lehote, ktorá uplynula {deadline}.",
    )
