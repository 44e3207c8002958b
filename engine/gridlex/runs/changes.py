"""What two runs were given that differs: rules, parameter values, input files and options."""

from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from gridlex.cases import HEADER, CaseFiles
from gridlex.language.workspace import Workspace
from gridlex.rulebook.rules import Parameter, Rule, Table
from gridlex.rulebook.settings import stated_values
from gridlex.runs.run import Run, case_of, workspace_of
from gridlex.tables.amounts import exact_text
from gridlex.tables.calendar import MARKET_TIME
from gridlex.tables.event_log import LOG


class Change(NamedTuple):
    kind: str
    name: str
    field: str
    before: str
    after: str


def same_rules(first: Run, second: Run) -> bool:
    return bool(first.summary["hashes"].get("rulebook", "") == second.summary["hashes"].get("rulebook"))


def rule_changes(first: Run, second: Run) -> Iterator[Change]:
    spaces = workspace_of(first), workspace_of(second)
    old, new = (space.program.book.rules for space in spaces)
    for name, rule in (old | new).items():
        if name not in old:
            yield Change(rule.kind, name, "added", "", _summary(rule, spaces[1]))
        elif name not in new:
            yield Change(rule.kind, name, "removed", _summary(rule, spaces[0]), "")
        elif isinstance(rule, Parameter) or not same_rules(first, second):
            before, after = _fields(old[name], spaces[0]), _fields(rule, spaces[1])
            for field in before | after:
                if before.get(field) != after.get(field):
                    yield Change(rule.kind, name, field, before.get(field, ""), after.get(field, ""))


def input_changes(first: Run, second: Run) -> Iterator[Change]:
    old, new = case_of(first), case_of(second)
    for field in ("trade_date", "hours"):
        if (before := getattr(old.header, field)) != (after := getattr(new.header, field)):
            yield Change("input", HEADER, field, str(before or ""), str(after or ""))
    for file in sorted({*old.files, *new.files} - {HEADER}):
        if file not in old.files or file not in new.files:
            yield Change("input", file, "added" if file in new.files else "removed", "", "")
        elif file == LOG:
            # Two logs of the same events differ in their bytes if they were written in other batches.
            if (before := _event_lines(old)) != (after := _event_lines(new)):
                yield Change("input", file, "changed", _own_lines(before, after), _own_lines(after, before))
        elif (before := old.files[file]) != (after := new.files[file]):
            readable = file.lower().endswith(".csv")
            lines = (_own_lines(before, after), _own_lines(after, before)) if readable else ("", "")
            yield Change("input", file, "changed", *lines)


def option_changes(first: Run, second: Run) -> Iterator[Change]:
    for option, before in first.summary["options"].items():
        if before != (after := second.summary["options"].get(option)):
            yield Change("option", option, "value", str(before), str(after))


def _summary(rule: Rule, workspace: Workspace) -> str:
    return _setting(rule, workspace) if isinstance(rule, Parameter) else rule.says


def _setting(rule: Parameter, workspace: Workspace) -> str:
    """The values that the run gave it, to their last digit, since any change may matter."""
    settings = workspace.settings
    chosen = settings.of(rule) if settings.is_overridden(rule) else stated_values(rule, settings.trade_date)
    return ", ".join(
        f"{member}: " * bool(member) + exact_text(chosen[member].value, rule.unit)
        for member in sorted(chosen, key=lambda member: member or "")
    )


def _fields(rule: Rule, workspace: Workspace) -> dict[str, str]:
    fields = rule.model_dump(exclude_defaults=True, exclude={"values", "rows"}, mode="json")
    if isinstance(rule, Parameter):
        # An overlay's parameter spells out the type that the one it replaces only implies.
        fields |= {"value": _setting(rule, workspace), "type": rule.value_type}
    if isinstance(rule, Table) and (lines := workspace.program.declared.inline.get(rule.name)):
        for _, cells in lines[1:]:
            row = dict(zip(lines[0][1], cells, strict=True))
            keys = [row.pop(name, "") for name in rule.dimensions]
            fields[" ".join(["row", *keys])] = row or "listed"
    return dict(_flat(fields, ""))


def _flat(tree: Any, path: str) -> Iterator[tuple[str, str]]:
    if isinstance(tree, list) and not any(isinstance(item, dict) for item in tree):
        yield path, ", ".join(map(str, tree))
    elif isinstance(tree, dict | list):
        for step, inner in tree.items() if isinstance(tree, dict) else enumerate(tree, start=1):
            yield from _flat(inner, f"{path} {step}".strip())
    else:
        yield path, " ".join(str(tree).split())


def _event_lines(case: CaseFiles) -> bytes:
    lines = (
        [f"{each.at.astimezone(MARKET_TIME):%Y-%m-%d %H:%M:%S%z}", each.event]
        + [f"{name}={value}" for name, value in sorted(each.fields.items())]
        for each in case.events
    )
    return "\n".join(map(" ".join, lines)).encode()


def _own_lines(content: bytes, other: bytes) -> str:
    """The first line that the other file lacks, and how many more there are."""
    own = list((Counter(content.splitlines()) - Counter(other.splitlines())).elements())
    more = f" and {len(own) - 1:,} more" if own[1:] else ""
    return own[0].decode(errors="replace") + more if own else ""
