"""What a working folder holds."""

from pathlib import Path

SETTINGS, LEVIES, WORKBOOK, RULES, METERS = "operator.toml", "levies.toml", "sustava.xlsx", "rules", "meters"
# The made-up files that `init` writes.
TEMPLATES = Path(__file__).with_name("templates")


def files_in(folder: Path) -> list[Path]:
    """Without what the system and Excel leave there."""
    found = (path for path in sorted(folder.rglob("*")) if path.is_file())
    return [path for path in found if not any(map(_is_litter, path.relative_to(folder).parts))]


def _is_litter(name: str) -> bool:
    return name[0] in ".~" or name.lower() in ("desktop.ini", "thumbs.db")
