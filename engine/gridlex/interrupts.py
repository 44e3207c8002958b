"""Holds Ctrl-C back while worker processes start."""

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def deferring_interrupts() -> Iterator[None]:
    """This process hears it after the block. Those started in the block never do, and must be stopped."""
    is_main = threading.current_thread() is threading.main_thread()
    if sys.platform == "win32" or not (is_main and callable(signal.getsignal(signal.SIGINT))):
        yield
        return
    # The mask is what a new process inherits. The handler is for a signal that goes to another thread.
    heard = []
    handler = signal.signal(signal.SIGINT, lambda *_: heard.append(True))
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)
        signal.signal(signal.SIGINT, handler)
    if heard:
        signal.raise_signal(signal.SIGINT)
