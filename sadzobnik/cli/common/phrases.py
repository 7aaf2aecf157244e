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
    which_point = "is a folder; name one of its points with --point", "je priečinok; miesto určte cez --point"
    needs_folder = "goes only with a folder", "zadáva sa len s priečinkom"
    one_folder = (
        "does not go with a folder, whose workbook says what the group is",
        "s priečinkom sa nezadáva; skupinu určuje jeho zošit",
    )
    contract = "{customer} from {day}", "{customer} od {day}"
    which_contract = (
        "the contracts of {id} are: {known}. Choose one with --customer, or with the period",
        "zmluvy miesta {id}: {known}. Jednu vyberte cez --customer alebo obdobím",
    )
    latest_contract = (
        "this is the last of the point's contracts ({known}); --customer chooses another",
        "použila sa posledná zo zmlúv miesta ({known}); inú vyberie --customer",
    )
    turned_down = (
        "requests that the workbook records as refused were left out; their rows: {rows}",
        "žiadosti, ktoré zošit vedie ako zamietnuté, sa vynechali; ich riadky: {rows}",
    )
    no_own_lines = (
        "the operator's own items are left out; `sadzobnik issue --dry-run` has them",
        "vlastné položky prevádzkovateľa tu nie sú; zahŕňa ich `sadzobnik issue --dry-run`",
    )
    warning = "Warning: {text}", "Upozornenie: {text}"
