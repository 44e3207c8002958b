"""Every scenario of the rulebook as an ordinary pytest-bdd test, and then what they prove together."""

import json
import time
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest

from gridlex.rulebook.loading import load_rulebook
from gridlex.trace import binding
from gridlex.trace.evidence import Evidence
from gridlex.trace.status import SETTLED, trace_requirements
from gridlex.trace.suite import Suite

SUITE = Suite.checked(load_rulebook())
BOUND = binding.Binding(SUITE.program, SUITE.scenarios)
NUMBERS = {scenario: number for number, scenario in enumerate(SUITE.scenarios)}
PATIENCE_SECONDS = 600


def bound_tests():
    with TemporaryDirectory() as folder:
        return BOUND.tests(Path(folder))


world = BOUND.world
# pytest-bdd defines steps as fixtures of the module that declares them.
globals().update({name: step for name, step in vars(binding).items() if name.startswith("pytestbdd_")})
globals().update(bound_tests())


@pytest.fixture(scope="module")
def records(request, tmp_path_factory):
    """A folder for each scenario's evidence, which the processes of a parallel run share."""
    base = tmp_path_factory.getbasetemp()
    folder = (base.parent if hasattr(request.config, "workerinput") else base) / "evidence"
    folder.mkdir(exist_ok=True)
    return folder


@pytest.fixture(autouse=True)
def record(request, records):
    failures = request.session.testsfailed
    yield
    if scenario := BOUND.scenario_of(request.node):
        played = getattr(request.node, "evaluated", None)
        outcome = "failed" if request.session.testsfailed > failures else "passed"
        found = [outcome, sorted(played[0]), played[1]] if played else ["skipped", [], False]
        (draft := records / f"{NUMBERS[scenario]}.draft").write_text(json.dumps(found))
        draft.rename(draft.with_suffix(".json"))


@pytest.fixture(scope="module")
def traced(request, records):
    if set(NUMBERS) - {BOUND.scenario_of(item) for item in request.session.items}:
        pytest.skip("only some of the scenarios were selected")
    evidence, deadline = [], time.monotonic() + PATIENCE_SECONDS
    for scenario, number in NUMBERS.items():
        while not (file := records / f"{number}.json").exists():
            assert time.monotonic() < deadline, f"No process finished {scenario.where}."
            time.sleep(0.1)
        outcome, exercised, end_to_end = json.loads(file.read_text())
        evidence.append(Evidence(scenario, outcome, "", frozenset(exercised), end_to_end))
    return trace_requirements(SUITE.program.book, evidence)


def test_every_requirement_is_settled_and_few_only_in_part(traced):
    unproved = [f"{each.requirement.id} is {each.status}" for each in traced if each.status not in SETTLED]
    assert not unproved, "\n".join(unproved)
    counts = Counter(each.status for each in traced)
    assert (len(traced), counts["withdrawn"]) == (502, 1)
    assert counts["partial"] <= 12
    assert counts["manual"] <= 3


def test_every_rule_that_cites_an_id_is_evaluated_by_a_scenario_with_one_of_its_ids(traced):
    evaluated = {name for each in traced for name in each.exercised}
    idle = [
        f"{rule.source.at()} {rule.name} ({rule.citation})"
        for rule in SUITE.program.book.rules.values()
        if rule.implements and rule.name not in evaluated
    ]
    assert not idle, "\n".join(idle)
