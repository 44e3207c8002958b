"""Decides whether any scenario notices a fault, with as few plays of a scenario as it can."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePosixPath

from gridlex.errors import GridlexError, InputError, RuleError, ScenarioError
from gridlex.language.program import Program
from gridlex.rulebook.rules import Rule
from gridlex.trace.features import Scenario
from gridlex.trace.matching import Mismatch
from gridlex.trace.mutants import Mutant
from gridlex.trace.steps import play
from gridlex.trace.world import Given


@dataclass(frozen=True)
class Verdict:
    rule: str
    requirements: tuple[str, ...]
    where: str
    change: str
    killed_by: str | None


@dataclass(frozen=True)
class _Baseline:
    """What a scenario does under the rules as they are."""

    given: Given | None
    reached: frozenset[str]
    exercised: frozenset[str]

    def could_notice(self, mutant: Mutant) -> bool:
        return mutant.original.name in (self.reached if mutant.may_add_rows else self.exercised)


class Judge:
    def __init__(self, program: Program, scenarios: Sequence[Scenario]) -> None:
        self.program = program
        self.scenarios = [each for each in scenarios if not each.skipped]
        self._baselines: dict[Scenario, _Baseline] = {}

    def verdicts(self, batch: Sequence[Mutant]) -> list[Verdict]:
        """Of one rule's mutants. One that the language itself refuses proves nothing, and is left out."""
        rule, verdicts = batch[0].original, []
        tagged = [each for each in self.scenarios if set(rule.implements).intersection(each.tags)]
        tagged.sort(key=lambda scenario: _remoteness(scenario, rule))
        for mutant in batch:
            try:
                faulty = self.program.with_rule(mutant.rule)
            except RuleError:
                continue
            killer = next((each for each in tagged if self._notices(each, mutant, faulty)), None)
            # The scenario that caught one fault in a rule is the likeliest to catch the next.
            tagged.sort(key=lambda scenario: scenario is not killer)
            killed_by = killer.where if killer else None
            verdicts.append(Verdict(rule.name, mutant.requirements, mutant.where, mutant.change, killed_by))
        return verdicts

    def _notices(self, scenario: Scenario, mutant: Mutant, faulty: Program) -> bool:
        if scenario not in self._baselines:
            self._baselines[scenario] = self._baseline(scenario)
        if (baseline := self._baselines[scenario]).could_notice(mutant):
            try:
                play(faulty, scenario, baseline.given)
            except (Mismatch, GridlexError):
                return True
        return False

    def _baseline(self, scenario: Scenario) -> _Baseline:
        try:
            world = play(self.program, scenario)
        except (Mismatch, GridlexError) as error:
            raise ScenarioError(
                f"{scenario.where}: this scenario fails before any mutation. {error}"
            ) from None
        try:
            reached = frozenset(world.workspace.reached if world.started else ())
        except InputError:
            # The scenario expects its own rows to be refused, so no rule was reached.
            reached = frozenset()
        if world.failed_as_expected:
            # The failure cut short the reading of its tables, and the record of what it evaluated.
            return _Baseline(None, reached, reached)
        return _Baseline(world.given, reached, world.exercised)


def _remoteness(scenario: Scenario, rule: Rule) -> tuple[bool, ...]:
    """A scenario is nearer if it names the rule, runs no stage, or is in a file named like the rule's."""
    named = re.compile(rf"\b{rule.name.replace('_', '[_ ]')}\b")
    return (
        not named.search(scenario.text),
        any(step.type == "when" and " runs" in step.text for step in scenario.steps),
        PurePosixPath(scenario.file).stem != PurePosixPath(rule.source.file).stem,
    )
