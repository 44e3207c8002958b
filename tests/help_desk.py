"""A help desk's workflows, which use every part of the engine, and ways to drive them."""

from functools import cache
from pathlib import Path

import pandas as pd

from gridlex.cases import CaseFiles
from gridlex.language.program import Program
from gridlex.language.soundness import checked_program
from gridlex.runs import events
from gridlex.tables.cells import parse_cell
from tiny_rulebooks import case_files, rulebook

RULES = """
- table: desks
  defines: desk
  columns:
    room: {says: How many jobs it can hold., type: integer}
    audit_at: {says: When it is audited., type: time, optional: true}
- dimension: job
- dimension: memo
- event: open_job
  keys: [desk, job]
  columns:
    due: {says: When it falls late., type: time}
    size: {says: How much work it is., type: integer, default: 1}
- event: resize_job
  keys: [desk, job]
  columns:
    size: {says: How much work it is., type: integer}
- event: close_job
  keys: [desk, job]
- event: add_memo
  keys: [desk, job, memo]
- derive: held
  for_each: desk
  value: sum(1, over=jobs)
- check: desk_has_room
  for_each: open_job
  require: held < room
  otherwise: reject
  message: "{desk} is full."
- check: size_is_capped
  for_each: resize_job
  require: size <= 5
  otherwise: correct
  set: {size: 5}
  message: "{job} is cut to 5."
- workflow: jobs
  keys: [desk, job]
  columns:
    due: {says: When it falls late., type: time}
    size: {says: How much work it is., type: integer}
    former: {says: Its size before the last change., type: integer, optional: true}
  states: {none: Not opened., open: Waiting., late: Past its time., closed: Done., dropped: Given up.}
  final: [closed, dropped]
  transitions:
    - {says: It is opened., event: open_job, from: none, to: open}
    - {says: A late job of no size is given up., event: resize_job, from: late, to: dropped, when: size == 0}
    - {says: It is resized., event: resize_job, from: [open, late], set: {former: "jobs[size]"}}
    - {says: It is closed., event: close_job, from: [open, late], to: closed}
    - {says: A large job falls late., at: due, from: open, to: late, when: size > 1}
- workflow: memos
  part_of: jobs
  keys: [desk, job, memo]
  states: {none: Not written., kept: On file.}
  transitions:
    - {says: It is written., event: add_memo, from: none, to: kept}
- workflow: audits
  keys: [desk]
  columns:
    found: {says: How many jobs were open., type: integer}
  states: {none: Not audited., busy: It had work., clear: Its work is done.}
  transitions:
    - {says: It is audited., for_each: desks, at: audit_at, from: none, to: busy, set: {found: held}}
    - {says: It is cleared., from: busy, to: clear, when: held == 0}
- derive: work
  for_each: desk
  value: sum(size if state in ["open", "late"] else 0, over=jobs)
- stage: only
"""
DESKS = "desk,room,audit_at\nA,2,\nB,2,"


@cache
def program(more: str = "") -> Program:
    return checked_program(rulebook(RULES, more))


def case(folder: Path, desks: str = DESKS) -> Path:
    case_files({"desks": desks}).copy_to(folder)
    return folder


def table(*lines: str) -> pd.DataFrame:
    """Events from lines such as "08:00 open_job desk=A job=1 due=12:00". The times are on one day."""
    rows = []
    for line in lines:
        at, event, *fields = line.split()
        cells = {"at": at, "event": event, **dict(each.split("=") for each in fields)}
        rows.append({name: f"2026-06-01 {cell}" if ":" in cell else cell for name, cell in cells.items()})
    return pd.DataFrame(rows, dtype=object)


def submit(folder: Path, *lines: str, more: str = "") -> list[str]:
    return list(events.submit(folder, program(more), table(*lines))["outcome"])


def state(folder: Path, name: str, at: str | None = None, more: str = "") -> pd.DataFrame:
    until = parse_cell(f"2026-06-01 {at}", "time") if at else None
    return events.state_table(CaseFiles.read(folder), program(more), name, until)
