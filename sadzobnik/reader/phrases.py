"""What the reading of a decision says."""

from sadzobnik.domain.basics.messages import Catalogue


class Unfit(Catalogue):
    not_plain_text = (
        "is a Word file or an archive; give the decision as a PDF or as plain text (.txt)",
        "je dokument Wordu alebo archív; rozhodnutie zadajte ako PDF alebo ako obyčajný text (.txt)",
    )
    needs_pdf = (
        'is a PDF; to read one, install the extra `pdf`, or pip install "pypdf[crypto]"',
        'na čítanie PDF treba doplnok `pdf`; nainštalujete ho aj príkazom pip install "pypdf[crypto]"',
    )
    bad_pdf = "is a damaged PDF ({cause})", "súbor PDF je poškodený ({cause})"
    locked = (
        "is an encrypted PDF that needs a password; save a copy without one",
        "súbor PDF je zašifrovaný a chránený heslom; uložte si kópiu bez hesla",
    )
    long_text = "has more than the limit of {most} characters", "počet znakov prekračuje limit {most}"
    long_pdf = "has more than the limit of {most} pages", "počet strán prekračuje limit {most}"
    scanned = (
        "has no text on {empty} of its {pages} pages; a scanned decision needs text recognition (OCR) first",
        "na väčšine strán nie je text ({empty} z {pages}); sken treba najprv previesť na text (OCR)",
    )
    no_numbers = (
        "holds no number; a scanned decision needs text recognition (OCR) first",
        "neobsahuje žiadne číslo; naskenované rozhodnutie treba najprv previesť na text (OCR)",
    )
    not_a_decision = (
        "is not a price decision of ÚRSO on electricity distribution: it lacks a decision's number "
        "or tariffs",
        "nie je cenovým rozhodnutím ÚRSO o distribúcii elektriny: chýba v ňom číslo rozhodnutia alebo tarify",
    )
    no_template = (
        "cannot be read against {number}, whose own PDF or text does not lie beside its rulebook",
        "nedá sa porovnať s {number}, lebo pri jeho pravidlách nie je jeho PDF ani text",
    )


class Change(Catalogue):
    """By the kinds of item in a review."""

    reworded = "Its wording differs from {like} {was}.", "Znenie sa líši od {like} {was}."
    added = "{like} has no such clause.", "V {like} takéto ustanovenie nie je."
    dropped = "{like} {was} is not in this decision.", "Ustanovenie {was} z {like} v tomto rozhodnutí nie je."
    figure = (
        "Its wording is the same, but something is in doubt.",
        "Znenie je rovnaké, no niečo treba overiť.",
    )


class Frame(Catalogue):
    """The parts of a decision that have no number."""

    opening = "(the opening)", "(úvod výroku)"
    closing = "(the closing)", "(záver výroku)"
    cancelling = "(the cancellation)", "(zrušovacia veta)"


class Field(Catalogue):
    """By the keys of a rulebook's heading."""

    number = "the decision's number", "číslo rozhodnutia"
    sustava = "the network's name", "názov sústavy"
    operator = "the operator", "prevádzkovateľ"
    first = "the first day", "prvý deň platnosti"
    to = "the last day", "posledný deň platnosti"


class Doubt(Catalogue):
    not_stated = "Not found in the text: {what}.", "V texte sa nenašiel údaj: {what}."
    not_whole = (
        "The text lacks the word „rozhodol“ or the reasons, so it may not be whole.",
        "V texte chýba slovo „rozhodol“ alebo odôvodnenie, preto nemusí byť úplný.",
    )
    unread_pages = (
        "These pages are pictures with no text, and were not read: {pages}.",
        "Tieto strany sú obrázky bez textu, preto sa nečítali: {pages}.",
    )
    amendment = (
        "It changes {number} and has no {parts}. If those stay in force, do not use this file: copy the new "
        "figures into a rulebook that `amends` the earlier one.",
        "Mení {number} a neobsahuje {parts}. Ak tieto časti platia ďalej, tento súbor nepoužite: nové údaje "
        "prepíšte do pravidiel, ktoré doterajšie menia kľúčom `amends`.",
    )
    draft = "Its title calls it a draft.", "Podľa nadpisu ide o návrh."
    passed_over = (
        "It was read against {like}, and not against your {number}, which differs in these rules: {rules}.",
        "Čítalo sa podľa {like}, a nie podľa vašich pravidiel {number}, ktoré sa líšia v týchto: {rules}.",
    )
    falling = (
        "The surcharge {value} % is higher than that of the next, worse power factor.",
        "Prirážka {value} % je vyššia než pri nasledujúcom, horšom účinníku.",
    )
    annex = (
        "An annex, a correction or a note about rates follows the reasons, and was not read.",
        "Za odôvodnením je príloha, oprava alebo poznámka o sadzbách, ktorá sa nečítala.",
    )
    cancels_elsewhere = (
        "It cancels {number}, which is of another network. That is left out of the rulebook.",
        "Ruší {number}, ktoré patrí inej sústave. Do pravidiel sa to neprenáša.",
    )
    cancels_on = (
        "It cancels {number} as of {day}, but the rulebook ends that one on the eve of its own first day.",
        "Ruší {number} k {day}, no podľa pravidiel sa to končí až deň pred začiatkom nového rozhodnutia.",
    )
    new_network = (
        "No known rulebook is this operator's, so it gets a new network, {sustava}. Points of "
        "{known} will not "
        "be billed under it.",
        "Žiadne známe pravidlá nepatria tomuto prevádzkovateľovi, preto vzniká nová sústava "
        "{sustava}. Miesta "
        "sústavy {known} sa podľa neho fakturovať nebudú.",
    )
    other_site = (
        "It is for {site}, and {like} is for other premises. Check that it is of the network {sustava}.",
        "Platí pre {site}, kým {like} pre inú prevádzku. Overte, či patrí sústave {sustava}.",
    )
    unusable = (
        "The rulebook cannot be used as it was read: {fault}",
        "Pravidlá sa v tejto podobe nedajú použiť: {fault}",
    )
    conflict = (
        "One figure is printed with several values: {values}.",
        "Jeden údaj je uvedený s rôznymi hodnotami: {values}.",
    )
    echo = (
        "It has {value}, but the rulebook has one figure for this and for {clause}, which has {other}.",
        "Uvádza {value}, no pravidlá majú jeden údaj preň aj pre ustanovenie {clause}, kde je {other}.",
    )
    misprint = (
        "It prints {printed}, as {like} does. The rulebook of that one has {value} in its place.",
        "Uvádza {printed}, rovnako ako {like}. V jeho pravidlách je namiesto toho {value}.",
    )
    far_off = (
        "{value} is far from the earlier {before}; check the decimal comma.",
        "Hodnota {value} sa veľmi líši od doterajšej {before}; overte desatinnú čiarku.",
    )
    unclear = (
        "{printed} stands in the figure's place, but may be read in more than one way.",
        "Na mieste údaja je {printed}, čo sa nedá prečítať jednoznačne.",
    )
    other_unit = (
        "Mind the unit: the blank is in {unit}, and the changed words name another.",
        "Pozor na jednotku: údaj sa dopĺňa v {unit}, no zmenené znenie uvádza inú.",
    )
    other_stars = (
        "The star of a footnote has come, gone or moved.",
        "Hviezdička poznámky pribudla, zmizla alebo je inde.",
    )
    longer = (
        "{value} has more decimal places than {before} had; check that it is no footnote's mark.",
        "{value} má viac desatinných miest než {before}; overte, či nejde o odkaz na poznámku.",
    )
    guessed = (
        "{key} = {value} was read where a figure typed into the earlier rulebook stood; check that the "
        "place is its own.",
        "{key} = {value} sa čítalo z miesta, kde stál údaj ručne zadaný do doterajších pravidiel; overte, "
        "či mu toto miesto patrí.",
    )
    other_number = "It has {value} in place of {before}.", "Namiesto {before} uvádza {value}."
    moved = "It stands under another heading than {was} did.", "Je pod iným nadpisom než pôvodné {was}."
    stale_reference = (
        "Cross-references in {citing} still name {cited}, though those clauses have new numbers.",
        "Odkazy v {citing} stále uvádzajú {cited}, hoci tieto ustanovenia majú nové čísla.",
    )
    rate_gone = "Rate {name} is gone.", "Sadzba {name} zanikla."
    rate_new = (
        "Rate {name} is new. Its prices were not read.",
        "Sadzba {name} je nová. Jej ceny sa nepodarilo prečítať.",
    )
    rate_like = (
        "Rate {name} is new. Its prices were read as those of {like} are. Only its level's rules apply.",
        "Sadzba {name} je nová. Ceny sa čítali ako pri sadzbe {like}. Má len pravidlá svojej úrovne.",
    )
    unused_bands = (
        "It has a table of power factors, which no rule takes.",
        "Obsahuje tabuľku účinníkov, ktorú nepoužíva žiadne pravidlo.",
    )


class Note(Catalogue):
    """In the rulebook's comments, and in the report."""

    read_from = (
        "Read from the decision's text, against {like}. Each figure says where it was found. Fill "
        "in any {blank}.",
        "Prečítané z textu rozhodnutia podľa vzoru {like}. Pri údajoch je ich zdroj. Doplňte "
        "prípadné {blank}.",
    )
    how_to_settle = (
        'Nothing is billed while an item is "open". Read its clause, and then set `settled` to\n'
        '"agrees" if the rates and rules, as this file leaves them, say what the clause says;\n'
        '"mended" once you have added, changed or removed a rule for it;\n'
        '"unenforced" if no rule can say it. The invoices of the rates in `applies_to` then warn of it.',
        'Kým je niektorá položka "open", nič sa nefakturuje. Prečítajte si ustanovenie a do '
        "`settled` napíšte\n"
        '"agrees", ak mu sadzby a pravidlá v podobe podľa tohto súboru zodpovedajú;\n'
        '"mended", keď ste preň pridali, zmenili alebo odstránili pravidlo;\n'
        '"unenforced", ak ho žiadne pravidlo nevyjadrí. Faktúry sadzieb z `applies_to` naň potom upozornia.',
    )
    in_clause = "{clause}", "{clause}"
    on_page = "{clause}, page {page}", "{clause}, strana {page}"
    page = "Page {page}", "Strana {page}"
    was = "; was {value}", "; doteraz {value}"
    blank = "{clause}; was {before}", "{clause}; doteraz {before}"
    perhaps = "{clause}; was {before}, now perhaps {value}", "{clause}; doteraz {before}, teraz možno {value}"
    typed = "{clause}; typed in the review", "{clause}; zadané pri posúdení"
    fee = "or the other prices that it has", "alebo iné ceny, ktoré sadzba má"
    before = "Before: {words}", "Doteraz: {words}"
    whole = "In full: „{words}“", "Celé znenie: „{words}“"
    new_words = "What is new: „{words}“", "Nové je: „{words}“"
    hanging = "Rules that hang on it: {keys}", "Závisia od neho: {keys}"
    removed = "The rulebook drops: {keys}", "Z pravidiel sa vypúšťa: {keys}"
    blanks = "Left blank: {keys}", "Nevyplnené: {keys}"


class Told(Catalogue):
    decision = "{number}, {operator} (network {sustava})", "{number}, {operator} (sústava {sustava})"
    days = "In force from {first} to {last}.", "Platí od {first} do {last}."
    like = (
        "Read against {number}, with which it shares {percent} % of its wording.",
        "Prečítané podľa vzoru {number}; znenie sa zhoduje na {percent} %.",
    )
    figures = "Figures read: {read}, left blank: {blank}.", "Prečítané údaje: {read}, nevyplnené: {blank}."
    renumbered = "Renumbered: {moves}.", "Prečíslované: {moves}."
    limits = "Changed limits and shares", "Zmenené hranice a podiely"
    to_review = "To review", "Na posúdenie"
    new_text = "This decision", "Toto rozhodnutie"
    open_items = (
        "Items to review: {count}. The rulebook bills nothing until each is settled in its file.",
        "Položky na posúdenie: {count}. Kým ich v súbore neuzavriete, podľa týchto pravidiel sa nefakturuje.",
    )
    keep_beside = (
        "Keep the decision beside the rulebook as {name}. It is then checked against it, and quoted.",
        "Rozhodnutie uložte k pravidlám ako {name}. Budú sa s ním porovnávať a citovať ho.",
    )
    nothing_open = (
        "Every clause was found, and only figures differ. There is nothing to review.",
        "Našli sa všetky ustanovenia a líšia sa len údaje. Nie je čo posudzovať.",
    )
    known = (
        "Items to review: {count}. A rulebook of this number is there already, and two cannot be "
        "used together.",
        "Položky na posúdenie: {count}. Pravidlá s týmto číslom už existujú a dvoje sa naraz použiť nedajú.",
    )


def field_of(key: str) -> Field:
    return Field.first if key == "from" else Field[key]
