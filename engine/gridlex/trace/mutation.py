"""Tests the tests: plants each fault, and sees whether a scenario tagged with the rule's IDs notices."""

import hashlib
import json
import multiprocessing
import random
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import asdict
from itertools import groupby
from pathlib import Path

from gridlex.errors import InputError
from gridlex.interrupts import deferring_interrupts
from gridlex.language.program import Program
from gridlex.rulebook.layers import Layer
from gridlex.rulebook.loading import Rulebook, assemble
from gridlex.tables.folders import write_file
from gridlex.tables.formats import check_format
from gridlex.tables.text import read_text
from gridlex.trace.features import Scenario, read_scenarios
from gridlex.trace.judging import Judge, Verdict
from gridlex.trace.mutants import Mutant, mutants
from gridlex.trace.suite import Suite

FORMAT = 1
BATCH = 24


class Campaign:
    def __init__(self, suite: Suite, wanted: Sequence[str], sample: int | None, seed: int) -> None:
        self.suite = suite
        book = suite.program.book
        ids = suite.ids(wanted) if wanted else set(book.requirements)
        rules = [rule for rule in book.rules.values() if ids & set(rule.implements)]
        self.mutants = [
            mutant for rule in rules for mutant in mutants(rule) if ids & set(mutant.requirements)
        ]
        if not self.mutants:
            raise InputError(f"No rule of {', '.join(wanted) or 'any requirement'} has anything to mutate.")
        if sample is not None and sample < len(self.mutants):
            picked = random.Random(seed).sample(range(len(self.mutants)), sample)
            self.mutants = [self.mutants[number] for number in sorted(picked)]

    def run(self, workers: int, advance: Callable[[int], None]) -> list[Verdict]:
        """A verdict on each mutant that the language accepts."""
        batches, verdicts = list(self._batches()), []
        for batch, found in zip(batches, self._judged(batches, workers), strict=True):
            verdicts += found
            advance(len(batch))
        return verdicts

    def _judged(self, batches: list[list[Mutant]], workers: int) -> Iterator[list[Verdict]]:
        program, scenarios = self.suite.program, self.suite.scenarios
        if workers <= 1 or len(batches) < 4:
            yield from map(Judge(program, scenarios).verdicts, batches)
            return
        # A solver's threads do not survive a fork.
        context = multiprocessing.get_context("spawn")
        others = set(multiprocessing.active_children())
        with ProcessPoolExecutor(workers, context, _start_worker, (program.book.layers, scenarios)) as pool:
            try:
                with deferring_interrupts():
                    judged = [pool.submit(_judge_in_worker, batch) for batch in batches]
                yield from (each.result() for each in judged)
            except BaseException:
                for worker in set(multiprocessing.active_children()) - others:
                    worker.terminate()
                raise

    def _batches(self) -> Iterator[list[Mutant]]:
        for _, of_one_rule in groupby(self.mutants, key=lambda mutant: mutant.original.name):
            found = list(of_one_rule)
            yield from (found[start : start + BATCH] for start in range(0, len(found), BATCH))


def score(verdicts: Sequence[Verdict]) -> float:
    return 100 * sum(each.killed_by is not None for each in verdicts) / max(len(verdicts), 1)


def write_verdicts(book: Rulebook, verdicts: Sequence[Verdict], path: Path) -> None:
    content = {"format": FORMAT, "rulebook": _digest(book), "mutants": [asdict(each) for each in verdicts]}
    write_file(path, (json.dumps(content, indent=1) + "\n").encode())


def read_verdicts(path: Path, book: Rulebook | None = None) -> list[Verdict]:
    """With a rulebook, refuses a score that was measured on other rules or scenarios."""
    try:
        content = json.loads(read_text(path))
        check_format(content["format"], FORMAT, str(path))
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


_worker: list[Judge] = []


def _start_worker(layers: Sequence[Layer], scenarios: Sequence[Scenario]) -> None:
    _worker.append(Judge(Program(assemble(layers)), scenarios))


def _judge_in_worker(batch: list[Mutant]) -> list[Verdict]:
    return _worker[0].verdicts(batch)
