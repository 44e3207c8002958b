"""The faults of one table, gathered so that a single message reports them all."""

from gridlex.errors import InputError

MAX_LISTED = 20
MAX_QUOTED_CHARACTERS = 60


class Problems:
    def __init__(self, source: str) -> None:
        self.source = source
        self._found: list[tuple[float, str]] = []
        self._unlisted = 0

    def of_table(self, text: str) -> None:
        self._found.append((-1, f"{self.source}: {text}"))

    def of_row(self, row: object, text: str, *, column: str = "", order: float) -> None:
        place = f"{self.source}, row {row}" + (f", {column}" if column else "")
        self._found.append((order, f"{place}: {text}"))

    def count_unlisted(self, count: int) -> None:
        """Count faults that come too late in the table to be among those listed."""
        self._unlisted += count

    def raise_any(self) -> None:
        if not self._found:
            return
        lines = [line for _, line in sorted(self._found, key=lambda found: found[0])[:MAX_LISTED]]
        if more := len(self._found) + self._unlisted - len(lines):
            lines.append(f"{self.source}: and {more:,} more {'error' if more == 1 else 'errors'}.")
        raise InputError("\n".join(lines))


def quoted(value: object) -> str:
    """A value as a message shows it: short, on one line, with hidden characters spelled out."""
    text = str(value)
    if len(text) > MAX_QUOTED_CHARACTERS:
        text = text[:MAX_QUOTED_CHARACTERS] + "..."
    return '"' + "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text) + '"'
