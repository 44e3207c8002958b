"""Who is reading, and what belongs to them."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from gridlex.errors import AccessError, InputError, suggest
from gridlex.language.frames import Frame
from gridlex.language.plans import Plan
from gridlex.language.shapes import literal
from gridlex.language.syntax import ExpressionError
from gridlex.language.values import VALUE
from gridlex.language.workspace import Workspace
from gridlex.rulebook.loading import Rulebook
from gridlex.rulebook.publishing import PUBLIC, Role


@dataclass(frozen=True)
class Viewer:
    role: str = PUBLIC
    party: str = ""
    title: str = "The public"
    sees_everything: bool = False
    acts_for: str | None = None

    def __str__(self) -> str:
        return f"{self.title} {self.party}".strip()

    def refusal(self, what: str) -> AccessError:
        advice = " Sign in with a token." if self.role == PUBLIC else ""
        return AccessError(f"{self} may not {what}.{advice}")


ANYONE = Viewer()
OWNER = Viewer("", "", "The run's owner", sees_everything=True)
"""Whoever has the run's folder has all that is in it."""


def viewer_of(book: Rulebook, role: str, party: str | None = None) -> Viewer:
    """A role goes by its name, or by the dimension that it acts for, such as sc."""
    roles = book.of_kind(Role)
    known = {each.acts_for: each for each in roles if each.acts_for} | {each.name: each for each in roles}
    word, party = "_".join(role.lower().replace("-", " ").split()), (party or "").strip()
    if word not in known:
        hint = suggest(word, known) or f" The roles are {', '.join(each.name for each in roles)}."
        raise InputError(f'There is no role "{role}".{hint}')
    found = known[word]
    if bool(party) != bool(found.acts_for):
        need = f"needs a party: the {found.acts_for} that it acts for" if found.acts_for else "takes no party"
        raise InputError(f"The role {found.name} {need}.")
    return Viewer(found.name, party, found.title, found.sees_everything, found.acts_for)


def names_party(workspace: Workspace, part: Plan, keys: Mapping[str, object], party: str) -> bool:
    """Whether a planned party, on one row of keys, is this one. Keys that mean nothing name nobody."""
    axes, codec, evaluator = workspace.program.declared.axes, workspace.codec, workspace.evaluator
    try:
        typed = {name: literal(word, axes[name].field_type) for name, word in keys.items()}
    except ExpressionError:
        return False
    if None in typed.values():
        return False
    slots = {name: np.array([codec.encode_one(each, axes[name].type.kind)]) for name, each in typed.items()}
    frame, _ = evaluator.rows(part.domain, Frame(slots, 1))
    frame = frame.filter(evaluator.present(part.nodes[VALUE], frame))
    return party in codec.words(evaluator.array(part.nodes[VALUE], frame), "text")


def owns(workspace: Workspace, viewer: Viewer, keys: Mapping[str, str]) -> bool:
    """Whether some of the keys are private, and each of those is the viewer's."""
    program, private = workspace.program, private_keys(workspace.program.book, keys)
    parts = program.plan(viewer.role).parts if viewer.role in program.book.rules else {}
    return bool(private) and all(
        name in parts and names_party(workspace, parts[name], {name: keys[name]}, viewer.party)
        for name in private
    )


def private_keys(book: Rulebook, keys: Mapping[str, str]) -> list[str]:
    roles = book.of_kind(Role)
    return [name for name in keys if any(name in role.owns for role in roles)]
