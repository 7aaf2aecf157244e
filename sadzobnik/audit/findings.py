"""What a replay finds."""

from collections.abc import Iterator, Mapping
from typing import Any, Literal

from attrs import frozen

from sadzobnik.domain.basics.messages import Language, Message

from .phrases import Found

Check = Literal["seal", "arithmetic", "recomputation"]
Place = tuple[str | int, ...]
Fault = tuple[Place, Message]
ABSENT: Any = object()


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
