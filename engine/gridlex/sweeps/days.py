"""The cases of a sweep, and what a trade date means for each kind."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial
from os import PathLike
from pathlib import Path

from gridlex.cases import HEADER, Case, CaseFiles
from gridlex.errors import InputError
from gridlex.importers import FORMATS, import_case
from gridlex.importers.example import SEED, TRADE_DATE, example_case

Given = Case | str | PathLike[str]
EXAMPLE = "example"
DATE = "{date}"

Maker = Callable[[date | None], CaseFiles]


@dataclass(frozen=True)
class Day:
    case: str
    trade_date: date
    make: Callable[[], CaseFiles]


def days_of(cases: Given | Sequence[Given] | Mapping[str, Given], dates: Sequence[date]) -> list[Day]:
    """Without dates, each case is on its own. No day's case is made until it is needed."""
    days = []
    for name, given in _named(cases).items():
        make = _maker(given, bool(dates))
        own = dates or [make(None).header.trade_date]
        days += [Day(name, day, partial(make, day if dates else None)) for day in own]
    return days


def _named(cases: Given | Sequence[Given] | Mapping[str, Given]) -> dict[str, Given]:
    if isinstance(cases, Mapping):
        named = {str(name): each for name, each in cases.items()}
    else:
        named = {}
        for number, each in enumerate([cases] if isinstance(cases, Case | str | PathLike) else cases, 1):
            if (name := f"case {number}" if isinstance(each, Case) else str(each)) in named:
                raise InputError(f"The case {name} is given twice.")
            named[name] = each
    if not named:
        raise InputError("A sweep needs at least one case.")
    return named


def _maker(given: Given, dated: bool) -> Maker:
    if isinstance(given, Case):
        return partial(_moved, CaseFiles.of(given))
    if not Path(given).is_dir():
        text = str(given)
        kind, _, rest = text.partition(":")
        if DATE in text and not dated:
            raise InputError(f"{text} has {DATE} in it, so it needs --from and --to.")
        if kind == EXAMPLE:
            if rest and not rest.isdecimal():
                raise InputError(f"{text}: the example's seed is a whole number, as in {EXAMPLE}:7.")
            return lambda day: CaseFiles.of(example_case(int(rest or SEED), day or TRADE_DATE))
        if kind in FORMATS:
            if DATE not in rest and not (rest and Path(rest).exists()):
                raise InputError(f"{text}: there is no such source. Write {kind}:PATH.")
            return partial(_imported, kind, rest)
        if DATE in text:
            return partial(_filed, text)
        raise InputError(
            f"{text} is not a folder. A sweep's case is a case folder, {EXAMPLE}, "
            f"or FORMAT:SOURCE with one of {', '.join(FORMATS)}."
        )
    return partial(_moved, CaseFiles.read(Path(given)))


def _moved(case: CaseFiles, day: date | None) -> CaseFiles:
    """The same tables, on another trade date."""
    header = case.header
    if day in (None, header.trade_date):
        return case
    assert day
    bare = Case(day, {}, dict(header.parameters or {}), header.hours, list(header.notes))
    return CaseFiles({**case.files, HEADER: CaseFiles.of(bare).files[HEADER]})


def _imported(format: str, source: str, day: date | None) -> CaseFiles:
    path = Path(source.replace(DATE, str(day)))
    return CaseFiles.of(import_case(format, [path], {"date": day} if day else {}))


def _filed(pattern: str, day: date | None) -> CaseFiles:
    case = CaseFiles.read(folder := Path(pattern.replace(DATE, str(day))))
    if case.header.trade_date != day:
        raise InputError(f"{folder} holds a case for {case.header.trade_date}. Correct its name or {HEADER}.")
    return case
