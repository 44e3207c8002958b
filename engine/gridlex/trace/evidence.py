"""Runs scenarios under pytest, and takes each outcome from pytest's own report."""

import sys
import warnings
from collections.abc import Callable, Generator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Literal

import pytest

from gridlex.errors import GridlexError, RuleError
from gridlex.language.program import Program
from gridlex.trace import binding
from gridlex.trace.features import Scenario
from gridlex.trace.world import World

Outcome = Literal["passed", "failed", "skipped"]
_OPTIONS = (
    *("--disable-plugin-autoload", "-p", "pytest_bdd.plugin"),
    *("-p", "no:cacheprovider", "-p", "no:terminal", "-p", "no:faulthandler"),
    # It collects the whole process's garbage five times as it ends.
    *("-p", "no:unraisableexception"),
    *("--assert=plain", "--import-mode=importlib", "--capture=no", "--noconftest"),
)


@dataclass(frozen=True)
class Evidence:
    scenario: Scenario
    outcome: Outcome = "skipped"
    message: str = ""
    exercised: frozenset[str] = frozenset()
    """The rules that it evaluated on at least one row."""
    end_to_end: bool = False


def gather(
    program: Program, scenarios: Sequence[Scenario], heard: Callable[[Evidence], None] | None = None
) -> list[Evidence]:
    """What came of each scenario. One that pytest never ran counts as skipped."""
    recorder = _Recorder(binding.Binding(program, scenarios), heard or (lambda evidence: None))
    with TemporaryDirectory() as name, warnings.catch_warnings(), pytest.MonkeyPatch.context() as patch:
        # The user's settings for their own tests must not choose which scenarios count.
        for variable in ("PYTEST_ADDOPTS", "PYTEST_PLUGINS"):
            patch.delenv(variable, raising=False)
        module = Path(name, f"test_{Path(name).name}.py")
        module.touch()
        (settings := module.with_name("pytest.ini")).touch()
        status = pytest.main(
            [str(module), "-c", str(settings), *_OPTIONS], [recorder, recorder.binding, binding]
        )
        sys.modules.pop(module.stem, None)
    if recorder.broken or status in (pytest.ExitCode.INTERNAL_ERROR, pytest.ExitCode.USAGE_ERROR):
        raise RuleError(f"The scenarios could not be run: {recorder.broken or 'pytest did not start.'}")
    if status == pytest.ExitCode.INTERRUPTED:
        raise KeyboardInterrupt
    return [recorder.evidence.get(scenario, Evidence(scenario)) for scenario in scenarios]


class _Recorder:
    def __init__(self, bound: binding.Binding, heard: Callable[[Evidence], None]) -> None:
        self.binding, self.heard = bound, heard
        self.evidence: dict[Scenario, Evidence] = {}
        self.broken = ""
        self._step: Any = None

    @pytest.hookimpl(tryfirst=True)
    def pytest_collectstart(self, collector: pytest.Collector) -> None:
        if isinstance(collector, pytest.Module):
            try:
                vars(collector.obj).update(self.binding.tests(collector.path.parent))
            except Exception as error:
                self.broken = str(error)

    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> None:
        items[:] = [item for item in items if self.binding.scenario_of(item)]

    def pytest_bdd_before_step(self, step: Any) -> None:
        self._step = step

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_makereport(
        self, item: pytest.Item, call: pytest.CallInfo[None]
    ) -> Generator[None, pytest.TestReport, pytest.TestReport]:
        report = yield
        scenario = self.binding.scenario_of(item)
        if scenario and (report.when == "call" or not report.passed):
            found = Evidence(scenario, report.outcome)
            if isinstance(world := getattr(item, "world", None), World):
                found = replace(found, exercised=world.exercised, end_to_end=world.end_to_end)
            if report.failed and call.excinfo:
                found = replace(found, message=self._describe(scenario, call.excinfo.value))
            self.evidence[scenario] = found
            self.heard(found)
        return report

    def _describe(self, scenario: Scenario, error: BaseException) -> str:
        problem = str(error) if isinstance(error, GridlexError | AssertionError) else repr(error)
        return f"{scenario.file}:{self._step.line_number}: {problem}" if self._step else problem
