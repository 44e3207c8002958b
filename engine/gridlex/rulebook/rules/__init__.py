"""The kinds of rule that give values."""

from gridlex.rulebook.rules.base import (
    Expression,
    Name,
    RowRule,
    Rule,
    Scalar,
    Unit,
    Words,
    as_formula,
    one_of,
)
from gridlex.rulebook.rules.formulas import Case, Charge, Check, Derive, DerivedColumn, Formula, Ledger
from gridlex.rulebook.rules.inputs import Column, Dimension, Parameter, Table
from gridlex.rulebook.rules.models import Constraint, Cost, FlowLimit, LossModel, Model, NetworkRule, Variable

__all__ = [
    "Case",
    "Charge",
    "Check",
    "Column",
    "Constraint",
    "Cost",
    "Derive",
    "DerivedColumn",
    "Dimension",
    "Expression",
    "FlowLimit",
    "Formula",
    "Ledger",
    "LossModel",
    "Model",
    "Name",
    "NetworkRule",
    "Parameter",
    "RowRule",
    "Rule",
    "Scalar",
    "Table",
    "Unit",
    "Variable",
    "Words",
    "as_formula",
    "one_of",
]
