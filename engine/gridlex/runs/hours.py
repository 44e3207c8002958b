"""Limits a rolling stage to some hours of the day, by way of the parameters that it names for that."""

import re
from collections.abc import Mapping
from typing import Any

from gridlex.errors import InputError
from gridlex.rulebook.loading import Rulebook
from gridlex.rulebook.stages import Stage

Hours = str | int | tuple[int, int]
LONGEST_DAY = 25


def with_hours(parameters: Mapping[str, Any], hours: Hours, book: Rulebook, in_case: int) -> dict[str, Any]:
    """The last hour may lie beyond the case's, so that 1-25 is the whole of any day."""
    text = "-".join(map(str, hours)) if isinstance(hours, tuple | list) else str(hours)
    if not (found := re.fullmatch(r"\s*([0-9]{1,4})\s*(?:-\s*([0-9]{1,4})\s*)?", text)):
        raise InputError(f'--hours: "{text}" is not an hour or a range of hours, such as 18 or 17-18.')
    first, last = int(found[1]), int(found[2] or found[1])
    if first > last:
        raise InputError(f"--hours {text}: the first hour comes after the last.")
    if not 1 <= first <= in_case or last > LONGEST_DAY:
        raise InputError(f"--hours {text}: the case has hours 1 to {in_case}.")
    pairs = [stage.rolls.hours for stage in book.of_kind(Stage) if stage.rolls and stage.rolls.hours]
    if not pairs:
        raise InputError("--hours: no stage of this rulebook can be limited to some hours.")
    chosen = {name: hour for pair in pairs for name, hour in zip(pair, (first, last), strict=True)}
    for name in sorted(chosen.keys() & parameters.keys()):
        raise InputError(f"--hours sets {name}. Leave out either that or --set {name}.")
    return {**parameters, **chosen}
