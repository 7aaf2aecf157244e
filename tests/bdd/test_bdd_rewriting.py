"""What a free step stands for is shown, can take its place, and can be insisted on."""

import pytest

FREE = """\
# Poznámka zostáva.
Scenár: Voľne
\tPokiaľ malá domácnosť v sieti hydro-gen má od 1. januára 2026 sadzbu D2
\t# aj táto
\tA they used 2,500 kWh in 2026

\tKeď sa vyfakturuje rok 2026
\tTak za straty zaplatí 18,67 €
"""
LISTED = """\
# Poznámka zostáva.
Scenár: Voľne
\tPokiaľ odberné miesto v sústave hydro-gen má sadzbu D2 od 1. 1. 2026
\tA sadzba je určená pre domácnosť
\t# aj táto
\tA odber za rok 2026 je 2 500 kWh počas zmluvy

\tKeď sa vyfakturuje rok 2026
\tTak položka straty je 18,67 €
"""


@pytest.mark.parametrize(
    ("encoding", "newline"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("cp1250", "\r\n"), ("utf-16", "\r\n")]
)
def test_a_rewritten_file_keeps_all_else_and_passes_as_exact(feature, cli, encoding, newline):
    path = feature(FREE, encoding=encoding, newline=newline)
    refused = cli("scenarios", path, "--exact")
    assert (refused.code, refused.out.count("nie je v zozname")) == (1, 3)
    result = cli("scenarios", path, "--rewrite", "--exact")
    assert (result.code, "prepísané kroky: 3" in result.out) == (0, True)
    assert path.read_bytes() == LISTED.replace("\n", newline).encode(encoding)


def test_the_meaning_is_shown_when_asked_in_the_report_and_on_a_failure(feature, cli, tmp_path):
    assert "položka" not in cli("scenarios", feature(FREE)).out
    verbose = cli("scenarios", feature(FREE), "-v", "--html", page := tmp_path / "a.html").out
    failed = cli("scenarios", feature(FREE.replace("18,67", "1"))).out
    assert "  > Tak za straty zaplatí 1 €\n  = položka straty je 1 €\n" in failed
    for out in (verbose, failed):
        assert "= sadzba je určená pre domácnosť" in out
        assert "vynechané slová: malá" in out
    assert ">malá</del>" in page.read_text(encoding="utf-8")
    assert "= položka straty je 18,67 €" in page.read_text(encoding="utf-8")


def test_an_outline_keeps_its_columns_and_a_table_its_step(feature, cli):
    path = feature("""
        Scenario Outline: A
          Given the site is on X2 in hydro-gen from 2026 with an MRK of 500 kW
            | RK        | 400 kW |
            | RK months | 12     |
          When they ask for an RK of <kW> kW from May 2026
          Then the request is <answer>
          Examples:
            | kW  | answer      |
            | 500 | approved    |
            | 600 | turned down |
    """)
    result = cli("scenarios", path, "--rewrite")
    assert result.code == 0, result.out
    assert "a.feature:6: left as it is" in result.out
    assert "  And the contract has:\n    | RK " in path.read_text()
    assert "When the customer asks for an RK of <kW> kW from 2026-05-01\n" in path.read_text()
