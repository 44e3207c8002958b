"""What a published report says about itself, so that it can be served without its rulebook."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

from gridlex.tables.fields import FieldType

# Stored beside the published columns, and never served. No published name has a space.
SEEN_BY, KEPT_DAYS, CURRENT = "seen by", "kept days", "is current"
VERSION, ORIGINAL, CORRECTED = "version", "original", "corrected"


class Heading(BaseModel):
    model_config = ConfigDict(frozen=True)

    name: str
    title: str
    type: FieldType
    unit: str = ""
    says: str = ""
    source: str = ""
    """The key or column of the rule that it shows."""
    is_value: bool = False
    """It is a column of the rule, so it can be corrected and explained."""
    in_gmt: bool = False


class Outline(BaseModel):
    model_config = ConfigDict(frozen=True)

    name: str
    title: str
    says: str
    requirements: tuple[str, ...]
    channel: str
    channel_title: str
    audience: dict[str, Literal["all", "own"]]
    corrections: bool
    headings: tuple[Heading, ...]
    keys: tuple[str, ...]
    conceals: bool
    """Some key or column is hidden or anonymised, which an explanation would give away."""
    delay: int = 0

    def heading(self, source: str) -> Heading | None:
        return next((each for each in self.headings if each.source == source), None)

    @property
    def names(self) -> list[str]:
        return [each.name for each in self.headings]

    @property
    def key_columns(self) -> list[str]:
        return [key_column(name) for name in self.keys]


def key_column(dimension: str) -> str:
    return f"key {dimension}"
