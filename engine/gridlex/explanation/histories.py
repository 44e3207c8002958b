"""Tells how an instance of a workflow came to stand where it does."""

from collections.abc import Iterator

from gridlex.explanation.record import Explanation
from gridlex.explanation.spots import Spot
from gridlex.explanation.submissions import Verdicts
from gridlex.rulebook.statecharts import Workflow
from gridlex.tables.calendar import MARKET_TIME
from gridlex.workflows.history import history_of


def steps_of(spot: Spot, workflow: Workflow, verdicts: Verdicts) -> Iterator[Explanation]:
    """Each transition that it took, with the event, the guard that held, and what changed."""
    history = history_of(spot.view)
    own = history[(history["workflow"] == workflow.name) & (history["keys"] == spot.view.label(spot.rows, 0))]
    for step in own.to_dict("records"):
        transition = workflow.transitions[step["transition"] - 1]
        time = f"{step['at'].tz_convert(MARKET_TIME):%Y-%m-%d %H:%M%z}"
        move = (
            f"{step['before']} to {step['after']}"
            if step["before"] != step["after"]
            else f"still {step['after']}"
        )
        conditions = {"at": transition.at, "since": transition.when}
        yield Explanation(
            f"{time} {step['event'] or 'by itself'}: {move}",
            kind="transition",
            says=transition.says,
            formula=", ".join(f"{word} {text}" for word, text in conditions.items() if text),
            requirements=step["requirements"],
            source=step["rule"],
            notes=[
                transition.says,
                *([f"submitted in {step['source']}"] if step["source"] else []),
                *([f"sets {step['changes']}"] if step["changes"] else []),
            ],
            children=list(verdicts.on_event(step["event"], step["source"])),
        )
