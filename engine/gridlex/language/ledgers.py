"""Works a ledger out: the lines of every charge in one table, or each charge's total."""

import numpy as np

from gridlex.language.evaluate import Evaluator
from gridlex.language.inputs import Inputs
from gridlex.language.keys import Coder, distinct, filled
from gridlex.language.ledger_plans import CHARGE, LINE, PARTY, plain_reads, shared_among
from gridlex.language.linear import Array, Bools, Ints
from gridlex.language.money import CENTS
from gridlex.language.plans import Plan
from gridlex.language.shapes import HOUR, no_rows
from gridlex.language.values import DTYPES, VALUE, Rows, Value
from gridlex.rulebook.rules import Derive, Ledger

Cells = tuple[Array, Bools]
"""A column's data, and which of its cells are blank."""


class Gatherer:
    def __init__(self, plan: Plan, evaluator: Evaluator, inputs: Inputs) -> None:
        assert isinstance(plan.rule, Ledger) and plan.shape
        self.rule, self.shape, self.parts = plan.rule, plan.shape, plan.parts
        self.evaluator, self.inputs, self.program, self.codec = (
            evaluator,
            inputs,
            inputs.program,
            inputs.codec,
        )

    def gather(self) -> Value:
        tables = {name: table for name in self.parts if (table := self.evaluator.store.value(name)).rows.size}
        if not tables:
            return no_rows(self.shape)
        return self._totals(tables) if self.rule.totals else self._lines(tables)

    def _totals(self, tables: dict[str, Value]) -> Value:
        columns = {
            "lines": [table.rows.size for table in tables.values()],
            "allocations": [self._allocations(name, table) for name, table in tables.items()],
            "amount": [np.rint(table.numbers("amount") * CENTS).sum() / CENTS for table in tables.values()],
        }
        rows = Rows({CHARGE: np.array([self.codec.code(name) for name in tables])}, len(tables))
        return Value(rows, {name: np.array(data, dtype=np.float64) for name, data in columns.items()})

    def _allocations(self, name: str, table: Value) -> int:
        """Lines that differ only in who shares are one allocation, made in the charge or in what it reads."""
        amounts, among = [self.program.plan(name).nodes["amount"]], set[str]()
        for amount in amounts:
            among.update(shared_among(amount))
            for read in plain_reads(amount):
                if read.column and isinstance(self.program.owner(read.name), Derive):
                    node = self.program.plan(read.name).nodes[read.column]
                    amounts += [] if node in amounts else [node]
        if not among:
            return 0
        others = [key for dimension, key in table.rows.keys.items() if dimension not in among]
        return len(distinct(others, table.rows.size)[0])

    def _lines(self, tables: dict[str, Value]) -> Value:
        """By party, charge and the charge's own keys."""
        orders = [in_order(self.inputs, table.rows) for table in tables.values()]
        sizes = [len(order) for order in orders]
        parties = np.concatenate(
            [table.numbers(PARTY)[order] for table, order in zip(tables.values(), orders, strict=True)]
        )
        order = self.codec.places(parties).argsort(kind="stable")
        charges = np.repeat([self.codec.code(name) for name in tables], sizes)
        keys = {PARTY: parties[order], CHARGE: charges[order]}
        first, group = distinct(list(keys.values()), len(order))
        keys[LINE] = np.arange(len(order)) - first[group] + 1
        starts = np.repeat(np.cumsum(sizes) - sizes, sizes)[order]
        rows, columns, blanks = starts + np.concatenate(orders)[order], {}, {}
        for column in self.shape.columns:
            cells = [self._column(column, name, table) for name, table in tables.items()]
            columns[column], blank = (np.concatenate(each)[rows] for each in zip(*cells, strict=True))
            if blank.any():
                blanks[column] = blank
        return Value(Rows(keys, len(order)), columns, blanks)

    def _column(self, column: str, charge: str, table: Value) -> Cells:
        part, size = self.parts[charge], table.rows.size
        data = np.zeros(size, dtype=DTYPES[self.shape.columns[column].type.kind])
        if node := part.nodes.get(column):
            frame = self.evaluator.rows(part.domain)[0]
            known = self.evaluator.present(node, frame)
            data[known] = self.evaluator.array(node, frame.filter(known))
            return data, ~known
        if column == "requirements":
            return data + self.codec.code(self.program.book.rules[charge].citation), np.zeros(
                size, dtype=bool
            )
        if column == "other_keys":
            return self._other_keys(table)
        times = [name for name in self.rule.by if name in part.nodes and part.nodes[name].type.kind == "time"]
        if column == HOUR and times:
            return self._hours(*self._column(times[0], charge, table))
        return data, filled(size, column != "advisory", np.bool_)

    def _hours(self, times: Array, blank: Bools) -> Cells:
        starts = self.inputs.value("hour_start").numbers(VALUE)
        hours = starts.searchsorted(times, "right")
        return hours.astype(np.float64), blank | (hours == 0) | (times >= starts[-1] + 3600)

    def _other_keys(self, table: Value) -> Cells:
        """Those without a column of their own, unless they only repeat the party."""
        size, party = table.rows.size, table.numbers(PARTY)
        keys = {
            name: key
            for name, key in table.rows.keys.items()
            if name not in self.rule.by
            and not (self.program.declared.axes[name].type.kind == "text" and np.array_equal(key, party))
        }
        first, place = distinct(list(keys.values()), size)
        labels = self.inputs.labels(Rows(keys, size).take(first))
        return np.array([self.codec.code(label) for label in labels])[place], filled(size, not keys, np.bool_)


def in_order(inputs: Inputs, rows: Rows) -> Ints:
    """The order in which some rows of a charge are numbered as lines."""
    axes = inputs.program.declared.axes
    ranks = [inputs.codec.places(key) if axes[n].type.kind == "text" else key for n, key in rows.keys.items()]
    return Coder(ranks, rows.size).codes.argsort(kind="stable")
