"""The headings and sentences of a correction, as text and as a page."""

from sadzobnik.domain.basics.messages import Catalogue


class Corrected(Catalogue):
    heading = "Correction of the invoice", "Oprava faktúry za distribúciu"
    title = "Correction: {id}", "Oprava fakturácie: {id}"
    nothing = (
        "Nothing to correct: every line is as it was billed.",
        "Niet čo opravovať: všetky položky sú správne.",
    )
    due = "Correct", "Správne"
    all_lines = "All lines, without VAT", "Všetky položky bez DPH"
    to_pay = "To pay, with VAT", "Doplatok s DPH"
    to_refund = "To refund, with VAT", "Preplatok s DPH"
    causes = "Why", "Dôvod opravy"
    lines = "Lines that change", "Opravené položky"
    calculation = "Calculation", "Výpočet"
