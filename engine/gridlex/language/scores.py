"""Makes sense of the table of scores that a stage's `backtest` names."""

from dataclasses import dataclass

from gridlex.errors import suggest
from gridlex.language.program import Program
from gridlex.language.shapes import blame
from gridlex.rulebook.rules import Table
from gridlex.rulebook.stages import Replay, Stage

DAY, HOUR_ENDING, MONTH, PERIODS = "trade_date", "hour_ending", "month", "periods"


@dataclass(frozen=True)
class Layout:
    """What the keys and columns of the replayed table are for."""

    replay: Replay
    time: str
    keys: list[str]
    """The other keys. Each combination of them is averaged by itself."""
    measures: list[str]
    shares: list[str]
    """The columns that are true or false, so that their mean is a share."""


def layout_of(program: Program, stage: Stage, replay: Replay) -> Layout:
    with blame(stage, "backtest", "of"):
        shape = program.shape(replay.of)
    times = [name for name in shape.dimensions if program.declared.axes[name].type.kind == "time"]
    if len(times) != 1:
        raise stage.error(f"{replay.of} must have exactly one key that is a time.", "backtest", "of")
    keys = [name for name in shape.dimensions if name not in times]
    kinds = {name: column.type.kind for name, column in shape.columns.items()}
    measures = [name for name, kind in kinds.items() if kind in ("number", "boolean")]
    for name in sorted({DAY, HOUR_ENDING, MONTH, PERIODS} & {*keys, *kinds}):
        raise stage.error(f"a backtest adds its own {name}. Rename that of {replay.of}.", "backtest", "of")
    for field, what, names_used, known in (
        ("compare", f"key of {replay.of}", [replay.compare], keys),
        ("without", "input table", replay.without, [table.name for table in program.book.of_kind(Table)]),
        ("charts", f"column of numbers in {replay.of}", replay.charted, measures),
    ):
        for name in [name for name in names_used if name not in known]:
            raise stage.error(f'"{name}" is no {what}.{suggest(name, known)}', "backtest", field)
    return Layout(replay, times[0], keys, measures, [n for n in measures if kinds[n] == "boolean"])
