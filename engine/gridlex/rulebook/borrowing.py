"""The entry that says which rules hold in a model, and why. Docstrings here become an editor's help."""

from pydantic import Field, model_validator

from gridlex.rulebook.located import Located
from gridlex.rulebook.rules import Words


class Borrowing(Located):
    """A decision that some rules hold in a model, or do not."""

    models: Words = Field(alias="holds_in")
    because: str
    """One plain sentence on why."""
    rules: Words = ()
    """The rules that hold there."""
    topics: Words = ()
    """The topics that are written for the model, all of whose rules hold there."""
    without: Words = ()
    """Constraints and costs that do not hold there, and are left out."""

    @model_validator(mode="after")
    def _decides_something(self) -> "Borrowing":
        if not (self.rules or self.topics or self.without):
            raise ValueError('give "rules", "topics" or "without"')
        return self
