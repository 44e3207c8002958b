"""Judges many drawn markets and prints the pairs that they reached: `python -m referee day_ahead 500`.

Each half has a module `trials` with `markets()`, a strategy for cases; `trial(case)`, which runs one and
gives its objections and the pairs that it reached; and `PAIRS`, from which the tally begins.
"""

import argparse
import gc
import sys
from importlib import import_module
from pathlib import Path

from gridlex import Case, GridlexError

from .draws import for_each_draw
from .pairs import Tally


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m referee", description=__doc__.splitlines()[0])
    parser.add_argument("half", choices=["day_ahead", "real_time"])
    parser.add_argument("count", type=int, help="how many markets to draw")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--keep", type=Path, help="a folder in which to write each case that is objected to")
    options = parser.parse_args(arguments)
    trials = import_module(f"referee.{options.half}.trials")
    tally, verdicts = Tally(trials.PAIRS), []

    def judge(case: Case) -> None:
        try:
            objections, reached = trials.trial(case)
        except GridlexError as error:
            objections, reached = [f"The run failed: {error}"], []
        tally.add(reached)
        verdicts.append(bool(objections))
        name = f"{options.half}-{options.seed}-{len(verdicts)}"
        for objection in objections:
            print(f"{name}: {objection}", flush=True)
        if objections and options.keep:
            case.write(options.keep / name)

    for_each_draw(trials.markets(), options.count, options.seed, judge)
    print(f"{tally}\n\n{len(verdicts)} markets, {sum(verdicts)} with objections")
    return int(any(verdicts))


if __name__ == "__main__":
    gc.set_threshold(100_000)
    sys.exit(main())
