"""An empty case to fill in: the headers of the main tables, and a guide that is written from the rules."""

from datetime import date
from pathlib import Path

from gridlex.cases import FORMAT, HEADER
from gridlex.errors import InputError
from gridlex.language.shapes import HOUR, Declarations
from gridlex.pages.input_tables import tables_text
from gridlex.rulebook.loading import Rulebook
from gridlex.rulebook.rules import Table
from gridlex.tables.folders import MANIFEST, whole_folder

GUIDE = "README.md"

# The tables of a day-ahead market, each with the optional columns that most cases fill in.
_MAIN = {
    "baas": (),
    "zones": (),
    "nodes": ("zone", "typical_load"),
    "branches": ("normal_rating",),
    "resources": ("resource_type", "node", "sc", "pmin", "ramp_rate"),
    "energy_bids": (),
    "self_schedules": (),
    "capacity_bids": (),
    "ir_requirements": (),
}
_HEADER = """format: {format}
trade_date: {day}

# How many hours to clear from midnight, if not the whole day:
# hours: 2

# Values in place of the rulebook's:
# parameters:
#   energy_bid_cap: 2000
"""
_OPENING = """# Filling in this case

Set the trade date in `case.yaml`, and add rows to the CSV files in a spreadsheet or an editor. Then run it:
`gridlex run FOLDER --out RUN`.

- A table may stay empty. A stage that lacks its inputs is skipped, and the run says what it lacks.
- The headers have the usual columns. Add any other that is listed below, or any other table as `NAME.csv`.
- Hours count from 1. With the whole `hour` column blank or left out, each row stands for every hour.

These rows are enough to clear a market. CHEAP gives 80 MW and DEAR 20 MW, at a price of 50 $/MWh.

```
baas.csv
baa
WEST

nodes.csv
node,baa,zone,typical_load
HUB,WEST,,

resources.csv
resource,resource_type,node,sc,pmin,pmax,ramp_rate
CHEAP,generator,HUB,,,80,
DEAR,generator,HUB,,,200,
TOWN,load,HUB,,,100,

energy_bids.csv
resource,hour,segment,to_mw,price
CHEAP,,1,80,20
DEAR,,1,200,50

self_schedules.csv
resource,hour,mw
TOWN,,100
```

"""


def start_case(folder: Path, book: Rulebook, trade_date: date) -> list[str]:
    """Writes the case, and lists its files."""
    if folder.is_dir() and any(folder.iterdir()):
        raise InputError(f"{folder} is not empty. Name a new folder for the case.")
    declared = Declarations(book)
    tables = [table for table in book.of_kind(Table) if table.name in _MAIN and table.rows is None]
    files = {
        HEADER: _HEADER.format(format=FORMAT, day=trade_date),
        GUIDE: _OPENING + tables_text(book, [table.name for table in tables]),
    }
    for table in tables:
        usual = (HOUR, *_MAIN[table.name])
        names = [field.name for field in declared.fields(table) if field.required or field.name in usual]
        files[f"{table.name}.csv"] = ",".join(names) + "\n"
    with whole_folder(folder, "new case") as draft:
        for name, text in files.items():
            (draft / name).write_text(text, encoding="utf-8")
    # The folder is the analyst's from now on, so no later --out may replace it.
    (folder / MANIFEST).unlink()
    return list(files)
