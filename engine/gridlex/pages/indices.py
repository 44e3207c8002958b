"""What a rule leaves unsaid about its indices: the group that a fold keeps to, and whose BAA is meant."""

from collections.abc import Collection, Iterator

from gridlex.language.nodes import Expansion, Fold, Key, Node, Read, Span
from gridlex.language.plans import Plan
from gridlex.language.program import Program
from gridlex.rulebook.rules import Rule

Group = tuple[str, str]
"""A dimension that is folded, and the outer one whose member it must belong to."""


class Reach:
    """Reads them from the rule's plan, so that a page shows what the engine does."""

    def __init__(self, program: Program, rule: Rule) -> None:
        plan = program.plan(rule.name)
        nodes = [node for root in _roots(plan) for node in root.walk()]
        self._folds: dict[str, list[Fold]] = {}
        for fold in (node for node in nodes if isinstance(node, Fold)):
            self._folds.setdefault(fold.text, []).append(fold)
        bound = {node.dimension for node in nodes if isinstance(node, Key)}
        self._owners: dict[str, dict[str, None]] = {}
        for read in (node for node in nodes if isinstance(node, Read) and len(node.dimensions) == 1):
            referred = program.declared.references.get(read.dimensions[0], ())
            if read.column and read.column in referred and read.column not in bound:
                self._owners.setdefault(read.column, {})[read.dimensions[0]] = None

    def meaning(self, dimension: str) -> str:
        owners = self._owners.get(dimension)
        return f"{dimension} of the {' or '.join(owners)}" if owners else dimension

    def dimensions(self, fold: str) -> list[str]:
        """Those that a fold runs over. For a table, they are the keys that the row outside does not have."""
        return list(dict.fromkeys(key.dimension for each in self._folds.get(fold, ()) for key in each.over))

    def groups(self, fold: str, within: Collection[str]) -> list[Group]:
        """The same words may stand in several places of a rule, and `within` tells those apart."""
        places = [list(_groups(each)) for each in self._folds.get(fold, ())]
        found = dict.fromkeys(group for place in places for group in place)
        return [group for group in found if group[1] in within or all(group in place for place in places)]


def _groups(fold: Fold) -> Iterator[Group]:
    spelt_out = set(fold.where.walk()) if fold.where else set()
    folded = {key.dimension for key in fold.over}
    for step in (step for step in fold.steps if isinstance(step, Expansion)):
        for inner, _ in step.links:
            if isinstance(inner, Read) and inner.column and inner not in spelt_out:
                keys = (key.dimension for key in inner.walk() if isinstance(key, Key))
                yield from ((dimension, inner.column) for dimension in keys if dimension in folded)


def _roots(plan: Plan) -> Iterator[Node]:
    yield from (*plan.nodes.values(), *plan.domain.keys.values())
    yield from (side for each in plan.comparisons for side in (each.left, each.right))
    yield from (node for step in plan.domain.steps if isinstance(step, Span) for node in step.nodes)
    yield from [plan.domain.where] if plan.domain.where else []
    for part in (*plan.parts.values(), *plan.moves):
        yield from _roots(part)
