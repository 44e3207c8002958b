"""Finding a table's header row, and matching its columns to fields."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from gridlex.errors import suggest
from gridlex.tables.fields import Field
from gridlex.tables.problems import Problems, quoted
from gridlex.tables.values import as_text, is_blank, trim

Others = Literal["refuse", "ignore", "numbers"]
"""What becomes of a column that no field names."""

_SPACING = re.compile(r"[\s_-]+")
_MAX_LISTED_FIELDS = 12
# Any other unknown column may be a misspelt one, whose default would then apply unnoticed.
_FOR_PEOPLE = re.compile(r"(note|comment|remark)s?")


@dataclass(frozen=True)
class Header:
    position: int
    names: list[str]
    matched: frozenset[str]
    """The fields that it names."""

    @property
    def fit(self) -> tuple[int, bool]:
        """Higher is likelier to be the header. A title is a single cell, even if it names a field."""
        return len(self.matched), sum(map(bool, self.names)) > 1


def find_header(rows: Iterable[Sequence[object]], fields: Sequence[Field]) -> Header | None:
    """The first of the rows that name the most fields, or None if every row is blank."""
    field_named = _lookup(fields)
    best = None
    for position, row in enumerate(rows):
        names = [header_name(cell) for cell in row]
        header = Header(position, names, frozenset(field.name for field in map(field_named, names) if field))
        if any(names) and (best is None or header.fit > best.fit):
            best = header
            if header.fit == (len(fields), True):
                break
    return best


def match_columns(
    names: Sequence[str], fields: Sequence[Field], others: Others, problems: Problems
) -> dict[int, Field]:
    """The field to read each column as, by the column's position. Columns without a name are left out."""
    field_named = _lookup(fields)
    chosen: dict[int, Field] = {}
    positions: dict[str, int] = {}
    unknown = []
    for position, name in enumerate(names):
        field = field_named(name)
        if name and field is None:
            unknown.append(name)
            field = Field(name) if others == "numbers" else None
        if field is None:
            continue
        if field.name in positions:
            both = f"columns {positions[field.name] + 1} and {position + 1}"
            problems.of_table(f"{both} are both {quoted(field.name)}. Keep one of them.")
        else:
            positions[field.name] = position
            chosen[position] = field
    absent = [field for field in fields if field.name not in positions]
    for field in absent:
        if field.required:
            problems.of_table(f"the required column {quoted(field.name)} is missing.")
    if others == "refuse":
        for name in unknown:
            if not _FOR_PEOPLE.fullmatch(header_key(name)):
                problems.of_table(f"unknown column {quoted(name)}.{_hint(name, absent, fields)}")
    return chosen


def header_name(cell: object) -> str:
    return "" if is_blank(cell) else trim(as_text(cell))


def _lookup(fields: Sequence[Field]) -> Callable[[str], Field | None]:
    exact = {field.name: field for field in fields}
    loose = {header_key(field.name): field for field in fields}
    return lambda name: exact.get(name) or loose.get(header_key(name))


@lru_cache(maxsize=4096)
def header_key(name: str) -> str:
    """What two spellings of one column name have in common."""
    return _SPACING.sub("", name.casefold())


def _hint(name: str, absent: Sequence[Field], fields: Sequence[Field]) -> str:
    known = [field.name for field in fields]
    without_unit = re.split(r"[(\[]", name)[0].strip()
    if nearest := suggest(without_unit, (field.name for field in absent)) or suggest(without_unit, known):
        return nearest
    if 0 < len(known) <= _MAX_LISTED_FIELDS:
        return f" The columns are {', '.join(known)}."
    return ' Remove it, or name it "notes" to have it passed over.'
