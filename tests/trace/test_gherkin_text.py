"""Scenarios run under pytest-bdd, which has the official parser, so ours must read a file as that does."""

from pathlib import Path

import pytest
from gherkin.errors import ParserError
from gherkin.parser import Parser
from gherkin.pickles.compiler import Compiler
from hypothesis import given, settings
from hypothesis import strategies as st

from gridlex.errors import RuleError
from gridlex.rulebook.layers import builtin_layer
from gridlex.trace.features import _scenarios
from gridlex.trace.gherkin_text import parse_gherkin

TYPES = {"Action": "when", "Outcome": "then"}
LINES = [
    *("Feature: F", "Rule: R", "Background:", "Examples:", "Scenarios: more", "Prose", "Given", "", "# note"),
    *(
        "Scenario: {}",
        "Example: {} <a>",
        "Scenario Outline: {}",
        "Scenario : no",
        "@A-1",
        "@b @A-1 # why",
        "@a b",
    ),
    *("Given <a> x", "When: y", "When y", "Then z: <b>", "And w", "But <c>", "* v"),
    *("| a | b |", "|1|<b>| rest", "| <a> |", "Given e\n" + r"| \| | \n\\ \d|", "|  | 2 |"),
]
OPENINGS = [
    [],
    ["Feature: F"],
    ["@F-1", "Feature: F", "Background:", "Given g", "Scenario: {}", "And <a>"],
    ["Feature: F", "Scenario: {}", "Then <a>", "| <b> |", "Examples:", "| a | b |", "| 1 | 2 |"],
]


def official(text):
    return [
        (
            list(dict.fromkeys(tag["name"][1:] for tag in pickle["tags"])),
            [(TYPES.get(step["type"], "given"), step["text"], rows_of(step)) for step in pickle["steps"]],
        )
        for pickle in Compiler().compile({**Parser().parse(text), "uri": "a.feature"})
    ]


def rows_of(step):
    rows = step.get("argument", {}).get("dataTable", {}).get("rows", [])
    return tuple(tuple(cell["value"] for cell in row["cells"]) for row in rows)


def own(text):
    return [
        (list(each.tags), [(step.type, step.text, step.table) for step in each.steps])
        for each in _scenarios("a.feature", text)
    ]


@pytest.mark.slow
def test_every_feature_of_the_rulebook_reads_as_it_does_officially():
    texts = {file: text for file, text in builtin_layer().files.items() if Path(file).suffix == ".feature"}
    assert texts
    assert [file for file, text in texts.items() if own(text) != official(text)] == []


@settings(max_examples=500, derandomize=True, deadline=None)
@given(st.sampled_from(OPENINGS), st.lists(st.sampled_from(LINES), max_size=6))
def test_any_lines_are_read_or_refused_as_they_are_officially(opening, lines):
    text = "".join(f"  {line.format(number)}\n" for number, line in enumerate([*opening, *lines]))
    try:
        expected = official(text)
    except ParserError:
        with pytest.raises(RuleError, match="not valid Gherkin"):
            parse_gherkin(text, "a.feature")
        return
    try:
        assert own(text) == expected
    except RuleError as error:
        assert "no rows of examples" in str(error)


@pytest.mark.parametrize(
    ("lines", "problem"),
    [
        ("| a | b |\n| 1 |", ":5: this is not valid Gherkin: this row has 1 cells, and the first has 2."),
        ('"""\nwords\n"""', ":4: a step takes a table, not a doc string."),
        ("@A-1", "the file ends with tags"),
        ("@A 1\nScenario: B", ":4: this is not valid Gherkin: a tag may not contain a space."),
        ("Gvien y", ":4: this is not valid Gherkin: did not expect 'Gvien y'."),
    ],
)
def test_a_fault_is_named_with_its_line(lines, problem):
    with pytest.raises(RuleError) as refusal:
        parse_gherkin(f"Feature: F\nScenario: A\nGiven x\n{lines}\n", "a.feature")
    assert problem in str(refusal.value)
