"""What can be wrong with a file, in words."""

from sadzobnik.domain.basics.messages import Catalogue, Remedy


class Cause(Catalogue):
    """Each is named as its errno."""

    ENOENT = "No such file or directory", "taký súbor ani priečinok neexistuje"
    EACCES = "Permission denied", "prístup je odopretý"
    EISDIR = "Is a directory", "je to priečinok"
    ENOSPC = "No space left on device", "na disku nie je miesto"


class Say(Catalogue):
    unreadable = "cannot be read: {cause}", "nedá sa prečítať: {cause}"
    unwritable = "cannot be written: {cause}", "nedá sa zapísať: {cause}"
    too_large = "is larger than the limit of {megabytes} MB", "veľkosť presahuje limit {megabytes} MB"
    too_deep = "is nested deeper than the limit of {depth}", "má viac úrovní vnorenia ako limit {depth}"
    not_text = "is not text in UTF-8, UTF-16 or Windows-1250", "nie je text v UTF-8, UTF-16 ani Windows-1250"
    empty = "is empty", "súbor je prázdny"
    is_table = (
        "is a table, not a TOML or JSON file. {remedy}",
        "je tabuľka, nie súbor TOML ani JSON. {remedy}",
        Remedy(
            "A list of points is billed by `sadzobnik batch`, and a meter file goes after --meter",
            "Zoznam odberných miest vyfakturuje `sadzobnik batch` a súbor z elektromera patrí za --meter",
        ),
    )
    is_json_lines = (
        "holds several JSON documents. {remedy}",
        "obsahuje viac dokumentov JSON. {remedy}",
        Remedy(
            "A list of points is billed by `sadzobnik batch`",
            "Zoznam odberných miest vyfakturuje `sadzobnik batch`",
        ),
    )
    bad_syntax = "is not valid {syntax}: {cause}", "nie je platný {syntax}: {cause}"
    bad_line = (
        "cannot read {line} ({cause}). Put text, figures with units, decimal commas and Slovak dates "
        'in straight quotes: "0,01 €/kWh"',
        "nedá sa prečítať {line} ({cause}). Text, údaje s jednotkou, desatinné čiarky a slovenské dátumy "
        'píšte do rovných úvodzoviek: "0,01 €/kWh"',
    )
    bad_key = (
        "cannot read {line}. A line is a [heading] or key = value. Keys have no diacritics, and a name "
        'with a space stands in quotes: [sadzby."D3 Aktiv"]',
        "nedá sa prečítať {line}. Riadok je [hlavička] alebo kľúč = hodnota. Kľúče sa píšu bez diakritiky "
        'a názov s medzerou patrí do úvodzoviek: [sadzby."D3 Aktiv"]',
    )
    repeated_line = (
        "{line} repeats a key or a table; write all the keys of one table together, each once",
        "{line} opakuje kľúč alebo tabuľku; kľúče jednej tabuľky píšte spolu a každý len raz",
    )
    repeated_key = "has the key {key} twice", "obsahuje kľúč {key} dvakrát"
    newer_format = (
        "is in format {found}, and this release reads format {known}",
        "je vo formáte {found}, no toto vydanie číta formát {known}",
    )
    own_rulebook_needed = (
        "the point was stored under your own rulebook {number}, which is not loaded; {remedy}",
        "odberné miesto bolo uložené s vašimi vlastnými pravidlami {number}, ktoré nie sú načítané; {remedy}",
        Remedy(
            "load it (--rules), or remove it from this key to do without it",
            "načítajte ich (--rules), alebo ich z tohto kľúča odstráňte, ak sa použiť nemajú",
        ),
    )
    not_a_folder = "is not a folder of rulebooks", "nie je priečinok s pravidlami"
    no_rulebooks = "holds no .toml rulebook", "neobsahuje žiadne pravidlá .toml"
    same_number = "{number} is already defined in {other}", "rozhodnutie {number} už je zapísané v {other}"
    extends_itself = (
        "{number} ends up extending itself",
        "rozhodnutie {number} dedí priamo alebo nepriamo samo od seba",
    )
