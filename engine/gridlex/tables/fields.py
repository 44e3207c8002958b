"""What a reader must know about a column."""

from dataclasses import dataclass
from typing import Literal

FieldType = Literal["text", "number", "integer", "boolean", "date", "time"]


@dataclass(frozen=True)
class Field:
    name: str
    type: FieldType = "number"
    required: bool = False
    """The column must be there, with no blank cell."""
    choices: tuple[str, ...] = ()
    """The codes that a text column may hold, in their proper spelling. Empty allows any text."""
    first_if_repeated: bool = False
    """A time in the hour that happens twice is taken for the first, for a source that cannot say which."""
