"""Workflows of settings, which every group reads as they stood at the time."""

import pytest

from gridlex.errors import RuleError
from gridlex.tables.calendar import MARKET_TIME
from help_desk import case, program, state, submit

SETTINGS = """
- event: set_pace
  keys: []
  columns:
    minutes: {says: How long a call may wait., type: integer, unit: min}
    lasts_until: {says: When it lapses., type: time, optional: true}
- workflow: pace
  settings: true
  keys: []
  columns:
    minutes: {says: How long a call may wait., type: integer, unit: min, default: 60}
    lasts_until: {says: When it lapses., type: time, optional: true}
  states: {usual: An hour., other: As set.}
  transitions:
    - {says: It is set., event: set_pace, from: [usual, other], to: other}
    - {says: It lapses., at: lasts_until, from: other, to: usual, set: {minutes: 60}}
- derive: patience
  value: pace[minutes]
- event: ring
  keys: [desk, job]
- check: lines_are_open
  for_each: ring
  require: patience > 0
  otherwise: reject
  message: Closed.
- workflow: calls
  keys: [desk, job]
  columns:
    promised: {says: The pace when it came., type: integer, unit: min}
  states: {none: Not made., waiting: On hold., lost: Hung up.}
  transitions:
    - {says: It comes., event: ring, from: none, to: waiting, set: {promised: patience}}
    - {says: It is lost., at: "add_minutes(since, patience)", from: waiting, to: lost}
"""


def calls(folder, *lines):
    submit(case(folder), *lines, more=SETTINGS)
    return state(folder, "calls", more=SETTINGS).sort_values("job")


def test_each_event_sees_the_settings_that_precede_it_in_the_log(tmp_path):
    found = calls(
        tmp_path,
        "08:00 ring desk=A job=1",
        "08:00 set_pace minutes=30",
        "08:00 ring desk=B job=2",
        "08:10 set_pace minutes=45 lasts_until=08:20",
        "08:15 ring desk=A job=3",
        "08:20 ring desk=B job=4",
    )
    assert list(found["promised"]) == [60, 30, 45, 60]


def test_a_change_moves_what_is_still_due_and_leaves_the_past(tmp_path):
    found = calls(
        tmp_path,
        "07:00 ring desk=A job=1",
        "08:00 ring desk=A job=2",
        "08:25 ring desk=B job=3",
        "08:30 set_pace minutes=10",
        "12:00 advance",
    )
    # The first had its hour. The second is overdue as the pace changes, and the third has ten minutes.
    assert [f"{each:%H:%M}" for each in found["since"].dt.tz_convert(MARKET_TIME)] == [
        "08:00",
        "08:30",
        "08:35",
    ]


def test_a_later_submission_is_judged_on_the_logged_settings(tmp_path):
    submit(case(tmp_path), "08:00 ring desk=A job=1", "09:00 set_pace minutes=0", more=SETTINGS)
    assert submit(tmp_path, "10:00 ring desk=B job=2", more=SETTINGS) == ["refused"]
    assert list(state(tmp_path, "calls", more=SETTINGS)["job"]) == ["1"]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("set: {minutes: 60}", 'when: "count(over=jobs) > 0"', "pace holds settings, so it cannot read jobs"),
        ("- workflow: calls\n", "- workflow: calls\n  part_of: pace\n", "settings has no parts"),
    ],
)
def test_settings_stand_alone(old, new, words):
    with pytest.raises(RuleError, match=words):
        program(SETTINGS.replace(old, new))
