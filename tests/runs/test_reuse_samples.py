"""Seeded changes of rules, parameters and tables: wherever a stage's hash stays, so does the whole run."""

import random
import re
from collections import Counter
from itertools import cycle

import pytest

import gridlex
import tiny_market
import tiny_rolling
import toy
from gridlex.cases import CaseFiles
from gridlex.errors import GridlexError
from gridlex.language.soundness import checked_program
from gridlex.language.workspace import Workspace
from gridlex.optimize.solving import Options
from gridlex.rulebook.loading import load_rulebook
from gridlex.rulebook.rules import Parameter
from gridlex.runs import running
from gridlex.runs.reuse import Reuse
from gridlex.trace.mutants import mutants
from same_runs import assert_same, reused, source
from tiny_rulebooks import case_files, rulebook

CAPPED = """
- parameter: cap
  unit: $/MW
  value: 30
- parameter: dear_cap
  unit: $/MW
  value: 40
- derive: capped
  for_each: unit
  value: min(offer, cap) if schedule[mw] > 0 else offer
- derive: less_capped
  for_each: unit
  with: {cap: dear_cap}
  value: capped
- derive: bid
  for_each: unit
  value: offer
- cost: fuel
  for_each: unit
  value: bid * output
- stage: again
  after: [billing]
  solves: market
  with: {bid: less_capped}
"""
AFTER = """
- parameter: share
  value: 2
- derive: shared
  value: total / share
- stage: adding
  after: [rolling]
  publishes: [shared]
"""
NETWORK = {
    "nodes": "node,baa\nHUB,WEST\nHILL,WEST",
    "resources": tiny_market.TABLES["resources"].replace("CHEAP,generator,HUB", "CHEAP,generator,HILL"),
    "branches": "branch,from_node,to_node,reactance,normal_rating\nLINE,HILL,HUB,1,60",
    "forecasts": "baa,market,kind,interval_start,mw\n"
    "WEST,DAM,demand,2026-06-01 00:00,110\nWEST,DAM,demand,2026-06-01 01:00,90",
}


def passes():
    return rulebook(tiny_market.RULES, overlays=[CAPPED]), case_files(tiny_market.UNITS)


def rolling():
    book = rulebook(tiny_rolling.RULES, tiny_rolling.CAPPED, AFTER)
    return book, case_files(tiny_rolling.TABLES, tiny_rolling.TWO_HOURS)


def checked_bids():
    with toy.rulebook():
        return load_rulebook(), CaseFiles.of(toy.case())


def built_in():
    return load_rulebook(), case_files(tiny_market.TABLES | NETWORK, tiny_market.TWO_HOURS)


def example():
    return load_rulebook(), CaseFiles.of(gridlex.example_case())


def changes(program, case, count):
    """A third each: a fault in a rule, another value of a parameter, and another number in a table."""
    rng, rules = random.Random(10), list(program.book.rules.values())
    kinds = [[rule for rule in rules if isinstance(rule, Parameter) == wanted] for wanted in (False, True)]
    kinds = [cycle(rng.sample(each, len(each))) for each in kinds]
    cells = [
        (name, found)
        for name, data in case.files.items()
        for found in re.finditer(rb"(?<=,)\d+(?=[,.\n])", data[:2000])
        if name.endswith(".csv")
    ]
    for number in range(count):
        if number % 3 == 2:
            name, cell = rng.choice(cells)
            data = (
                case.files[name][: cell.start()] + b"%d" % (int(cell[0]) + 1) + case.files[name][cell.end() :]
            )
            yield f"{name} at {cell.start()}", program, CaseFiles({**case.files, name: data})
        elif faults := list(mutants(next(kinds[number % 3]))):
            fault = rng.choice(faults)
            try:
                yield f"{fault.where}: {fault.change}", program.with_rule(fault.rule), case
            except GridlexError:
                continue


@pytest.mark.parametrize(
    ("make", "count", "through"),
    [
        (passes, 45, None),
        (rolling, 21, None),
        (checked_bids, 24, None),
        pytest.param(rolling, 150, None, marks=pytest.mark.slow),
        pytest.param(built_in, 45, "settlements", marks=pytest.mark.slow),
    ],
)
def test_a_hash_changes_whenever_the_result_does(make, count, through, monkeypatch):
    def run(program, case, earlier=None):
        monkeypatch.setattr(running, "checked_program", lambda book: program)
        return running.run_case(case, program.book, {}, through, Options(), earlier=earlier)

    book, case = make()
    first, outcomes = run(program := checked_program(book), case), Counter()
    for change, *given in changes(program, case, count):
        try:
            fresh = run(*given)
        except GridlexError:
            with pytest.raises(GridlexError):
                run(*given, source(first))
            continue
        kept = [
            name
            for name, stage in fresh.summary["stages"].items()
            if stage.get("hash", "") == first.summary["stages"][name].get("hash")
        ]
        if kept:
            print(change)
            second = run(*given, source(first))
            assert reused(second) == kept
            assert_same(second, fresh)
        outcomes["kept" if kept else "solved"] += 1
    assert outcomes["kept"] and outcomes["solved"]


@pytest.mark.parametrize("make", [built_in, pytest.param(example, marks=pytest.mark.slow)])
def test_a_solve_reads_nothing_that_its_hash_leaves_out_and_no_charge(make, monkeypatch):
    def watched(workspace, name):
        read.update([name, workspace.program.actual(name)])
        return value(workspace, name)

    def found(reuse, stage):
        find(reuse, stage)
        read.clear()

    def noted(reuse, stage, result):
        reached, owner = reuse._fingerprints.reached, checked_program(book).owner
        assert read and set(filter(owner, read)) <= reached
        assert not {owner(name).kind for name in reached} & {"charge", "ledger", "report"}
        note(reuse, stage, result)

    (book, case), read, value, find, note = make(), set(), Workspace.value, Reuse.find, Reuse.note
    monkeypatch.setattr(Workspace, "value", watched)
    monkeypatch.setattr(Reuse, "find", found)
    monkeypatch.setattr(Reuse, "note", noted)
    stages = running.run_case(case, book, {}, "real_time", Options()).summary["stages"]
    assert "hash" in stages["ifm"] and "hash" in stages["ruc"]
