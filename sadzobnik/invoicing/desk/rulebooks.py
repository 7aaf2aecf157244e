"""The folder's own rulebooks, and what a new file would do to them."""

from collections.abc import Mapping
from os import PathLike
from pathlib import Path

from sadzobnik import InputError, RulebookError, Rulebooks
from sadzobnik.files.documents import read_document
from sadzobnik.files.rulebook_sources import TEXT_OF_DECISION
from sadzobnik.files.rulebooks import as_number, survey
from sadzobnik.reader import quoting

from ..folder.names import RULES

_ENDINGS = (".toml", ".toml.txt")


def rule_folders(folder: str | PathLike[str]) -> list[Path]:
    """None, if the folder has no rulebook of its own, nor the text of a shipped one."""
    has_text = any(TEXT_OF_DECISION.fullmatch(path.name) for path in Path(folder, RULES).glob("*"))
    return [Path(folder, RULES)] if has_text or _files(Path(folder)) else []


def survey_rulebooks(
    folder: str | PathLike[str], instead: Mapping[Path, Path] | None = None
) -> tuple[Rulebooks, list[RulebookError]]:
    """Those that can be used, and the faults of the others. `instead` has files in place of the folder's."""
    documents = {str(own): read_document(other) for own, other in (instead or {}).items()}
    rulebooks, faults = survey(*rule_folders(folder), documents=documents)
    return quoting(rulebooks), faults


def rulebook_like(folder: str | PathLike[str], path: Path) -> Path | None:
    """The folder's rulebook of the same decision; or an unreadable one of the same name."""
    number = _number_in(path)
    held = ((own, _number_in(own)) for own in _files(Path(folder)))
    return next((own for own, its in held if (its == number if its else own.name == path.name)), None)


def _files(root: Path) -> list[Path]:
    found = sorted((root / RULES).glob("[!.~]*"))
    return [path for path in found if path.name.lower().endswith(_ENDINGS) and path.is_file()]


def _number_in(path: Path) -> str:
    try:
        return as_number(str(read_document(path).get("number", "")))
    except InputError:
        return ""
