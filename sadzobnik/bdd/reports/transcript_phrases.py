"""The sentences of a saved scenario. Each is a step that the scenarios' vocabulary has promised to keep."""

from sadzobnik.domain.basics.messages import Catalogue


class Step(Catalogue):
    feature = (
        "# The expected results are what Sadzobník computed. Hold them against the decision.\n"
        "Feature: {id}\n\n  Scenario: {title}\n",
        "# language: sk\n# Očakávané výsledky vypočítal Sadzobník. Porovnajte ich s rozhodnutím.\n"
        "Funkcia: {id}\n\n  Scenár: {title}\n",
    )
    invoices_title = "The invoices for {period}", "Faktúry za obdobie {period}"
    accepted_title = "The request is accepted", "Žiadosť vyhovuje"
    refused_title = "The request is refused", "Žiadosť nevyhovuje"
    pending_title = "The request is pending", "Žiadosť čaká na rozhodnutie"
    unsaid = (
        "A request of this kind cannot be saved as a scenario.",
        "Žiadosť tohto druhu sa nedá uložiť ako scenár.",
    )
    given = "Given", "Pokiaľ"
    when = "When", "Keď"
    and_ = "And", "A"

    rulebooks = "Given the rulebooks in {path}", "Pokiaľ pravidlá sú v priečinku {path}"
    point = (
        "Given a supply point in network {sustava} on rate {sadzba} since {since}",
        "Pokiaľ odberné miesto v sústave {sustava} má sadzbu {sadzba} od {since}",
    )
    point_file = "Given the point file {path}", "Pokiaľ odberné miesto je v súbore {path}"
    vyklad = "Given the interpretation {name} is {choice}", "Pokiaľ výklad {name} je {choice}"
    readings = "Given the readings:", "Pokiaľ odpočty sú:"
    levies = "Given the levies file {path}", "Pokiaľ odvody sú v súbore {path}"

    asks = "{keyword} on {day} the customer asks for {what}", "{keyword} odberateľ dňa {day} požiada o {what}"
    rk = "a {type} RK of {value}", "{type} RK {value}"
    with_rk = "with a {type} RK of {value}", "s {type} RK {value}"
    asked_months = "{months}-month", "{months}-mesačnú"
    with_months = "{months}-month", "{months}-mesačnou"
    rate = "rate {sadzba}", "sadzbu {sadzba}"
    mrk = "an MRK of {kw} kW", "MRK {kw} kW"
    breaker = "a breaker of {istic} A", "istič {istic} A"
    trial = "trial operation", "skúšobnú prevádzku"
    from_ = "from {day}", "od {day}"
    until = "until {day}", "do {day}"
    terminate = "{keyword} the contract is terminated on {day}", "{keyword} sa zmluva ukončí dňa {day}"
    grant = (
        "{keyword} the operator grants it anyway",
        "{keyword} prevádzkovateľ žiadosti napriek tomu vyhovie",
    )
    bill = "When {first} to {last} is billed", "Keď sa vyfakturuje obdobie od {first} do {last}"

    accepted = "Then the request is accepted", "Tak žiadosť je prijatá"
    refused = "Then the request is refused", "Tak žiadosť je zamietnutá"
    refused_under = "Then the request is refused under {clauses}", "Tak žiadosť je zamietnutá podľa {clauses}"
    earliest = "Then the earliest possible day is {day}", "Tak najskorší možný deň je {day}"
    pending = "Then the request is pending", "Tak žiadosť čaká na rozhodnutie"
    file_again = (
        "Then it can be filed again from {first} to apply from {day}",
        "Tak žiadosť možno podať znova od {first} s účinnosťou od {day}",
    )
    never = "Then waiting does not help", "Tak čakanie nepomôže"
    line = "Then the {charge} line is {amount}", "Tak položka {charge} je {amount}"
    invoices = "Then the invoices are:", "Tak faktúry sú:"
    net = "Then the net total is {amount}", "Tak suma bez DPH je {amount}"
