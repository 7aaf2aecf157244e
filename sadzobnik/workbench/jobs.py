"""Long work in the background, with its progress."""

from collections.abc import Callable
from concurrent.futures import Future, wait
from threading import Thread
from time import monotonic
from typing import Generic, TypeVar

from sadzobnik import InputError
from sadzobnik.domain.basics.messages import Catalogue

from .phrases import Trouble

T = TypeVar("T")
# Told the stage, how much of it is done, and how much there is.
Progress = Callable[[Catalogue, int, int], None]


class Job(Generic[T]):
    def __init__(self, stage: Catalogue, work: Callable[[Progress], T]) -> None:
        self.progress = stage, 0, 0
        # Set when its inputs have changed. The work then stops at its next report of progress.
        self.is_obsolete = False
        self._began = monotonic()
        self._future: Future[T] = Future()
        # A daemon, so that Ctrl+C need not wait for it. The ledger survives a killed run.
        Thread(target=self._run, args=[work], daemon=True).start()

    def ends_within(self, seconds: float) -> bool:
        return bool(wait([self._future], seconds).done)

    def ends_in_its_first(self, seconds: float) -> bool:
        """So that work which takes long holds up only the page that began it."""
        return self.ends_within(max(self._began + seconds - monotonic(), 0))

    def result(self) -> T:
        """Raises what the work raised."""
        return self._future.result()

    def _run(self, work: Callable[[Progress], T]) -> None:
        try:
            self._future.set_result(work(self._advance))
        except BaseException as error:
            self._future.set_exception(error)

    def _advance(self, stage: Catalogue, done: int, count: int) -> None:
        if self.is_obsolete:
            raise InputError(Trouble.obsolete())
        self.progress = stage, done, count
