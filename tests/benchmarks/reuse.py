"""Times a settlement what-if on the demo day, solved afresh and reusing an earlier run's markets."""

import argparse
import filecmp
import tempfile
import time
from pathlib import Path

import gridlex


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--hours", help="the real-time hours, such as 1-24; the demo's one if not given")
    hours, case = parser.parse_args().hours, gridlex.example_case()
    what_if = {"gmc_account": "ANOTHER_ACCOUNT"}
    with tempfile.TemporaryDirectory() as scratch:
        earlier, fresh, reusing = (Path(scratch, name) for name in ("earlier", "fresh", "reusing"))
        gridlex.run(case, hours=hours, out=earlier)
        print(f"{'what-if':10}{'CPU s':>8}  stages reused")
        for out, reuse in ((fresh, False), (reusing, earlier)):
            started = time.process_time()
            stages = gridlex.run(case, hours=hours, parameters=what_if, out=out, reuse=reuse).summary[
                "stages"
            ]
            names = ", ".join(name for name, stage in stages.items() if stage.get("reused"))
            print(f"{out.name:10}{time.process_time() - started:8.1f}  {names or 'none'}")
        files = [path.relative_to(fresh) for path in fresh.rglob("*") if path.is_file()]
        same, *others = filecmp.cmpfiles(fresh, reusing, files, shallow=False)
        print(
            f"{len(same)} files are the same. These differ:", *sorted(str(n) for each in others for n in each)
        )


if __name__ == "__main__":
    main()
