"""The check of every rule, spec and scenario. To recall that they passed needs none of the engine."""

import json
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


class Passed(NamedTuple):
    rules: list[Listed]
    warnings: list[str]


def check_rulebook(overlays: Sequence[Path]) -> Passed:
    """Raises the first fault."""
    layers = read_layers(overlays)
    return cached("check", texts_of(layers, features=True), lambda: _check(layers), _pack, _unpack)


def _check(layers: Sequence[Layer]) -> Passed:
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
    return Passed(rules, check_borrowing(suite.program))


def _pack(passed: Passed) -> bytes:
    return json.dumps(passed).encode()


def _unpack(data: bytes) -> Passed:
    rules, warnings = json.loads(data)
    return Passed([Listed(*each) for each in rules], warnings)
