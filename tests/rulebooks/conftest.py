import textwrap

import pytest

HEADING = {"number": '"9001/2027/E"', "extends": '"0162/2026/E"', "from": "2027-01-01", "to": "2027-12-31"}


@pytest.fixture
def write(tmp_path):
    """Writes a rulebook that extends 0162/2026/E. A heading key is TOML text, or None to leave it out."""

    def write(body="", name="new.toml", **heading):
        keys = HEADING | {key.rstrip("_"): value for key, value in heading.items()}
        head = "".join(f"{key} = {value}\n" for key, value in keys.items() if value is not None)
        (tmp_path / name).write_text(head + textwrap.dedent(body), "utf-8")
        return tmp_path / name

    return write
