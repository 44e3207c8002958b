"""A market that rolls through two hours in half-hour runs, small enough to follow in the head."""

from gridlex.optimize.solving import Options
from gridlex.runs.running import run_case
from tiny_rulebooks import case_files, rulebook

RULES = """
- dimension: start
  type: time
- dimension: part
  type: integer
- table: units
  defines: unit
  columns:
    pmax: {says: Most output., unit: MW}
    ramp: {says: The most that it moves in an interval., unit: MW}
    initial: {says: Its output before the first run., unit: MW}
- table: offers
  keys: [unit, hour]
  columns:
    offer: {says: Price., unit: $/MW}
- table: demands
  keys: [start]
  columns:
    advisory: {says: As earlier runs foresee it., unit: MW}
    binding: {says: As its own run sees it., unit: MW}
- table: dispatches
  keys: [unit, start]
  columns:
    mw: {says: Output., unit: MW}
    is_binding: {says: Whether it is a run's first interval., type: boolean}
- table: prices
  keys: [start]
  columns:
    paid: {says: The price., unit: $/MW}
- parameter: first_hour
  type: integer
  value: 1
- parameter: last_hour
  type: integer
  value: 25
- parameter: half_hour
  unit: min
  value: 30
- derive: runs
  for_each: [hour, part from 0 to 1]
  where: first_hour <= hour <= last_hour
  keyed_by: [{start: "add_minutes(hour_start, part * half_hour)"}]
  columns: {minutes: half_hour, intervals: 2 if exists(next(hour_start)) or part == 0 else 1, rank: 1}
- derive: this_run
  for_each: runs
  where: false
  columns: {minutes: minutes, intervals: intervals, rank: rank}
- derive: opening
  for_each: unit
  let:
    before: add_minutes(pick(start, over=this_run), -half_hour)
  value: default(at(dispatches[mw], start=before), initial)
- derive: bid
  for_each: [unit, hour]
  value: offers[offer]
- variable: output
  topic: market
  for_each: [unit, hour]
  unit: MW
  upper: pmax
- constraint: ramping
  topic: market
  for_each: [unit, hour]
  holds: -ramp <= output - prev(output, opening) <= ramp
- constraint: balance
  topic: market
  for_each: hour
  holds: sum(output, over=unit) == at(demands[binding] if hour == 1 else demands[advisory], start=hour_start)
  shadow_price: price
- cost: fuel
  topic: market
  for_each: [unit, hour]
  value: bid * output
- model: market
  topics: [market]
- derive: run_dispatches
  for_each: [unit, hour]
  keyed_by: [unit, {start: hour_start}]
  columns: {mw: output, is_binding: hour == 1}
- derive: run_prices
  for_each: hour
  keyed_by: [{start: hour_start}]
  columns: {paid: price}
- derive: total
  value: sum(dispatches[mw], over=dispatches)
"""
STAGE = """
- stage: rolling
  solves: market
  rolls:
    through: runs
    current: this_run
    hours: [first_hour, last_hour]
    fills: {dispatches: run_dispatches, prices: run_prices}
  publishes: [runs, dispatches, prices]
"""
CAPPED = """
- derive: capped_bid
  for_each: [unit, hour]
  value: min(bid, cap) if price > cap else bid
- parameter: cap
  unit: $/MW
  value: 55
""" + STAGE.replace("    hours:", "    again_with: {bid: capped_bid}\n    hours:")
COMMITTED = """
- variable: online
  topic: market
  for_each: [unit, hour]
  type: binary
- constraint: runs_when_online
  topic: market
  for_each: [unit, hour]
  holds: output <= pmax * online
- cost: standing_by
  topic: market
  for_each: [unit, hour]
  value: bid * pmax * online / 1000
"""
CLOCKS = ("00:00", "00:30", "01:00", "01:30")
TWO_HOURS = "format: 1\ntrade_date: 2026-06-01\nhours: 2\n"


def demands(binding=(100, 100, 100, 100), advisory=(100, 100, 100, 100)):
    rows = (f"2026-06-01 {clock},{a},{b}" for clock, a, b in zip(CLOCKS, advisory, binding, strict=True))
    return "\n".join(["start,advisory,binding", *rows])


# SLOW is cheaper, and climbs from 50 by 10 a run. FAST makes the rest, at 50 in hour 1 and 60 in hour 2.
TABLES = {
    "units": "unit,pmax,ramp,initial\nSLOW,200,10,50\nFAST,100,100,0",
    "offers": "unit,hour,offer\nSLOW,1,20\nSLOW,2,20\nFAST,1,50\nFAST,2,60",
    "demands": demands(),
}


def rolled(*overlays, hours=None, parameters=None, count=None, options=None, **tables):
    book, case = rulebook(RULES, STAGE, overlays=overlays), case_files(TABLES | tables, TWO_HOURS)
    return run_case(case, book, parameters or {}, None, options or Options(), hours=hours, count=count)


def by_clock(table, column, **keys):
    for key, member in keys.items():
        table = table[table[key] == member]
    clocks = table["start"].dt.tz_convert("America/Los_Angeles").dt.strftime("%H:%M")
    return dict(zip(clocks, table[column], strict=True))
