"""What holds of any expression, any keys and any rule file."""

from contextlib import suppress

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from gridlex.errors import GridlexError
from gridlex.language.keys import Index, distinct, join
from gridlex.language.linear import Linear
from gridlex.language.syntax import Call, ExpressionError, Items, Literal, Name, Operation, parse
from gridlex.language.text import unparse
from gridlex.language.values import VALUE, Value
from tiny_rulebooks import fleet, worked_out

SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=60)


def operations(operators, *operands):
    return st.builds(Operation, st.sampled_from(operators), st.tuples(*operands))


def larger_trees(inner):
    lists = st.lists(inner, max_size=3).map(tuple)
    return st.one_of(
        operations(["neg", "not"], inner),
        operations(["+", "-", "*", "/", "<", "<=", "==", "!=", "and", "or"], inner, inner),
        operations(["if", "and", "or"], inner, inner, inner),
        operations(["**"], inner, st.just(Literal(2.0))),
        operations(["in", "not in"], inner, st.builds(Items, lists)),
        st.builds(Call, st.just("sum"), lists, st.tuples(st.tuples(st.just("over"), inner))),
    )


def formulas(leaves, *forms):
    def larger(inner):
        return st.builds(str.format, st.sampled_from(forms), inner, inner)

    return st.recursive(st.sampled_from(leaves), larger, max_leaves=6)


LITERALS = st.builds(Literal, st.booleans() | st.floats(0, 1e200).map(abs) | st.text(max_size=4))
TREES = st.recursive(
    LITERALS | st.builds(Name, st.sampled_from("xy"), st.sampled_from([None, "mw"])),
    larger_trees,
    max_leaves=8,
)
WORDS = [*"x1e.,()[]{}'\"\\#=<+-*/:; \n\0", "**", " if ", " else ", " in ", "not ", "lambda", "f'", "0x"]
KEY = st.integers(-2, 2) | st.sampled_from([-(2**63), -(2**40), 2**40, 2**62])
ROWS = st.lists(st.tuples(KEY, KEY), max_size=12)
ANY_FORMULA = formulas(
    [
        *("0", "2", "unlimited", "true", '"A"', "hour", "unit", "pmax", "ramp", "backup", "trade_date"),
        *("hour_start", "offers[mw]", "derates[lost]", "curves[to_mw]"),
    ],
    *("({} + {})", "({} - {})", "({} * {})", "({} / {})", "({} < {})", "({} == {})", "({} in [{}])"),
    *("max({}, {})", "default({}, {})", "exists({})", "prev({}, {})", "next({})", "window_sum({}, {})"),
    *("at({}, hour={})", "at({}, unit={})", "sum({}, over=unit)", "sum({}, over=segment)"),
    *("max({}, over=hour)", "mean({}, over=offers)", "sum({}, over=[unit, hour], where=exists({}))"),
    *("({0} if exists({0}) else {1})", "sum({}, over=outages)"),
)
LINEAR_FORMS = (
    *("({} + {})", "({} - {})", "(-{})", "(2 * {})", "({} / 4)", "({} if hour > 1 else {})"),
    *("prev({}, {})", "next({}, {})", "window_sum({}, 2)", 'at({}, unit="B")', "default({}, {})"),
    *("sum({}, over=unit)", "sum({}, over=hour, where=hour != 2)"),
)
DECISIONS = """
- variable: x
  for_each: [unit, hour]
- variable: y
  for_each: offers
  default: 0
- model: m
  topics: [""]
"""


def columns(rows):
    return list(np.array(rows, dtype=np.int64).reshape(-1, 2).T), len(rows)


@SEEDED
@given(TREES)
def test_a_tree_written_as_text_reads_back_the_same(tree):
    assert parse(unparse(tree)) == tree


@SEEDED
@given(st.text() | st.lists(st.sampled_from(WORDS)).map("".join))
def test_any_text_gives_a_tree_or_an_expression_error(text):
    with suppress(ExpressionError):
        tree = parse(text)
        assert parse(unparse(tree)) == tree


@SEEDED
@given(ANY_FORMULA)
def test_any_formula_gives_values_or_a_message(formula):
    with suppress(GridlexError):
        assert None not in worked_out(formula, "unit, hour").values()


@SEEDED
@given(ROWS.map(lambda rows: list(dict.fromkeys(rows))), ROWS)
def test_an_index_finds_what_a_dictionary_finds(rows, others):
    places, wanted = {row: n for n, row in enumerate(rows)}, others + rows
    assert Index(*columns(rows)).find(*columns(wanted)).tolist() == [places.get(row, -1) for row in wanted]


@SEEDED
@given(ROWS, ROWS)
def test_a_join_gives_the_pairs_of_a_double_loop(left, right):
    right = right + left[::2]
    pairs = [(i, j) for i, one in enumerate(left) for j, other in enumerate(right) if one == other]
    assert list(zip(*join(*columns(left), *columns(right)), strict=True)) == pairs


@SEEDED
@given(ROWS)
def test_distinct_rows_come_in_order_of_appearance(rows):
    first, place = distinct(*columns(rows))
    assert [rows[n] for n in first] == list(dict.fromkeys(rows))
    assert [rows[n] for n in first[place]] == rows


@SEEDED
@given(
    formulas(["x", "y", "3", "hour"], *LINEAR_FORMS), st.lists(st.integers(-9, 9), min_size=13, max_size=13)
)
def test_linear_terms_at_a_solution_equal_the_formula_on_its_numbers(formula, numbers):
    space = fleet(f"{DECISIONS}- derive: z\n  for_each: [unit, hour]\n  value: {formula}")
    x, y = (space.evaluator.rows(space.program.plan(name).domain)[1] for name in "xy")

    def z(data):
        decisions = {
            "x": Value(x, {VALUE: data[np.arange(9)]}),
            "y": Value(y, {VALUE: data[np.arange(9, 13)]}),
        }
        return space.with_decisions(decisions).value("z").columns[VALUE]

    solution = np.array(numbers, dtype=float)
    np.testing.assert_allclose(Linear.of(z(Linear.variables(0, 13, 13)), 13).at(solution), z(solution))


@SEEDED
@given(formulas(["derates[lost]", "default(offers[mw], 0)", "0", "3", "pmax"], *LINEAR_FORMS))
def test_no_term_drops_out_of_a_sum_whose_values_have_defaults(formula):
    rules = f"- derive: term\n  for_each: [unit, hour]\n  value: {formula}"
    assert worked_out(f"sum({formula}, over=unit) == sum(term, over=unit)", "hour", rules) == dict.fromkeys(
        [1, 2, 3], True
    )
