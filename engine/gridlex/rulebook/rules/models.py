"""The kinds of rule that make a market model. Docstrings here become an editor's help."""

from typing import Literal

from pydantic import Field

from gridlex.rulebook.rules.base import Expression, Name, RowRule, Rule, Unit, Words


class Variable(RowRule):
    """A decision that a market model makes."""

    kind = "variable"

    name: Name = Field(alias="variable")
    type: Literal["continuous", "binary", "integer", "implied"] = "continuous"
    """An implied variable comes out whole wherever the others do, which a search may make use of."""
    unit: Unit | None = None
    lower: Expression = "0"
    upper: Expression = "unlimited"
    default: float | None = None
    """Its value in a row that it does not have."""
    held_in_pricing: bool = False
    """The pricing run keeps it within a hair of its scheduled value."""

    @property
    def is_whole(self) -> bool:
        return self.type in ("binary", "integer")


class Constraint(RowRule):
    """A linear condition on the decisions."""

    kind = "constraint"

    name: Name = Field(alias="constraint")
    holds: Expression
    """A comparison with <=, >= or ==."""
    penalty: Expression | None = None
    """Makes it soft: what each unit of violation costs. An unlimited penalty keeps it hard."""
    rank: Expression | None = None
    """Its place in the order of priority. It comes before every bid, and before all of a lower rank."""
    shadow_price: Name | None = None
    """Names the change in total cost when the right-hand side rises by one unit."""
    follows_from: Words = ()
    """Constraints that imply it, so that it only shortens the search. It goes if an overlay touches one."""


class Cost(RowRule):
    """A term of the total that a model minimises."""

    kind = "cost"

    name: Name = Field(alias="cost")
    value: Expression
    in_pricing: Expression | None = None
    """What the pricing run counts instead, for variables that are held in pricing."""
    rank: Expression | None = None
    """Makes its variables a last resort, with this place in the order of priority."""


class NetworkRule(RowRule):
    """A set of power-flow scenarios, one for each row of for_each."""

    injection: Expression
    """MW into the network at each node."""
    reference: Expression
    """The weight of each node in the distributed reference of the shift and loss factors."""
    closed: Expression = "true"
    """Whether each branch that is in service is closed in this scenario."""


class FlowLimit(NetworkRule):
    """Branch limits in a set of power-flow scenarios, one scenario for each row of for_each."""

    kind = "flow_limit"

    name: Name = Field(alias="flow_limit")
    limit: Expression
    """The MW that each branch may carry with the network whole."""
    emergency_limit: Expression
    """The MW that each branch may carry after a contingency."""
    contingencies: Expression = "true"
    """Whether each contingency is studied."""
    pickup: Expression = "1"
    """The weight with which each node makes up for the injection that a contingency loses."""
    nomogram_limit: Expression = "unlimited"
    """The MW that each nomogram's sum may reach."""
    nomogram_reverse_limit: Expression = "unlimited"
    """How many MW below zero it may go."""
    penalty: Expression | None = None
    """What each MW of overload costs."""
    shift_factors: Name | None = None
    """Names the shift factor of each node on each binding limit."""
    least_shift_factor: Expression = "0"
    """A shift factor of less than this size has no row there. It still counts in the flows."""
    unlisted_congestion: Name | None = None
    """Names what the shift factors without a row add to the price at each node."""
    flows: Name | None = None
    """Names the flow on every branch, before any contingency."""

    @property
    def extra_names(self) -> dict[str, str]:
        """The values that it gives besides its own table, by the field that names each."""
        named = {field: getattr(self, field) for field in ("shift_factors", "unlisted_congestion", "flows")}
        return {field: name for field, name in named.items() if name}


class LossModel(NetworkRule):
    """Losses and loss factors by node, linearised at the model's own solution and constant within it."""

    kind = "loss_model"

    name: Name = Field(alias="loss_model")
    reactive_injection: Expression = "0"
    """Mvar into the network at each node that does not hold its voltage."""
    voltage: Expression = "0"
    """The voltage per unit that each node holds, or 0. Without any, loss factors come from the DC flows."""
    tolerance: Expression
    """How far the model's losses may be from the power flow's, as a share of all that is injected."""
    iterations: Expression
    """How often the losses may be linearised before the search for a commitment."""


class Model(Rule):
    """A market model: the variables, constraints, costs and flow limits of some topics."""

    kind = "model"
    states_policy = False

    name: Name = Field(alias="model")
    topics: Words
    substitutes: dict[Name, Name] = Field(default_factory=dict, alias="with")
    """Values that stand for others throughout this model, so that it can share another model's rules."""
    without: Words = ()
    """Constraints and costs of its topics that it leaves out."""
    rank_multiple: Name | None = None
    """The parameter that says up to how many times its penalty the model pays to keep a rank."""
