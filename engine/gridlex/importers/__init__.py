"""Makes cases from public data sets. An importer writes only tables and parameter values."""

import inspect
from collections.abc import Mapping, Sequence
from importlib import import_module
from pathlib import Path
from typing import Any

from gridlex.cases import Case
from gridlex.errors import InputError, suggest

FORMATS = ("rts-gmlc", "pglib-uc", "matpower", "oasis", "caiso-outages")
"""Each has a module of its name with `convert(sources, *, options) -> Case`."""


def import_case(format: str, sources: Sequence[Path], options: Mapping[str, Any]) -> Case:
    if format not in FORMATS:
        hint = suggest(format, FORMATS) or f" The formats are {', '.join(FORMATS)}."
        raise InputError(f'There is no format "{format}".{hint}')
    convert = import_module(f"{__name__}.{format.replace('-', '_')}").convert
    for option in set(options) - set(inspect.signature(convert).parameters):
        raise InputError(f"The {format} importer has no option --{option.replace('_', '-')}.")
    case: Case = convert(sources, **options)
    return case
