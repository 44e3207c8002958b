"""A sweep's folder, which keeps each run's result under the hash of all that went into it."""

import json
from pathlib import Path

from gridlex.errors import InputError
from gridlex.runs.engine import digest
from gridlex.sweeps.jobs import Result
from gridlex.tables.folders import MANIFEST, check_target, whole_folder, write_file
from gridlex.tables.formats import check_format

FORMAT = 1
KIND = "sweep"
HEADER = "sweep.json"
RESULTS = "results"
COMPARISON = "comparison"
COMPARISON_KIND = "sweep's comparison"


class Store:
    def __init__(self, folder: Path) -> None:
        """Opens a sweep's folder, or makes one where nothing would be lost."""
        self._results = folder / RESULTS
        if _field(folder / MANIFEST, MANIFEST) != KIND:
            with whole_folder(folder, KIND) as draft:
                (draft / HEADER).write_text(json.dumps({"format": FORMAT}) + "\n", encoding="utf-8")
        check_format(found := _field(folder / HEADER, "format"), FORMAT, str(folder / HEADER))
        if found != FORMAT:
            raise InputError(f"{folder / HEADER} is damaged. Name another folder.")
        check_target(folder / COMPARISON, COMPARISON_KIND)

    def get(self, key: str) -> Result | None:
        """None unless it is whole, unedited and made for this key."""
        try:
            stored = json.loads((self._results / f"{key}.json").read_bytes())
            return dict(stored["result"]) if stored["checksum"] == digest(key, stored["result"]) else None
        except (OSError, ValueError, KeyError, TypeError):
            return None

    def put(self, key: str, result: Result) -> None:
        stored = {"checksum": digest(key, result), "result": result}
        write_file(self._results / f"{key}.json", json.dumps(stored).encode())


def _field(path: Path, name: str) -> object:
    try:
        return json.loads(path.read_bytes())[name]
    except (OSError, ValueError, KeyError, TypeError):
        return None
