"""A market small enough to clear in the head, for the built-in rulebook and for one of its own."""

from pathlib import Path

from tiny_rulebooks import case_files

# CHEAP gives its 80 MW at 20 $/MWh and DEAR the other 20 MW at 50: $2,600 an hour, at a price of 50.
TABLES = {
    "baas": "baa\nWEST",
    "nodes": "node,baa\nHUB,WEST",
    "resources": "resource,resource_type,node,pmax\nCHEAP,generator,HUB,80\nDEAR,generator,HUB,200\n"
    "TOWN,load,HUB,100",
    "energy_bids": "resource,segment,to_mw,price\nCHEAP,1,80,20\nDEAR,1,200,50",
    "self_schedules": "resource,mw\nTOWN,100",
}
TWO_HOURS = "format: 1\ntrade_date: 2026-06-01\nhours: 2\n"

RULES = """
- table: units
  defines: unit
  columns:
    pmin: {says: Least output., unit: MW, default: 0}
    pmax: {says: Most output., unit: MW}
    offer: {says: Price., unit: $/MW}
- parameter: demand
  unit: MW
  value: 100
- variable: online
  topic: market
  for_each: unit
  type: binary
- variable: output
  topic: market
  for_each: unit
  unit: MW
- constraint: operating_range
  topic: market
  for_each: unit
  holds: pmin * online <= output <= pmax * online
- constraint: balance
  topic: market
  holds: sum(output, over=unit) == demand
  shadow_price: price
- cost: fuel
  topic: market
  for_each: unit
  value: offer * output
- model: market
  topics: [market]
- derive: schedule
  for_each: unit
  columns: {mw: output, paid: output * price}
- derive: bill
  value: sum(schedule[paid], over=unit)
- stage: clearing
  needs: [units]
  solves: market
  publishes: [schedule]
- stage: billing
  after: [clearing]
  publishes: [bill]
"""
UNITS = {"units": "unit,pmin,pmax,offer\nCHEAP,0,80,20\nDEAR,10,200,50"}


def write_case(folder: Path, header: str = TWO_HOURS, **tables: str) -> Path:
    """The case for the built-in rulebook, with other tables where they are given."""
    case_files(TABLES | tables, header).copy_to(folder)
    return folder


def write_overlay(folder: Path, rules: str) -> Path:
    folder.mkdir()
    (folder / "rules.yaml").write_text(rules, encoding="utf-8")
    return folder
