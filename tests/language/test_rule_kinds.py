"""Rule cards and mutation see a rule's formulas through `expressions`, so it may miss none."""

import pytest

from gridlex.rulebook.located import Source
from gridlex.rulebook.rules import Constraint, Cost, Expression, FlowLimit, LossModel, Variable


@pytest.mark.parametrize("kind", [Variable, Constraint, Cost, FlowLimit, LossModel])
def test_every_formula_of_a_model_rule_is_listed(kind):
    (validator,) = Expression.__metadata__
    formulas = [
        name
        for name, field in kind.model_fields.items()
        if validator in field.metadata or field.annotation == Expression | None
    ]
    rule = kind.build({kind.kind: "sample", "says": "A sample.", **dict.fromkeys(formulas, "x")}, Source())
    listed = {place[0] for place, _ in rule.expressions()}
    assert "where" in listed
    assert listed == set(formulas) - {"unit"}
