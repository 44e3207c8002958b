"""Writes output whole or not at all, and a folder never over anything but its own untouched output."""

import hashlib
import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from gridlex.errors import InputError
from gridlex.tables.drafts import drafted, recover

MANIFEST = ".gridlex"
_LITTER = (MANIFEST, ".DS_Store", "Thumbs.db", "desktop.ini")


@contextmanager
def whole_folder(target: Path, kind: str) -> Iterator[Path]:
    """Yields a folder to fill, which takes the target's place only if the block ends well.

    The kind is stored, and a later release knows the folder by it, so none may be reworded.
    """
    check_target(target, kind)
    with _writing(target), drafted(target.resolve()) as draft:
        draft.mkdir()
        try:
            yield draft
        except InputError as error:
            # Its user knows the folder by the target's name.
            raise type(error)(str(error).replace(str(draft), str(target))) from None
        (draft / MANIFEST).write_text(
            json.dumps({MANIFEST: kind, **_hashes(draft)}, indent=0), encoding="utf-8"
        )
        check_target(target, kind)


def write_file(target: Path, data: bytes) -> None:
    """A failure leaves any earlier file whole."""
    with _writing(target), drafted(target) as draft:
        draft.write_bytes(data)


def restore(folder: Path) -> None:
    """Brings back a folder that is missing because Gridlex was killed while replacing it."""
    if not folder.exists():
        recover(folder.resolve().parent)


def check_target(target: Path, kind: str) -> None:
    """Refuses a place where writing would fail or lose something. Only a run replaces a run, and so on."""
    try:
        restore(target)
        _check_place(target)
        if target.exists():
            _check_contents(target, kind)
    except (OSError, RuntimeError) as error:
        raise InputError(
            f"{target} cannot be written: {getattr(error, 'strerror', None) or error}."
        ) from None


@contextmanager
def _writing(target: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"{target} could not be written: {error.strerror or error}.") from None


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
    # Without a manifest, even an empty or unreadable subfolder is somebody's.
    inside = ((path.name, path) for path in target.iterdir() if path.name not in _LITTER)
    for name, path in _files(target) if written else inside:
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
