"""What `rules impact` says."""

from sadzobnik.domain.basics.messages import Catalogue


class Cost(Catalogue):
    title = "Impact of decision {number}", "Dopad rozhodnutia {number}"
    about = (
        "The invoices that end in {period}, for the same contracts and readings. Without VAT and year-end "
        "settlements; with levies and the operator's own lines. Nothing was issued.",
        "Faktúry, ktorých obdobie sa končí v dňoch {period}, pri rovnakých zmluvách a odpočtoch. "
        "Bez DPH a ročného vyhodnotenia, s odvodmi a vlastnými položkami prevádzkovateľa. "
        "Nič sa nevystavilo.",
    )
    by_customer = "By customer", "Podľa odberateľov"
    by_rate = "By rate", "Podľa sadzieb"
    by_charge = "By charge", "Podľa položiek"
    details = "By point", "Podľa miest"
    customer = "Customer", "Odberateľ"
    point = "Point", "Miesto"
    sadzba = "Rate", "Sadzba"
    charge = "Charge", "Položka"
    before = "Before", "Doteraz"
    after = "After", "Po zmene"
    change = "Change", "Rozdiel"
    percent = "%", "%"
    total = "Total", "Spolu"
    reason = "Why", "Dôvod"
    remarks = "Remarks", "Poznámky"
    not_allowed = "Would no longer be allowed", "Zmluvy, ktoré by nevyhoveli"
    all_allowed = (
        "The decision allows every contract that was looked at.",
        "Všetky posúdené zmluvy rozhodnutiu vyhovujú.",
    )
    unpriced = "Not priced, and in no sum", "Neocenené, mimo súčtov"
    nothing = (
        "No invoice could be priced for this period.",
        "Za toto obdobie sa nedala oceniť žiadna faktúra.",
    )
    not_due = (
        "No invoice of these customers ends in the period, so they are in no sum: {customers}.",
        "Týmto odberateľom sa v období nekončí žiadna faktúra, preto nie sú v súčtoch: {customers}.",
    )
    in_force = (
        "{number} is in force in this period already. To see what it changed, take an earlier period.",
        "{number} v tomto období už platí. Čo zmenilo, uvidíte na skoršom období.",
    )
    abolished = "Rate {old} is abolished, and becomes {new}.", "Sadzba {old} sa ruší a mení sa na {new}."
    no_rate = "The decision has no rate {sadzba}.", "Rozhodnutie nemá sadzbu {sadzba}."
    no_price = (
        "point {point} has no rate in the other decision",
        "miesto {point} nemá v druhom rozhodnutí sadzbu",
    )
    needs_out = "a workbook needs a file to be written to", "zošit treba zapísať do súboru"
