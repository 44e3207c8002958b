"""Replays a stage's table of scores over a range of trade dates, and averages it."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from importlib.metadata import version
from typing import Any

import pandas as pd

from gridlex.cases import YEARS, CaseFiles, plain
from gridlex.errors import GridlexError, InputError, suggest
from gridlex.language import assembly
from gridlex.language.findings import Finding, findings_table
from gridlex.language.inputs import Inputs
from gridlex.language.program import Program
from gridlex.language.scores import DAY, HOUR_ENDING, MONTH, PERIODS, Layout, layout_of
from gridlex.language.soundness import checked_program
from gridlex.language.workspace import Workspace
from gridlex.rulebook.layers import Layer
from gridlex.rulebook.loading import Rulebook, assemble
from gridlex.rulebook.rules import Check
from gridlex.rulebook.settings import Override, Settings
from gridlex.rulebook.stages import Replay, Stage
from gridlex.runs.skipping import unmet_need
from gridlex.runs.stages import refusals_first
from gridlex.tables.calendar import MARKET_TIME, hour_starts
from gridlex.tables.dates import parse_date

FORMAT = 1
DAYS_IN_A_JOB = 15
"""A worker reads the case once for this many."""

Scored = tuple[pd.DataFrame, pd.DataFrame]


@dataclass(frozen=True)
class Backtest:
    """`tables` holds scores, overall, by_hour, by_month, unscored and findings."""

    summary: dict[str, Any]
    tables: dict[str, pd.DataFrame]
    layout: Layout

    def __getitem__(self, name: str) -> pd.DataFrame:
        if name not in self.tables:
            raise InputError(f'The backtest has no table "{name}".{suggest(name, self.tables)}')
        return self.tables[name]


@dataclass(frozen=True)
class Setup:
    """All that the days of a backtest have in common."""

    stage: Stage
    table: str
    checks: list[Check]
    inputs: Inputs
    overrides: list[Override]


@dataclass(frozen=True)
class Stretch:
    """Some days of a backtest, with all that a worker needs to score them."""

    case: CaseFiles
    layers: tuple[Layer, ...]
    changes: Mapping[str, Any]
    days: Sequence[date]


Spread = Callable[
    [Callable[[Stretch], list[Scored]], Iterable[Stretch]],
    Iterable[tuple[Stretch, list[Scored] | GridlexError]],
]
"""Has workers score each stretch, in any order."""


def trade_dates(first: date | str, last: date | str, every: int) -> list[date]:
    start, end = _date(first, "--from"), _date(last, "--to")
    if end < start:
        raise InputError(f"--to {end} is before --from {start}. Give the earlier date first.")
    if not isinstance(every, int) or every < 1:
        raise InputError(f"--every is {every}, and must be a whole number of days, 1 or more.")
    return [start + timedelta(days) for days in range(0, (end - start).days + 1, every)]


def run_backtest(
    case: CaseFiles,
    book: Rulebook,
    parameters: Mapping[str, Any],
    days: Sequence[date],
    progress: Callable[[int, int], None] | None = None,
    spread: Spread | None = None,
) -> Backtest:
    program = checked_program(book)
    stage, layout = _declared(program)
    changes = {name: plain(value) for name, value in parameters.items()}
    setup, remarks = _set_up(case, program, stage, layout.replay, changes)
    by_day = {}
    for day, result in (
        _spread_out(Stretch(case, book.layers, changes, days), spread)
        if spread
        else ((day, score_day(setup, day)) for day in days)
    ):
        by_day[day] = result
        if progress:
            progress(len(by_day), len(days))
    results = [by_day[day] for day in days]
    found = [findings_table([(stage.name, each) for each in remarks]), *(each for _, each in results)]
    findings = pd.concat(found, ignore_index=True).reindex(columns=[DAY, *found[0].columns])
    if not (scored := [each for each, _ in results if len(each)]):
        raise _nothing_scored(days, results[0][1])
    scores = pd.concat(scored, ignore_index=True)
    summary = {
        "format": FORMAT,
        "gridlex": version("gridlex"),
        "from": str(days[0]),
        "to": str(days[-1]),
        "days": len(days),
        "scored_days": len(scored),
        "hashes": {"case": case.digest, "rulebook": book.digest},
        "overlays": [layer.label for layer in book.layers[1:]],
        "set": changes,
        "notes": list(case.header.notes),
    }
    tables = {"scores": scores, **_means(scores, layout), "unscored": _unscored(scores, layout, days)}
    return Backtest(summary, tables | {"findings": findings}, layout)


def score_day(setup: Setup, day: date) -> Scored:
    """One trade date's scores and findings. No day depends on another."""
    stage, settings = setup.stage, Settings(setup.inputs.program.book, day, setup.overrides)
    workspace, scores = Workspace(setup.inputs.on(day), settings), pd.DataFrame()
    try:
        if reason := unmet_need(workspace, stage):
            workspace.findings.append(Finding(None, "warning", f"On {day} {reason}."))
        else:
            for check in setup.checks:
                workspace.check(check)
            scores = workspace.table(setup.table)
    except InputError as error:
        raise InputError(f"Replaying {day}: {error}") from None
    findings = findings_table([(stage.name, each) for each in workspace.findings])
    for table in (scores, findings):
        table.insert(0, DAY, pd.Timestamp(day))
    # A workspace refers to itself, so the arrays of many days would pile up before Python freed them.
    vars(workspace).clear()
    return scores, findings


def _spread_out(whole: Stretch, spread: Spread) -> Iterator[tuple[date, Scored]]:
    starts = range(0, len(whole.days), DAYS_IN_A_JOB)
    parts = (replace(whole, days=whole.days[start : start + DAYS_IN_A_JOB]) for start in starts)
    for stretch, found in spread(_score_stretch, parts):
        if isinstance(found, GridlexError):
            raise type(found)(f"Replaying {stretch.days[0]} to {stretch.days[-1]}: {found}")
        yield from zip(stretch.days, found, strict=True)


def _score_stretch(stretch: Stretch) -> list[Scored]:
    program = checked_program(assemble(stretch.layers))
    stage, layout = _declared(program)
    setup, _ = _set_up(stretch.case, program, stage, layout.replay, stretch.changes)
    return [score_day(setup, day) for day in stretch.days]


def _date(given: date | str, option: str) -> date:
    try:
        day = parse_date(given, None)
    except ValueError as problem:
        raise InputError(f"{option}: {str(problem).rstrip('.')}.") from None
    if day.year not in YEARS:
        raise InputError(f"{option}: the year must be from {YEARS[0]} to {YEARS[-1]}.")
    return day


def _declared(program: Program) -> tuple[Stage, Layout]:
    declared = [(stage, stage.backtest) for stage in assembly.stages(program) if stage.backtest]
    if len(declared) != 1:
        names = " and ".join(stage.name for stage, _ in declared) or "none"
        raise InputError(f'Exactly one stage must have a "backtest" entry. In this rulebook: {names}.')
    stage, replay = declared[0]
    return stage, layout_of(program, stage, replay)


def _set_up(
    case: CaseFiles, program: Program, stage: Stage, replay: Replay, changes: Mapping[str, Any]
) -> tuple[Setup, list[Finding]]:
    origin = stage.source.at("backtest", "set")
    overrides = [
        *case.overrides(),
        *(Override(name, value, origin, yields_to_overlay=True) for name, value in replay.set.items()),
        *(Override(name, value, f"--set {name}") for name, value in changes.items()),
    ]
    sheets, remarks = case.sheets(program)
    for file in [sheets.pop(name).file for name in replay.without if name in sheets]:
        message = f"{file} holds for the case's own trade date, so the backtest does not use it."
        remarks.append(Finding(None, "warning", message, source=file))
    inputs = Inputs(program, sheets, case.header.trade_date, case.header.hours)
    inputs.check()
    checks = refusals_first(assembly.checks(program, stage))
    return Setup(stage, replay.of, checks, inputs, overrides), remarks


def _nothing_scored(days: Sequence[date], findings: pd.DataFrame) -> InputError:
    reasons = [f"  {message}" for message in findings.drop_duplicates("rule")["message"]]
    problem = f"Nothing could be scored from {days[0]} to {days[-1]}."
    advice = "Choose dates for which the case holds both the outcomes and a history before them."
    return InputError("\n".join([f"{problem} {advice}", *reasons]))


def _hour_ending(times: "pd.Series[Any]") -> "pd.Series[Any]":
    return pd.Series(times.dt.tz_convert(MARKET_TIME).dt.hour + 1)


def _means(scores: pd.DataFrame, layout: Layout) -> dict[str, pd.DataFrame]:
    """A blank cell counts toward no mean."""
    rows = scores[layout.keys].join(scores[layout.measures].astype("float64"))
    rows[HOUR_ENDING], rows[MONTH] = _hour_ending(scores[layout.time]), scores[DAY].dt.strftime("%Y-%m")
    tables = {}
    for name, by in (("overall", []), ("by_hour", [HOUR_ENDING]), ("by_month", [MONTH])):
        groups = rows.sort_values(by, kind="stable").groupby([*layout.keys, *by], sort=False)
        tables[name] = groups.size().to_frame(PERIODS).join(groups[layout.measures].mean()).reset_index()
    return tables


def _unscored(scores: pd.DataFrame, layout: Layout, days: Sequence[date]) -> pd.DataFrame:
    """The hours without any score, for each combination of keys that has one at some time."""
    hours = pd.DataFrame(
        [(pd.Timestamp(day), start) for day in days for start in hour_starts(day)], columns=[DAY, layout.time]
    )
    had = scores[layout.keys].assign(**{layout.time: scores[layout.time].dt.floor("h")}).drop_duplicates()
    due = hours.merge(had[layout.keys].drop_duplicates(), how="cross")
    missed = due[due.merge(had, how="left", indicator=True)["_merge"] == "left_only"]
    return missed.assign(**{HOUR_ENDING: _hour_ending(missed[layout.time])}).reset_index(drop=True)
