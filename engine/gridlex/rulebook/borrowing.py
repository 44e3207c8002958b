"""The entry that says which rules hold in a model, and why. Docstrings here become an editor's help."""

from collections.abc import Collection, Sequence

from pydantic import Field, model_validator

from gridlex.errors import suggest
from gridlex.rulebook.located import Located
from gridlex.rulebook.rules import Constraint, Cost, Model, Rule, Words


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


def apply_borrowings(
    borrowings: Sequence[Borrowing], rules: dict[str, Rule], removed: Collection[str]
) -> None:
    """Each must name what exists, and what it leaves out joins its models' own "without"."""
    models = [name for name, rule in rules.items() if isinstance(rule, Model)]
    topics = {rule.topic for rule in rules.values()}
    for each in borrowings:
        named = {"holds_in": each.models, "rules": each.rules, "without": each.without}
        for place, names in named.items():
            known, what = (models, "model") if place == "holds_in" else (rules, "rule")
            for name in (name for name in names if name not in known and name not in removed):
                raise each.error(f'there is no {what} "{name}".{suggest(name, known)}', place)
        for topic in (topic for topic in each.topics if topic not in topics and not removed):
            raise each.error(f'no rule has the topic "{topic}".{suggest(topic, topics)}', "topics")
        for name in (name for name in each.without if name in rules):
            if not isinstance(rules[name], Constraint | Cost):
                raise each.error(
                    f"only a constraint or cost can be left out, and {name} is neither.", "without"
                )
        for model in (rules.get(name) for name in each.models):
            if isinstance(model, Model) and each.without:
                rules[model.name] = model.model_copy(update={"without": (*model.without, *each.without)})
