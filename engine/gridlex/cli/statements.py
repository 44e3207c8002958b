"""Prints a party's statement by charge, or what each party owes."""

import pandas as pd

from gridlex.cli.screen import section


def show(summary: pd.DataFrame, party: str | None) -> None:
    by = "party" if party is None else "charge"
    totals = summary.groupby(by, sort=False)[["lines", "amount", "advisory_amount"]].sum()
    shown = ["amount", "advisory_amount"] if totals["advisory_amount"].any() else ["amount"]
    rows = [
        (str(name), f"{row['lines']:,.0f}", *(f"{row[column]:z,.2f}" for column in shown))
        for name, row in [*totals.iterrows(), ("Total", totals.sum())]
    ]
    title = "Statements" if party is None else f"Statement of {party}"
    section(f"{title}, $ (payments are negative)", [by, "lines", *shown], rows, [1, 2, 3])
