"""Workflows as users meet them: the commands, the Python API, the pages and mutation."""

from xml.etree import ElementTree

import pandas as pd
import pytest

import gridlex
import help_desk
import toy
from gridlex.cases import CaseFiles
from gridlex.pages.cards import card
from gridlex.pages.input_tables import page_text
from gridlex.rulebook.loading import load_rulebook
from gridlex.trace.mutation import Campaign
from gridlex.trace.suite import Suite
from help_desk import program, submit
from tiny_rulebooks import spelt_out

DAY = ("08:00 open_job desk=A job=1 due=12:00", "09:00 resize_job desk=A job=1 size=9", "13:00 advance")


@pytest.fixture
def folder(tmp_path):
    with toy.rulebook(toy.overlay(tmp_path / "book", {"rules/desk.yaml": spelt_out(help_desk.RULES)})):
        yield help_desk.case(tmp_path / "case")


@pytest.mark.parametrize(
    ("words", "status", "text"),
    [
        ("open_job desk=A job=1 due=2026-06-02 at=2026-06-01", 0, "1 accepted, 0 repeated, 0 refused."),
        ("close_job desk=A job=1 --at 2026-06-01", 1, "close_job refused by jobs (practice): jobs is none,"),
        ("open_job desk=A job=1 due=2026-06-02", 2, "the first event of a log needs a time, in --at."),
        ("open_job desk=A job=1 due=soon --at 2026-06-01", 2, 'due: "soon" is not'),
        ("open_job desk=Z job=1 due=2026-06-02 --at 2026-06-01", 2, 'desk: "Z" is not in desks.csv.'),
        ("open_job desk=A job=1 --at 2026-06-01", 2, '"due"'),
        ("close_job desk=A job=1 size=2 --at 2026-06-01", 2, '"size"'),
        ("open_jib --at 2026-06-01", 2, 'Did you mean "open_job"?'),
    ],
)
def test_one_event_is_answered_without_rows_or_columns(folder, words, status, text):
    done = toy.command("events", "submit", folder, *words.split())
    assert done.status == status
    assert text in done.text
    assert "row 1" not in done.text and "column" not in done.text


def test_a_case_keeps_its_events_through_python_and_shows_them(folder, tmp_path):
    submit(folder, *DAY)
    gridlex.read_case(folder).write(tmp_path / "copy")
    assert repr(CaseFiles.read(tmp_path / "copy").events) == repr(CaseFiles.read(folder).events)
    assert "events" in toy.command("show", folder).text
    (shown := tmp_path / "shown.csv").write_text(toy.command("show", folder, "events").text)
    assert set(gridlex.submit_events(folder, shown)["outcome"]) == {"repeated"}
    assert set(gridlex.submit_events(help_desk.case(tmp_path / "new"), shown)["outcome"]) == {"accepted"}
    assert "gridlex events show" in toy.command("show", folder, "jobs").text


def test_events_given_in_python_keep_the_time_of_day(folder):
    case = gridlex.read_case(folder)
    times = {"at": pd.Timestamp("2026-06-01"), "due": pd.Timestamp("2026-06-02 09:30")}
    case.events = pd.DataFrame([{"event": "open_job", "desk": "A", "job": "1", **times}])
    assert list(gridlex.event_state(case, "jobs")["due"]) == [pd.Timestamp("2026-06-02 16:30Z")]
    case.events = pd.concat([case.events.assign(id="k")] * 2)
    with pytest.raises(gridlex.InputError, match="row 2: the ID k is already in row 1"):
        gridlex.event_state(case)


def test_compare_goes_by_the_events_and_not_by_how_they_were_batched(folder, tmp_path):
    submit(folder, *DAY)
    other = help_desk.case(tmp_path / "other")
    for line in DAY:
        submit(other, line)
    first = gridlex.run(folder)
    assert gridlex.compare(first, gridlex.run(other)).changes.empty
    submit(other, "14:00 close_job desk=A job=1")
    assert gridlex.compare(first, gridlex.run(other)).changes.to_numpy().tolist() == [
        ["input", "events.sqlite", "changed", "", "2026-06-01 14:00:00-0700 close_job desk=A job=1"]
    ]


@pytest.mark.parametrize("question", ["jobs desk=A job=1", "work desk=A"])
def test_explain_tells_the_history_behind_a_value(folder, tmp_path, question):
    submit(folder, *DAY, "13:00 open_job desk=B job=1 due=14:00")
    gridlex.run(folder, out=tmp_path / "run")
    text = toy.command("explain", tmp_path / "run", *question.split()).text
    told = [
        "2026-06-01 08:00-0700 open_job: none to open",
        "2026-06-01 09:00-0700 resize_job: still open",
        "submitted in events.sqlite, row 2",
        "sets size=5, former=1",
        "corrected by size_is_capped",
        "2026-06-01 12:00-0700 by itself: open to late",
        "at due, since size > 1",
    ]
    assert [text.count(each) for each in told] == [1] * len(told)
    assert sorted(told, key=text.index) == told
    assert "13:00" not in text


def test_a_card_draws_the_chart_and_sets_its_guards_as_mathematics():
    jobs = card(program(), program().book.rules["jobs"])
    drawing = ElementTree.fromstring(jobs.drawing)
    assert [(each.find("text").text, len(each.findall("rect"))) for each in drawing.iter("g")] == [
        *(("none", 1), ("open", 1), ("late", 1)),
        *(("closed", 2), ("dropped", 2)),
    ]
    causes = sorted(each.text + each.tail for each in drawing.iter("tspan"))
    assert causes == [
        *("1 open_job", "2 resize_job [if]", "3 resize_job", "3 resize_job"),
        *("4 close_job", "4 close_job", "5 when due [if]"),
    ]
    lines = dict(jobs.transitions[4][1])
    assert list(lines) == ["at", "if"]
    assert lines["if"].startswith("<math>") and lines["if"].striptags() == "sized,j>1"


def test_the_table_reference_keeps_events_apart_from_input_tables(folder):
    tables, workflows = page_text(load_rulebook()).split("## Workflows and their events")
    assert "### desks" in tables and "jobs](" not in tables and "_job" not in tables
    assert "| `closed` (final) | Done. |" in workflows
    assert "| `size` | whole number |  | 1 | How much work it is. |" in workflows.split("#### open_job")[1]
    assert "`now`" not in workflows


LAMP = {
    "specs/lamp.yaml": """
        - {id: LAMP-1, title: Lit, statement: A hard press lights it.}
        - {id: LAMP-2, title: Timer, statement: It goes out.}
    """,
    "rules/lamp.yaml": """
        - {event: press, says: A press., columns: {force: {says: How hard., type: number}}}
        - workflow: lamp
          says: A lamp.
          implements: [LAMP-1, LAMP-2]
          columns: {until: {says: When it goes out., type: time}}
          states: {dark: Not lit., lit: Lit., limit: A state named like a field holds no expression.}
          transitions:
            - says: It lights.
              implements: [LAMP-1]
              event: press
              from: dark
              to: lit
              when: force > 2
              set: {until: "add_minutes(now, delay)"}
            - {says: It goes out., implements: [LAMP-2], at: until, from: lit, to: limit}
        - {parameter: delay, says: How long it burns., basis: practice, unit: min, value: 5}
    """,
    "features/lamp.feature": """
        Feature: Lamp
          @LAMP-1 @LAMP-2
          Scenario: It goes out
            Given the events
              | at               | event | force |
              | 2026-06-01 08:00 | press | 3     |
            And the clock advances to 2026-06-01 08:05
            Then lamp is
              | state |
              | limit |
    """,
}


def test_mutation_reaches_guards_transitions_and_settings(tmp_path):
    with toy.rulebook(toy.overlay(tmp_path, LAMP)):
        suite = Suite.checked(load_rulebook())
        found = {
            each: Campaign(suite, [each], None, 0).run(1, lambda _: None) for each in ("LAMP-1", "LAMP-2")
        }
    assert {each: {v.change: bool(v.killed_by) for v in verdicts} for each, verdicts in found.items()} == {
        "LAMP-1": {
            "> becomes <= in force > 2": True,
            "transition 1 is dropped": True,
            "transition 1 no longer sets until": True,
            # No scenario presses lightly.
            "the guard of transition 1 is dropped": False,
        },
        "LAMP-2": {"transition 2 is dropped": True},
    }
