"""The rulebooks and parameter values that a sweep compares."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import product
from pathlib import Path
from typing import Any

from gridlex.cases import plain
from gridlex.errors import InputError
from gridlex.language.inputs import Inputs
from gridlex.language.soundness import checked_program
from gridlex.language.workspace import Workspace
from gridlex.optimize.solving import Options
from gridlex.rulebook.layers import Layer, read_layer
from gridlex.rulebook.loading import assemble
from gridlex.rulebook.settings import Override, Settings
from gridlex.runs.engine import digest
from gridlex.runs.fingerprints import Fingerprints
from gridlex.runs.hours import LONGEST_DAY, Hours, with_hours
from gridlex.runs.stages import stages_through
from gridlex.tables.amounts import exact_text

BASE = "base"


@dataclass(frozen=True)
class Variant:
    name: str
    layers: tuple[Layer, ...]
    parameters: Mapping[str, Any]
    hash: str
    market: str
    """Equal for variants that are likely to share a solution. Each stage's own hash has the last word."""


def variants_of(
    layers: Sequence[Layer],
    parameters: Mapping[str, Any],
    overlays: Sequence[Path],
    grid: Mapping[str, Iterable[Any]],
    through: str | None,
    hours: Hours | None,
    day: date,
) -> list[Variant]:
    """The base, then each point of the grid with and without each overlay. A faulty one is refused now."""
    points = [dict(zip(grid, each, strict=True)) for each in product(*map(_values, grid, grid.values()))]
    laid = [(), *((read_layer(folder, folder.as_posix()),) for folder in overlays)]
    chosen = [
        (laid[0], dict[str, Any]()),
        *((own, point) for own, point in product(laid, points) if own or point),
    ]
    names = [
        ", ".join([*(each.label for each in own), *(f"{n}={exact_text(v)}" for n, v in point.items())])
        or BASE
        for own, point in chosen
    ]
    for name in [name for name, count in Counter(names).items() if count > 1]:
        raise InputError(f'Two variants would be called "{name}". Leave one out, or rename its folder.')
    common = {name: plain(value) for name, value in parameters.items()}
    return [
        _variant(name, (*layers, *own), common, point, through, hours, day)
        for name, (own, point) in zip(names, chosen, strict=True)
    ]


def _values(name: str, given: Iterable[Any]) -> list[Any]:
    if isinstance(given, str | Mapping) or not isinstance(given, Iterable) or not (values := list(given)):
        raise InputError(f"--vary {name} needs a list of values.")
    return [plain(each) for each in values]


def _variant(
    name: str,
    layers: tuple[Layer, ...],
    common: Mapping[str, Any],
    point: Mapping[str, Any],
    through: str | None,
    hours: Hours | None,
    day: date,
) -> Variant:
    program = checked_program(book := assemble(layers))
    stages = stages_through(program, through)
    # A later value overrides an earlier one, as cap[up] does part of cap.
    parameters = {key: value for key, value in common.items() if key not in point} | dict(point)
    if hours is not None:
        with_hours(parameters, hours, book, LONGEST_DAY)
    overrides = [
        Override(key, value, f"--{'vary' if key in point else 'set'} {key}")
        for key, value in parameters.items()
    ]
    bare = Workspace(Inputs(program, {}, day, None), Settings(book, day, overrides))
    first = next((stage for stage in stages if stage.solves), None)
    market = Fingerprints(bare, Options()).of(first) if first else name
    # An overlay's parameter overrides the case's value, and a built-in one does not.
    return Variant(name, layers, parameters, digest(book.digest, sorted(book.overlaid), parameters), market)
