"""Reads the files of the built-in rulebook and of overlays, as text."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from gridlex.errors import InputError
from gridlex.tables.text import read_text

PACKAGE = Path(__file__).resolve().parents[1]
RULE_FOLDERS = ("rules", "formulations")
FOLDERS = (*RULE_FOLDERS, "specs", "features")
SUFFIXES = (".yaml", ".yml", ".feature")


@dataclass(frozen=True)
class Layer:
    """The files of the built-in rulebook or of one overlay."""

    root: Path
    label: str
    """What stands before a file's path in messages: nothing for the built-in rulebook."""
    files: Mapping[str, str]

    def shown(self, file: str) -> str:
        return str(PurePosixPath(self.label, file))


def read_layers(overlays: Sequence[Path] = ()) -> list[Layer]:
    return [builtin_layer(), *(read_layer(folder, folder.as_posix()) for folder in overlays)]


def is_feature(file: str) -> bool:
    return file.lower().endswith(".feature")


def texts_of(layers: Sequence[Layer], features: bool = False) -> Iterator[str]:
    """All that can make a difference to what the layers say, in order. Where they are stored makes none."""
    for layer in layers:
        files = [(file, text) for file, text in layer.files.items() if features or not is_feature(file)]
        yield from (layer.label, str(len(files)), *(part for each in files for part in each))


def builtin_root() -> Path:
    """A wheel carries the rulebook's folders inside the package, and a checkout has them at its top."""
    return PACKAGE / "book" if (PACKAGE / "book").is_dir() else PACKAGE.parents[1]


def builtin_layer(copy: Path | None = None) -> Layer:
    """The built-in rulebook, or the copy of it that a run keeps."""
    root = copy or builtin_root()
    return Layer(root, "", read_files(root, (root / folder for folder in FOLDERS)))


def read_layer(folder: Path, label: str) -> Layer:
    if not folder.is_dir():
        raise InputError(f"{folder} is not a folder. An overlay is a folder of rule files.")
    if not (files := read_files(folder, [folder])):
        raise InputError(f"{folder} holds no .yaml or .feature file, so it is not an overlay.")
    for name in (name for name, text in files.items() if not text.strip()):
        raise InputError(f"{folder / name}: the file is empty. Was it saved? Fill it in or remove it.")
    return Layer(folder, label, files)


def read_files(root: Path, folders: Iterable[Path]) -> dict[str, str]:
    named = [each for folder in folders for each in _files_in(folder, folder.relative_to(root).parts)]
    return {name: read_text(path) for name, path in named}


def _files_in(folder: Path, parts: tuple[str, ...]) -> Iterator[tuple[str, Path]]:
    """By name, without what is hidden. A link to a folder is not followed: it could be a circle."""
    try:
        found = sorted(os.scandir(folder), key=lambda entry: entry.name)
    except (FileNotFoundError, NotADirectoryError):
        return
    except OSError as error:
        raise InputError(f"{folder}: the folder cannot be read ({error.strerror}).") from None
    for entry in found:
        if entry.name.startswith("."):
            continue
        if entry.name.lower().endswith(tuple(f"{suffix}.txt" for suffix in SUFFIXES)):
            raise InputError(f"{folder / entry.name} would not be read. Take .txt off its name.")
        if entry.name.lower().endswith(SUFFIXES):
            yield "/".join([*parts, entry.name]), folder / entry.name
        if entry.is_dir(follow_symlinks=False):
            yield from _files_in(folder / entry.name, (*parts, entry.name))
