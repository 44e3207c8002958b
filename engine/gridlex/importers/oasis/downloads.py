"""Finds the files among the sources, in folders and in zips."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePath

from gridlex.errors import InputError
from gridlex.tables import limits
from gridlex.tables.text import read_bytes

CUT_SHORT = "The download may have been cut short. Download it again."

_ZIP_MARK = b"PK"
_MAX_ZIP_DEPTH = 3
_DAMAGE = (EOFError, NotImplementedError, OSError, ValueError, zipfile.BadZipFile, zlib.error)
_DATA_SUFFIXES = (".csv", ".xml", ".zip", ".xlsx", ".xls")
_LITTER = (".", "~$", "__MACOSX", "Thumbs.db", "desktop.ini")
_STAMP = re.compile(r"_(\d{8})_(\d\d)_(\d\d)_(\d\d)_v\d")


@dataclass(frozen=True)
class Download:
    source: str
    """What a message calls it."""
    data: bytes
    expected: bool
    """It was named as a source, or has the suffix of a data file, so it may not be passed over."""
    is_workbook: bool = False

    @property
    def stamp(self) -> int:
        """The time of download that OASIS puts in a file's name, as YYYYMMDDhhmmss, or else 0."""
        stamps = _STAMP.findall(self.source)
        return int("".join(stamps[-1])) if stamps else 0


def find_downloads(sources: Sequence[Path]) -> Iterator[Download]:
    if not sources:
        raise InputError("Give at least one source: a file downloaded from OASIS, or a folder of them.")
    for source in sources:
        paths = _files_in(source) if source.is_dir() else [source]
        for path in paths:
            expected = path == source or _is_data(path)
            yield from _unzipped(Download(str(path), read_bytes(path, str(path)), expected))


def _files_in(folder: Path) -> list[Path]:
    below = (path for path in folder.rglob("*") if not _is_litter(path.relative_to(folder)))
    if paths := sorted(path for path in below if not path.is_dir()):
        return paths
    raise InputError(f"{folder}: the folder has no files.")


def _unzipped(download: Download) -> Iterator[Download]:
    """One allowance covers a zip and all the zips in it."""
    allowance = limits.MAX_WORKBOOK_BYTES
    waiting = [(download, 0)]
    while waiting:
        each, depth = waiting.pop()
        if not each.data.startswith(_ZIP_MARK):
            yield each
        elif depth == _MAX_ZIP_DEPTH:
            raise InputError(f"{each.source}: the zips are nested more than {depth} deep. Unzip them first.")
        elif (members := _members(each, allowance)) is None:
            yield Download(each.source, each.data, each.expected, is_workbook=True)
        else:
            allowance -= sum(len(member.data) for member in members)
            waiting += [(member, depth + 1) for member in reversed(members)]


def _members(zipped: Download, allowance: int) -> list[Download] | None:
    """None for an xlsx workbook, which is a zip too."""
    try:
        with zipfile.ZipFile(io.BytesIO(zipped.data)) as archive:
            if "xl/workbook.xml" in archive.namelist():
                return None
            parts = [each for each in archive.infolist() if not each.filename.endswith("/")]
            parts = [each for each in parts if not _is_litter(PurePath(each.filename))]
            _check_parts(parts, allowance, zipped.source)
            return [_member(archive, part, zipped.source) for part in parts]
    except _DAMAGE:
        raise InputError(f"{zipped.source}: the zip is damaged. {CUT_SHORT}") from None


def _check_parts(parts: Sequence[zipfile.ZipInfo], allowance: int, source: str) -> None:
    if not parts:
        raise InputError(f"{source}: the zip has no files.")
    if sum(part.file_size for part in parts) > allowance:
        most = limits.MAX_WORKBOOK_BYTES // limits.MEGABYTE
        raise InputError(f"{source}: the zip unzips to more than {most:,} MB. Unzip it first.")
    if any(part.flag_bits & 1 for part in parts):
        raise InputError(f"{source}: the zip has a password. Unzip it first.")
    # Python puts no bound on what the other methods unzip to.
    if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
        raise InputError(f"{source}: the zip uses a method other than deflate. Unzip it first.")


def _member(archive: zipfile.ZipFile, part: zipfile.ZipInfo, source: str) -> Download:
    with archive.open(part) as file:
        # A part that is larger than it claims fails its checksum here, before all of it is unzipped.
        data = file.read(part.file_size + 1)
    return Download(f"{source}, {part.filename}", data, _is_data(PurePath(part.filename)))


def _is_data(path: PurePath) -> bool:
    return path.suffix.lower() in _DATA_SUFFIXES


def _is_litter(path: PurePath) -> bool:
    return any(part.startswith(_LITTER) and part != ".." for part in path.parts)
