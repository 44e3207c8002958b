"""Plays one family of workflows. In each round many groups take a step, and the rules are evaluated once."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from gridlex.language.families import Family
from gridlex.language.findings import Finding
from gridlex.language.workspace import Workspace
from gridlex.rulebook.statecharts import Workflow
from gridlex.workflows.charts import Chart
from gridlex.workflows.eras import Era
from gridlex.workflows.instances import NEVER, Group, Instances
from gridlex.workflows.moments import Candidates, Moment
from gridlex.workflows.records import Cells, Keys, Submission, key_rows

Groups = dict[Keys, Group]
Move = tuple[Workflow, Keys, int, Cells]
"""An instance, the transition that it takes, and what that sets."""


class Rounds:
    def __init__(self, workspace: Workspace, family: Family) -> None:
        self.instances = Instances(family.workflows, workspace.codec)
        self.findings: list[tuple[Submission, Finding]] = []
        self.repeats: list[tuple[Submission, Submission]] = []
        self._space, self._family, self._width = workspace, family, len(family.grouped_by)
        self._charts = {rule.name: Chart(rule) for rule in family.workflows}
        self._driven = {event: rule for rule in family.workflows for event in rule.events}
        self._accepted: dict[str, Submission] = {}
        self._moment = Moment(workspace, family, [], {})

    def play(self, eras: Sequence[Era], every_group: bool) -> None:
        groups = {event.keys[: self._width]: self._new_group() for era in eras for event in era.events}
        for before, era in zip([None, *eras], eras, strict=False):
            self._moment = Moment(era.workspace, self._family, [], {})
            starting = dict.fromkeys(self._self_starting() if every_group or before else ())
            if every_group:
                groups |= {name: self._new_group() for name in starting if name not in groups}
            for name, group in groups.items():
                if before and (name in starting or any(group.open.values())):
                    group.wake(before.until)
            for event in era.events:
                groups[event.keys[: self._width]].waiting.append(event)
            self._play_until(groups, era.until)

    def _new_group(self) -> Group:
        return Group({rule.name: {} for rule in self._family.workflows})

    def _play_until(self, groups: Groups, until: int) -> None:
        while groups:
            self._fall_due({name: group for name, group in groups.items() if _is_due(group, until)})
            self._take_events([each for each in groups.values() if each.waiting and not _is_due(each, until)])
            groups = {name: group for name, group in groups.items() if group.waiting or group.alarm <= until}

    def _self_starting(self) -> Iterator[Keys]:
        """The groups in which a transition may make an instance before any event has."""
        for rule in self._family.workflows:
            for transition, plan in zip(
                rule.transitions, self._space.program.plan(rule.name).moves, strict=True
            ):
                if transition.for_each and transition.at:
                    yield from (keys[: self._width] for keys in self._moment.made_by(rule, plan, None))

    def _next_moment(self, groups: Iterable[Group], events: dict[str, list[Submission]]) -> Moment:
        self._moment = self._moment.then(list(groups), events, self.instances.moved)
        self.instances.moved.clear()
        return self._moment

    def _fall_due(self, groups: Groups) -> None:
        """Tries the transitions that need no event, and sets the alarm of each group that is then at rest."""
        if not groups:
            return
        for group in groups.values():
            if group.alarm > group.now:
                group.tick(group.alarm)
            group.alarm, group.passes_left = NEVER, group.passes_left - 1
        moment = self._next_moment(groups.values(), {})
        ready = [
            self._ready(moment, found, groups)
            for rule in self._family.workflows
            for found in self._unprompted(moment, rule, groups)
        ]
        moved = set()
        for workflow, keys, number, cells in self._chosen(moment, ready, None):
            if (group := groups[keys[: self._width]]).passes_left < 0:
                raise workflow.error(
                    "this transition happens again and again at one instant.", "transitions", number
                )
            self.instances.move(group, workflow, keys, number, cells, None)
            moved.add(group)
        for group in groups.values():
            # Only now, so that every transition sees a final state before its instance goes.
            if group.changed and group not in moved:
                group.changed = self.instances.retire(group)
                group.alarm = group.now if group.changed else group.alarm

    def _unprompted(self, moment: Moment, workflow: Workflow, groups: Groups) -> Iterator[Candidates]:
        instances, plans = self.instances, self._space.program.plan(workflow.name).moves
        states = None
        for number, transition in enumerate(workflow.transitions):
            if transition.event:
                continue
            if transition.for_each:
                rows = instances.open_states(workflow, moment.made_by(workflow, plans[number], groups))
            else:
                held = (keys for group in groups.values() for keys in group.open[workflow.name])
                rows = states = instances.open_states(workflow, held) if states is None else states
            if leaving := [keys for keys, state in rows if state in transition.sources]:
                times = [groups[keys[: self._width]].now for keys in leaving]
                yield Candidates(workflow, number, plans[number], leaving, times)

    def _ready(self, moment: Moment, found: Candidates, groups: Groups) -> Candidates:
        """Those to try now. The others set their group's alarm."""
        ready = []
        for keys, due in zip(found.keys, moment.due(found), strict=True):
            group = groups[keys[: self._width]]
            ready.append(due == group.now or (group.changed and due < group.now))
            if group.now < due < group.alarm:
                group.alarm = due
        return found.only(ready)

    def _take_events(self, groups: list[Group]) -> None:
        events: dict[str, list[Submission]] = {}
        owners: dict[Submission, Group] = {}
        for group in groups:
            event = group.waiting.popleft()
            if first := self._accepted.get(event.entry.id):
                self.repeats.append((event, first))
            elif reason := self.instances.why_closed(self._driven[event.entry.event], event.keys):
                self._refuse(event, reason)
            else:
                events.setdefault(event.entry.event, []).append(event)
                owners[event] = group
        if not events:
            return
        moment = self._next_moment(owners.values(), events)
        taken = [each for name, alike in events.items() for each in self._judged(moment, name, alike)]
        for event, (workflow, keys, number, cells) in taken:
            owners[event].tick(event.time)
            self.instances.move(owners[event], workflow, keys, number, cells, event)
            self._accepted[event.entry.id] = event

    def _judged(self, moment: Moment, name: str, alike: list[Submission]) -> list[tuple[Submission, Move]]:
        """The events of one kind that are accepted, with their moves."""
        workflow, events = self._driven[name], {each.keys: each for each in alike}
        passed, said = moment.checked(name)
        states, plans = (
            self.instances.open_states(workflow, passed),
            self._space.program.plan(workflow.name).moves,
        )
        ready = [
            Candidates(workflow, number, plans[number], leaving, [events[keys].time for keys in leaving])
            for number, transition in enumerate(workflow.transitions)
            if transition.event == name
            and (leaving := [keys for keys, state in states if state in transition.sources])
        ]
        moves = {move[1]: move for move in self._chosen(moment, ready, name)}
        self.findings += [
            (event, replace(finding, source=event.entry.source))
            for event, finding in said
            if finding.outcome == "rejected" or event.keys in moves
        ]
        for keys, state in states:
            if keys not in moves:
                self._refuse(
                    events[keys], f"{workflow.name} is {state}, and no transition from there allows it"
                )
        return [
            (events[keys], (workflow, keys, number, _stored(workflow, passed[keys]) | cells))
            for _, keys, number, cells in moves.values()
        ]

    def _chosen(self, moment: Moment, ready: list[Candidates], event: str | None) -> list[Move]:
        """The first transition that each instance is allowed, all judged on the state before the step."""
        self._space.exercised.update(found.workflow.name for found in ready if found.keys)
        allowed = [moment.allowed(found) for found in ready]
        numbers: dict[tuple[str, Keys], tuple[int, ...]] = {}
        for found in allowed:
            for keys in found.keys:
                numbers[found.workflow.name, keys] = (
                    *numbers.get((found.workflow.name, keys), ()),
                    found.number,
                )
        moves: list[Move] = []
        for found in allowed:
            rule, pick = found.workflow, self._charts[found.workflow.name].pick
            picks = (
                pick(self.instances.state(rule, keys), event, numbers[rule.name, keys]) for keys in found.keys
            )
            chosen = found.only([each == found.number for each in picks])
            settings = zip(chosen.keys, moment.settings(chosen), strict=True)
            moves += [(rule, keys, found.number, cells) for keys, cells in settings]
        return moves

    def _refuse(self, event: Submission, reason: str) -> None:
        space, entry, workflow = self._space, event.entry, self._driven[event.entry.event]
        space.exercised.add(workflow.name)
        label = space.label(key_rows(workflow.keys, [event.keys]), 0)
        message = f"{entry.event} is refused: {reason}."
        self.findings.append(
            (event, Finding(workflow, "rejected", message, label, entry.event, entry.source))
        )


def _is_due(group: Group, until: int) -> bool:
    """What falls due at an instant happens before that instant's events."""
    return group.alarm <= (group.waiting[0].time if group.waiting else until)


def _stored(workflow: Workflow, fields: Cells) -> Cells:
    return {name: each for name, each in fields.items() if name in workflow.columns}
