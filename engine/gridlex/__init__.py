"""Gridlex: an executable rulebook for the California ISO's markets.

The names here are the whole public API. They load on first use, so that the command line starts quickly.
"""

from typing import TYPE_CHECKING, Any

from gridlex.errors import AccessError, GridlexError, InputError, RuleError, SolveError

if TYPE_CHECKING:
    from gridlex.api import (
        Backtest,
        Case,
        Comparison,
        Run,
        Sweep,
        backtest,
        check,
        compare,
        event_state,
        example_case,
        explain,
        import_case,
        list_reports,
        read_case,
        read_run,
        report,
        run,
        statement,
        submit_events,
        sweep,
        traceability,
        verify,
    )

__all__ = [
    "AccessError",
    "Backtest",
    "Case",
    "Comparison",
    "GridlexError",
    "InputError",
    "RuleError",
    "Run",
    "SolveError",
    "Sweep",
    "backtest",
    "check",
    "compare",
    "event_state",
    "example_case",
    "explain",
    "import_case",
    "list_reports",
    "read_case",
    "read_run",
    "report",
    "run",
    "statement",
    "submit_events",
    "sweep",
    "traceability",
    "verify",
]


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module 'gridlex' has no attribute {name!r}")
    from gridlex import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return __all__
