"""Work through tasks on Dask distributed. Only the caller writes, so no result is kept twice."""

import logging
import pickle
import uuid
from collections.abc import Generator, Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from pathlib import Path
from pkgutil import resolve_name
from queue import Empty, SimpleQueue
from typing import Any, TypeVar

import tightcut
from tightcut._runner import outpost
from tightcut._runner.lane import Work
from tightcut._runner.provenance import machine
from tightcut.problems.errors import InputError

T = TypeVar("T")
R = TypeVar("R")

log = logging.getLogger(__name__)

_CONNECT_SECONDS = 10
_POLL_SECONDS = 1
_TASKS_PER_THREAD = 3
_LEAST_IN_FLIGHT = 32  # a backlog is what makes an adaptive cluster ask for workers
_MOST_SUBMISSIONS = 3


def on_cluster(work: Work[T, R], tasks: Iterable[T], address: str) -> Generator[R, None, None]:
    # Dask would take a task's dataclasses and tuples apart, so it only ever sees bytes.
    pending = (pickle.dumps((work, task)) for task in tasks)
    with _connected(address) as client:
        _require_our_version(client, workers=None)
        flight = _Flight(client)
        try:
            while True:
                for parcel in islice(pending, flight.room()):
                    flight.submit(parcel)
                if not flight.parcels:
                    return
                yield from flight.land()
        finally:
            flight.end()


def worker_machines(address: str) -> list[dict[str, Any]]:
    """Describe each kind of machine that the cluster has now."""
    with _connected(address) as client:
        _require_our_version(client, workers=None)
        found = client.run(machine, on_error="ignore").values()
    return sorted({str(each): each for each in found}.values(), key=str)


def _require_our_version(client: Any, workers: list[str] | None) -> None:
    """Ask these workers, or all and the scheduler, in words that need no tightcut to be read."""
    question = resolve_name, "tightcut:__version__"
    answers = {}
    if workers is None:
        try:
            answers["the scheduler"] = client.run_on_scheduler(*question)
        except Exception as error:
            answers["the scheduler"] = error
    for address, answer in client.run(*question, workers=workers, on_error="return").items():
        if not isinstance(answer, OSError):  # one that has just gone will get no work
            answers[f"the worker at {address}"] = answer
    for who, answer in answers.items():
        if answer != tightcut.__version__:
            what = f"tightcut {answer}" if isinstance(answer, str) else f"no tightcut ({answer})"
            raise InputError(f"{who} has {what}; install tightcut {tightcut.__version__} there")


@contextmanager
def _connected(address: str) -> Iterator[Any]:
    try:
        from distributed import Client
    except ImportError:
        raise InputError("--scheduler needs Dask: install tightcut's `dask` extra") from None
    if not address.strip():
        raise InputError("--scheduler needs an address")  # Dask would start a cluster instead
    connect: Any = Client
    try:
        client = connect(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        raise InputError(f"no Dask scheduler answers at {address}: {error}") from None
    try:
        yield client
    finally:
        client.close()


class _Flight:
    """The tasks that are on the cluster now."""

    def __init__(self, client: Any) -> None:
        self.client, self.run = client, uuid.uuid4().hex
        self.parcels: dict[Any, tuple[bytes, int]] = {}
        """For each future, its task and how often that has been submitted."""
        self.finished: SimpleQueue[Any] = SimpleQueue()
        self.threads: int | None = None
        self.vetted: set[str] = set()
        # A lambda travels by value. A worker that could not unpickle its task would die unvetted.
        self.run_task = lambda *task: resolve_name("tightcut._runner.outpost:run_task")(*task)
        self._count_threads()

    def room(self) -> int:
        wanted = max(_LEAST_IN_FLIGHT, _TASKS_PER_THREAD * (self.threads or 0))
        return max(0, wanted - len(self.parcels))

    def submit(self, parcel: bytes, submissions: int = 1) -> None:
        key, folder = f"tightcut-{uuid.uuid4().hex}", str(Path.cwd())
        with self._while_connected():
            future = self.client.submit(self.run_task, self.run, folder, parcel, key=key)
        self.parcels[future] = parcel, submissions
        future.add_done_callback(self.finished.put)

    def land(self) -> list[Any]:
        """Return the results of the next task to finish, or nothing after a short wait."""
        from distributed import KilledWorker

        try:
            future = self.finished.get(timeout=_POLL_SECONDS)
        except Empty:
            self._count_threads()
            return []
        parcel, submissions = self.parcels.pop(future)
        self._count_threads()
        with self._while_connected():
            try:
                results: list[Any] = pickle.loads(future.result())
            except KilledWorker:  # no solver can kill a worker, so the task is not to blame
                if submissions == _MOST_SUBMISSIONS:
                    raise
                self.submit(parcel, submissions + 1)
                return []
            future.release()
        return results

    def end(self) -> None:
        with suppress(Exception):
            if self.client.status == "running":
                self.client.cancel(list(self.parcels))
                self.client.run(outpost.close_run, self.run, on_error="ignore")

    def _count_threads(self) -> None:
        """Also vet the workers that have joined, before any result of theirs is taken."""
        with self._while_connected():
            if self.client.status != "running":
                raise ConnectionError("the scheduler has gone")
            workers = self.client.nthreads()
            if joined := sorted(workers.keys() - self.vetted):
                _require_our_version(self.client, joined)
                self.vetted.update(joined)
        threads = sum(workers.values())
        if threads == 0 != self.threads:
            log.info("the cluster has no workers; waiting for one")
        self.threads = threads

    @contextmanager
    def _while_connected(self) -> Iterator[None]:
        try:
            yield
        except InputError:
            raise
        except Exception as error:
            cause = f"{type(error).__name__}: {error}".splitlines()[0]
            raise InputError(f"the cluster failed ({cause}); --resume goes on from here") from None
