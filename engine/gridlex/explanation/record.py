"""What an explanation holds. `gridlex explain --json` prints exactly these fields."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from typing import Any

from gridlex.cases import plain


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

    def walk(self) -> Iterator["Explanation"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def as_json(self) -> dict[str, Any]:
        return asdict(self, dict_factory=_json_ready)


def _json_ready(fields: list[tuple[str, Any]]) -> dict[str, Any]:
    return {name: plain(value) if isinstance(value, float) else value for name, value in fields}
