"""The work in hand: a few computations that run, and a bounded number that wait their turn."""

from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from threading import Lock, Thread

from attrs import define, field

Work = Callable[[], bytes]


@define
class Queue:
    """Unlike a thread pool, it forgets work that is cancelled, and its threads never hold up an exit."""

    most_running: int
    most_waiting: int
    running: int = field(default=0, init=False)
    _arriving: int = field(default=0, init=False)
    _waiting: dict[Future[bytes], Work] = field(factory=dict, init=False)
    _lock: Lock = field(factory=Lock, init=False)

    @property
    def waiting(self) -> int:
        return len(self._waiting) + self._arriving

    @property
    def full(self) -> bool:
        return self.running + self.waiting >= self.most_running + self.most_waiting

    @contextmanager
    def place_held(self) -> Iterator[None]:
        """For a request whose body is still arriving, and already takes memory."""
        with self._lock:
            self._arriving += 1
        try:
            yield
        finally:
            with self._lock:
                self._arriving -= 1

    def submit(self, work: Work) -> Future[bytes] | None:
        """`None` if there is no room."""
        future: Future[bytes] = Future()
        with self._lock:
            if self.full:
                return None
            if self.running < self.most_running:
                Thread(target=self._work, args=((future, work),), daemon=True).start()
                self.running += 1
            else:
                self._waiting[future] = work
        future.add_done_callback(self._forget)
        return future

    def _forget(self, future: Future[bytes]) -> None:
        with self._lock:
            self._waiting.pop(future, None)

    def _work(self, job: tuple[Future[bytes], Work] | None) -> None:
        while job:
            future, work = job
            if future.set_running_or_notify_cancel():
                try:
                    future.set_result(work())
                except BaseException as error:
                    future.set_exception(error)
            job = self._next()

    def _next(self) -> tuple[Future[bytes], Work] | None:
        with self._lock:
            for future in self._waiting:
                return future, self._waiting.pop(future)
            self.running -= 1
            return None
