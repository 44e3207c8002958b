"""Takes out of an explanation all that its reader has no right to."""

from dataclasses import replace

from gridlex.explanation.record import Explanation
from gridlex.language.workspace import Workspace
from gridlex.reports.viewers import Viewer, owns, private_keys
from gridlex.rulebook.publishing import PUBLIC, Role
from gridlex.rulebook.rules import Charge, Check, Ledger, Parameter, Table, Variable

WITHHELD = "withheld"


def disclosed(root: Explanation, workspace: Workspace, viewer: Viewer) -> Explanation:
    """The root is a cell that the viewer may see. Beneath it the rules are open, and the numbers closed.

    A number is opened only if the viewer's role knows it, or if it is an input, award, charge or published
    result of the viewer's own.
    """
    return root if viewer.sees_everything else _Censor(workspace, viewer).opened(root, is_own=False)


class _Censor:
    def __init__(self, workspace: Workspace, viewer: Viewer) -> None:
        self.workspace, self.viewer, self.book = workspace, viewer, workspace.program.book
        roles = [role for role in self.book.of_kind(Role) if role.name in (PUBLIC, viewer.role)]
        self.known = {name for role in roles for name in role.knows}

    def opened(self, node: Explanation, is_own: bool) -> Explanation:
        """Notes quote other numbers, so only those of the viewer's own submissions stay."""
        notes = node.notes if is_own and isinstance(self.book.rules.get(node.rule), Table | Check) else []
        # What an award sits against are the market's limits, which tell of everyone's bids.
        children = [] if node.kind == Variable.kind else node.children
        kept: list[Explanation] = []
        for child in (found for each in children for found in self._censored(each)):
            if child not in kept:
                kept.append(child)
        # A case's source has its row, which would count the rows of others.
        source = node.source if node.kind != Table.kind else ""
        return replace(node, notes=notes, children=kept, contributions=[], source=source)

    def _censored(self, node: Explanation) -> list[Explanation]:
        is_private, rule = bool(private_keys(self.book, node.keys)), self.book.rules.get(node.rule)
        is_own = is_private and owns(self.workspace, self.viewer, node.keys)
        if node.kind == "calendar" or (
            not is_private and (node.rule in self.known or isinstance(rule, Parameter))
        ):
            return [self.opened(node, is_own=False)]
        if is_own and (
            isinstance(rule, Table | Variable | Charge | Check | Ledger)
            or node.rule in self.workspace.program.publishers
        ):
            return [self.opened(node, is_own=True)]
        if rule is None and node.name.endswith(" more"):
            return [Explanation("smaller terms, not listed")]
        if rule is None:
            # A term has no owner. What it is made of stands in its place, unless it is one of another's rows.
            return (
                []
                if is_private and not is_own
                else [c for each in node.children for c in self._censored(each)]
            )
        if is_own:
            return [replace(self.opened(node, is_own=False), value=None, notes=[WITHHELD])]
        return [
            Explanation(
                rule.name,
                kind=rule.kind,
                rule=rule.name,
                says=rule.says,
                requirements=rule.citation,
                notes=[WITHHELD],
            )
        ]
