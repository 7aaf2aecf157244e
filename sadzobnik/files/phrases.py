"""What can be wrong with a file, in words."""

from sadzobnik.domain.messages import Catalogue


class Say(Catalogue):
    unreadable = "cannot be read: {cause}", "nedá sa prečítať: {cause}"
    unwritable = "cannot be written: {cause}", "nedá sa zapísať: {cause}"
    too_large = "is larger than the limit of {megabytes} MB", "je väčší ako limit {megabytes} MB"
    too_deep = "is nested deeper than the limit of {depth}", "má viac úrovní vnorenia ako limit {depth}"
    not_text = "is not text in UTF-8, UTF-16 or Windows-1250", "nie je text v UTF-8, UTF-16 ani Windows-1250"
    empty = "is empty", "je prázdny"
    bad_syntax = "is not valid {syntax}: {cause}", "nie je platný {syntax}: {cause}"
    repeated_key = "has the key {key} twice", "obsahuje kľúč {key} dvakrát"
    newer_format = (
        "is in format {found}, and this release reads format {known}",
        "je vo formáte {found}, no toto vydanie číta formát {known}",
    )
    not_a_folder = "is not a folder of rulebooks", "nie je priečinok s pravidlami"
    no_rulebooks = "holds no .toml rulebook", "neobsahuje žiadne pravidlá .toml"
    same_number = "{number} is already defined in {other}", "{number} už je definované v {other}"
    extends_itself = "{number} ends up extending itself", "{number} v konečnom dôsledku rozširuje samo seba"
