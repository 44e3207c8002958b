"""Reads a table from bytes, as a case reads one of its files."""

from pathlib import PurePath

from gridlex.tables.problems import Problems
from gridlex.tables.reading import parse_readable


def parse_table(data, name, fields, *, others="refuse"):
    table = parse_readable(data, PurePath(name).suffix, fields, problems := Problems(name), others)
    problems.raise_any()
    return table
