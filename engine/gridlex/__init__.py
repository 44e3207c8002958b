"""Gridlex: an executable rulebook for the California ISO's markets.

The names here are the whole public API. They load on first use, so that the command line starts quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from gridlex.errors import AccessError, GridlexError, InputError, RuleError, SolveError

if TYPE_CHECKING:
    from gridlex.api.cases import event_state, example_case, import_case, read_case, submit_events
    from gridlex.api.evidence import check, traceability, verify
    from gridlex.api.markets import backtest, run, sweep
    from gridlex.api.results import compare, explain, list_reports, read_run, report, statement
    from gridlex.cases import Case
    from gridlex.runs.backtest import Backtest
    from gridlex.runs.comparison import Comparison
    from gridlex.runs.run import Run
    from gridlex.sweeps.gathering import Sweep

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
    # The parts that are quickest to import come first, so that only what solves waits for the solvers.
    for part in ("evidence", "results", "cases", "markets") if name in __all__ else ():
        if found := getattr(import_module(f"gridlex.api.{part}"), name, None):
            return found
    raise AttributeError(f"module 'gridlex' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
