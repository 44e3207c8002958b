"""What holds for outages after any sequence of events."""

from collections import Counter
from datetime import date, datetime, timedelta

import pandas as pd
from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, rule, run_state_machine_as_test

from gridlex import Case
from gridlex.cases import CaseFiles
from gridlex.language.program import Program
from gridlex.rulebook.loading import load_rulebook
from gridlex.runs.run import open_workspace
from gridlex.workflows.entries import read_events
from gridlex.workflows.history import history_of
from gridlex.workflows.state import apply_events

RA = {"A": 70, "B": 40}
TABLES = {
    "resources": pd.DataFrame({"resource": ["A", "B", "SPARE"], "pmax": [100, 100, 500], "baa": "CISO"}),
    "baas": pd.DataFrame({"baa": ["CISO"]}),
    "ra_plans": pd.DataFrame({"resource": list(RA), "ra_month": date(2021, 6, 1), "mw": list(RA.values())}),
}
STATE = ("outage_requests", "substitution_requirements", "substitution_processes", "outage_obligations")
PICK, MW = st.integers(0, 5), st.sampled_from([80, 50, 120, 20])
# From a submission at 07:00, the show period ends after 25 hours and 5 minutes.
LEAD = st.sampled_from([17 * 60, 25 * 60 + 5, 25 * 60 + 6, 72 * 60]).map(lambda n: timedelta(minutes=n))


def replayed(program, events, until):
    workspace = open_workspace(CaseFiles.of(Case(date(2021, 6, 1), TABLES)), program, {})
    entries = read_events(program, pd.DataFrame(events, dtype=object), None)
    apply_events(workspace, entries, pd.Timestamp(until, tz="America/Los_Angeles").to_pydatetime())
    return workspace


def state(workspace):
    tables = {name: workspace.table(name) for name in STATE}
    return {name: sorted(table.astype(str).fillna("").to_numpy().tolist()) for name, table in tables.items()}


class Outages(RuleBasedStateMachine):
    """A replay is checked as each sequence ends, since its history holds every step on the way."""

    def __init__(self, program, seen):
        super().__init__()
        self.program, self.seen = program, seen
        self.now, self.events, self.outages = datetime(2021, 6, 1, 7), [], []

    def send(self, event, which, **fields):
        keys = self.outages[which % len(self.outages)]
        self.events.append({"at": self.now, "event": event, **keys, **fields})

    @initialize(lead=LEAD, mw=MW)
    def first(self, lead, mw):
        self.submit("A", lead, mw, "PLANNED")

    @rule(resource=st.sampled_from(list(RA)), lead=LEAD, mw=MW, kind=st.sampled_from(["PLANNED", "FORCED"]))
    def submit(self, resource, lead, mw, kind):
        self.outages.append({"resource": resource, "outage": f"O{len(self.outages)}"})
        times = {"start_time": self.now + lead, "end_time": self.now + lead + timedelta(days=2)}
        self.send(
            "submit_outage", -1, **times, curtailment_mw=mw, outage_type=kind, nature_of_work="RIMS_TESTING"
        )
        self.send("approve_outage", -1)

    @rule(which=PICK, lead=LEAD, field=st.sampled_from(["start_time", "end_time"]))
    def move(self, which, lead, field):
        self.send("change_outage", which, **{field: self.now + lead})

    @rule(which=PICK, lead=LEAD, mw=MW)
    def set_breakpoint(self, which, lead, mw):
        self.send("set_breakpoint", which, start=self.now + lead, curtailment_mw=mw)

    @rule(which=PICK, mw=MW)
    def substitute(self, which, mw):
        days = {"first_day": date(2021, 6, 1), "last_day": date(2021, 6, 30)}
        self.send(
            "enter_substitute", which, substitution=f"S{len(self.events)}", substitute="SPARE", mw=mw, **days
        )

    @rule(which=PICK, waive=st.booleans())
    def waive_or_cancel(self, which, waive):
        self.send("waive_denial", which, user_type="internal") if waive else self.send("cancel_outage", which)

    @rule(hours=st.sampled_from([1, 24]))
    def wait(self, hours):
        self.now += timedelta(hours=hours)

    def teardown(self):
        if not self.events:
            return
        until = self.now + timedelta(days=2)
        workspace = replayed(self.program, self.events, until)
        self.no_started_outage_is_denied(workspace)
        self.obligations_stay_within_ra(workspace)
        # The order of two resources' events at one instant must not matter either.
        shuffled = sorted(self.events, key=lambda each: each["resource"], reverse=True)
        assert state(replayed(self.program, shuffled, until)) == state(workspace)

    def no_started_outage_is_denied(self, workspace):
        steps = history_of(workspace).query("workflow == 'outage_requests'")
        started, denied = (set(steps["keys"][steps["after"] == word]) for word in ("started", "denied"))
        assert not started & denied
        refused = workspace.table("outage_requests").query("state == 'denied'")
        assert (refused["since"] < refused["start_time"]).all()
        self.seen.update(
            denied=len(denied), spared=workspace.table("missed_substitutions")["subject_to_raaim"].sum()
        )

    def obligations_stay_within_ra(self, workspace):
        owed = workspace.table("outage_obligations")
        assert (owed["value"] >= 0).all()
        for (resource, _), total in owed.groupby(["resource", "day"])["value"].sum().items():
            assert total <= RA[resource]
            self.seen.update(all_ra_owed=int(total == RA[resource]))
        assigned = workspace.table("assigned_obligations")
        assert (assigned["assigned_mw"] <= [RA[name] for name in assigned["resource"]]).all()


def test_no_sequence_of_events_breaks_the_process():
    program, seen = Program(load_rulebook()), Counter()
    quick = settings(
        derandomize=True,
        database=None,
        deadline=None,
        max_examples=12,
        stateful_step_count=8,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(lambda: Outages(program, seen), settings=quick)
    assert all(seen[outcome] for outcome in ("denied", "spared", "all_ra_owed")), seen
