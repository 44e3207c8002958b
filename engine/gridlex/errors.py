"""The errors that a user can cause, each with the exit status that it earns."""

from collections.abc import Iterable
from difflib import get_close_matches


class GridlexError(Exception):
    """A fault that its message explains in full, so no traceback is shown."""

    exit_status = 2


class InputError(GridlexError):
    """A case, table, source file or option is wrong."""


class RuleError(GridlexError):
    """A rule, spec or feature file is wrong."""


class AccessError(GridlexError):
    """A reader asks for what their role is not granted."""


class SolveError(GridlexError):
    """A market model has no solution."""

    exit_status = 1


class ScenarioError(GridlexError):
    """A scenario fails where it had to pass."""

    exit_status = 1


def suggest(word: str, known: Iterable[str], closeness: float = 0.6) -> str:
    """' Did you mean "x"?' for the nearest known word, or nothing."""
    by_folded = {name.casefold(): name for name in known}
    nearest = get_close_matches(word.casefold(), by_folded, n=1, cutoff=closeness)
    return f' Did you mean "{by_folded[nearest[0]]}"?' if nearest else ""
