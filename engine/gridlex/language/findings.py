"""What checks and models have to say about a case."""

import re
from dataclasses import dataclass
from typing import Literal

import pandas as pd

from gridlex.rulebook.rules import Rule

Outcome = Literal["rejected", "corrected", "warning", "relaxed"]
COLUMNS = ("stage", "outcome", "rule", "requirements", "table", "keys", "message", "source")


@dataclass(frozen=True)
class Finding:
    rule: Rule | None
    """None for a remark on the case's files."""
    outcome: Outcome
    message: str
    keys: str = ""
    table: str = ""
    source: str = ""
    """The file and row of the input that it is about."""


def parse_keys(label: str) -> dict[str, str]:
    """The keys of a finding, from their text: resource=A, hour=3."""
    return dict(re.findall(r"(\w+)=(.*?)(?=, \w+=|$)", label))


def findings_table(findings: list[tuple[str, Finding]]) -> pd.DataFrame:
    """One row for each finding, given with the stage in which it arose."""
    rows = [
        (stage, each.outcome, *names, each.table, each.keys, each.message, each.source)
        for stage, each in findings
        for names in [(each.rule.name, each.rule.citation) if each.rule else ("", "")]
    ]
    return pd.DataFrame(rows, columns=list(COLUMNS), dtype="str")
