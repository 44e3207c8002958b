"""The faults of a file, gathered so that a single message reports them all."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from gridlex.errors import GridlexError, InputError

MAX_LISTED = 20
MAX_QUOTED_CHARACTERS = 60
BLANK = "a value is required."


class Fault(NamedTuple):
    order: float
    row: object
    """None for a fault of the whole table."""
    column: str
    text: str
    placed: bool = False


class Problems:
    """The faults of one table, listed in the order of its rows."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.found: list[Fault] = []
        self._unlisted = 0

    def of_table(self, text: str) -> None:
        self.found.append(Fault(-1, None, "", text))

    def of_file(self, error: InputError) -> None:
        """A fault that stopped the reading, whose message already says where."""
        self.found.append(Fault(-1, None, "", str(error), placed=True))

    def of_row(self, row: object, text: str, *, column: str = "", order: float) -> None:
        self.found.append(Fault(order, row, column, text))

    def restate(self, row: int, text: str) -> None:
        """One cause in the place of all the faults that it gives a row."""
        self.found = [fault for fault in self.found if fault.row != row]
        self.of_row(row, text, order=row)

    def count_unlisted(self, count: int) -> None:
        """Count faults that come too late in the table to be among those listed."""
        self._unlisted += count

    def raise_any(self, error: type[GridlexError] = InputError) -> None:
        if not self.found:
            return
        listed = sorted(self.found, key=lambda fault: fault.order)[:MAX_LISTED]
        lines = [fault.text if fault.placed else f"{self._place(fault)}: {fault.text}" for fault in listed]
        if more := len(self.found) + self._unlisted - len(lines):
            lines.append(f"{self.source}: {_more(more)}")
        raise error("\n".join(lines))

    def _place(self, fault: Fault) -> str:
        row = "" if fault.row is None else f"row {fault.row}"
        return ", ".join(filter(None, (self.source, row, fault.column)))


class Errors:
    """Lets steps that do not depend on each other all be tried, and reports each one that fails."""

    def __init__(self) -> None:
        self.found: list[GridlexError] = []

    def add(self, error: GridlexError) -> None:
        self.found.append(error)

    @contextmanager
    def noted(self) -> Iterator[None]:
        try:
            yield
        except GridlexError as error:
            self.add(error)

    def raise_any(self) -> None:
        messages = list(dict.fromkeys(map(str, self.found)))
        if more := len(messages[MAX_LISTED:]):
            messages[MAX_LISTED:] = [_more(more).capitalize()]
        if messages:
            raise type(self.found[0])("\n".join(messages))


def _more(count: int) -> str:
    return f"and {count:,} more {'error' if count == 1 else 'errors'}."


def quoted(value: object) -> str:
    """A value as a message shows it: short, on one line, with hidden characters spelled out."""
    text = str(value)
    if len(text) > MAX_QUOTED_CHARACTERS:
        text = text[:MAX_QUOTED_CHARACTERS] + "..."
    return '"' + "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text) + '"'
