"""Publishes the rows of a second run beside those of the run that it corrects."""

from collections.abc import Mapping
from functools import partial

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from gridlex.errors import InputError
from gridlex.language.linear import Bools, Ints
from gridlex.reports.editions import Edition
from gridlex.reports.outline import CORRECTED, CURRENT, ORIGINAL, SEEN_BY, VERSION, Outline
from gridlex.tables.lazy import Lazy

SAME_WITHIN = 1e-6


def corrected(earlier: Mapping[str, Edition], fresh: Mapping[str, Edition]) -> Mapping[str, Edition]:
    """A report without corrections stays as first published. One that is new has nothing to correct."""

    def edition(name: str) -> Edition:
        if name not in earlier:
            return fresh[name]
        first, second = earlier[name].outline, fresh[name].outline
        if (first.names, first.keys) != (second.names, second.keys):
            raise InputError(f"{name} has other columns than in the run that is to be corrected.")
        return Edition(second, partial(_merged, earlier[name], fresh[name]))

    return Lazy(fresh, edition)


def _merged(earlier: Edition, later: Edition) -> pa.Table:
    outline, first, second = later.outline, earlier.whole, later.whole
    version = outline.heading(VERSION)
    if version:
        first = first.filter(pc.field(version.name) == ORIGINAL)
    first = first.cast(second.schema)
    match = _matches(outline, first, second)
    kept = match >= 0
    stands = kept.copy()
    stands[kept] = _agree(outline, first.filter(kept), second.take(match[kept]))
    first = _with(first, CURRENT, pa.array(stands))
    if not version:
        return first
    # A row that is gone is corrected to blanks.
    gone = first.filter(~kept)
    for heading in (each for each in outline.headings if each.is_value):
        gone = _with(gone, heading.name, pa.nulls(len(gone), gone[heading.name].type))
    changed, added = np.flatnonzero(kept & ~stands), np.setdiff1d(np.arange(len(second)), match)
    corrections = pa.concat_tables([gone, second.take(match[changed]), second.take(added)])
    corrections = _with(corrections, version.name, pa.array([CORRECTED] * len(corrections), pa.string()))
    places = np.concatenate([np.arange(len(first)), np.flatnonzero(~kept), changed, len(first) + added])
    return pa.concat_tables([first, corrections]).take(np.argsort(places, kind="stable"))


def _matches(outline: Outline, first: pa.Table, second: pa.Table) -> Ints:
    """For each row of the first, the row of the second that has its keys, or -1."""
    if not outline.keys:
        return np.full(len(first), len(second) - 1)
    left, right = (
        table.select(outline.key_columns).to_pandas().set_index(outline.key_columns).index
        for table in (first, second)
    )
    return np.asarray(right.get_indexer(left), dtype=np.int64)


def _agree(outline: Outline, first: pa.Table, second: pa.Table) -> Bools:
    same = np.ones(len(first), dtype=bool)
    for name in (SEEN_BY, *(each.name for each in outline.headings if each.is_value)):
        old, new = first[name], second[name]
        equal = pc.equal(old, new)
        if pa.types.is_floating(old.type):
            equal = pc.or_(equal, pc.less(pc.abs(pc.subtract(old, new)), SAME_WITHIN))
        same &= pc.coalesce(equal, pc.and_(old.is_null(), new.is_null())).to_numpy()
    return same


def _with(table: pa.Table, name: str, column: pa.Array) -> pa.Table:
    return table.set_column(table.column_names.index(name), name, column)
