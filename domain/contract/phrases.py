"""What the entities themselves say of a request."""

from ..basics.messages import Catalogue


class Ruling(Catalogue):
    accepted = "Accepted.", "Prijaté."
    earliest = "The earliest possible day is {day}.", "Najskorší možný deň je {day}."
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
    backdated = (
        "The change takes effect on {day}, before it was asked for on {requested}.",
        "Zmena nadobúda účinnosť {day}, teda skôr, než o ňu bolo požiadané ({requested}).",
    )
    plant_replaced = (
        "These values replace those of the plant that the point had; they are not added to them.",
        "Tieto údaje nahrádzajú údaje doterajšieho zdroja; nepripočítavajú sa k nim.",
    )
    transformer_level = (
        "The transformer of {kv} kV is on {own}, but rate {sadzba} is for {level}. Its losses follow the "
        "rate, so check both.",
        "Transformátor s napätím {kv} kV patrí na {own}, no sadzba {sadzba} je určená pre {level}. Straty sa "
        "riadia sadzbou, preto overte oba údaje.",
    )
    no_trial = (
        "There is no trial operation to extend.",
        "Miesto nemá skúšobnú prevádzku, ktorú by bolo možné predĺžiť.",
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
