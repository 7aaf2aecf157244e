import re
import tomllib
from collections import Counter
from importlib import import_module
from pathlib import Path
from string import Formatter

import pytest

from sadzobnik import Rulebooks
from sadzobnik.domain.basics.messages import Catalogue
from sadzobnik.domain.vyklad import CHOICES

ROOT = Path(__file__).parents[1]
FOLDERS = {"sadzobnik": "sadzobnik", "domain": "sadzobnik.domain", "rules": "sadzobnik.rules"}


def modules():
    for folder, package in FOLDERS.items():
        for path in (ROOT / folder).rglob("*.py"):
            yield ".".join([package, *path.relative_to(ROOT / folder).with_suffix("").parts])


def test_every_package_is_listed_for_the_wheel():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]
    assert {module.rpartition(".")[0] for module in modules()} == set(listed)


def test_both_languages_of_every_phrase_take_the_same_values():
    for module in modules():
        if "phrases" in module or ".domain." in module:
            import_module(module.removesuffix(".__init__"))
    phrases = [phrase for catalogue in Catalogue.__subclasses__() for phrase in catalogue]
    assert len(phrases) > 300
    for phrase in phrases:
        english, slovak = (
            {name for _, name, _, _ in Formatter().parse(text) if name} for text in (phrase.en, phrase.sk)
        )
        assert english == slovak, phrase


@pytest.fixture(scope="module")
def interpretations():
    return read("docs/reference/interpretations.md")


def test_the_docs_list_every_interpretation(interpretations):
    words = [word for name, choices in CHOICES.items() for word in (name, *choices)]
    assert [word for word in words if f"`{word}`" not in interpretations] == []


def test_the_docs_list_every_correction(interpretations):
    books = Rulebooks.load().books.values()
    corrected = {".".join(f.key.split(".")[:2]) for book in books for f in book.figures if f.evidence}
    assert corrected
    assert [key for key in corrected if key not in interpretations] == []


def test_the_readme_counts_the_clauses_as_the_registers_do():
    rulebooks = Rulebooks.load()
    counts = Counter(
        clause.status for number in rulebooks.books for clause in rulebooks.register(number).values()
    )
    said = re.search(r"(\d+) are enforced and (\d+) enforced in part.*; (\d+) more", read("README.md"))
    assert list(map(int, said.groups())) == [counts["enforced"], counts["in_part"], counts["dormant"]]


def test_every_link_in_the_docs_leads_somewhere():
    broken = []
    for page in [*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md"), *ROOT.glob("ADR/*.md")]:
        for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", read(page)):
            target = page.parent / name if name else page
            if not target.exists() or (anchor and anchor not in anchors(read(target))):
                broken.append(f"{page.name}: {name}#{anchor}")
    assert broken == []


def read(path):
    return (ROOT / path).read_text(encoding="utf-8")


def anchors(text):
    headings = re.findall(r"^#+ (.*)", text, re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]
