"""Writes an output folder whole or not at all, and never over anything but its own untouched output."""

import hashlib
import json
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from gridlex.errors import InputError

MANIFEST = ".gridlex"
_LITTER = (MANIFEST, ".DS_Store", "Thumbs.db", "desktop.ini")


@contextmanager
def whole_folder(target: Path) -> Iterator[Path]:
    """Yields a folder to fill, which takes the target's place only if the block ends well."""
    check_target(target)
    final = target.resolve()
    draft, old = (
        final.with_name(f".{final.name}.{secrets.token_hex(4)}.{end}") for end in ("partial", "old")
    )
    try:
        draft.mkdir(parents=True)
        yield draft
        (draft / MANIFEST).write_text(json.dumps(_hashes(draft), indent=0), encoding="utf-8")
        check_target(target)
        if final.exists():
            final.rename(old)
        draft.rename(final)
    except OSError as error:
        raise InputError(f"{target} could not be written: {error.strerror or error}.") from None
    finally:
        if old.exists() and not final.exists():
            old.rename(final)
        for leftover in (draft, old):
            shutil.rmtree(leftover, ignore_errors=True)


def check_target(target: Path) -> None:
    """Refuses a place where writing would lose something."""
    if target.resolve() in (Path.cwd(), *Path.cwd().parents):
        raise InputError(f"{target} holds the current folder. Name a folder of its own for the output.")
    if not target.exists():
        return
    if not target.is_dir():
        raise InputError(f"{target} is a file. Name a folder for the output.")
    try:
        written = json.loads((target / MANIFEST).read_text(encoding="utf-8"))
    except (OSError, ValueError):
        written = {}
    for name, path in _files(target):
        if name not in written or written[name] != _hash(path):
            what = "has been edited" if name in written else "was not written by Gridlex"
            raise InputError(f"{target} is left as it is, because {name} in it {what}. Name another folder.")


def _files(folder: Path) -> Iterator[tuple[str, Path]]:
    paths = (path for path in folder.rglob("*") if not path.is_dir() and path.name not in _LITTER)
    return ((path.relative_to(folder).as_posix(), path) for path in paths)


def _hashes(folder: Path) -> dict[str, str]:
    return {name: _hash(path) for name, path in sorted(_files(folder))}


def _hash(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
