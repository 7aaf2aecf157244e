"""What a year-end test finds."""

from sadzobnik.domain.basics.messages import Catalogue


class Finding(Catalogue):
    too_few_months = (
        "Months with any consumption: {months}. A seasonal draw needs at least {least}.",
        "Počet mesiacov s odberom: {months}. Sezónny odber ich musí mať aspoň {least}.",
    )
    too_short = (
        "Days with a draw: {days}. Months that a seasonal draw must last: {least}.",
        "Počet dní s odberom: {days}. Najmenší počet mesiacov, ktoré musí sezónny odber trvať: {least}.",
    )
    seasonal = (
        "The {months} highest months drew {top} of {whole}, or {share}, and {least} is enough.",
        "Na mesiace s najvyšším odberom ({months}) pripadá {top} z {whole}, teda {share}; stačí {least}.",
    )
    not_seasonal = (
        "The {months} highest months drew {top} of {whole}, or {share}, which is short of {least}.",
        "Na mesiace s najvyšším odberom ({months}) pripadá {top} z {whole}, teda {share}; treba {least}.",
    )
    incomplete_year = (
        "The station ran only in {period}, and the first test comes after a whole year of operation.",
        "Stanica bola v prevádzke len v období {period} a prvýkrát sa vyhodnocuje až po ucelenom roku.",
    )
    utilised = (
        "The RK utilisation of {rate} is above {limit}.",
        "Miera využitia RK {rate} je vyššia ako {limit}.",
    )
    not_utilised = (
        "The RK utilisation of {rate} is not above {limit}.",
        "Miera využitia RK {rate} nie je vyššia ako {limit}.",
    )
    below_so_far = (
        "In {period} the point drew {energy}, less than {limit}. Part of a year does not settle the rate.",
        "V období {period} miesto odobralo {energy}, menej ako {limit}. Časť roka o sadzbe nerozhoduje.",
    )
    below = (
        "The point drew {energy}, less than the {limit} of rate {sadzba}.",
        "Miesto odobralo {energy}, čím nedosiahlo hranicu sadzby {sadzba} ({limit}).",
    )
    too_much = (
        "The point drew {energy}, and rate {sadzba} is for less than {limit} a year.",
        "Miesto odobralo {energy}, no sadzba {sadzba} je pre ročnú spotrebu nižšiu ako {limit}.",
    )
    enough = (
        "The point drew {energy}, at least the {limit} of rate {sadzba}.",
        "Miesto odobralo {energy}, čím dosiahlo hranicu sadzby {sadzba} ({limit}).",
    )
    too_little = (
        "The point drew {energy}, and rate {sadzba} is for at least {limit} a year.",
        "Miesto odobralo {energy}, no sadzba {sadzba} je pre ročnú spotrebu aspoň {limit}.",
    )
    vt_kept = (
        "Months of {season} with at most {share} in VT: {met}, and {least} are enough.",
        "Počet mesiacov obdobia {season} s podielom VT najviac {share}: {met}; treba aspoň {least}.",
    )
    vt_missed = (
        "Months of {season} with at most {share} in VT: only {met}, and {least} are needed.",
        "Počet mesiacov obdobia {season} s podielom VT najviac {share}: len {met}; treba {least}.",
    )
    vt_open = (
        "Months of {season} read: {known}; with at most {share} in VT: {met}. That settles nothing yet.",
        "Odčítané mesiace obdobia {season}: {known}; s VT najviac {share}: {met}. Nedá sa rozhodnúť.",
    )
