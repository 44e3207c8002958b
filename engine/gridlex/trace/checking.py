"""The check of every rule, spec and scenario. To recall that they passed needs none of the engine."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from gridlex.rulebook.cache import cached
from gridlex.rulebook.layers import Layer, read_layers, texts_of


class Listed(NamedTuple):
    rule: str
    kind: str
    requirements: str
    says: str
    file: str
    line: int


def check_rulebook(overlays: Sequence[Path]) -> tuple[list[Listed], list[str]]:
    """Raises the first fault, or gives the rules and the warnings."""
    layers = read_layers(overlays)
    rules, warnings = cached("check", texts_of(layers, features=True), lambda: _check(layers))
    return [Listed(*each) for each in rules], warnings


def _check(layers: Sequence[Layer]) -> tuple[list[Listed], list[str]]:
    from gridlex.language.borrowing import check_borrowing
    from gridlex.rulebook.loading import assemble
    from gridlex.trace.steps import check_steps
    from gridlex.trace.suite import Suite

    suite = Suite.checked(book := assemble(layers))
    for scenario in suite.scenarios:
        check_steps(scenario)
    rules = [
        Listed(rule.name, rule.kind, rule.citation, rule.says, rule.source.file, rule.source.line())
        for rule in book.rules.values()
    ]
    return rules, check_borrowing(suite.program)
