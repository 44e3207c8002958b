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
def whole_folder(target: Path, kind: str = "report") -> Iterator[Path]:
    """Yields a folder to fill, which takes the target's place only if the block ends well."""
    check_target(target, kind)
    final = target.resolve()
    draft, old = (
        final.with_name(f".{final.name[:40]}.{secrets.token_hex(4)}.{end}") for end in ("partial", "old")
    )
    try:
        draft.mkdir(parents=True)
        yield draft
        (draft / MANIFEST).write_text(
            json.dumps({MANIFEST: kind, **_hashes(draft)}, indent=0), encoding="utf-8"
        )
        check_target(target, kind)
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


def check_target(target: Path, kind: str = "report") -> None:
    """Refuses a place where writing would fail or lose something. Only a run replaces a run, and so on."""
    try:
        _check_place(target)
        if target.exists():
            _check_contents(target, kind)
    except (OSError, RuntimeError) as error:
        raise InputError(
            f"{target} cannot be written: {getattr(error, 'strerror', None) or error}."
        ) from None


def _check_place(target: Path) -> None:
    if target.resolve() in (Path.cwd(), *Path.cwd().parents):
        raise InputError(f"{target} holds the current folder. Name a folder of its own for the output.")
    nearest = next(path for path in (target, *target.parents) if path.exists())
    if not nearest.is_dir():
        raise InputError(f"{nearest} is a file. Name a folder for the output.")


def _check_contents(target: Path, kind: str) -> None:
    try:
        written = dict(json.loads((target / MANIFEST).read_text(encoding="utf-8")))
    except (OSError, ValueError, TypeError):
        written = {}
    if (held := written.get(MANIFEST, kind)) != kind:
        raise InputError(
            f"{target} is left as it is, because it is a {held}. Name another folder for the {kind}."
        )
    for name, path in _files(target):
        if name not in written or path.is_symlink() or written[name] != _hash(path):
            what = "has been edited" if name in written else "was not written by Gridlex"
            raise InputError(f"{target} is left as it is, because {name} in it {what}. Name another folder.")


def _files(folder: Path) -> Iterator[tuple[str, Path]]:
    for path in folder.rglob("*"):
        if (path.is_symlink() or not path.is_dir()) and path.name not in _LITTER:
            yield path.relative_to(folder).as_posix(), path


def _hashes(folder: Path) -> dict[str, str]:
    return {name: _hash(path) for name, path in sorted(_files(folder))}


def _hash(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
