"""The words of the advice."""

from sadzobnik.domain.basics.messages import Catalogue


class Tip(Catalogue):
    title = "Advice for {id}", "Odporúčanie pre {id}"
    page = "Advice on the contract", "Odporúčanie k zmluve"
    saving = "Saving: {saving} ({share} %)", "Úspora: {saving} ({share} %)"
    no_saving = (
        "No saving: the present terms are the cheapest.",
        "Bez úspory: súčasné podmienky sú najlacnejšie.",
    )
    no_plan = "Nothing could be planned.", "Nedalo sa nič naplánovať."
    nothing_planned = (
        "That leaves no month to plan, so cheaper terms may exist.",
        "Na plánovanie tak nezostáva žiadny mesiac, preto lacnejšie podmienky môžu existovať.",
    )
    no_sure_saving = (
        "No saving that these readings can vouch for.",
        "Tieto odpočty nedokladajú žiadnu úsporu.",
    )
    margin_costs = "The safety margin costs {cost} more.", "Bezpečnostná rezerva zvyšuje náklady o {cost}."
    must_move = (
        "Rate {old} fails its year-end test. The cheapest that is allowed, {new}, costs {cost} more.",
        "Sadzba {old} v ročnom vyhodnotení nevyhovie. Najlacnejšia prípustná, {new}, stojí o {cost} viac.",
    )
    no_saving_on_failed = (
        "No saving on rate {sadzba}, which fails its year-end test.",
        "Bez úspory v sadzbe {sadzba}, ktorá v ročnom vyhodnotení nevyhovie.",
    )
    terms = "Terms", "Podmienky"
    cost = "Cost", "Náklady"
    saved = "Saving", "Úspora"
    current = "As it is, {sadzba}", "Súčasný stav, {sadzba}"
    best = "Cheapest legal plan, {sadzba}", "Najlacnejší prípustný plán, {sadzba}"
    best_but_failed = (
        "Cheapest plan on {sadzba}, which fails its test",
        "Najlacnejší plán v sadzbe {sadzba}, ktorá nevyhovie",
    )
    single = "Best single 12-month RK, {rk} kW", "Najlepšia nemenná 12-mesačná RK, {rk} kW"
    breaker = "Breaker {istic} A ({kw} kW; peak {peak} kW)", "Istič {istic} A ({kw} kW; maximum {peak} kW)"

    plan = "The plan", "Plán"
    month = "From", "Od"
    peak = "Peak kW", "Výkon kW"
    rk = "RK kW", "RK kW"
    type = "Type", "Typ"
    months = "{months}-month", "{months}-mesačná"
    file_by = "File by", "Požiadať do"

    rates = "Rates, each under its own best plan", "Sadzby, každá so svojím najlepším plánom"
    sadzba = "Rate", "Sadzba"
    billed = "Billed", "Fakturované"
    settled = "At year end", "Doplatok"
    total = "Total", "Spolu"
    test = "Year-end test", "Ročné vyhodnotenie"
    passed = "passed", "splnené"
    failed = "failed", "nesplnené"
    undecided = "undecided", "nerozhodnuté"
    untested = "undecided: {cause}", "nerozhodnuté: {cause}"
    part_of_year = "the period leaves out earlier months", "obdobie nezahŕňa skoršie mesiace"
    replaces_later = (
        "The plan replaces your request for {day}, which you would have to withdraw. What its last RK costs "
        "after the period is not in the saving.",
        "Plán nahrádza vašu žiadosť na {day}, ktorú by ste museli vziať späť. Úspora nezahŕňa, čo bude jeho "
        "posledná RK stáť po skončení obdobia.",
    )
    beside_pending = (
        "Your request for {day} is pending, and the plan was not held against it. It may make it fail.",
        "Vaša žiadosť na {day} čaká na rozhodnutie a plán ju nezohľadňuje. Môže spôsobiť jej zamietnutie.",
    )
    cheaper_rate = (
        "Rate {sadzba} would pass its year-end test and save {saving} more.",
        "Sadzba {sadzba} by v ročnom vyhodnotení vyhovela a ušetrila by ešte {saving}.",
    )
    cheaper_untested = (
        "Rate {sadzba}, which has no year-end test, would save {saving} more.",
        "Sadzba {sadzba}, ktorá sa ročne nevyhodnocuje, by ušetrila ešte {saving}.",
    )
    at_risk = (
        "If it fails for {year}, the months read so far would cost {amount} more.",
        "Ak za rok {year} nevyhovie, za doteraz odčítané mesiace sa doplatí {amount}.",
    )
    hangs = (
        "Rate {sadzba} hangs on a test of the whole year, which these readings leave undecided.",
        "Sadzba {sadzba} závisí od vyhodnotenia celého roka, o ktorom tieto odpočty nerozhodujú.",
    )
    to_pass = (
        "To meet its test for {year}, the remaining months ({months}) would need {need}.",
        "Na splnenie podmienok za rok {year} by zostávajúce mesiace ({months}) museli mať {need}.",
    )
    at_most = (
        "at most {kwh} kWh in all, about {monthly} kWh a month",
        "spolu najviac {kwh} kWh, teda asi {monthly} kWh mesačne",
    )
    at_least = (
        "at least {kwh} kWh in all, about {monthly} kWh a month",
        "spolu najmenej {kwh} kWh, teda asi {monthly} kWh mesačne",
    )
    either = "{low}; or else {high}", "{low}; alebo {high}"
    any_draw = "no particular draw", "akýkoľvek odber"
    no_even_draw = (
        "a very uneven draw, as no even one that the connection carries would do",
        "veľmi nerovnomerný odber, pretože žiadny rovnomerný v medziach pripojenia nestačí",
    )
    short_year = (
        "The contract has only {period} of {year}, which does not show what a whole year would bring.",
        "Zmluva pokrýva z roka {year} len obdobie {period}, z ktorého nevyplýva výsledok celého roka.",
    )
    unread_months = (
        "Its test for {year} needs the readings of the remaining months.",
        "Na vyhodnotenie za rok {year} treba odpočty zostávajúcich mesiacov.",
    )
    closed = "Not open to this point", "Sadzby, na ktoré miesto nemá nárok"
    only_if = (
        "It is considered only if the contract states «{key} = true».",
        "Posudzuje sa, len ak zmluva uvádza «{key} = true».",
    )
    cannot_price = "It cannot be priced: {place}: {cause}.", "Nedá sa oceniť: {place}: {cause}."
    break_even = (
        "For a point that meets the conditions of both, {below} is cheaper than {above} below {kwh} a year.",
        "Ak miesto spĺňa podmienky oboch sadzieb, {below} je lacnejšia ako {above} do {kwh} ročne.",
    )

    compensation = "What compensation could save", "Čo by mohla ušetriť kompenzácia"
    as_it_is = "As it is", "Súčasný stav"
    under_plan = "Under the plan", "Podľa plánu"

    notes = "Notes", "Poznámky"
    hindsight = (
        "The optimum has hindsight: it knows every peak and every kWh in advance. Next year will differ.",
        "Optimum je určené spätne, so znalosťou všetkých výkonov aj spotreby. Budúci rok bude iný.",
    )
    margin = (
        "The plans allow for peaks {margin} % higher. Their costs are for the peaks as measured.",
        "Plány počítajú s výkonom vyšším o {margin} %. Ich náklady platia pre nameraný výkon.",
    )
    free_opening = (
        "The opening terms are taken as free to choose. A running contract is planned from a given day.",
        "Počiatočné podmienky sa volia voľne. Pri existujúcej zmluve sa plánuje od zadaného dňa.",
    )
    kept = "The contract is kept as it is before {day}.", "Pred {day} zostáva zmluva bez zmeny."
    breaker_caveat = (
        "A breaker trips on moments and single phases, which quarter-hour means hide. Ask an electrician.",
        "Istič reaguje na okamžitý prúd vo fáze, ktorý z priemeru nevidno. Poraďte sa s elektrikárom.",
    )
    without_levies = "Amounts are without levies and VAT.", "Sumy sú bez odvodov a DPH."
