"""Compiles a model's rules to one problem, in which every row and column knows its rule and keys."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from gridlex.language.bounds import NEGLIGIBLE, bounds_of
from gridlex.language.evaluate import RowFault
from gridlex.language.frames import Frame, whole
from gridlex.language.keys import MAX_ROWS, distinct, filled
from gridlex.language.linear import NO_NUMBERS, Bools, Data, Floats, Ints, Linear, stacked
from gridlex.language.plans import Plan
from gridlex.language.values import VALUE, Rows, Value
from gridlex.language.workspace import Workspace
from gridlex.optimize.problem import Problem
from gridlex.rulebook.rules import Constraint, Cost, LossModel, RowRule, Rule, Variable

SPACING = MAX_ROWS.bit_length()
"""While rules are evaluated, the columns of two variables lie two to this power apart. So one that gains a
row moves no other, and terms can be recalled from the last run."""

Bounded = tuple[Linear, Floats, Floats]
"""Terms, and the least and the most that each row of them may come to."""


@dataclass(frozen=True)
class Block:
    """The columns of a variable, or the rows of one comparison of a constraint."""

    rule: Rule
    rows: Rows
    span: slice


class Matrix:
    def __init__(self, workspace: Workspace, rules: Sequence[RowRule]) -> None:
        self.problem = Problem()
        self.workspace = workspace
        self.variables = self._columns([rule for rule in rules if isinstance(rule, Variable)])
        self.width = self.problem.width
        """How many columns are variables of the rules. Those after them serve penalties and flows."""
        self._shifts = np.array(
            [block.span.start - (number << SPACING) for number, block in enumerate(self.variables)],
            dtype=np.int64,
        )
        spaced, root = len(self.variables) << SPACING, workspace.evaluator.root or whole()
        terms = {
            block.rule.name: root.follow(
                (block.rule.name, Linear), block.rows, _terms, block.rows, number, spaced
            )
            for number, block in enumerate(self.variables)
        }
        losses = {rule.name: workspace.decisions[rule.name] for rule in rules if isinstance(rule, LossModel)}
        self.view = workspace.with_decisions(terms | losses)
        self.costs = {rule.name: self._cost(rule) for rule in rules if isinstance(rule, Cost)}
        self.penalties: dict[str, Floats] = {}
        self.constraints = self._constraints([rule for rule in rules if isinstance(rule, Constraint)])

    def pricing_costs(self) -> Floats:
        """What the pricing run adds to the cost of each column."""
        change = np.zeros(self.problem.width)
        for name, terms in self.costs.items():
            plan = self.view.program.plan(name)
            if priced := plan.parts.get("in_pricing"):
                with self.view.running(plan.rule):
                    frame, rows = self.view.evaluator.rows(plan.domain)
                    instead = Linear.of(self.view.evaluator.evaluate(priced.nodes[VALUE], frame), self.width)
                    change[: self.width] += (self.finite(instead, rows) - terms).column_totals()
        return change

    def columns_like(self, decisions: Mapping[str, Value]) -> Floats:
        """The value of each column in another solution, or NaN where that has no such row."""
        values = np.full(self.width, np.nan)
        for block in self.variables:
            if other := decisions.get(block.rule.name):
                found = other.rows.index.find(list(block.rows.keys.values()), block.rows.size)
                values[block.span] = np.append(other.numbers(), np.nan)[found]
        return values

    def implied(self) -> Bools:
        """The columns that come out whole wherever the integer ones do."""
        return self._columns_of(lambda rule: rule.type == "implied")

    def held(self) -> Bools:
        """The columns that the pricing run keeps near their scheduled values."""
        return self._columns_of(lambda rule: rule.held_in_pricing)

    def pays_a_penalty(self, values: Floats) -> bool:
        """Whether a solution relaxes any soft row, or bears any cost that has a rank."""
        ranked = [values[terms.column] for name, terms in self.costs.items() if self._has_rank(name)]
        return bool((np.concatenate([values[self.problem.relaxing], *ranked]) > NEGLIGIBLE).any())

    def ranks(self) -> tuple[Floats, NDArray[np.object_]]:
        """Each column's place in the order of priority, or NaN, and the name of the rule that gives it."""
        ranks, owners = np.full(self.problem.width, np.nan), np.full(self.problem.width, "", dtype=object)
        cells = [
            (name, terms.row, terms.column) for name, terms in self.costs.items() if self._has_rank(name)
        ]
        for block in (each for each in self.constraints if self._has_rank(each.rule.name)):
            slacks = Linear.of_matrix(self.problem.matrix[block.span, self.width :])
            cells.append((block.rule.name, slacks.row, self.width + slacks.column))
        for name, row, column in (each for each in cells if len(each[1])):
            plan, evaluator = self.view.program.plan(name), self.view.evaluator
            with self.view.running(plan.rule):
                by_row = evaluator.array(plan.parts["rank"].nodes[VALUE], evaluator.rows(plan.domain)[0])
            ranks[column], owners[column] = by_row[row], name
        return ranks, owners

    def families(self) -> Ints:
        """A number for each column, equal for those whose first key is equal: a resource's decisions."""
        dimension, member = np.full(self.problem.width, -1), np.zeros(self.problem.width, dtype=np.int64)
        for block in self.variables:
            for name, key in list(block.rows.keys.items())[:1]:
                dimension[block.span], member[block.span] = self.workspace.codec.code(name), key
        return distinct([dimension, member], self.problem.width)[1]

    def decisions(self, values: Floats, duals: Floats) -> dict[str, Value]:
        """Every variable's values, and every constraint's slack, relaxation and shadow price."""
        problem = self.problem
        values = np.where(problem.integer, np.rint(values), tidy(values))
        found = {block.rule.name: Value(block.rows, {VALUE: values[block.span]}) for block in self.variables}
        activity = problem.matrix @ np.where(np.arange(problem.width) < self.width, values, 0.0)
        margins, prices = np.minimum(activity - problem.row_lower, problem.row_upper - activity), tidy(duals)
        margins[np.abs(margins) < NEGLIGIBLE] = 0.0
        slacks, shortfalls, zeros = np.maximum(margins, 0), np.maximum(-margins, 0), np.zeros(len(margins))
        for block in self.constraints:
            name, span = block.rule.name, block.span
            slack, price = slacks[span], prices[span]
            relaxed = (shortfalls if name in self.penalties else zeros)[span]
            if name in found:
                earlier = found[name].numbers
                slack, relaxed = np.minimum(slack, earlier("slack")), np.maximum(relaxed, earlier("relaxed"))
                price = price + earlier("shadow_price")
            found[name] = Value(block.rows, {"slack": slack, "relaxed": relaxed, "shadow_price": price})
        return found

    def penalty(self, plan: Plan, frame: Frame, rows: Rows) -> Floats | None:
        if "penalty" not in plan.nodes:
            return None
        penalty: Floats = self.view.evaluator.array(plan.nodes["penalty"], frame).astype(np.float64)
        self.refuse(rows, penalty < 0, "has a negative penalty")
        return penalty

    def refuse(self, rows: Rows, faulty: Bools, problem: str) -> None:
        if np.count_nonzero(faulty):
            label = self.workspace.label(rows, int(np.argmax(faulty)))
            raise RowFault(problem + (label and f" for {label}"))

    def finite(self, terms: Linear, rows: Rows) -> Linear:
        """An expression's terms in the problem's columns, unless one of them is unlimited."""
        return self._placed(self._limited(terms, rows))

    def _has_rank(self, name: str) -> bool:
        return "rank" in self.view.program.plan(name).parts

    def _columns_of(self, is_wanted: Callable[[Variable], bool]) -> Bools:
        found = np.zeros(self.problem.width, dtype=bool)
        for block in self.variables:
            found[block.span] = isinstance(block.rule, Variable) and is_wanted(block.rule)
        return found

    def _placed(self, terms: Linear) -> Linear:
        columns = terms.column + self._shifts[terms.column >> SPACING]
        return Linear(terms.row, columns, terms.coefficient, terms.constant, self.width)

    def _limited(self, terms: Linear, rows: Rows) -> Linear:
        if np.count_nonzero(np.isfinite(terms.coefficient)) < len(terms.coefficient):
            faulty = np.isin(np.arange(rows.size), terms.row[~np.isfinite(terms.coefficient)])
            self.refuse(rows, faulty, "multiplies a variable by an unlimited number")
        return terms

    def _rows(self, view: Workspace, rule: Rule) -> tuple[Plan, Frame, Rows]:
        plan = view.program.plan(rule.name)
        frame, rows = view.evaluator.rows(plan.domain)
        if rows.size:
            view.exercised.add(rule.name)
        return plan, frame, rows

    def _columns(self, rules: Sequence[Variable]) -> list[Block]:
        blocks, lower, upper, width = [], [NO_NUMBERS], [NO_NUMBERS], 0
        for rule in rules:
            with self.workspace.running(rule):
                rows, least, most = self.workspace.evaluator.once(rule.name, self._bounds, rule)
            blocks.append(Block(rule, rows, slice(width, width := width + rows.size)))
            lower.append(least)
            upper.append(most)
        is_whole = np.array([rule.is_whole for rule in rules], dtype=bool)
        integer = is_whole.repeat([block.rows.size for block in blocks])
        self.problem.add_columns(np.zeros(width), np.concatenate(lower), np.concatenate(upper), integer)
        return blocks

    def _bounds(self, rule: Variable) -> tuple[Rows, Floats, Floats]:
        plan, frame, rows = self._rows(self.workspace, rule)
        lower, upper = (
            self.workspace.evaluator.array(plan.nodes[side], frame) for side in ("lower", "upper")
        )
        if not rows.size:
            return rows, lower, upper
        self.refuse(rows, np.isposinf(lower) | np.isneginf(upper), "has a bound that no number can meet")
        return rows, *bounds_of(rule, lower, upper)

    def _cost(self, rule: Cost) -> Linear:
        value = self.view.value(rule.name)
        if not value.rows.size:
            return Linear.of(np.zeros(0), self.width)
        with self.view.running(rule):
            terms = self.finite(Linear.of(value.columns[VALUE], self.width), value.rows)
            self.refuse(value.rows, np.isinf(terms.constant), "is unlimited")
        self.problem.cost[: self.width] += terms.column_totals()
        self.problem.offset += float(terms.constant.sum())
        return terms

    def _constraints(self, rules: Sequence[Constraint]) -> list[Block]:
        """They are added all at once, since most have too few rows to pay for an addition of their own."""
        blocks, parts, height = [], [], 0
        for rule in rules:
            with self.view.running(rule):
                rows, penalty, comparisons = self.view.evaluator.once(rule.name, self._comparisons, rule)
            if penalty is not None:
                self.penalties[rule.name] = penalty
            if not rows.size:
                blocks.append(Block(rule, rows, slice(height, height)))
            for each in comparisons:
                blocks.append(Block(rule, rows, slice(height, height := height + rows.size)))
                parts.append(each)
        if parts:
            terms, lower, upper = zip(*parts, strict=True)
            penalties = np.full(height, np.inf)
            for block in blocks:
                if block.rule.name in self.penalties:
                    penalties[block.span] = self.penalties[block.rule.name]
            self.problem.add_rows(
                self._placed(stacked(terms)), np.concatenate(lower), np.concatenate(upper), penalties
            )
        return blocks

    def _comparisons(self, rule: Constraint) -> tuple[Rows, Floats | None, list[Bounded]]:
        plan, frame, rows = self._rows(self.view, rule)
        penalty, found = self.penalty(plan, frame, rows), []
        for number, each in enumerate(plan.comparisons if rows.size else ()):
            sides = (self.view.evaluator.evaluate(side, frame) for side in (each.left, each.right))
            found.append(frame.recall((rule.name, number), self._bounded, rows, each.sign, *sides))
        return rows, penalty, found

    def _bounded(self, rows: Rows, sign: str, left: Data, right: Data) -> Bounded:
        with np.errstate(invalid="ignore"):
            terms = self._limited(Linear.of(left, 1) - right, rows)
        lower = filled(rows.size, -np.inf, np.float64) if sign == "<=" else -terms.constant
        upper = filled(rows.size, np.inf, np.float64) if sign == ">=" else -terms.constant
        self.refuse(rows, ~((lower < np.inf) & (upper > -np.inf)), "asks for an unlimited amount")
        return terms, lower, upper


def _terms(rows: Rows, number: int, width: int) -> Value:
    return Value(rows, {VALUE: Linear.variables(number << SPACING, rows.size, width)})


def tidy(numbers: Floats) -> Floats:
    """Without the last digits, which are the solver's rounding and not the market's."""
    return np.round(numbers, 9) + 0.0
