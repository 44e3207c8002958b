"""Writes the traceability report."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from gridlex.language.program import Program
from gridlex.rulebook.loading import Rulebook
from gridlex.tables.folders import whole_folder
from gridlex.trace.status import Traced

FORMAT = 1


def write_report(program: Program, traced: Sequence[Traced], folder: Path) -> None:
    with whole_folder(folder) as draft:
        content = {
            "format": FORMAT,
            "rulebook": program.book.digest,
            "requirements": [_entry(each) for each in traced],
        }
        (draft / "trace.json").write_text(json.dumps(content, indent=1) + "\n", encoding="utf-8")


def matrix(book: Rulebook, traced: Sequence[Traced]) -> pd.DataFrame:
    return pd.DataFrame([{"id": each.requirement.id, "status": each.status} for each in traced])


def _entry(traced: Traced) -> dict[str, Any]:
    return {
        "id": traced.requirement.id,
        "status": traced.status,
        "rules": [
            {
                "name": rule.name,
                "kind": rule.kind,
                "file": rule.source.file,
                "line": rule.source.line(),
                "exercised": rule.name in traced.exercised,
            }
            for rule in traced.rules
        ],
        "scenarios": [
            {
                "name": each.scenario.name,
                "file": each.scenario.file,
                "line": each.scenario.line,
                "outcome": each.outcome,
            }
            for each in traced.evidence
        ],
    }
