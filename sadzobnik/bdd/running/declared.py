"""The charges that a scenario's rulebooks declare, found before it runs so that its steps can be read."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from pytest_bdd.parser import Step

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.trace.phrases import Code

from ..language.grammar import recognise
from ..language.vocabulary import Prices
from .features import FeatureFile
from .shelf import Shelf


def declared_for(steps: Iterable[Step], shelf: Shelf, folder: Path | None) -> tuple[Code, ...]:
    """Paths are relative to `folder`, and are not followed without one. A faulty rulebook declares none."""
    folders, texts = [], []
    with suppress(InputError):
        for step, listed in ((step, recognise(step.name)) for step in steps):
            if listed and listed.form.phrase is Prices.rulebook and step.docstring:
                texts.append(step.docstring)
            elif listed and listed.form.phrase is Prices.rulebooks and folder:
                folders.append(shelf.admitted(folder, str(listed.values()["path"])))
        return shelf.charges(tuple(folders), tuple(texts))
    return ()


def declared_in_file(file: FeatureFile, shelf: Shelf, folder: Path | None) -> tuple[Code, ...]:
    scenarios = [case.template.render(case.row).steps for case in file.cases] or [file.steps()]
    return tuple(code for steps in scenarios for code in declared_for(steps, shelf, folder))
