"""Spreads jobs over Dask's workers, or does them here one by one."""

import logging
import os
import pickle
import threading
import uuid
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from importlib.util import find_spec
from itertools import chain, islice
from typing import Any, Self, TypeVar

from gridlex.errors import GridlexError, InputError
from gridlex.interrupts import deferring_interrupts
from gridlex.runs.engine import engine_hash

J = TypeVar("J")
R = TypeVar("R")

LOOPBACK = "127.0.0.1"
CONNECT_SECONDS = 30
SETTINGS = {
    # A job carries its case, so that it can be given to another worker.
    "distributed.admin.large-graph-warning-threshold": "1TB",
    # A busy worker may be silent for long. The loss of a local one closes its connection.
    "distributed.scheduler.worker-ttl": None,
}
_one_job = threading.Lock()
"""The engine's caches are not made for threads."""


class ClusterError(GridlexError):
    """A job was lost with its workers, or the scheduler has gone."""

    exit_status = 1


@dataclass
class Workers:
    """Those of a scheduler, or else `count` new ones on this machine. With zero, this process works."""

    scheduler: str | None = None
    count: int | None = None

    def __post_init__(self) -> None:
        if self.scheduler is not None and self.count is not None:
            raise InputError("Give either --scheduler or --workers.")
        if self.count is not None and (not isinstance(self.count, int) or self.count < 0):
            raise InputError(f"--workers is {self.count}, and must be a whole number, 0 or more.")
        if self.count != 0 and not find_spec("distributed"):
            raise InputError(
                'Workers need Dask, which is not installed. Add the extra "sweep" (pip install ".[sweep]" '
                "in Gridlex's folder), or work in one process with --workers 0."
            )
        self._open = ExitStack()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *raised: object) -> None:
        self._open.close()

    def map(self, work: Callable[[J], R], jobs: Iterable[J]) -> Iterator[tuple[J, R | ClusterError]]:
        """Each job with its result, as they finish. Only a few jobs are made ahead of the workers."""
        if self.count == 0:
            yield from ((job, work(job)) for job in jobs)
            return
        waiting = iter(jobs)
        if not (first := list(islice(waiting, self.count or os.cpu_count() or 1))):
            return
        from distributed import as_completed

        client, waiting, running = self._client(len(first)), chain(first, waiting), dict[str, J]()
        finished = as_completed(loop=client.loop)
        while True:
            for job in islice(waiting, max(2 * _size(client) - len(running), 0 if running else 1)):
                running[key := f"gridlex-{uuid.uuid4().hex}"] = job
                finished.add(client.submit(_do, engine_hash(), pickle.dumps((work, job)), key=key))
            if not running:
                return
            future = next(finished)
            yield running.pop(future.key), _result(future)
            future.release()

    def _client(self, most: int) -> Any:
        import dask.config
        from distributed import Client, LocalCluster

        self._open.enter_context(dask.config.set(SETTINGS))
        if self.scheduler is None:
            with deferring_interrupts():
                cluster = LocalCluster(
                    n_workers=most,
                    threads_per_worker=1,
                    host=LOOPBACK,
                    dashboard_address=None,
                    scheduler_kwargs={"dashboard_address": f"{LOOPBACK}:0"},
                    memory_limit=0,
                    silence_logs=logging.CRITICAL,
                )
                self._open.enter_context(cluster)
                return self._open.enter_context(Client(cluster, set_as_default=False))
        try:
            client = Client(self.scheduler, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError, TypeError):
            raise InputError(
                f'No Dask scheduler answers at "{self.scheduler}". Its address is like tcp://host:8786.'
            ) from None
        self._open.enter_context(client)
        if not client.nthreads():
            logging.getLogger("gridlex").warning("Waiting for a worker to join %s.", self.scheduler)
        return client


def _do(engine: str, job: bytes) -> Any:
    if engine != engine_hash():
        raise InputError(
            "A worker has another version of Gridlex or its solvers. Install the same, and restart it."
        )
    work, given = pickle.loads(job)
    with _one_job:
        return work(given)


def _size(client: Any) -> int:
    try:
        return max(len(client.nthreads()), 1)
    except (OSError, RuntimeError, AttributeError):
        raise _gone() from None


def _result(future: Any) -> Any:
    from concurrent.futures import CancelledError

    from distributed import KilledWorker

    try:
        return future.result()
    except KilledWorker:
        return ClusterError("Each worker that took it up was lost. It may need more memory.")
    except (CancelledError, OSError):
        raise _gone() from None
    except ImportError as error:
        raise InputError(f"A worker cannot load Gridlex: {error}. Install it on every worker.") from None


def _gone() -> ClusterError:
    return ClusterError("The connection to the Dask scheduler was lost. Give the command again.")
