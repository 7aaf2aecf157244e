"""What the commands say of their own arguments."""

from sadzobnik.domain.basics.messages import Catalogue


class Usage(Catalogue):
    period_twice = "give either --period, or --from and --to", "zadajte buď --period, alebo --from a --to"
    half_a_period = "is missing; --from and --to go together", "chýba; --from a --to sa zadávajú spolu"
    not_a_choice = (
        "{value} is not name=choice, such as prekrocenie=banded",
        "{value} nemá tvar názov=voľba, napríklad prekrocenie=banded",
    )
    overwrites_input = (
        "would overwrite an input file; name another",
        "výstup by prepísal vstupný súbor; zadajte iný názov",
    )
    warning = "Warning: {text}", "Upozornenie: {text}"
