"""Takes a stage's solution from an earlier run, if nothing that it depends on has changed.

Only the solve is spared. Checks and published values are worked out afresh, so the run is whole.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import fields
from functools import cache
from typing import Any

from gridlex.language import assembly
from gridlex.language.findings import Finding
from gridlex.language.program import Program
from gridlex.language.workspace import Workspace
from gridlex.optimize.clearing import Cleared
from gridlex.optimize.solving import Options
from gridlex.rulebook.rules import Check
from gridlex.rulebook.stages import Stage
from gridlex.runs.engine import digest
from gridlex.runs.fingerprints import Fingerprints
from gridlex.runs.rolling import Roller
from gridlex.runs.solutions import Solution, Source, decisions_of, refill

Row = list[Any]
"""A finding, with the name of its rule."""


class Reuse:
    """For each solving stage in turn: `find`, then `take` what was found or solve, then `note`."""

    def __init__(self, workspace: Workspace, options: Options, source: Source | None) -> None:
        self._workspace, self._source = workspace, source
        self._fingerprints = Fingerprints(workspace, options)
        self._hash, self._seen = "", 0
        self.records: dict[str, dict[str, Any]] = {}
        self.reused: set[str] = set()

    def find(self, stage: Stage) -> Solution | None:
        for name in _built_on_fills(self._workspace.program, stage):
            self._workspace.value(name)
        self._hash, self._seen = self._fingerprints.of(stage), len(self._workspace.findings)
        found = self._source(stage.name, self._hash) if self._source else None
        if found and not (found.record.get("failed_runs") and found.record["cites"] != self._cites(stage)):
            self.reused.add(stage.name)
            return found
        # A new solve may stop at another solution within its gap, which later stages would not fit.
        self._source = None
        return None

    def take_cleared(self, solution: Solution) -> Cleared:
        record = solution.record
        self._retell(record["findings"])
        own = [self._finding(row) for row in record["own_findings"]]
        return Cleared(
            decisions=decisions_of(self._workspace, solution.tables), findings=own, **record["cleared"]
        )

    def take_runs(self, solution: Solution, roller: Roller) -> None:
        record = solution.record
        self._retell(record["findings"])
        refill(roller, solution.tables, "The earlier run")
        roller.solved, roller.failed = record["runs"] - record["failed_runs"], record["failed_runs"]

    def note(self, stage: Stage, result: Cleared | Roller) -> None:
        record = {"hash": self._hash, "findings": _rows(self._workspace.findings[self._seen :])}
        if isinstance(result, Roller):
            own: Mapping[str, Any] = {
                "tables": list(result.records),
                "runs": result.solved + result.failed,
                "failed_runs": result.failed,
                "cites": self._cites(stage),
            }
        else:
            names = [each.name for each in fields(result) if each.name not in ("decisions", "findings")]
            own = {
                "tables": list(result.decisions),
                "cleared": {name: getattr(result, name) for name in names},
                "own_findings": _rows(result.findings),
            }
        self.records[stage.name] = {**record, **own}

    def _retell(self, rows: Sequence[Row]) -> None:
        """A table that the solve was first to read is read now, or it would report its faults twice."""
        for finding in map(self._finding, rows):
            if isinstance(finding.rule, Check) and finding.rule.changes_table:
                self._workspace.check(finding.rule)
            else:
                self._workspace.findings.append(finding)

    def _finding(self, row: Row) -> Finding:
        return Finding(self._workspace.program.book.rules.get(row[0]), *row[1:])

    def _cites(self, stage: Stage) -> str:
        """The finding on a run that failed names rules with their requirements, files and lines."""
        program = assembly.program_of(self._workspace.program, stage, self._workspace.skipped)
        model = assembly.model_of(program, stage)
        assert model
        return digest([(rule.citation, rule.source.at()) for rule in assembly.formulation(program, model)])


def _built_on_fills(program: Program, stage: Stage) -> list[str]:
    """The tables that runs read, and whose checks or fills must see the filled ones as they were before."""
    if not stage.rolls:
        return []
    fills = stage.rolls.fills

    @cache
    def is_built(name: str) -> bool:
        return name in fills or (name in program.book.rules and any(map(is_built, program.reads(name))))

    read = assembly.read_by_runs(assembly.program_of(program, stage), stage)
    return sorted(name for name in read if program.is_input(name) and name not in fills and is_built(name))


def _rows(findings: Iterable[Finding]) -> list[Row]:
    return [
        [each.rule.name if each.rule else "", each.outcome, each.message, each.keys, each.table, each.source]
        for each in findings
    ]
