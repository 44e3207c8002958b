"""The hidden folders in which output is put together, and what becomes of one whose writer was killed."""

import secrets
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

_PATTERN = ".gridlex-*.partial"
_LOCK, _NEW, _OLD = "lock", "new", "old"


@contextmanager
def drafted(final: Path) -> Iterator[Path]:
    """Yields a path at which to make a file or a folder. If the block ends well, it replaces `final`."""
    recover(final.parent)
    work = final.with_name(_PATTERN.replace("*", secrets.token_hex(8)))
    work.mkdir(parents=True)
    try:
        with _held(work):
            (work / _OLD).mkdir()
            yield (new := work / _NEW)
            # No system renames one folder over another that has files.
            if new.is_dir() and final.exists():
                final.rename(work / _OLD / final.name)
            new.replace(final)
    finally:
        _clear(work)


def recover(parent: Path) -> None:
    """Clears the drafts in a folder that have no writer, and puts back what any of them had moved aside."""
    with suppress(OSError):
        for work in list(parent.glob(_PATTERN)):
            # A writer holds its lock before it makes either of these.
            if not work.is_symlink() and any((work / name).exists() for name in (_NEW, _OLD)):
                with _held(work) as is_abandoned:
                    pass
                if is_abandoned:
                    _clear(work)


def _clear(work: Path) -> None:
    """Until the new folder has moved, the old one is whole, and is kept unless it can go back."""
    with suppress(OSError):
        for old in list((work / _OLD).glob("*")) if (work / _NEW).is_dir() else ():
            old.rename(work.with_name(old.name))
        shutil.rmtree(work, ignore_errors=True)


@contextmanager
def _held(work: Path) -> Iterator[bool]:
    """Whether the lock could be taken. SQLite's lock ends with its process, on every system."""
    try:
        lock = sqlite3.connect(work / _LOCK, timeout=0)
    except sqlite3.Error:
        yield False
        return
    with closing(lock):
        with suppress(sqlite3.Error):
            lock.execute("PRAGMA journal_mode = OFF")
            lock.execute("BEGIN EXCLUSIVE")
        yield lock.in_transaction
