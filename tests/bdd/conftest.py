from textwrap import dedent

import pytest


@pytest.fixture
def feature(tmp_path):
    """Saves a feature file and gives its path."""

    def save(text, name="a.feature", encoding="utf-8", newline="\n"):
        path = tmp_path / name
        path.write_text(dedent(text).lstrip("\n"), encoding=encoding, newline=newline)
        return path

    return save


@pytest.fixture
def x2(feature, cli):
    """Runs steps, which start on line 8, after those that give an X2 point and its March."""

    def run(steps, *flags, tags=""):
        opening = f"""\
            Feature: A point
            {tags}
            Scenario: March
            Given a supply point in network hydro-gen on rate X2 since 2026-01-01
            And an MRK of 500 kW and a twelve-month RK of 400 kW
            And a reading of 120,000 kWh with a peak of 430.5 kW for March 2026
            # The steps of the test follow.
            """
        result = cli("scenarios", feature(dedent(opening) + dedent(steps).lstrip("\n")), *flags)
        result.out = result.out.replace("\u00a0", " ")
        assert result.err == ""
        return result

    return run
