"""Tests the tests: plants each fault, and sees whether a scenario tagged with the rule's IDs notices."""

import hashlib
import json
import multiprocessing
import random
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import asdict, dataclass
from pathlib import Path

from gridlex.errors import GridlexError, InputError, RuleError, ScenarioError
from gridlex.language.program import Program
from gridlex.rulebook.loading import Layer, Rulebook, assemble
from gridlex.tables.text import read_text
from gridlex.trace.features import Scenario, read_scenarios
from gridlex.trace.matching import Mismatch
from gridlex.trace.mutants import Mutant, mutants
from gridlex.trace.steps import play
from gridlex.trace.suite import Suite

FORMAT = 1
BATCH = 12
Task = tuple[list[Mutant], list[Scenario]]


@dataclass(frozen=True)
class Verdict:
    rule: str
    requirements: tuple[str, ...]
    where: str
    change: str
    killed_by: str | None


class Campaign:
    def __init__(self, suite: Suite, wanted: Sequence[str], sample: int | None, seed: int) -> None:
        self.suite = suite
        book = suite.program.book
        ids = suite.ids(wanted) if wanted else set(book.requirements)
        rules = [rule for rule in book.rules.values() if ids & set(rule.implements)]
        self.mutants = [mutant for rule in rules for mutant in mutants(rule)]
        if not self.mutants:
            raise InputError(f"No rule of {', '.join(wanted) or 'any requirement'} has anything to mutate.")
        if sample is not None and sample < len(self.mutants):
            picked = random.Random(seed).sample(range(len(self.mutants)), sample)
            self.mutants = [self.mutants[number] for number in sorted(picked)]

    def run(self, jobs: int, advance: Callable[[int], None]) -> list[Verdict]:
        """A verdict on each mutant. One that the language itself refuses proves nothing, and is left out."""
        tasks, verdicts = list(self._tasks()), []
        for (batch, _), found in zip(tasks, self._judged(tasks, jobs), strict=True):
            verdicts += found
            advance(len(batch))
        return verdicts

    def _judged(self, tasks: list[Task], jobs: int) -> Iterator[list[Verdict]]:
        if jobs == 1 or len(tasks) < 4:
            yield from (_judge(self.suite.program, task) for task in tasks)
            return
        # A solver's threads do not survive a fork.
        context = multiprocessing.get_context("spawn")
        with ProcessPoolExecutor(jobs, context, _start_worker, (self.suite.program.book.layers,)) as pool:
            yield from pool.map(_judge_in_worker, tasks)

    def _tasks(self) -> Iterator[Task]:
        by_rule: dict[str, list[Mutant]] = {}
        for mutant in self.mutants:
            by_rule.setdefault(mutant.rule.name, []).append(mutant)
        ids = {cited for mutant in self.mutants for cited in mutant.rule.implements}
        tagged = [each for each in self.suite.scenarios if ids & set(each.ids) and not each.skipped]
        for scenario in tagged:
            if problem := _failure(self.suite.program, scenario):
                raise ScenarioError(f"{scenario.where}: this scenario fails before any mutation. {problem}")
        # Scenarios without a market are the quickest way to a verdict.
        tagged.sort(key=lambda scenario: any(step.type == "when" for step in scenario.steps))
        for found in by_rule.values():
            scenarios = [each for each in tagged if set(each.ids) & set(found[0].rule.implements)]
            yield from ((found[start : start + BATCH], scenarios) for start in range(0, len(found), BATCH))


def score(verdicts: Sequence[Verdict]) -> float:
    return 100 * sum(each.killed_by is not None for each in verdicts) / max(len(verdicts), 1)


def write_verdicts(book: Rulebook, verdicts: Sequence[Verdict], path: Path) -> None:
    content = {"format": FORMAT, "rulebook": _digest(book), "mutants": [asdict(each) for each in verdicts]}
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(content, indent=1) + "\n", encoding="utf-8")
    except OSError as error:
        raise InputError(f"{path} could not be written: {error.strerror}.") from None


def read_verdicts(path: Path, book: Rulebook | None = None) -> list[Verdict]:
    """With a rulebook, refuses a score that was measured on other rules or scenarios."""
    try:
        content = json.loads(read_text(path))
        verdicts = [
            Verdict(**each | {"requirements": tuple(each["requirements"])}) for each in content["mutants"]
        ]
        digest = content["rulebook"]
    except (ValueError, KeyError, TypeError):
        raise InputError(f"{path} is not a file that gridlex mutate wrote.") from None
    if book and digest != _digest(book):
        raise InputError(
            f"{path} was measured on other rules or scenarios than these. Run gridlex mutate again."
        )
    return verdicts


def _digest(book: Rulebook) -> str:
    """A hash of all that a score depends on."""
    scenarios = [
        (each.tags, [(step.type, step.text, step.table) for step in each.steps])
        for each in read_scenarios(book)
    ]
    return hashlib.sha256(json.dumps([book.digest, scenarios]).encode()).hexdigest()


_worker: list[Program] = []


def _start_worker(layers: Sequence[Layer]) -> None:
    _worker.append(Program(assemble(layers)))


def _judge_in_worker(task: Task) -> list[Verdict]:
    return _judge(_worker[0], task)


def _judge(program: Program, task: Task) -> list[Verdict]:
    verdicts, scenarios = [], list(task[1])
    for mutant in task[0]:
        try:
            faulty = program.with_rule(mutant.rule)
        except RuleError:
            continue
        killer = next((each for each in scenarios if _failure(faulty, each)), None)
        if killer:
            # The scenario that caught one fault in a rule is the likeliest to catch the next.
            scenarios.sort(key=lambda scenario: scenario is not killer)
        rule = mutant.rule
        verdicts.append(
            Verdict(rule.name, rule.implements, mutant.where, mutant.change, killer.where if killer else None)
        )
    return verdicts


def _failure(program: Program, scenario: Scenario) -> str | None:
    try:
        play(program, scenario)
    except (Mismatch, GridlexError) as error:
        return str(error)
    return None
