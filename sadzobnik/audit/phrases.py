"""What a replay says."""

from sadzobnik.domain.basics.messages import Catalogue


class Found(Catalogue):
    unsealed = "is {found}, but was sealed as {sealed}", "je {found}, no zapečatené bolo {sealed}"
    bad_seal = "is missing or damaged", "chýba alebo je poškodená"
    bad_checksum = "does not match the record", "nezodpovedá záznamu"
    malformed = "is not in the record's format: {cause}", "nie je vo formáte záznamu: {cause}"
    wrong_step = "is {found}, but its operands give {due}", "je {found}, no z operandov vychádza {due}"
    wrong_unit = "is in a unit that its operands do not give", "má jednotku, ktorá z operandov nevychádza"
    impossible = "is not a step that can be computed", "nie je krok, ktorý sa dá vypočítať"
    not_its_trace = "is {found}, but its trace ends in {due}", "je {found}, no výsledok výpočtu je {due}"
    not_cents = "is not rounded to euro cents", "nie je zaokrúhlené na centy"
    not_the_sum = "is {found}, but the lines add up to {due}", "je {found}, no súčet riadkov je {due}"
    differs = "is {found}, but recomputes to {due}", "je {found}, no po prepočte vychádza {due}"
    surplus = "is {found}, but the recomputation has none", "je {found}, no v prepočte nie je"
    lacking = "lacks what the recomputation has: {due}", "chýba to, čo je v prepočte: {due}"
    figure = "is {found}, but the rulebook says {due}", "je {found}, no pravidlá uvádzajú {due}"
    not_recomputed = "cannot be recomputed: {cause}", "nedá sa prepočítať: {cause}"
    absent = "(absent)", "(chýba)"

    record_changed = "The record was changed after it was made.", "Záznam bol po vytvorení zmenený."
    engine_changed = (
        "The engine changed: the record is from {then}, and this is {now}.",
        "Zmenil sa program: záznam je z verzie {then}, toto je verzia {now}.",
    )
    rulebook_changed = (
        "The rulebook of {number} changed after the record was made.",
        "Pravidlá rozhodnutia {number} sa od vytvorenia záznamu zmenili.",
    )
    rulebook_absent = (
        "The rulebook of {number} is not loaded; name its folder with --rules.",
        "Pravidlá rozhodnutia {number} nie sú načítané; zadajte ich priečinok cez --rules.",
    )
    rulebook_added = (
        "The rulebook of {number} was added after the record was made.",
        "Pravidlá rozhodnutia {number} pribudli po vytvorení záznamu.",
    )
    unexplained = (
        "The seal, the rulebooks and the engine's version all match, so either the record was changed "
        "and sealed again, or this is another build of the engine.",
        "Pečať, pravidlá aj verzia programu sedia, takže záznam bol buď zmenený a znovu zapečatený, "
        "alebo ide o iné zostavenie programu.",
    )

    not_a_record = (
        "is not a record; records are what bill, settle, traction and batch write as JSON",
        "nie je záznam; záznamy vytvárajú príkazy bill, settle, traction a batch vo formáte JSON",
    )
    no_records = "holds no record", "neobsahuje žiadny záznam"
    line = "line {number}", "riadok {number}"
    same = "recomputes to the same result", "po prepočte vychádza rovnako"
    not_same = "DOES NOT REPLAY", "NESÚHLASÍ"
    more = "and {count} more", "a ďalšie ({count})"
    summary = (
        "Records replayed: {count}; the same: {same}; different: {different}.",
        "Prepočítané záznamy: {count}; zhodné: {same}; odlišné: {different}.",
    )
    skipped = (
        "Points that were not billed, and so have no record: {count}.",
        "Miesta, ktoré neboli vyfakturované, a preto nemajú záznam: {count}.",
    )
