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
