"""What the entities themselves say of a request."""

from ..basics.messages import Catalogue


class Ruling(Catalogue):
    accepted = "Accepted.", "Prijaté."
    earliest = "The earliest possible day is {day}.", "Najskorší možný deň je {day}."
    file_again = (
        "It can be filed again from {first}, and would then apply from {day}.",
        "Žiadosť možno znova podať od {first} a zmena by potom platila od {day}.",
    )
    possible_from = "It could apply from {day}.", "Zmena by mohla platiť od {day}."
    ask_by = "The last day to ask for that is {day}.", "Požiadať o to možno najneskôr {day}."
    not_known = (
        "But the decision for those days is not known, and its rules may differ.",
        "Rozhodnutie pre tieto dni však nie je známe a jeho pravidlá môžu byť iné.",
    )
    no_day = (
        "No later day would pass under the known decisions.",
        "Podľa známych rozhodnutí nevyhovie ani žiadny neskorší deň.",
    )
    no_day_for_trial = (
        "A trial with this last day cannot start later either.",
        "Skúšobná prevádzka s týmto posledným dňom sa nemôže začať ani neskôr.",
    )
    pending = (
        "It is pending: no decision of {sustava} is known for {day}. It is judged once one is, and has no "
        "effect on earlier days.",
        "Čaká na rozhodnutie: pre sústavu {sustava} nie je k {day} žiadne známe. Posúdi sa, keď známe bude, "
        "a na skoršie dni nemá vplyv.",
    )
    pending_after = (
        "It is pending, because it depends on «{event}», whose day, {day}, no known decision covers.",
        "Čaká na rozhodnutie, lebo závisí od udalosti «{event}», pre ktorej deň ({day}) žiadne nepoznáme.",
    )
    would_pass = (
        "It would pass if the rules were those of {decision}.",
        "Podľa pravidiel rozhodnutia {decision} by jej nič nebránilo.",
    )
    would_be_refused = (
        "It would be refused if the rules were those of {decision}: {cause}",
        "Podľa pravidiel rozhodnutia {decision} by nevyhovela: {cause}",
    )
    at = "«{key}»: {cause}.", "«{key}»: {cause}."
    terms_not_known = (
        "this event is pending, as no known decision covers {pending}, so the terms of {day} are not known. "
        "Add that decision, or write the change into the opening contract",
        "táto udalosť čaká na rozhodnutie pre {pending}, preto nie sú známe podmienky k {day}. Doplňte toto "
        "rozhodnutie alebo zmenu zapíšte do počiatočnej zmluvy",
    )
    gives_way = (
        "«{event}» («{type}», {day}) lapses, because of what «{other}» brings about by itself: {cause}",
        "Udalosť «{event}» («{type}», {day}) zaniká pre to, čo nastáva priamo udalosťou «{other}»: {cause}",
    )
    superseded = (
        "«{event}» («{type}», {day}) lapses, because «{other}» asks for another MRK from the same day.",
        "Udalosť «{event}» («{type}», {day}) zaniká, pretože «{other}» žiada inú MRK od toho istého dňa.",
    )
    moved = "The point moves to rate {sadzba}.", "Miesto sa preraďuje do sadzby {sadzba}."
    then_refused = (
        "«{event}» («{type}», {day}), which was filed before, is refused under its day's decision: {cause}",
        "Skôr podanú udalosť «{event}» («{type}», {day}) rozhodnutie platné v jej deň nepripúšťa: {cause}",
    )
    then_in_doubt = (
        "«{event}» («{type}», {day}), which was filed before and is pending, would be refused if the "
        "rules stay as they are: {cause}",
        "Skôr podaná udalosť «{event}» («{type}», {day}) čaká na rozhodnutie a pri nezmenených pravidlách "
        "by nevyhovela: {cause}",
    )
    holds_up = (
        "Until this event is put right or taken out, the days that it bears on cannot be billed, from {day}.",
        "Kým sa táto udalosť neopraví alebo neodstráni, nemožno fakturovať dni, ktorých sa týka, od {day}.",
    )
    fitted = (
        "«{event}» («{type}», {day}) is fitted to a change that comes before it: {how}",
        "Udalosť «{event}» («{type}», {day}) sa prispôsobuje zmene, ktorá jej predchádza: {how}",
    )
    not_provided = (
        "Decision {decision} does not provide for “«{what}»” on rate {sadzba}.",
        "Rozhodnutie {decision} pri sadzbe {sadzba} neupravuje „«{what}»“.",
    )
    granted = (
        "The operator granted this although a clause is against it: {breach}",
        "Prevádzkovateľ povolil výnimku, ktorá odporuje rozhodnutiu: {breach}",
    )
    how_to_grant = (
        "If the operator granted it all the same, record that with «granted = true».",
        "Ak prevádzkovateľ povolil výnimku, zapíšte «granted = true».",
    )
    would_undo = (
        "With this, «{event}» («{type}», {day}), which was accepted before, would fail: {cause}",
        "Potom by nevyhovela už prijatá udalosť «{event}» («{type}», {day}): {cause}",
    )
    lapses = (
        "«{event}» («{type}») lapses, because the contract ends on {day}.",
        "Udalosť «{event}» («{type}») zaniká, pretože zmluva sa končí {day}.",
    )
    transformer_level = (
        "The transformer of {kv} kV is on {own}, but rate {sadzba} is for {level}. Its losses follow the "
        "rate, so check both.",
        "Transformátor s napätím {kv} kV patrí na {own}, no sadzba {sadzba} je určená pre {level}. Straty sa "
        "riadia sadzbou, preto overte oba údaje.",
    )
    abolished = (
        "Rate {old} is abolished from {day}; points that had it are on {new}.",
        "Sadzba {old} je od {day} zrušená; miesta, ktoré ju mali, sú v sadzbe {new}.",
    )

    next_sadzba = "Rate {sadzba}", "Sadzba {sadzba}"
    next_lower_rk = "A lower RK", "Nižšia RK"
    next_higher_rk = "A higher RK", "Vyššia RK"
    next_rk_type = "A {months}-month RK", "{months}-mesačná RK"
    next_rk_order = "The RK after the trial", "RK po skúšobnej prevádzke"
    next_smaller_istic = "A smaller breaker", "Menší istič"
    next_larger_istic = "A larger breaker", "Väčší istič"
    next_trial = "Trial operation", "Skúšobná prevádzka"
