"""What the entities themselves say of a request."""

from ..basics.messages import Catalogue


class Ruling(Catalogue):
    accepted = "Accepted.", "Prijaté."
    earliest = "The earliest possible day is {day}.", "Najskorší možný deň je {day}."
    not_provided = (
        "Decision {decision} does not provide for “{what}” on rate {sadzba}.",
        "Rozhodnutie {decision} pri sadzbe {sadzba} neupravuje „{what}“.",
    )
    no_trial = (
        "There is no trial operation to extend.",
        "Nie je žiadna skúšobná prevádzka, ktorú by bolo možné predĺžiť.",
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
