"""Finding a table among the sheets of an xlsx workbook."""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from xml.etree import ElementTree

import pandas as pd
from python_calamine import CalamineError, CalamineWorkbook

from gridlex.errors import InputError
from gridlex.tables import limits
from gridlex.tables.fields import Field
from gridlex.tables.grid import Grid
from gridlex.tables.headers import Header, find_header
from gridlex.tables.problems import quoted
from gridlex.tables.values import UnreadableCell

Rows = list[list[object]]

_DAMAGE = (
    CalamineError,
    ElementTree.ParseError,
    EOFError,
    LookupError,
    OSError,
    OverflowError,
    RuntimeError,
    ValueError,
    zipfile.BadZipFile,
    zlib.error,
)
_CELL = rb"""<(?:\w+:)?c\s(?=[^<>]*?\br=["']([A-Z]+)(\d+)["'])"""
_FILLED = re.compile(_CELL + rb"[^<>]*+(?<!/)>")
_ERROR = re.compile(_CELL + rb'[^<>]*?\bt="e"[^<>]*>(?:<f[^<>]*/>|<f[^<>]*>[^<]*</f>)?<v>([^<]*)')
_UNCALCULATED = re.compile(
    _CELL + rb'(?![^<>]*\bt="str")[^<>]*>(?:<f[^<>]*/>|<f[^<>]*>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>'
)
_MERGED = re.compile(rb'mergeCell ref="([A-Z]+)(\d+):[A-Z]+(\d+)"')


def split_workbook(data: bytes, fields: Sequence[Field], source: str) -> Grid:
    """The cells below the header on the first sheet that has it, or else on the sheet that comes closest."""
    candidates = []
    try:
        for rows, xml in _sheets(data, source):
            if header := find_header(rows[: limits.HEADER_SEARCH_ROWS], fields):
                if _is_whole(header, fields):
                    return _grid(header, rows, xml)
                candidates.append((header, rows, xml))
        if candidates:
            return _grid(*max(candidates, key=lambda found: (len(found[0].matched), -len(found[0].names))))
    except _DAMAGE:
        raise InputError(f"{source}: the file is damaged, or is not an xlsx workbook.") from None
    raise InputError(f"{source}: no sheet has a header in its first {limits.HEADER_SEARCH_ROWS} rows.")


def _is_whole(header: Header, fields: Sequence[Field]) -> bool:
    """One field's name is not enough, as a sheet of notes may list the fields down a column."""
    required = {field.name for field in fields if field.required}
    return required <= header.matched and len(header.matched) >= min(2, len(fields))


def _sheets(data: bytes, source: str) -> Iterator[tuple[Rows, bytes]]:
    """Each sheet's values from A1 on, and its XML."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        _check_parts(archive, source)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for name, part in _sheet_parts(archive):
            xml = archive.read(part)
            _check_extent(xml, name, source)
            yield _values(book, name), xml


def _check_parts(archive: zipfile.ZipFile, source: str) -> None:
    if sum(part.file_size for part in archive.infolist()) > limits.MAX_WORKBOOK_BYTES:
        most = limits.MAX_WORKBOOK_BYTES // limits.MEGABYTE
        raise InputError(f"{source}: the workbook unzips to more than {most:,} MB. Save it as CSV.")
    for part in archive.infolist():
        # Python puts no bound on what the other methods unzip to, and no spreadsheet uses them.
        if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile
        with archive.open(part) as file:
            # A part that is larger than it claims fails its checksum here, before all of it is unzipped.
            content = file.read(part.file_size + 1)
        # Entities can be declared only in a DOCTYPE. Without its zeros, UTF-16 reads as ASCII.
        if part.filename.endswith((".xml", ".rels")) and b"<!DOCTYPE" in content.replace(b"\0", b""):
            raise InputError(
                f"{source}: the workbook's XML has a DOCTYPE, whose entities are not read. "
                "Open the workbook and save it again."
            )


def _values(book: CalamineWorkbook, name: str) -> Rows:
    try:
        return [list(row) for row in book.get_sheet_by_name(name).to_python(skip_empty_area=False)]
    except BaseException as error:
        # An absurd date makes calamine panic, with a class that is no Exception and cannot be imported.
        if type(error).__name__ == "PanicException":
            raise ValueError(name) from error
        raise


def _sheet_parts(archive: zipfile.ZipFile) -> list[tuple[str, str]]:
    """The name and the zip member of each worksheet, with hidden ones last."""
    targets = {
        link.attrib["Id"]: posixpath.normpath(posixpath.join("/xl", link.attrib["Target"])).lstrip("/")
        for link in ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
        if link.attrib["Type"].endswith("/worksheet")
    }
    sheets = ElementTree.fromstring(archive.read("xl/workbook.xml")).findall("{*}sheets/{*}sheet")
    return [
        (sheet.attrib["name"], targets[link])
        for sheet in sorted(sheets, key=lambda sheet: sheet.get("state", "visible") != "visible")
        for key, link in sheet.attrib.items()
        if key.endswith("}id") and link in targets
    ]


def _check_extent(xml: bytes, name: str, source: str) -> None:
    letters, height = set(), 0
    for cell in _FILLED.finditer(xml):
        letters.add(cell[1])
        height = max(height, int(cell[2]))
    last = max(letters, key=_column_number, default=b"A")
    if _column_number(last) * height > limits.MAX_SHEET_CELLS:
        raise InputError(
            f"{source}: the sheet {quoted(name)} reaches to {last.decode()}{height}; the limit is "
            f"{limits.MAX_SHEET_CELLS:,} cells. Clear any stray cells, or save it as CSV."
        )


def _grid(header: Header, rows: Rows, xml: bytes) -> Grid:
    for letters, number, reason in _hidden_faults(xml):
        rows.extend([] for _ in range(int(number) - len(rows)))
        row, column = rows[int(number) - 1], _column_number(letters)
        row.extend([""] * (column - len(row)))
        row[column - 1] = UnreadableCell(reason)
    first = header.position + 1
    width = max(map(len, rows))
    columns: Rows = [[row[n] if n < len(row) else "" for row in rows[first:]] for n in range(width)]
    # A cell merged down several rows shows its value on all of them, but stores it only in the first.
    for letters, top, bottom in _MERGED.findall(xml):
        start, stop = int(top) - first - 1, min(int(bottom), len(rows)) - first
        if 0 <= start < stop and _column_number(letters) <= width:
            cells = columns[_column_number(letters) - 1]
            cells[start:stop] = [cells[start]] * (stop - start)
    names = header.names + [""] * (width - len(header.names))
    return Grid(names, list(columns), pd.RangeIndex(first + 1, len(rows) + 1))


def _hidden_faults(xml: bytes) -> Iterator[tuple[bytes, bytes, str]]:
    """Calamine gives these cells as blanks, which a column's default would then fill."""
    if b't="e"' in xml:
        for letters, number, code in _ERROR.findall(xml):
            yield letters, number, f"the cell holds the error {quoted(code.decode())}"
    if b"<f" in xml:
        for letters, number in _UNCALCULATED.findall(xml):
            yield letters, number, "the formula has no saved result. Open the workbook and save it again"


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))
