"""Keeps on disk what was worked out from a rulebook's files, under a hash of those and of the engine."""

import hashlib
import json
import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TypeVar

from gridlex.errors import InputError
from gridlex.rulebook.layers import PACKAGE
from gridlex.tables.drafts import drafted
from gridlex.tables.text import read_bytes

T = TypeVar("T")

VARIABLE, OFF = "GRIDLEX_CACHE", "off"
MOST_BYTES, MOST_ENTRIES = 100_000_000, 200
_ENTRY = re.compile(r"[a-z]+-[0-9a-f]{64}\.gridlex")


def cached(
    subject: str,
    texts: Iterable[str],
    make: Callable[[], T],
    pack: Callable[[T], bytes] = lambda made: json.dumps(made).encode(),
    unpack: Callable[[bytes], T] = json.loads,
) -> T:
    """What `make` gives, which must depend on the texts alone. Its errors are never kept.

    Whatever is wrong with the cache or an entry, that only means making it afresh.
    """
    if (entry := _entry(subject, texts)) is None:
        return make()
    if (made := _unpacked(entry, unpack)) is None:
        made = make()
        with suppress(OSError, TypeError, RecursionError):
            # If the source has changed under this process, nobody knows which engine did the work.
            if _engine() == _ENGINE:
                _write(entry, partial(pack, made))
                _prune(entry.parent)
    return made


def recalled(subject: str, texts: Iterable[str], unpack: Callable[[bytes], T]) -> T | None:
    """What `cached` has kept, if anything."""
    entry = _entry(subject, texts)
    return None if entry is None else _unpacked(entry, unpack)


def folder() -> Path | None:
    if chosen := os.environ.get(VARIABLE):
        return None if chosen.lower() == OFF else Path(os.path.expanduser(chosen))  # noqa: PTH111
    usual = {"win32": "~/AppData/Local", "darwin": "~/Library/Caches"}.get(sys.platform, "~/.cache")
    given = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    base = Path(given or os.path.expanduser(usual))  # noqa: PTH111  pathlib raises for a user with no home.
    return base / "gridlex" if base.is_absolute() else None


def _entry(subject: str, texts: Iterable[str]) -> Path | None:
    place = folder()
    return None if place is None else place / f"{subject}-{_digest([_ENGINE, *texts])}.gridlex"


def _unpacked(entry: Path, unpack: Callable[[bytes], T]) -> T | None:
    with suppress(InputError, ValueError, LookupError, TypeError, RecursionError):
        return unpack(_read(entry))
    return None


def _read(entry: Path) -> bytes:
    seal, _, data = read_bytes(entry, entry.name).partition(b"\n")
    if seal != _seal(entry, data):
        raise ValueError(f"{entry} is damaged")
    with suppress(OSError):
        os.utime(entry)
    return data


def _write(entry: Path, pack: Callable[[], bytes]) -> None:
    entry.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    with drafted(entry) as draft:
        data = pack()
        draft.write_bytes(_seal(entry, data) + b"\n" + data)


def _seal(entry: Path, data: bytes) -> bytes:
    """It covers the name, so that no entry can pass for another."""
    return hashlib.sha256(entry.name.encode() + data).hexdigest().encode()


def _prune(place: Path) -> None:
    """The entries that have gone longest unused go first. Other files are somebody else's."""
    entries = [(path, path.stat()) for path in place.iterdir() if _ENTRY.fullmatch(path.name)]
    total = 0
    for count, (path, status) in enumerate(sorted(entries, key=lambda each: -each[1].st_mtime_ns), start=1):
        total += status.st_size
        if total > MOST_BYTES or count > MOST_ENTRIES:
            path.unlink(missing_ok=True)


def _digest(parts: Iterable[str | bytes]) -> str:
    hashed = hashlib.sha256()
    for part in parts:
        data = part.encode(errors="surrogatepass") if isinstance(part, str) else part
        hashed.update(b"%d:%b" % (len(data), data))
    return hashed.hexdigest()


def _engine() -> str:
    return _digest([sys.version, *dict.fromkeys(_libraries()), *_source()])


def _libraries() -> Iterator[str]:
    """Every installed library's version, which is in a folder's name. Asking for each would take longer."""
    for place in sys.path:
        with suppress(OSError):
            yield from sorted(each.name for each in os.scandir(place) if each.name.endswith("-info"))


def _source() -> Iterator[str | bytes]:
    for path in sorted(PACKAGE.rglob("*.py")):
        # An editor's lock file is a link to nowhere.
        with suppress(OSError):
            yield from (path.relative_to(PACKAGE).as_posix(), path.read_bytes())


_ENGINE = _engine()
"""Taken as the engine loads, since its files may change while a process lasts."""
