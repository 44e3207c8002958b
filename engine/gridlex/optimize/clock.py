"""Counts the time that is spent inside the solvers' own code."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_seconds: ContextVar[float] = ContextVar("solver_seconds", default=0.0)


def solver_seconds() -> float:
    """This thread's total so far."""
    return _seconds.get()


@contextmanager
def solving() -> Iterator[None]:
    started = time.perf_counter()
    try:
        yield
    finally:
        _seconds.set(_seconds.get() + time.perf_counter() - started)
