"""Time commands from a cold start, each in a new process, beside the imports that no command can avoid."""

import argparse
import os
import resource
import subprocess
import sys
import tempfile
import time

COMMANDS = {
    "gridlex --help": (["-m", "gridlex", "--help"], 0.3),
    "gridlex check": (["-m", "gridlex", "check"], 2.0),
    "import pandas, pydantic": (["-c", "import pandas; from pydantic import BaseModel"], None),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=5, help="the least time counts")
    repeats = parser.parse_args().repeats
    with tempfile.TemporaryDirectory() as bytecode:
        # An installed package has its bytecode, so the first run compiles it and is not timed.
        settings = os.environ | {"PYTHONPYCACHEPREFIX": bytecode, "PYTHONDONTWRITEBYTECODE": ""}
        print("command                  seconds  CPU seconds  target")
        for name, (words, target) in COMMANDS.items():
            _, *runs = (timed(words, settings) for _ in range(repeats + 1))
            wall, processor = map(min, zip(*runs, strict=True))
            print(f"{name:23}  {wall:7.2f}  {processor:11.2f}  {target or '':>6}", flush=True)


def timed(words: list[str], settings: dict[str, str]) -> tuple[float, float]:
    started, used = time.perf_counter(), processor_time()
    subprocess.run([sys.executable, *words], env=settings, stdout=subprocess.DEVNULL, check=True)
    return time.perf_counter() - started, processor_time() - used


def processor_time() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


if __name__ == "__main__":
    main()
