"""The traceability matrix as files for other tools: JSON, CSV, xlsx and ReqIF."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from gridlex.rulebook.loading import Rulebook
from gridlex.tables.writing import write_table, write_workbook
from gridlex.trace.judging import Verdict
from gridlex.trace.mutation import score
from gridlex.trace.reqif import reqif_bytes
from gridlex.trace.status import Traced

FORMAT = 1
_COLUMNS = ["id", "status", "title", "document", "version", "section", "area", "type", "systems", "tariff"]
_COLUMNS += ["statement", "limits", "reason", "review", "rules", "scenarios"]


def write_exports(
    book: Rulebook, traced: Sequence[Traced], verdicts: Sequence[Verdict], folder: Path
) -> None:
    entries = [_entry(book, each) for each in traced]
    for entry in entries if verdicts else ():
        own = [each for each in verdicts if entry["id"] in each.requirements]
        entry["mutation_score"] = round(score(own), 1) if own else None
    content = {"format": FORMAT, "rulebook": book.digest, "requirements": entries}
    (folder / "trace.json").write_text(json.dumps(content, indent=1) + "\n", encoding="utf-8")
    sheets = {"requirements": matrix(book, traced)}
    for part in ("rules", "scenarios", "readings"):
        sheets[part] = pd.DataFrame(
            [{"id": entry["id"], **each} for entry in entries for each in entry[part]]
        )
    write_table(sheets["requirements"], folder / "trace.csv")
    write_workbook({name: sheet for name, sheet in sheets.items() if len(sheet)}, folder / "trace.xlsx")
    (folder / "trace.reqif").write_bytes(reqif_bytes(sheets["requirements"], traced))


def matrix(book: Rulebook, traced: Sequence[Traced]) -> pd.DataFrame:
    """One row of text for each requirement."""

    def cell(value: Any) -> str:
        return (
            value
            if isinstance(value, str)
            else "; ".join(v if isinstance(v, str) else v["name"] for v in value)
        )

    entries = (_entry(book, each) for each in traced)
    return pd.DataFrame([[cell(entry[column]) for column in _COLUMNS] for entry in entries], columns=_COLUMNS)


def _entry(book: Rulebook, traced: Traced) -> dict[str, Any]:
    requirement = traced.requirement
    document = book.documents.get(requirement.document)
    return {
        "id": requirement.id,
        "status": traced.status,
        "document": document.title if document else requirement.document,
        "version": document.version if document else "",
        **requirement.model_dump(exclude={"id", "manual", "withdrawn"}),
        "reason": requirement.withdrawn or requirement.manual or "",
        "review": traced.review,
        "readings": [each.model_dump(exclude={"ids"}) for each in traced.readings],
        "rules": [
            {"name": rule.name, "kind": rule.kind, "file": rule.source.file, "line": rule.source.line()}
            | {"exercised": rule.name in traced.exercised}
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
