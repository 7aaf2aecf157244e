"""What a replay finds, and the words for it."""

from collections.abc import Iterator, Mapping
from typing import Any, Literal

from attrs import frozen

from sadzobnik.domain.messages import Catalogue, Language, Message

Check = Literal["seal", "arithmetic", "recomputation"]
Place = tuple[str | int, ...]
ABSENT: Any = object()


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


@frozen
class Finding:
    """One thing in a record that does not hold."""

    check: Check
    # A path such as `invoices[0].lines[2].amount`, and the days, charge and figure that it leads to.
    place: str
    about: str
    message: Message

    def text(self, lang: Language = "en") -> str:
        about = f" ({self.about})" if self.about else ""
        return f"{self.place}{about}: {self.message.text(lang)}"


def finding(check: Check, record: Mapping[str, Any], place: Place, message: Message) -> Finding:
    about: dict[str, object] = {}
    inside: Any = record
    for step in place:
        try:
            inside = inside[step]
        except (LookupError, TypeError):
            break
        if isinstance(inside, dict):
            about |= {key: inside[key] for key in ("from", "code") if isinstance(inside.get(key), str)}
            if "op" in inside:
                about["figure"] = inside.get("source") or inside.get("name")
    path = "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in place).lstrip(".")
    return Finding(check, path, ", ".join(str(word)[:80] for word in about.values() if word), message)


def differences(found: object, due: object, place: Place = ()) -> Iterator[tuple[Place, Any, Any]]:
    """Each place where two JSON values differ, with what each has there."""
    if isinstance(found, dict) and isinstance(due, dict):
        for key in found | due:
            yield from differences(found.get(key, ABSENT), due.get(key, ABSENT), (*place, key))
    elif isinstance(found, list) and isinstance(due, list):
        for n in range(max(len(found), len(due))):
            one, other = (items[n] if n < len(items) else ABSENT for items in (found, due))
            yield from differences(one, other, (*place, n))
    elif type(found) is not type(due) or found != due:
        yield place, found, due


def difference(found: object, due: object) -> Message:
    """How a record departs from its recomputation."""
    if found is ABSENT:
        return Found.lacking(due=shown(due))
    return (
        Found.surplus(found=shown(found))
        if due is ABSENT
        else Found.differs(found=shown(found), due=shown(due))
    )


def shown(value: object) -> Message | str:
    if value is ABSENT:
        return Found.absent()
    text = "{…}" if isinstance(value, dict | list) else str(value)
    return text if len(text) <= 80 else text[:79] + "…"
