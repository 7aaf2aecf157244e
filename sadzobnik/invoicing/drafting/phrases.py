"""What is said where today's rows do not fit what the ledger holds."""

from sadzobnik.domain.basics.messages import Catalogue


class Seam(Catalogue):
    days = (
        "no contract covers {period}, and the row behind invoice {number} is gone. Put that row back, with "
        "its last day in “Do”",
        "na obdobie {period} nie je žiadna zmluva a riadok, podľa ktorého vznikla faktúra {number}, chýba. "
        "Vráťte ho a do stĺpca „Do“ napíšte posledný deň zmluvy",
    )
    advance = (
        "this advance was paid on the days of invoice {number}, whose contract's row is gone, and may have "
        "been deducted there. Put that row back, or fill in “Patrí ku dňu”",
        "preddavok bol zaplatený v období faktúry {number}, ktorá ho už mohla odpočítať, a riadok jej zmluvy "
        "chýba. Vráťte ho, alebo vyplňte „Patrí ku dňu“",
    )
    state = (
        "since invoice {number} the meter is invoiced up to the state {state} with the multiplier "
        "{multiplier}, and this reading does not go on from that. Put it right; if it is right, put the "
        "earlier readings into the sheet",
        "od faktúry {number} je elektromer vyfakturovaný po stav {state} s násobiteľom {multiplier} a tento "
        "odpočet na to nenadväzuje. Opravte ho; ak je správny, zapíšte do hárka predchádzajúce odpočty",
    )
    charge_too_early = (
        "this charge is for a period before the ledger's first day, {day}, so no invoice has it. Check the "
        "year, or remove the row if it was invoiced elsewhere",
        "položka patrí do obdobia pred prvým dňom knihy ({day}), preto nebude na žiadnej faktúre. "
        "Skontrolujte rok, alebo riadok odstráňte, ak bola vyfakturovaná inde",
    )
    read_before = (
        "{subject} has readings before {day}, the ledger's first day. Those days count as invoiced "
        "elsewhere, also if the point was billed yearly then",
        "miesto {subject} má odpočty pred prvým dňom knihy ({day}). Tieto dni sa považujú za vyfakturované "
        "inde, aj keď sa vtedy miesto fakturovalo ročne",
    )
    like_balance = (
        "equals what invoice {number} left to pay or to refund. If it settles that invoice, remove it; if it "
        "is an advance, fill in “Patrí ku dňu”",
        "rovná sa nedoplatku či preplatku z faktúry {number}. Ak ide o jeho úhradu, riadok odstráňte; ak "
        "o preddavok, vyplňte „Patrí ku dňu“",
    )
    own_number = (
        "{number} is another document of this ledger, or its next, so it cannot stand for this advance",
        "{number} je iný alebo nasledujúci doklad z tejto knihy, preto k tomuto preddavku patriť nemôže",
    )
    mixed_refund = (
        "pays back several advances whose VAT was declared in different ways; enter a row for each",
        "vracia viac preddavkov, z ktorých sa DPH priznala rôzne; zapíšte každý do vlastného riadka",
    )
    deducted_before = (
        "the advance of {amount} € paid on {day} is like one that {number} deducted, whose contract's row is "
        "gone; check that it is another payment",
        "preddavok {amount} € z {day} sa podobá na ten, ktorý odpočítal doklad {number} k zmluve, ktorej "
        "riadok chýba; overte, či ide o inú platbu",
    )
    no_longer_vat = (
        "it bore VAT, and the folder now has none. If you only ceased to be a VAT payer later, do not "
        "correct it, and start a new folder",
        "doklad bol s DPH, no v priečinku už DPH nie je. Ak ste prestali byť platiteľom až neskôr, "
        "neopravujte ho a založte nový priečinok",
    )
    late_vat = (
        "newly entered advances add {amount} € of VAT to {period}, which may already be declared; give the "
        "accountant that month's workbook",
        "novo zapísané preddavky zvyšujú DPH o {amount} € za obdobie {period}, ktoré už môže byť priznané; "
        "odovzdajte účtovníkovi jeho zošit",
    )
    only_scheduled = (
        "{subject}: schedule {number} was issued to a customer who has no row for this point and no invoice. "
        "If they had it for a time, put their row back",
        "{subject}: rozpis {number} dostal odberateľ, ktorý k tomuto miestu nemá riadok ani faktúru. Ak ho "
        "nejaký čas užíval, vráťte jeho riadok",
    )
    undecided_advance = (
        "no known decision covers the days of this advance, so its VAT cannot be told; check the year",
        "pre obdobie tohto preddavku nie je známe rozhodnutie, preto sa nedá určiť jeho DPH; "
        "skontrolujte rok",
    )
    other_ico = (
        "this customer's last document, {number}, was issued to IČO {ico}. Another company needs a customer "
        "number of its own",
        "posledný doklad tohto odberateľa ({number}) bol vystavený na IČO {ico}. Iná firma musí mať vlastné "
        "číslo odberateľa",
    )
    other_year = (
        "is the day of payment in another year; check the year",
        "je to deň platby v inom roku; skontrolujte rok",
    )
