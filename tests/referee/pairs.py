"""Counts the markets in which two features met, such as a type of resource and a product that it sold."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

Pair = tuple[str, str]


@dataclass
class Tally:
    possible: dict[str, list[Pair]]
    """Under the title of each table, the pairs that the rules allow."""
    counts: Counter = field(default_factory=Counter)

    def add(self, reached: Iterable[Pair]) -> None:
        """Records one market."""
        self.counts.update(set(reached))

    def missed(self, title: str) -> list[Pair]:
        return [pair for pair in self.possible[title] if not self.counts[pair]]

    def share(self, title: str) -> float:
        return 1 - len(self.missed(title)) / len(self.possible[title])

    def __str__(self) -> str:
        return "\n\n".join(self._table(title) for title in self.possible)

    def _table(self, title: str) -> str:
        pairs, missed = self.possible[title], self.missed(title)
        names, columns = (list(dict.fromkeys(side)) for side in zip(*pairs, strict=True))
        cells = [["", *columns]] + [
            [name, *(str(self.counts[name, each]) if (name, each) in pairs else "." for each in columns)]
            for name in names
        ]
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        lines = [" ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]) for row in cells]
        never = ["Never reached: " + ", ".join(" with ".join(pair) for pair in missed)] if missed else []
        return "\n".join([f"{title}: {len(pairs) - len(missed)} of {len(pairs)} pairs", *lines, *never])
