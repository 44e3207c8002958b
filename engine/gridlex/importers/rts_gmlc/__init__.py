"""Makes a case from one day of the RTS-GMLC test system, with its areas as BAAs."""

import datetime
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from gridlex.cases import Case
from gridlex.errors import InputError
from gridlex.importers.drafts import Draft
from gridlex.importers.options import only_source, parse_trade_date
from gridlex.importers.rts_gmlc.areas import add_areas
from gridlex.importers.rts_gmlc.history import history_tables
from gridlex.importers.rts_gmlc.reserves import add_reserves
from gridlex.importers.rts_gmlc.series import Days
from gridlex.importers.rts_gmlc.source import read_system
from gridlex.importers.rts_gmlc.units import add_units


def convert(sources: Sequence[Path], *, date: str | datetime.date | None = None) -> Case:
    folder = only_source(sources, "the RTS-GMLC folder")
    if date is None:
        raise InputError("RTS-GMLC holds a year of data. Choose a day, such as --date 2020-07-15.")
    trade_date = parse_trade_date(date)
    system = read_system(folder)
    day = Days(system, [trade_date])
    draft = Draft(trade_date)
    draft.note("From RTS-GMLC, by DOE/NREL/Alliance, whose data use notice applies.")
    if draft.hours < 24:
        draft.note("The trade day has 23 hours, so the source's third hour is left out.")
    if draft.hours > 24:
        draft.note("The trade day has 25 hours, so the source's second hour is used twice.")
    add_areas(draft, system, day)
    add_units(draft, system, day)
    add_reserves(draft, system, day)
    history = history_tables(draft, system, day, trade_date)
    case = draft.finish()
    return replace(case, tables=case.tables | history)
