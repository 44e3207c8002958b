"""The names on which users build only ever grow, and leave room for their own."""

import pytest

import gridlex
from compatibility import surface
from gridlex import RuleError
from gridlex.language.program import Program
from gridlex.language.soundness import checked_program
from gridlex.rulebook.loading import load_rulebook
from gridlex.runs.run import open_workspace
from tiny_rulebooks import FLEET, FLEET_TABLES, case_files, rulebook

PINNED = surface.parse(surface.FILE.read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def now():
    return surface.surface()


def test_nothing_public_is_lost_and_nothing_more_is_demanded(now):
    assert list(surface.broken(PINNED, now)) == []


def test_all_that_is_public_is_pinned(now):
    fresh = [
        thing for thing, members in now.items() if thing not in PINNED or set(members) - set(PINNED[thing])
    ]
    assert fresh == [], "Run python tests/compatibility/surface.py"


@pytest.mark.parametrize(
    ("later", "faults"),
    [
        ("table t: a*, b, c\ntable u: d*", []),
        ("table t: a, b", []),
        ("table u: a*, b", ["table t is gone"]),
        ("table t: a*", ["table t has lost b"]),
        ("table t: a*, b*, c*", ["table t now demands b*", "table t now demands c*"]),
    ],
)
def test_a_change_breaks_the_surface_only_if_it_would_break_a_user(later, faults):
    assert list(surface.broken(surface.parse("table t: a*, b"), surface.parse(later))) == faults


def test_no_built_in_name_starts_as_users_are_told_to_start_theirs():
    book = (program := Program(load_rulebook())).book
    columns = [name for rule in book.rules.values() for name in getattr(rule, "columns", ())]
    assert [name for name in (*program.known(), *columns) if name.startswith("my_")] == []
    assert [id for id in book.requirements if id.startswith("PLAN-")] == []


@pytest.mark.parametrize(
    ("keys", "columns"), [("[unit, hour]", ["mw", "price", "note"]), ("[unit]", ["price", "note"])]
)
def test_a_table_that_is_replaced_under_the_same_keys_keeps_the_columns_that_are_not_listed(keys, columns):
    own = f"- table: offers\n  keys: {keys}\n  columns: {{price: {{says: Own.}}, note: {{says: New.}}}}"
    table = rulebook(FLEET, overlays=[own]).rules["offers"]
    assert (list(table.columns), table.columns["price"].says) == (columns, "Own.")


@pytest.mark.parametrize(("rows", "columns"), [("unit", ["low", "high"]), ("offers", ["low"])])
def test_so_does_a_derive_over_the_same_rows_with_the_terms_that_they_need(rows, columns):
    built_in = """
    - derive: ends
      for_each: unit
      let: {tenth: pmax / 10, fifth: 2 * tenth, half: pmax / 2}
      columns: {low: half, high: pmax - fifth}
    """
    own = f"- derive: ends\n  for_each: {rows}\n  columns: {{low: pmax / 4}}"
    program = checked_program(rulebook(FLEET, built_in, overlays=[own]))
    table = open_workspace(case_files(FLEET_TABLES), program, {}).table("ends").query("unit == 'A'")
    assert table.drop(columns=["unit", "hour"], errors="ignore").iloc[0].to_dict() == {
        name: {"low": 25, "high": 80}[name] for name in columns
    }


@pytest.mark.parametrize("format", ["0", "one", "[1]"])
def test_a_rule_files_format_is_a_whole_number(format):
    with pytest.raises(RuleError, match=r"o\.yaml:1: the format is a whole number"):
        rulebook(FLEET, overlays=[f"- {{format: {format}}}"])


def test_a_notebook_offers_just_the_public_names():
    assert dir(gridlex) == sorted(gridlex.__all__)
