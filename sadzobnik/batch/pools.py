"""Where chunks are billed: here, in local processes, or on a dask cluster. Results come in order."""

import gc
import multiprocessing
import os
import pickle
import signal
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from functools import lru_cache, partial
from itertools import chain, islice
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Thread
from typing import Any, TypeVar

from sadzobnik import version
from sadzobnik.domain.basics.errors import InputError, SadzobnikError

from .phrases import Say
from .work import Billed, Job, Task, bill_chunk

F = TypeVar("F")
Chunks = Iterable[list[Task]]
Results = Generator[Billed, None, None]

# Windows can wait for no more processes than this.
MOST_WORKERS = 61
# Chunks under way for each worker: enough to keep it busy, few enough to bound the memory.
_AHEAD = 3
# Seconds to wait for a scheduler to answer, and for a cluster that has no workers to get one.
CONNECT_SECONDS, IDLE_SECONDS = 10, 60


def locally(job: Job, chunks: Chunks, workers: int, scratch: Path) -> Results:
    """Results come back through files in `scratch`, which costs a fraction of what a pipe does."""
    chunks = iter(chunks)
    first = list(islice(chunks, workers))
    if len(first) <= 1:
        yield from (bill_chunk(job, chunk) for chunk in chain(first, chunks))
        return
    with TemporaryDirectory(dir=scratch) as name:
        folder = Path(name).resolve()
        (folder / "job").write_bytes(pickle.dumps(job))
        # Spawned, since polars does not survive a fork.
        pool = ProcessPoolExecutor(len(first), multiprocessing.get_context("spawn"), _start_worker)
        numbered = enumerate(chain(first, chunks))
        futures = (pool.submit(_bill_to_file, chunk, folder / str(number)) for number, chunk in numbered)
        try:
            for future in _ahead(futures, lambda: _AHEAD * workers):
                with (path := future.result()).open("rb") as file:
                    billed = pickle.load(file)
                path.unlink()
                yield billed
        except BrokenExecutor:
            raise InputError(Say.worker_died()) from None
        finally:
            pool.shutdown(cancel_futures=True)


def on_cluster(job: Job, chunks: Chunks, address: str) -> Results:
    """The workers need no files: each task carries its points, meter data and rulebooks."""
    with _client(address) as client:
        packed = pickle.dumps(job)
        submit = partial(client.submit, _bill_packed, version.VERSION, packed, pure=False)
        # Pickled here, or dask would search every entry for tasks of its own.
        futures = (submit(pickle.dumps(chunk)) for chunk in chunks)
        try:
            for future in _ahead(futures, lambda: _AHEAD * sum(client.nthreads().values())):
                yield _outcome(future, client, address)
        except SadzobnikError:
            raise
        except Exception as error:
            raise InputError(Say.cluster_failed(address=address, cause=_cause(error)), "scheduler") from None


def _client(address: str) -> Any:
    try:
        import distributed
    except ImportError:
        raise InputError(Say.needs_dask(), "scheduler") from None
    connect: Any = distributed.Client
    try:
        return connect(address, timeout=CONNECT_SECONDS, set_as_default=False, name="sadzobnik")
    except (OSError, ValueError) as error:
        raise InputError(Say.no_scheduler(address=address, cause=_cause(error)), "scheduler") from None


def _outcome(future: Any, client: Any, address: str) -> Billed:
    """The scheduler gives a dead worker's chunks to the others; only with none left is there a wait."""
    idle = 0
    while idle < IDLE_SECONDS:
        try:
            billed: Billed = future.result(timeout=1)
        except TimeoutError:
            idle = 0 if client.nthreads() else idle + 1
        else:
            return billed
    raise InputError(Say.no_workers(address=address, seconds=IDLE_SECONDS), "scheduler")


def _cause(error: Exception) -> str:
    return (str(error).partition("\n")[0] or type(error).__name__).rstrip(".")


def _ahead(futures: Iterable[F], most: Callable[[], int]) -> Iterator[F]:
    """The futures in order, each after some that follow it have been submitted."""
    waiting: deque[F] = deque()
    for future in futures:
        waiting.append(future)
        if len(waiting) > most():
            yield waiting.popleft()
    while waiting:
        yield waiting.popleft()


def _bill_to_file(tasks: list[Task], path: Path) -> Path:
    with path.open("wb") as file:
        pickle.dump(bill_chunk(_job_from(path.with_name("job")), tasks), file)
    return path


def _bill_packed(release: str, job: bytes, tasks: bytes) -> Billed:
    if release != version.VERSION:
        raise InputError(Say.other_version(theirs=version.VERSION, ours=release), "scheduler")
    return bill_chunk(_job_from(job), pickle.loads(tasks))


@lru_cache(maxsize=2)
def _job_from(packed: bytes | Path) -> Job:
    job: Job = pickle.loads(packed if isinstance(packed, bytes) else packed.read_bytes())
    return job


def _start_worker() -> None:
    """Ctrl+C is the parent's to handle, and a worker must not outlive a parent that is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.freeze()  # Or the exit, which the parent waits for, would walk all the imported modules.
    gc.set_threshold(50_000)  # A chunk's invoices all live until it is sealed, and hold no garbage.

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    Thread(target=watch, daemon=True).start()
