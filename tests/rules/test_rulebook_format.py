"""Stored rulebooks hold these kinds and keys, so none may go or change. Running this file pins new ones."""

from pathlib import Path

from sadzobnik import analyst
from sadzobnik.analyst.describing import keys_in
from sadzobnik.rules.kinds import KINDS
from sadzobnik.rules.reading.rates import Abolished, Rate
from sadzobnik.rules.reading.rulebook import Heading

PINNED = Path(__file__).with_name("promised-keys.txt")


def lines(owner, keys):
    """A line for each choice or unit, so that adding one breaks no promise."""
    for key in keys:
        need = "required" if key.required else f"default={key.default}"
        line = " ".join(filter(None, (f"{owner}.{key.name}", need, key.many, key.takes)))
        allowed = ["..".join(key.allowed)] if key.takes == "count" else key.allowed or [""]
        yield from (f"{line} {each}".rstrip() for each in allowed)
        yield from lines(f"{owner}.{key.name}", key.keys)


def promises():
    for owner, cls in {"heading": Heading, "sadzby": Rate, "abolished": Abolished, **KINDS}.items():
        yield owner
        yield from lines(owner, keys_in(cls))


def test_no_kind_or_key_is_gone_or_changed():
    assert set(PINNED.read_text("utf-8").splitlines()) - set(promises()) == set()


def test_a_new_key_of_an_old_kind_is_optional():
    pinned = {line.split()[0] for line in PINNED.read_text("utf-8").splitlines()}
    required = {line.split()[0] for line in promises() if " required " in line}
    assert [key for key in required - pinned if key.rpartition(".")[0] in pinned] == []


def test_every_kind_describes_itself_in_both_languages():
    assert all(vars(cls)["SK"] for cls in KINDS.values())
    assert all(vars(cls)["__doc__"] for cls in KINDS.values())
    assert analyst.kinds().text("sk") != analyst.kinds().text("en")


if __name__ == "__main__":
    PINNED.write_text("\n".join(promises()) + "\n", "utf-8")
