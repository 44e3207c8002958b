"""Time commands in new processes: with the cache off, empty and filled, beside the imports they need."""

import argparse
import os
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

GRIDLEX = ("-m", "gridlex")


def commands(run: Path) -> dict[str, tuple[tuple[str, ...], float | None]]:
    """Each with its target, when warm. Both requirements have three scenarios, which is the median."""
    return {
        "--help": ((*GRIDLEX, "--help"), 0.3),
        "check": ((*GRIDLEX, "check"), 1.5),
        "verify ID": ((*GRIDLEX, "verify", "DAME-BRQ-04070"), 1.5),
        "verify ID, with solves": ((*GRIDLEX, "verify", "DAME-BRQ-04072"), 1.5),
        "explain": ((*GRIDLEX, "explain", str(run), "lmp", "node=4", "hour=18"), 1.5),
        "import pandas, pydantic": (("-c", "import pandas; from pydantic import BaseModel"), None),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=5, help="the least time counts")
    parser.add_argument("--run", type=Path, help="a run of the demo to explain, in place of a new one")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        os.environ.update(PYTHONDONTWRITEBYTECODE="")
        os.environ.setdefault("PYTHONPYCACHEPREFIX", f"{scratch}/bytecode")
        run = given.run or Path(scratch, "run")
        if not given.run:
            timed((*GRIDLEX, "demo", "--hours", "18-18", "--out", str(run)), "off")
        timed((*GRIDLEX, "check"), filled := f"{scratch}/filled")
        print("CPU seconds                off   cold   warm  target")
        for name, (words, target) in commands(run).items():
            # An installed package has its bytecode, so the first run compiles it and is not timed.
            timed(words, "off")
            rounds = [
                [timed(words, cache) for cache in ("off", tempfile.mkdtemp(dir=scratch), filled)]
                for _ in range(given.repeats)
            ]
            off, cold, warm = map(min, zip(*rounds, strict=True))
            print(f"{name:23}  {off:5.2f}  {cold:5.2f}  {warm:5.2f}  {target or '':>6}", flush=True)


def timed(words: tuple[str, ...], cache: str) -> float:
    used, settings = processor_time(), os.environ | {"GRIDLEX_CACHE": cache}
    subprocess.run([sys.executable, *words], env=settings, capture_output=True, check=True)
    return processor_time() - used


def processor_time() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


if __name__ == "__main__":
    main()
