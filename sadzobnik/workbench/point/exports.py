"""A point's meter files, each with the answers that were given about it."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from attrs import define, evolve, field

from sadzobnik import InputError
from sadzobnik.domain.basics.messages import Message
from sadzobnik.meters import MeterData, MeterOptions, joined, read_meters
from sadzobnik.reports.meters import Summary, summarise

from .. import questions
from ..questions import Answer, Question

# These bear on the readings that the files give together, so they count only while every file has them.
_OF_ALL = ("nt", "allow_implausible")
Part = MeterData | InputError


@define(eq=False)
class Exports:
    """An answer never settles a file that it was not given for: another portal may mean another unit."""

    paths: dict[str, Path] = field(factory=dict)
    # Fields of MeterOptions, by the file's name.
    _answers: dict[str, dict[str, Any]] = field(factory=dict)
    _read: tuple[object, dict[str, Part]] | None = None

    def add(self, path: Path) -> None:
        """Portals give every export one name, so only the same content is the same file."""
        name, count = path.name, 1
        while name in self.paths and self.paths[name].read_bytes() != path.read_bytes():
            name = f"{path.stem} ({(count := count + 1)}){path.suffix}"
        self.paths[name] = path.rename(path.with_name(name))

    def remove(self, name: str) -> None:
        self.paths.pop(name, None)
        self._answers.pop(name, None)

    def answer(self, names: Iterable[str], option: str, answer: str) -> None:
        for name in self.paths.keys() & (self.paths if option in _OF_ALL else names):
            self._answers[name] = questions.answered(self._answers.get(name, {}), option, answer)

    def answers(self) -> list[Answer]:
        files: dict[Answer, list[str]] = {}
        for name in self.paths:
            for each in questions.given(self._answers.get(name, {})):
                files.setdefault(each, []).append(name)
        return [evolve(each, files=names) for each, names in files.items()]

    @property
    def state(self) -> dict[str, tuple[Path, dict[str, Any]]]:
        return {name: (path, self._answers.get(name, {})) for name, path in list(self.paths.items())}

    def sound(self) -> "Exports":
        """Without the files that cannot be read."""
        read = [name for name, part in self._parts().items() if isinstance(part, MeterData)]
        return evolve(self, paths={name: self.paths[name] for name in read})

    def summaries(self) -> list[Summary]:
        return summarise(self.data())

    def ids(self) -> list[str]:
        parts = (part for part in self._parts().values() if isinstance(part, MeterData))
        return list(joined(parts, MeterOptions()).ids)

    def faults(self) -> list[InputError]:
        """Of the files that cannot be read at all."""
        return [part for part in self._parts().values() if isinstance(part, InputError)]

    def data(self) -> MeterData:
        for fault in self.faults():
            raise InputError(fault.message, fault.place, fault.file)
        parts = [part for part in self._parts().values() if isinstance(part, MeterData)]
        given = {
            option: {self._answers.get(name, {}).get(option) for name in self.paths} for option in _OF_ALL
        }
        agreed: dict[str, Any] = {option: one.pop() for option, one in given.items() if len(one) == 1}
        whole = joined(parts, MeterOptions(**{option: value for option, value in agreed.items() if value}))
        return evolve(whole, warnings=tuple(warning for part in parts for warning in part.warnings))

    def addressed(self, asked: list[Question]) -> list[Question]:
        """Each question with the files that leave it open."""
        raised = {name: _left_open(part) for name, part in self._parts().items()} if asked else {}
        return [
            each
            if each.option in _OF_ALL
            else evolve(each, files=[name for name in raised if each.option in raised[name]] or [*raised])
            for each in asked
        ]

    def _parts(self) -> dict[str, Part]:
        asked = self.state
        if not (read := self._read) or read[0] != asked:
            self._read = read = asked, {name: _part(*each) for name, each in asked.items()}
        return read[1]


def doubts_in(summaries: list[Summary]) -> tuple[list[InputError], list[Message]]:
    problems = [problem for each in summaries for problem in each.problems]
    return problems, [warning for each in summaries for warning in each.warnings]


def _part(path: Path, answers: Mapping[str, Any]) -> Part:
    try:
        return read_meters(path, evolve(MeterOptions(**answers), nt=None))
    except InputError as error:
        return error


def _left_open(part: Part) -> set[str]:
    errors, warnings = ([part], []) if isinstance(part, InputError) else doubts_in(summarise(part))
    return {each.option for each in questions.raised_by([*errors, *warnings])}
