"""What an explanation holds. `gridlex explain --json` prints exactly these fields."""

from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Contribution:
    rule: str
    requirements: str
    keys: dict[str, str]
    amount: float


@dataclass
class Explanation:
    name: str
    keys: dict[str, str] = field(default_factory=dict)
    value: Any = None
    unit: str = ""
    kind: str = "term"
    rule: str = ""
    """The rule that gives the value, if it is not a term within one."""
    says: str = ""
    formula: str = ""
    requirements: str = ""
    source: str = ""
    notes: list[str] = field(default_factory=list)
    cut: bool = False
    """There is more beneath it than the depth asked for."""
    children: list["Explanation"] = field(default_factory=list)
    contributions: list[Contribution] = field(default_factory=list)
