"""Time the example's day from imports to the written run, with the engine's share beside the solver's."""

import argparse
import gc
import resource
import tempfile
import time
from pathlib import Path

import gridlex

RUNS_AN_HOUR = 17


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--hours", default="1-24", metavar="FIRST-LAST")
    options = parser.parse_args()
    # As the command line does.
    gc.set_threshold(100_000)
    marks = []
    with tempfile.TemporaryDirectory() as folder:
        run = gridlex.run(
            gridlex.example_case(),
            out=Path(folder, "run"),
            hours=options.hours,
            count=lambda *told: marks.append((time.process_time(), time.perf_counter())),
        )
        whole, stage = time.process_time(), run.summary["stages"]["real_time"]
    assert not stage["failed_runs"]
    rolling, elapsed = (last - first for first, last in zip(marks[0], marks[-1], strict=True))
    # The solver's clock is the wall's, so its share is what carries over to processor time.
    solver, hours = rolling * stage["solver_seconds"] / elapsed, stage["runs"] / RUNS_AN_HOUR
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"Hours {options.hours}: {stage['runs']} runs, peak {peak:.0f} MB")
    print(f"{'':18}  CPU seconds  for each hour")
    for name, seconds in (("runs: engine", rolling - solver), ("runs: solver", solver)):
        print(f"{name:18}  {seconds:11.1f}  {seconds / hours:13.2f}")
    for name, seconds in (
        ("before the runs", marks[0][0]),
        ("after the runs", whole - marks[-1][0]),
    ):
        print(f"{name:18}  {seconds:11.1f}")
    print(f"{'in all':18}  {whole:11.1f}")


if __name__ == "__main__":
    main()
