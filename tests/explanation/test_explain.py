"""Why a number is what it is, on runs reopened from disk."""

import json
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd
import pytest

import gridlex
import toy
from gridlex.runs.run import workspace_of
from gridlex.trace.matching import same

Tree = dict[str, Any]


@pytest.fixture(scope="module")
def run(tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("explain") / "run"
    with toy.rulebook():
        gridlex.run(toy.case(), out=folder)
    return folder


def why(run: Path | gridlex.Run, name: str, depth: int | None = None, **keys: object) -> Tree:
    [tree] = gridlex.explain(run, name, keys, depth=depth)
    return tree


def walk(tree: Tree) -> Iterator[Tree]:
    yield tree
    for child in tree["children"]:
        yield from walk(child)


def values(tree: Tree) -> dict[str, Any]:
    return {child["name"]: child["value"] for child in tree["children"]}


def named(tree: Tree, name: str) -> Tree:
    return next(each for each in walk(tree) if each["name"] == name)


def with_rules(folder: Path, rules: str, case: gridlex.Case | None = None) -> gridlex.Run:
    with toy.rulebook():
        return gridlex.run(case or toy.case(), rules=toy.overlay(folder, {"own.yaml": rules}))


def test_a_price_is_the_sum_of_what_each_binding_constraint_adds(run: Path) -> None:
    tree = why(run, "lmp", node="HILL", hour=1)
    # PEAKER sets 50 at the load. One more MW of line would swap it for CHEAP, and save 50 - 20.
    assert tree["value"] == pytest.approx(20)
    assert [(each["rule"], each["requirements"], each["amount"]) for each in tree["contributions"]] == [
        ("balance", "TOY-004", pytest.approx(50)),
        ("line_flow", "TOY-005", pytest.approx(-30)),
    ]
    assert named(tree, "line_flow[shadow_price]")["notes"] == ["a flow of 60 against a limit of 60 MW"]


def test_contributions_carry_through_a_product_with_a_quantity(run: Path) -> None:
    shares = why(run, "amount", resource="CHEAP")["contributions"]
    assert [each["amount"] for each in shares] == pytest.approx([-60 * 50, 60 * 30])


def test_a_value_that_is_no_sum_of_shadow_prices_claims_no_contributions(tmp_path: Path) -> None:
    made = with_rules(tmp_path, "- {derive: own, says: S, for_each: lmp, value: lmp + bid_cap}")
    assert why(made, "own", node="HILL")["contributions"] == []


def test_an_award_behind_a_full_line_names_the_line(run: Path) -> None:
    assert values(why(run, "output", resource="CHEAP")) == pytest.approx(
        {"each MW of it costs": 20, "balance binds, shadow price": 50, "line_flow binds, shadow price": 30}
    )


def test_an_award_at_its_bound_leads_to_the_bid_and_the_check_that_cut_it(run: Path) -> None:
    tree = why(run, "awards[mw]", resource="SMALL")
    assert named(tree, "at its upper bound")["value"] == 10
    assert "line_flow binds, shadow price" not in values(named(tree, "output"))
    assert named(tree, "bids[mw]")["source"] == "bids.csv, row 3"
    assert named(tree, "corrected by bid_within_pmax")


def test_a_literal_bound_is_not_repeated_as_a_formula(run: Path) -> None:
    bound = named(why(run, "output", resource="GREEDY"), "at its lower bound")
    assert (bound["value"], bound["unit"], bound["formula"]) == (0, "MW", "")


def test_a_constraint_shows_its_sides_and_their_terms(run: Path) -> None:
    tree = why(run, "balance", baa="A")
    assert tree["notes"] == ["100 == 100 MW"]
    assert [each["value"] for each in named(tree, "sum(output, over=resource)")["children"]] == [60, 30, 10]


def test_a_relaxed_constraint_says_by_how_much(tmp_path: Path) -> None:
    made = with_rules(
        tmp_path, "- {constraint: own, says: S, for_each: output, holds: output <= 50, penalty: 1}"
    )
    assert why(made, "own", resource="CHEAP")["notes"] == ["60 <= 50 MW, relaxed by 10"]


def test_a_rejected_bid_shows_the_check_and_the_cells_that_were_submitted(run: Path) -> None:
    tree = why(run, "bids", resource="GREEDY")
    check = named(tree, "rejected by bid_within_cap")
    assert tree["source"] == "bids.csv, row 5"
    assert (check["formula"], check["requirements"]) == ("price <= bid_cap", "TOY-001")
    assert check["notes"] == ["GREEDY bids 900, and the cap is 500."]
    assert values(tree).items() >= {"bids[mw] as submitted": 40, "bids[price] as submitted": 900}.items()
    assert why(run, "bids[price]", resource="GREEDY")["notes"] == ["submitted as 900 $/MW"]


def test_a_corrected_cell_shows_both_values_and_its_neighbour_is_left_out_of_it(run: Path) -> None:
    tree = why(run, "bids[mw]", resource="SMALL")
    assert (tree["value"], tree["notes"]) == (10, ["submitted as 30 MW"])
    assert why(run, "bids[price]", resource="SMALL")["children"] == []


def test_an_inserted_bid_leads_back_to_the_rejection_that_left_the_gap(run: Path) -> None:
    tree = why(run, "offers[price]", resource="GREEDY")
    assert (tree["value"], tree["formula"]) == (200, "200, since no other case applies")
    assert named(tree, "flagged by offer_was_submitted")
    assert named(tree, "rejected by bid_within_cap")


def test_a_row_that_a_rejection_kept_from_existing_is_answered_with_the_rejection(tmp_path: Path) -> None:
    case = toy.case()
    case.tables["resources"]["must_offer"] = False
    with pytest.raises(gridlex.InputError, match="bid_within_cap rejected a row of bids: GREEDY bids 900"):
        why(with_rules(tmp_path, "[]", case), "awards", resource="GREEDY", hour=1)


def test_a_cell_that_was_not_given_says_where_its_value_comes_from(run: Path) -> None:
    assert why(run, "pmax", resource="GREEDY")["notes"] == ["not given, so the default applies"]
    assert why(run, "emergency_rating")["notes"] == ["not given, so it is filled with rating"]


def test_a_parameter_gives_its_date_and_line_or_the_option_that_set_it(run: Path, tmp_path: Path) -> None:
    tree = why(run, "bid_cap")
    assert (tree["value"], tree["source"]) == (500, "rules/bids/bids.yaml:23")
    assert tree["notes"] == ["in force since 2026-05-01"]
    with toy.rulebook():
        gridlex.run(toy.case(), out=tmp_path / "run", parameters={"bid_cap": 70})
    assert why(tmp_path / "run", "bid_cap")["source"] == "--set bid_cap"


@pytest.mark.parametrize("depth", [0, 1, 2, 3])
def test_depth_counts_levels_and_marks_what_it_cut(run: Path, depth: int) -> None:
    def height(tree: Tree) -> int:
        return max((1 + height(child) for child in tree["children"]), default=0)

    tree = why(run, "prices[price]", depth, node="HILL")
    assert height(tree) == depth
    assert any(each["cut"] for each in walk(tree))
    assert len(tree["contributions"]) == 2


def test_a_long_sum_shows_its_largest_terms_and_the_total_of_the_rest(tmp_path: Path) -> None:
    case = toy.case()
    more = pd.DataFrame({"resource": [f"R{n}" for n in range(20)], "node": "CITY", "pmax": 1})
    case.tables["resources"] = pd.concat([case.tables["resources"], more])
    made = with_rules(tmp_path, "- {derive: own, says: S, value: 'sum(pmax, over=resource)'}", case)
    terms = why(made, "own", 1)["children"]
    assert (terms[-1]["name"], sum(each["value"] for each in terms)) == ("12 more", 330)


def test_a_percentile_shows_its_level_and_the_two_values_that_it_lies_between(tmp_path: Path) -> None:
    rules = """
        - {parameter: level, says: S, value: 0.25}
        - {derive: own, says: S, value: 'percentile(price, level, over=bids)'}
    """
    tree = why(with_rules(tmp_path, rules), "own")
    # Of 10, 20 and 50, a quarter of the way is place 1 + 0.25 * 2.
    assert (tree["value"], tree["notes"]) == (15, ["place 1.5 of 3 in order, from 10 to 50"])
    assert [each["value"] for each in tree["children"]] == [0.25, 10, 20]


def test_a_fit_says_which_coefficient_it_is_and_lists_its_points(tmp_path: Path) -> None:
    rule = "- {derive: own, says: S, value: 'quantile_fit(price, mw, 0.5, 1, 0, over=bids)'}"
    tree = why(with_rules(tmp_path, rule), "own")
    assert tree["notes"] == [
        "the coefficient of power 0 in a fit of degree 1 at the percentile 0.5, to 3 points"
    ]
    assert set(values(tree)) == {"point 20 on 100", "point 10 on 10", "point 50 on 80"}


def test_a_counted_row_says_where_its_span_ends(tmp_path: Path) -> None:
    rules = """
        - {dimension: rung, says: S, type: integer}
        - {derive: own, says: S, for_each: [node, rung from 1 to count(over=resource)], value: 2 * rung}
    """
    assert why(with_rules(tmp_path, rules), "own", node="CITY", rung=2)["notes"] == ["rung runs from 1 to 3"]


@pytest.mark.parametrize(("fold", "first"), [("max", 50), ("min", 10)])
def test_the_term_that_decides_a_fold_comes_first(tmp_path: Path, fold: str, first: int) -> None:
    made = with_rules(tmp_path, f"- {{derive: own, says: S, value: '{fold}(price, over=bids)'}}")
    assert why(made, "own")["children"][0]["value"] == first


def test_a_count_lists_the_rows_that_it_counted(tmp_path: Path) -> None:
    made = with_rules(tmp_path, "- {derive: own, says: S, value: 'count(over=resource, where=must_offer)'}")
    assert [each["keys"] for each in why(made, "own")["children"]] == [{"resource": "GREEDY"}]


def test_json_is_the_tree_that_the_api_gives_and_each_row_stands_alone(run: Path) -> None:
    trees = json.loads(toy.command("explain", run, "amount", "--json").text)
    assert trees == gridlex.explain(run, "amount")
    assert not any("explained above" in each["notes"] for tree in trees for each in walk(tree))


def test_the_terminal_shows_a_tree_and_a_sum(run: Path) -> None:
    lines = toy.command("explain", run, "lmp", "node=HILL", "hour=1").text.splitlines()
    assert lines[0] == "lmp (node=HILL, hour=1) = 20 $/MW   formulations/market/dispatch.yaml:36  TOY-006"
    assert lines[3].startswith("├─ balance_price (baa=A) = 50 $/MW")
    assert lines[-2].split() == ["20.0000", "in", "all"]


def test_without_a_depth_the_terminal_shows_the_levels_that_fit(tmp_path: Path) -> None:
    rules = """
    - {dimension: row, says: A count., type: integer}
    - {dimension: seat, says: A count., type: integer}
    - {derive: seats, says: One each., for_each: [row from 1 to 12, seat from 1 to 12], value: row * seat}
    - {derive: by_row, says: A row's., for_each: [row from 1 to 12], value: "sum(seats, over=seats)"}
    - {derive: doubled, says: Twice., for_each: by_row, value: 2 * by_row}
    - {derive: hall, says: All., value: "sum(by_row, over=by_row)"}
    """
    with_rules(tmp_path / "own", rules).write(tmp_path / "run")
    # One step, then 12, then 144: the 157 of two levels are more than 150.
    short, whole = (
        toy.command("explain", tmp_path / "run", "hall", *own).text for own in ([], ["--depth", 2])
    )
    assert (short.count("─ "), whole.count("─ ")) == (12, 12 + 144)
    assert short.endswith("or go beyond --depth 1.\n") and "--depth" not in whole
    assert len(list(walk(why(tmp_path / "run", "hall")))) == 157
    # Twelve trees share the steps, so each has one level, though its two would be only 14 steps.
    assert toy.command("explain", tmp_path / "run", "doubled").text.count("─ ") == 12


def test_users_text_is_printed_as_it_is_but_cannot_drive_the_terminal(tmp_path: Path) -> None:
    made = with_rules(
        tmp_path / "own",
        '- {derive: own, says: "a\\e[2Jb", for_each: awards, value: mw}',
        toy.case(toy.HOSTILE),
    )
    made.write(tmp_path / "run")
    assert toy.HOSTILE in toy.command("explain", tmp_path / "run", "sc", "resource=CHEAP").text
    assert "\x1b" not in toy.command("explain", tmp_path / "run", "own").text


@pytest.mark.parametrize(
    ("words", "problem"),
    [
        ("lmps", 'Did you mean "lmp"?'),
        ("bids[prize]", 'Did you mean "price"?'),
        ("mw", "Ask for one of offers[mw], awards[mw]."),
        ("bid_within_cap", "Ask about a row of bids"),
        ("lmp bus=HILL", "It is indexed by node, hour."),
        ("bid_cap hour=1", "It is a single value."),
        ("lmp node=HIL", 'no row with node=HIL. Did you mean "HILL"?'),
        ("lmp node=4", "Its node can be HILL, CITY."),
        ("lmp hour=2", "Its hour can be 1."),
        ("lmp hour=noon", 'hour: "noon" is not'),
        ("lmp hour=", "give a value"),
        ("lmp HILL", "not in the form KEY=VALUE"),
        ("contingencies", "has no rows in this run"),
    ],
)
def test_a_bad_question_is_answered_with_what_to_ask(run: Path, words: str, problem: str) -> None:
    done = toy.command("explain", run, *words.split())
    assert done.status == 2
    assert problem in done.text


def test_every_published_column_of_the_example_can_be_explained(tmp_path: Path) -> None:
    case = gridlex.example_case()
    tables = {name: each[each["hour"] <= 2] if "hour" in each else each for name, each in case.tables.items()}
    fresh = gridlex.run(replace(case, tables=tables, hours=2), out=tmp_path / "run", gap=0.05)
    reopened = gridlex.read_run(tmp_path / "run")
    program = workspace_of(reopened).program
    asked = 0
    for name in (name for name in program.publishers if len(reopened.tables.get(name, ()))):
        shape, table = program.shape(name), reopened[name]
        row = table.to_dict("records")[len(table) // 2]
        for column in shape.columns:
            keys = {key: row[key] for key in shape.dimensions}
            tree = why(reopened, f"{name}[{column}]", depth=3, **keys)
            # A stored run works out only the rows that it needs, and one in memory whole values.
            assert tree == why(fresh, f"{name}[{column}]", depth=3, **keys)
            assert tree["value"] is None if pd.isna(row[column]) else same(row[column], str(tree["value"]))
            json.dumps(tree, allow_nan=False)
            asked += 1
    assert asked > 30
