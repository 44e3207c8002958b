"""A run's statements as a party gets them: a summary, the lines, and each charge's bill determinants."""

from pathlib import Path

import pandas as pd

from gridlex.errors import InputError, suggest
from gridlex.runs.run import Run
from gridlex.tables.folders import whole_folder
from gridlex.tables.writing import write_table, write_workbook

SUMMARY, LINES = "statements", "statement_lines"


def statement_of(run: Run, party: str | None) -> dict[str, pd.DataFrame]:
    if SUMMARY not in run.tables or LINES not in run.tables:
        raise InputError("The run has no statements, since it did not go through the stage settlements.")
    summary = run.tables[SUMMARY]
    if party is not None and party not in (parties := set(summary["party"])):
        hint = suggest(party, parties) or " Leave the party out to list them all."
        raise InputError(f'The run has no statement for "{party}".{hint}')

    def own(table: pd.DataFrame) -> pd.DataFrame:
        return table if party is None else table[table["party"] == party].reset_index(drop=True)

    return {name: own(run[name]) for name in (SUMMARY, LINES, *sorted(set(own(summary)["charge"])))}


def write_statement(tables: dict[str, pd.DataFrame], out: Path) -> None:
    """A workbook or a folder of CSV files holds every table, and a single file the lines."""
    # Unlike a folder, a file has no record of who wrote it, or of whether it has been edited since.
    if out.is_file():
        raise InputError(
            f"{out} is left as it is, because it exists already. Delete it, or name another file."
        )
    if out.suffix.lower() == ".xlsx":
        write_workbook(tables, out)
    elif out.suffix and not out.is_dir():
        write_table(tables[LINES], out)
    else:
        with whole_folder(out, "statement") as draft:
            for name, table in tables.items():
                write_table(table, draft / f"{name}.csv")
