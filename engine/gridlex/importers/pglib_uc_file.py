"""Reads and checks a pglib-uc JSON file."""

import json
import math
from collections import Counter
from itertools import pairwise
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator
from pydantic_core import ErrorDetails

from gridlex.cases import MAX_HOURS
from gridlex.errors import InputError, suggest
from gridlex.tables.problems import Problems, quoted
from gridlex.tables.text import read_text

Amount = Annotated[float, Field(ge=0, le=1e12)]
Hours = Annotated[int, Field(ge=0, le=10**9)]


def read_benchmark(path: Path) -> "Benchmark":
    try:
        content = json.loads(read_text(path), object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        raise InputError(
            f"{path}, line {error.lineno}, column {error.colno}: this is not JSON, or it is cut short "
            f"({error.msg.removesuffix(' at').lower()})."
        ) from None
    except RecursionError:
        raise InputError(f"{path}: this is nested too deeply to be a pglib-uc file.") from None
    except ValueError as error:
        raise InputError(f"{path}: {error}.") from None
    if not isinstance(content, dict) or not content.keys() & Benchmark.model_fields.keys():
        raise InputError(f'{path}: this is not a pglib-uc file, which has "thermal_generators" and "demand".')
    try:
        return Benchmark.model_validate(content)
    except ValidationError as error:
        problems = Problems(str(path))
        for fault in error.errors():
            problems.of_table(_described(fault))
        problems.raise_any()
        raise


class _Record(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class StartUp(_Record):
    lag: Hours
    cost: Amount


class CostPoint(_Record):
    mw: Amount
    cost: Annotated[float, Field(ge=-1e12, le=1e12)]


class Thermal(_Record):
    must_run: bool
    power_output_minimum: Amount
    power_output_maximum: Amount
    ramp_up_limit: Amount
    ramp_down_limit: Amount
    ramp_startup_limit: Amount
    ramp_shutdown_limit: Amount
    time_up_minimum: Hours
    time_down_minimum: Hours
    power_output_t0: Amount
    unit_on_t0: bool
    time_up_t0: Hours
    time_down_t0: Hours
    startup: list[StartUp]
    piecewise_production: Annotated[list[CostPoint], Field(min_length=1)]

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        pmin, pmax, curve = self.power_output_minimum, self.power_output_maximum, self.piecewise_production
        if pmin > pmax:
            raise ValueError("power_output_minimum is above power_output_maximum")
        if not (math.isclose(curve[0].mw, pmin) and math.isclose(curve[-1].mw, pmax)):
            raise ValueError(f"piecewise_production must run from {pmin:g} to {pmax:g} MW, the unit's range")
        if min(self.ramp_startup_limit, self.ramp_shutdown_limit) < pmin:
            raise ValueError("ramp_startup_limit and ramp_shutdown_limit must reach power_output_minimum")
        if self.unit_on_t0 and not pmin <= self.power_output_t0 <= pmax:
            raise ValueError(f"the unit is on, so power_output_t0 must be from {pmin:g} to {pmax:g} MW")
        if any(cold.lag <= hot.lag or cold.cost < hot.cost for hot, cold in pairwise(self.startup)):
            raise ValueError("each startup entry must have a longer lag than the last, and no lower cost")
        return self


class Renewable(_Record):
    power_output_minimum: list[Amount]
    power_output_maximum: list[Amount]

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        ranges = zip(self.power_output_minimum, self.power_output_maximum, strict=False)
        for hour, (least, most) in enumerate(ranges, 1):
            if least > most:
                raise ValueError(f"power_output_minimum is above power_output_maximum in hour {hour}")
        return self


class Benchmark(_Record):
    time_periods: Annotated[int, Field(ge=1, le=MAX_HOURS)]
    demand: list[Amount]
    reserves: list[Amount]
    thermal_generators: dict[str, Thermal]
    renewable_generators: dict[str, Renewable]

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        series = {"demand": self.demand, "reserves": self.reserves}
        for name, unit in self.renewable_generators.items():
            series |= {f"renewable_generators, {name}, {key}": values for key, values in unit}
        for name, values in series.items():
            if len(values) != self.time_periods:
                raise ValueError(f"{name} has {len(values)} values, but time_periods is {self.time_periods}")
        names = Counter(name.strip() for name in [*self.thermal_generators, *self.renewable_generators])
        for name, count in names.items():
            if count > 1 or not name:
                raise ValueError(f"each generator needs a name of its own, which {quoted(name)} is not")
        return self


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    for key, count in Counter(key for key, _ in pairs).items():
        if count > 1:
            raise ValueError(f"the key {quoted(key)} is given twice in one object")
    return dict(pairs)


def _described(fault: ErrorDetails) -> str:
    place = [f"item {step + 1}" if isinstance(step, int) else step for step in fault["loc"]]
    if fault["type"] == "missing":
        key = place.pop()
        known = {*Benchmark.model_fields, *Thermal.model_fields}
        near = suggest(key, set(fault["input"]) - known, closeness=0.8)
        text = f'the key "{key}" is missing.' + near.replace("Did you mean", "Is it misspelled as")
    elif fault["type"] == "value_error":
        text = f"{fault['ctx']['error']}."
    elif fault["type"] in ("model_type", "dict_type"):
        text = f"{quoted(fault['input'])} should be an object in braces."
    else:
        text = f"{quoted(fault['input'])} {fault['msg'].split(' ', 1)[1]}."
    return f"{', '.join(place)}: {text}" if place else text
