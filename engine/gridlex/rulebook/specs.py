"""The catalogue: documents, their requirements in our own words, and how we read the unclear ones."""

import datetime
import hashlib
import re
from typing import Annotated

from pydantic import AfterValidator

from gridlex.rulebook.located import Located
from gridlex.rulebook.rules import Unit, Words


def _valid_id(text: str) -> str:
    if not re.fullmatch(r"[A-Z][A-Z0-9]*-[A-Za-z0-9._-]{1,60}", text):
        raise ValueError(
            f'"{text}" is not a usable ID. Write a prefix in capitals, a dash and a code: PLAN-001'
        )
    return text


class Document(Located):
    document: str
    """The prefix of its IDs."""
    title: str
    version: Unit
    date: datetime.date | None = None


class Requirement(Located):
    id: Annotated[str, AfterValidator(_valid_id)]
    title: str
    statement: str
    area: str = ""
    section: Unit = ""
    type: str = ""
    systems: Words = ()
    tariff: Words = ()
    limits: Words = ()
    """The parts that are not modelled."""
    manual: str | None = None
    """Why only people can do it."""
    withdrawn: str | None = None
    """Why it no longer applies."""

    @property
    def document(self) -> str:
        return self.id.partition("-")[0]

    @property
    def is_simulation(self) -> bool:
        """A market simulation has no rule of its own: its scenario runs the stages end to end."""
        return self.type == "Simulation"

    @property
    def fingerprint(self) -> str:
        """Changes with the words of the statement, but not with its line breaks."""
        return hashlib.sha256(" ".join(self.statement.split()).encode()).hexdigest()[:12]


class Reading(Located):
    ids: Words
    question: str
    reading: str
    switch: bool = False
    """The two readings give different results, so a parameter chooses between them."""


class Review(Located):
    """A record that a requirement's rules were read against its statement."""

    reviewed: str
    fingerprint: str
