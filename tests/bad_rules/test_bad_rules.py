"""Each file in these folders is a faulty overlay, whose first line gives the message that it must earn."""

from pathlib import Path

import pytest

from gridlex.errors import GridlexError, RuleError
from gridlex.language.soundness import checked_program
from gridlex.rulebook.layers import Layer
from gridlex.rulebook.loading import assemble
from gridlex.rulebook.rules import Derive
from gridlex.runs.run import open_workspace
from tiny_rulebooks import FLEET, FLEET_TABLES, case_files, spelt_out

HERE = Path(__file__).parent
MARKET = """
- variable: output
  for_each: unit
  unit: MW
- constraint: capacity
  for_each: unit
  holds: output <= pmax
- model: market
  topics: [market]
"""
SOUND = {
    "rules/fleet.yaml": spelt_out(FLEET),
    "formulations/market/dispatch.yaml": spelt_out(MARKET),
    "specs/plan.yaml": "- {id: PLAN-001, title: A plan, statement: Units keep to their capacity.}",
}


def evaluate(name, text):
    book = assemble([Layer(HERE, "", SOUND), Layer(HERE, "", {name: text})])
    workspace = open_workspace(case_files(FLEET_TABLES), checked_program(book), {})
    return {rule.name: workspace.table(rule.name) for rule in book.of_kind(Derive)}


def derive(value, name="x"):
    return f"- derive: {name}\n  says: A value.\n  value: {value}\n"


def terms(count, form):
    return "  let:\n    t0: 1\n" + "".join(f"    t{n + 1}: {form.format(f't{n}')}\n" for n in range(count))


def chain(count, form):
    rules = [derive(form.format(f"r{n}"), f"r{n + 1}") for n in reversed(range(count))]
    return "".join(rules) + derive(1, "r0")


@pytest.mark.parametrize("path", sorted(HERE.glob("*/*.yaml")), ids=lambda p: f"{p.parent.name}/{p.stem}")
def test_a_bad_rule_file_earns_its_message(path):
    text = path.read_text(encoding="utf-8")
    with pytest.raises(GridlexError) as caught:
        evaluate(path.name, text)
    assert (f"# {caught.value}", caught.value.exit_status) == (text.splitlines()[0], 2)


TOO_LARGE = {
    "a long file": ("#" * 2_000_001, "longer than 2,000,000 characters"),
    "a long expression": (derive("1 + " * 1000 + "1"), "4,000 characters at most"),
    "a long number": (derive("0x" + "f" * 3900), "too large"),
    "endless lists": ("[" * 100_000, "nested more than 20 levels"),
    "endless brackets": (derive("(" * 1500 + "1" + ")" * 1500), "too many nested parentheses"),
    "endless signs": (derive("~" * 2500 + "1"), "(nested|not part of the rule language)"),
    "endless alternatives": (derive("true or " * 490 + "true"), "deep"),
    "a chain of terms": (derive("t3000") + terms(3000, "{}"), "deep"),
    "a chain of rules": (chain(200, "{}"), "150 deep at most"),
    "a chain of rules from its foot": ("- " + "- ".join(chain(200, "{}").split("- ")[:0:-1]), "150 deep"),
    "a chain of deep rules": (chain(140, "abs(" * 45 + "{}" + ")" * 45), "deep"),
}


@pytest.mark.parametrize("name", TOO_LARGE)
def test_a_file_beyond_the_limits_is_refused(name):
    text, problem = TOO_LARGE[name]
    with pytest.raises(RuleError, match=rf"^big\.yaml.*{problem}"):
        evaluate("big.yaml", text)


def test_rules_up_to_the_limits_give_their_values():
    assert evaluate("big.yaml", chain(149, "max({} + 1, 0)"))["r149"]["value"][0] == 150
    assert evaluate("big.yaml", derive("t40") + terms(40, "{} + 1"))["x"]["value"][0] == 41
