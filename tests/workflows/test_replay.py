"""What a log leads to."""

import random
import threading
from datetime import UTC, datetime, timedelta
from itertools import product

import pytest

from gridlex.cases import CaseFiles
from gridlex.errors import RuleError
from gridlex.rulebook.statecharts import MAX_ARROWS, MAX_CHOICES
from gridlex.runs.run import open_workspace
from gridlex.tables.event_log import Entry
from gridlex.workflows.charts import Chart
from gridlex.workflows.history import history_of
from gridlex.workflows.state import apply_events
from help_desk import case, program, state, submit
from tiny_rulebooks import by_key, case_files, rulebook

START = datetime(2026, 6, 1, tzinfo=UTC)
END = 70


class PlainDesks:
    """The help desk's rules in plain Python, one minute and one event at a time."""

    def __init__(self, rooms, audit_times):
        self.rooms, self.audit_times = rooms, audit_times
        self.jobs, self.memos, self.audits, self.steps, self.refused = {}, set(), {}, [], []

    def play(self, log):
        for self.now in range(END + 1):
            for desk in self.rooms:
                self.settle(desk)
            for row, (minute, event, fields) in enumerate(log, start=1):
                if minute == self.now and not self.take(event, **fields):
                    self.refused.append(row)
                elif minute == self.now:
                    self.settle(fields["desk"])

    def held(self, desk):
        return sum(job["state"] in ("open", "late") for (own, _), job in self.jobs.items() if own == desk)

    def take(self, event, desk, job, memo=None, **fields):
        found = self.jobs.get((desk, job), {"state": "none"})
        if event == "open_job":
            if found["state"] != "none" or self.held(desk) >= self.rooms[desk]:
                return False
            self.jobs[desk, job] = found = {"size": 1, "former": None, **fields, "state": "open"}
        elif found["state"] not in ("open", "late") or (desk, job, memo) in self.memos:
            return False
        elif event == "add_memo":
            self.memos.add((desk, job, memo))
            self.steps.append((self.now, f"desk={desk}, job={job}, memo={memo}", "kept"))
            return True
        elif event == "close_job":
            found["state"] = "closed"
        elif found["state"] == "late" and fields["size"] == 0:
            found |= {"state": "dropped", "size": 0}
        else:
            found |= {"former": found["size"], "size": min(fields["size"], 5)}
        self.steps.append((self.now, f"desk={desk}, job={job}", found["state"]))
        return True

    def settle(self, desk):
        for (own, name), job in self.jobs.items():
            if own == desk and job["state"] == "open" and job["due"] <= self.now and job["size"] > 1:
                job["state"] = "late"
                self.steps.append((self.now, f"desk={desk}, job={name}", "late"))
        if self.audit_times[desk] == self.now and desk not in self.audits:
            self.audits[desk] = ["busy", self.held(desk)]
            self.steps.append((self.now, f"desk={desk}", "busy"))
        if self.audits.get(desk, [""])[0] == "busy" and not self.held(desk):
            self.audits[desk][0] = "clear"
            self.steps.append((self.now, f"desk={desk}", "clear"))


def minute(number):
    return START + timedelta(minutes=number)


def random_log(draw):
    log = []
    for time in sorted(draw.choices(range(0, 60, 3), k=100)):
        event, fields = draw.choice(
            [
                ("open_job", {"due": time + draw.randrange(-3, 20)}),
                ("open_job", {"due": time + draw.randrange(-3, 20), "size": draw.randrange(4)}),
                ("resize_job", {"size": draw.choice([0, 0, 1, 2, 9])}),
                ("close_job", {}),
                ("add_memo", {"memo": draw.choice("xy")}),
            ]
        )
        keys = {"desk": draw.choice("AAABBC"), "job": f"j{time // 10 + draw.randrange(3)}"}
        log.append((time, event, keys | fields))
    return log


def replayed(plain, log):
    rows = (f"{desk},{room},{minute(plain.audit_times[desk])}" for desk, room in plain.rooms.items())
    workspace = open_workspace(case_files({"desks": "\n".join(["desk,room,audit_at", *rows])}), program(), {})
    entries = [
        Entry(str(row), minute(time), event, fields | due, row=row)
        for row, (time, event, fields) in log
        for due in [{"due": minute(fields["due"]).isoformat()} if "due" in fields else {}]
    ]
    apply_events(workspace, entries, minute(END))
    return workspace


@pytest.mark.parametrize("seed", range(12))
def test_a_replay_in_rounds_equals_one_event_at_a_time(seed):
    draw = random.Random(seed)
    plain = PlainDesks(
        {each: draw.randint(1, 4) for each in "ABCD"}, {each: draw.randrange(65) for each in "ABCD"}
    )
    plain.play(log := random_log(draw))
    whole = replayed(plain, enumerate(log, start=1))
    jobs, history = whole.table("jobs"), history_of(whole)
    for column in ("state", "size", "former"):
        assert by_key(jobs[["desk", "job", column]]) == {
            keys: job[column] for keys, job in plain.jobs.items()
        }
    assert {
        desk: rest for desk, *rest in whole.table("audits")[["desk", "state", "found"]].to_numpy()
    } == plain.audits
    steps = history[["at", "keys", "after"]].itertuples(index=False, name=None)
    assert sorted(steps) == sorted((minute(time), *rest) for time, *rest in plain.steps)
    refused = [each.source for each in whole.findings if each.outcome == "rejected"]
    assert refused == [f"events.sqlite, row {row}" for row in plain.refused] != []

    # A refused event leaves no trace, not even in the order of rows.
    clean = replayed(plain, [each for each in enumerate(log, start=1) if each[0] not in plain.refused])
    assert history_of(clean).equals(history)
    assert all(clean.table(name).equals(whole.table(name)) for name in ("jobs", "memos", "audits"))


def test_the_state_is_known_as_of_any_time(tmp_path):
    submit(
        case(tmp_path), "08:00 open_job desk=A job=1 due=12:00 size=3", "09:00 resize_job desk=A job=1 size=4"
    )
    times = ("07:59", "08:00", "09:00", "11:59", "12:00", None)
    assert [state(tmp_path, "jobs", at)[["state", "size"]].to_numpy().tolist() for at in times] == [
        *([], [["open", 3]], [["open", 4]]),
        *([["open", 4]], [["late", 4]], [["open", 4]]),
    ]


def test_a_closed_instance_is_gone_from_the_very_next_guard(tmp_path):
    opened = [f"08:00 open_job desk=A job={job} due=12:00" for job in (1, 2, 3)]
    outcomes = submit(case(tmp_path), *opened, "08:00 close_job desk=A job=1", opened[2])
    assert outcomes == ["accepted", "accepted", "refused", "accepted", "accepted"]


def test_for_each_makes_instances_in_a_group_that_has_no_event(tmp_path):
    case(tmp_path, "desk,room,audit_at\nA,2,2026-06-01 10:00\nB,2,2026-06-01 09:00\nC,2,")
    submit(tmp_path, "08:00 open_job desk=A job=1 due=12:00", "10:00 advance")
    assert by_key(state(tmp_path, "audits")[["desk", "state"]]) == {"A": "busy", "B": "clear"}


SWITCH = """
- event: flip
- workflow: switch
  columns:
    a: {says: One., default: 1}
    b: {says: Another., default: 2}
  states: {idle: Waits., swapped: Was swapped., done: Is over.}
  transitions:
    - {says: Swaps., event: flip, from: [idle, done], to: swapped, when: a < b, set: {a: b, b: a}}
    - {says: Ends., from: swapped, to: done, when: a > b}
"""


def test_a_step_reads_the_state_before_it_even_without_keys(tmp_path):
    assert submit(case(tmp_path), "08:00 flip", "09:00 flip", more=SWITCH) == ["accepted", "refused"]
    assert state(tmp_path, "switch", more=SWITCH)[["state", "a", "b"]].to_numpy().tolist() == [["done", 2, 1]]


def test_a_transition_that_never_rests_is_an_error(tmp_path):
    endless = SWITCH + "    - {says: Counts., from: done, set: {a: a + 1}}\n"
    with pytest.raises(RuleError, match="again and again"):
        submit(case(tmp_path), "08:00 flip", more=endless)


def test_a_warning_sees_the_other_workflow_that_it_reads(tmp_path):
    calls = """
        - event: call
          keys: [desk]
        - workflow: phones
          keys: [desk]
          states: {none: Quiet.}
          transitions: [{says: Rings., event: call, from: none}]
        - check: desk_is_free
          for_each: call
          require: held == 0
          otherwise: warn
          message: "{desk} has {held} open."
    """
    submit(
        case(tmp_path),
        "08:00 open_job desk=A job=1 due=12:00",
        "09:00 call desk=A",
        "09:00 call desk=B",
        more=calls,
    )
    workspace = open_workspace(CaseFiles.read(tmp_path), program(calls), {})
    assert [each.message for each in workspace.findings] == ["A has 1 open."]


@pytest.mark.parametrize(
    ("states", "events", "choices"),
    [(1, 1, MAX_CHOICES), (3, 4, MAX_CHOICES), (1, MAX_ARROWS, 1), (MAX_ARROWS, 1, 1), (1, 12, MAX_CHOICES)],
)
def test_the_chart_picks_the_first_allowed_transition_up_to_the_limits(states, events, choices):
    draw, arrows = random.Random(1), list(product(range(states), range(events), range(choices)))
    draw.shuffle(arrows)
    text = f"- workflow: wide\n  states: {{{', '.join(f's{n}: S' for n in range(states))}}}\n  transitions:\n"
    text += "".join(f"    - {{says: S, from: s{s}, to: s{s}, event: e{e}}}\n" for s, e, _ in arrows)
    chart = Chart(rulebook(text).rules["wide"])
    for _ in range(600):
        s, e, share = draw.randrange(states), draw.randrange(events), draw.choice([0.1, 0.5, 1])
        allowed = tuple(number for number in range(len(arrows)) if draw.random() < share)
        first = next((number for number in allowed if arrows[number][:2] == (s, e)), None)
        assert chart.pick(f"s{s}", f"e{e}", allowed) == first


def test_no_thread_is_left_behind(tmp_path):
    submit(case(tmp_path), "08:00 open_job desk=A job=1 due=12:00 size=2", "13:00 advance")
    assert list(state(tmp_path, "jobs")["state"]) == ["late"]
    assert not [each for each in threading.enumerate() if isinstance(each, threading.Timer)]
