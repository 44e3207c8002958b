"""Splitting comma-, semicolon-, tab- or bar-separated text into cells."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from gridlex.errors import InputError
from gridlex.tables import limits
from gridlex.tables.fields import Field
from gridlex.tables.grid import Grid, check_shape
from gridlex.tables.headers import Header, find_header
from gridlex.tables.problems import MAX_LISTED, Problems

DELIMITERS = ",;\t|"

_DECLARATION = re.compile(r'"?sep=([,;\t|:~^])"?[,;\t ]*(?=\n|$)', re.IGNORECASE)
# The apostrophe that keeps a spreadsheet from running a text cell as a formula.
_GUARD = r"^'('*[=+\-@\t\n])"
# How some exports keep a spreadsheet from dropping leading zeros.
_TEXT_FORMULA = r'^="([^"]*)"$'
_SEARCHED_CHARACTERS = 4 * limits.MEGABYTE


def split_text(text: str, fields: Sequence[Field], problems: Problems) -> Grid:
    """The cells below the header, each row numbered by the line on which it starts."""
    declared = _DECLARATION.match(text)
    if declared:
        text = text[declared.end() :]
    delimiter, header, header_end = _locate_header(
        text, declared[1] if declared else DELIMITERS, fields, problems
    )
    body = "".join(text.split("\n", header_end)[header_end:]).rstrip("\n")
    line_count = body.count("\n") + 1 if body else 0
    check_shape(line_count, len(header.names), problems.source)
    columns = _split_regular(body, delimiter, len(header.names))
    rows: pd.Index[int] = pd.RangeIndex(header_end + 1, header_end + 1 + line_count)
    if columns is None or len(columns[0]) != line_count:
        columns, rows = _split_irregular(body, delimiter, header.names, header_end + 1, problems)
    if '="' in body:
        columns = [pc.replace_substring_regex(cells, _TEXT_FORMULA, r"\1") for cells in columns]
    if "'" in body:
        columns = [pc.replace_substring_regex(cells, _GUARD, r"\1") for cells in columns]
    return Grid([re.sub(_GUARD, r"\1", name) for name in header.names], columns, rows, delimiter)


def _locate_header(
    text: str, delimiters: str, fields: Sequence[Field], problems: Problems
) -> tuple[str, Header, int]:
    """The delimiter under which a row names the most fields, that row, and the line on which it ends."""
    top = text[:_SEARCHED_CHARACTERS]
    found = []
    for delimiter in delimiters:
        records = list(islice(_leading_records(top, delimiter), limits.HEADER_SEARCH_ROWS))
        if header := find_header((cells for _, cells in records), fields):
            found.append((delimiter, header, records[header.position][0]))
    # A line of bare delimiters is blank, though it is one cell of text under any other delimiter.
    if not found or not top.strip(DELIMITERS + " \n"):
        fault = f"has no header in its first {limits.HEADER_SEARCH_ROWS} rows" if text.strip() else "is empty"
        raise InputError(f"{problems.source}: the file {fault}.")
    return max(found, key=lambda choice: (choice[1].fit, -choice[2], len(choice[1].names)))


def _leading_records(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    lines = (found[0] for found in re.finditer(r".*\n|.+", text))
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    with suppress(csv.Error):
        for cells in reader:
            yield reader.line_num, cells


def _split_regular(body: str, delimiter: str, width: int) -> list[pa.Array] | None:
    """The fast way, for text in which every line is one properly quoted row of the header's width."""
    if '"' in body:
        cell = rf'(?:"(?:[^"\n]|"")*"|[^"{delimiter}\n]*)'
        whole = rf"^{cell}(?:[\n{delimiter}]{cell})*$"
        if not pc.match_substring_regex(pa.scalar(body, pa.large_string()), whole).as_py():
            return None
    names = [str(n) for n in range(width)]
    try:
        table = pyarrow.csv.read_csv(
            pa.BufferReader(body.encode() + b"\n"),
            pyarrow.csv.ReadOptions(column_names=names, block_size=16 * limits.MEGABYTE, use_threads=False),
            pyarrow.csv.ParseOptions(delimiter=delimiter, ignore_empty_lines=False),
            pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.large_string())),
        )
    except pa.ArrowInvalid:
        return None
    return [column.combine_chunks() for column in table.columns]


def _split_irregular(
    body: str, delimiter: str, names: Sequence[str], first_line: int, problems: Problems
) -> tuple[list[pa.Array], "pd.Index[int]"]:
    records = list(_records(body, delimiter, first_line, problems))
    width = len(names)
    named = max(n for n, name in enumerate(names, 1) if name)
    # Spare delimiters on every row are a habit. On only some rows they may be cells pushed to the right.
    padded = len({len(cells) for _, cells in records}) == 1
    lines, rows, ragged = [], [], 0
    for line, cells in records:
        if named <= len(cells) <= width or (
            padded and len(cells) > width and not "".join(cells[width:]).strip()
        ):
            lines.append(line)
            rows.append(cells if len(cells) >= width else cells + ("",) * (width - len(cells)))
        elif (ragged := ragged + 1) <= MAX_LISTED:
            problems.of_row(line, _ragged_reason(len(cells), named, delimiter), order=line)
    problems.count_unlisted(max(ragged - MAX_LISTED, 0))
    columns = [pa.array([cells[n] for cells in rows], pa.large_string()) for n in range(width)]
    return columns, pd.Index(lines, dtype="int64")


def _records(
    body: str, delimiter: str, first_line: int, problems: Problems
) -> Iterator[tuple[int, tuple[str, ...]]]:
    """The rows that are not blank, with the line on which each starts."""
    if '" ' in body:
        quoted_cell = rf'(?<![^\n{delimiter}]) *+("(?:[^"]++|"")*+") *+(?![^\n{delimiter}])'
        body = re.sub(quoted_cell, r"\1", body)
    reader = csv.reader(io.StringIO(body), delimiter=delimiter, skipinitialspace=True, strict=True)
    while True:
        line = first_line + reader.line_num
        try:
            cells = next(reader)
        except StopIteration:
            return
        except csv.Error as error:
            if "field limit" in str(error):
                reason = (
                    f"a cell runs past {csv.field_size_limit():,} characters. Is a quotation mark missing?"
                )
                problems.of_row(line, reason, order=line)
                return
            problems.of_row(line, "a cell opens with a quotation mark but does not end with one.", order=line)
        else:
            if "".join(cells).strip():
                yield line, tuple(cells)


def _ragged_reason(count: int, expected: int, delimiter: str) -> str:
    reason = f"the row has {count} {'cell' if count == 1 else 'cells'}, but the header has {expected}."
    if count > expected and delimiter != "\t":
        return f'{reason} Put quotation marks around a value that holds "{delimiter}".'
    return reason
