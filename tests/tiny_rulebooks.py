"""Builds small rulebooks and cases from text, so that a test shows everything that it depends on."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from textwrap import dedent
from typing import Any

import pandas as pd

from gridlex.cases import CaseFiles
from gridlex.language.soundness import checked_program
from gridlex.language.workspace import Workspace
from gridlex.optimize.solving import Options
from gridlex.rulebook.layers import Layer
from gridlex.rulebook.loading import Rulebook, assemble
from gridlex.runs.run import Run, open_workspace
from gridlex.runs.running import run_case

FLEET = """
- table: areas
  defines: area
  columns:
    load: {says: Demand., unit: MW}
- table: nodes
  defines: node
  columns:
    area: {says: Where it is., optional: true}
- table: units
  defines: unit
  columns:
    node: {says: Where it is.}
    backup: {says: Where else it can deliver., refers: node, optional: true}
    pmax: {says: Capacity., unit: MW}
    fuel: {says: What it burns., choices: [gas, sun]}
    ramp: {says: How fast it moves., unit: MW/min, optional: true}
- table: offers
  keys: [unit, hour]
  columns:
    mw: {says: Quantity., unit: MW}
    price: {says: Price., unit: $/MWh}
- table: derates
  keys: [unit]
  columns:
    lost: {says: Capacity out of service., unit: MW, default: 0}
- dimension: ticket
- table: outages
  keys: [ticket]
  columns:
    unit: {says: What is out., optional: true}
    out: {says: How much., unit: MW}
- dimension: segment
  type: integer
- table: curves
  keys: [unit, segment]
  columns:
    to_mw: {says: Where the segment ends., unit: MW}
- stage: only
"""
FLEET_TABLES = {
    "areas": "area,load\nN,120\nS,30\nE,0",
    "nodes": "node,area\nn1,N\nn2,N\ns1,S",
    "units": "unit,node,backup,pmax,fuel,ramp\nA,n1,s1,100,gas,2\nB,n2,,50,sun,\nC,s1,n1,20,gas,1",
    "offers": "unit,hour,mw,price\nA,1,10,5\nA,2,20,6\nA,3,40,7\nB,2,5,-1",
    "derates": "unit,lost\nA,30",
    "outages": "ticket,unit,out\nT1,A,7\nT2,A,8\nT3,C,1\nT4,,100",
    "curves": "unit,segment,to_mw\nA,0,10\nA,1,30\nA,2,100\nC,1,20",
}
THREE_HOURS = "format: 1\ntrade_date: 2026-06-01\nhours: 3\n"


def spelt_out(rules: str) -> str:
    """The rules with the `says` and `basis` that each must have."""
    return re.sub(
        r"(?m)^- (?!remove|holds_in)\w+: \w+$", r"\g<0>\n  says: A rule.\n  basis: practice", dedent(rules)
    )


def rulebook(*rules: str, overlays: Sequence[str] = ()) -> Rulebook:
    base = Layer(Path(), "", {f"rules/{n}.yaml": spelt_out(text) for n, text in enumerate(rules)})
    laid = [Layer(Path(), f"overlay{n}", {"o.yaml": spelt_out(text)}) for n, text in enumerate(overlays)]
    return assemble([base, *laid])


def case_files(tables: Mapping[str, str], header: str = THREE_HOURS) -> CaseFiles:
    files = {f"{name}.csv": f"{text}\n".encode() for name, text in tables.items()}
    return CaseFiles({"case.yaml": header.encode(), **files})


def fleet(rules: str = "", **tables: str) -> Workspace:
    """Three units in two of three areas over three hours, with more rules and other tables."""
    program = checked_program(rulebook(FLEET, rules))
    return open_workspace(case_files(FLEET_TABLES | tables), program, {})


def run(book: Rulebook, case: CaseFiles, through: str | None = None, **options: Any) -> Run:
    return run_case(case, book, {}, through, Options(**options))


def worked_out(expression: str, for_each: str = "", rules: str = "", **tables: str) -> Any:
    """An expression's value in the fleet: one value, or a dictionary by the keys of for_each."""
    derive = f"- derive: answer\n  for_each: [{for_each}]\n  value: |-\n    {expression}\n"
    return by_key(fleet(dedent(rules) + "\n" + derive, **tables).table("answer"))


def by_key(table: pd.DataFrame) -> Any:
    """A table's last column by the columns before it."""
    rows = table.astype(object).where(table.notna(), None).to_numpy().tolist()
    if table.shape[1] == 1:
        return rows[0][0]
    return {keys[0] if len(keys) == 1 else tuple(keys): value for *keys, value in rows}
