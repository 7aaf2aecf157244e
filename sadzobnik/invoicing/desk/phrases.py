"""What the desk says."""

from sadzobnik.domain.basics.messages import Catalogue


class Desk(Catalogue):
    no_input = (
        "holds neither the operator's details, nor levies, nor a rulebook, nor a point",
        "neobsahuje údaje prevádzkovateľa, odvody, pravidlá ani odberné miesto",
    )
    not_xlsx = "save the workbook as .xlsx first", "zošit najprv uložte vo formáte .xlsx"
