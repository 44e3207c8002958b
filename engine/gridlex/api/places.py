"""Files and folders, as a caller may name them."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path

from gridlex.rulebook.loading import Rulebook, load_rulebook

Place = str | PathLike[str]
Places = Place | Sequence[Place]


def paths_of(places: Places) -> list[Path]:
    return [Path(places)] if isinstance(places, str | PathLike) else [Path(place) for place in places]


def overlaid(overlays: Places) -> Rulebook:
    return load_rulebook(paths_of(overlays))
