"""Why a stage cannot run, in terms of what its user could add or switch on."""

from collections.abc import Iterator, Sequence

from gridlex.language import assembly
from gridlex.language.domains import alternatives
from gridlex.language.program import Program
from gridlex.language.workspace import Workspace
from gridlex.rulebook.rules import Parameter, RowRule, Table
from gridlex.rulebook.stages import Stage


def why_skipped(workspace: Workspace, stage: Stage, skipped: Sequence[str]) -> str:
    """Nothing if it can run. `skipped` names the earlier stages that did not."""
    program = assembly.program_of(workspace.program, stage, skipped)
    # A rolling market starts from whatever came before it.
    awaited = _awaited(program, stage) if skipped and not (stage.rolls or stage.runs_alone) else set()
    if name := next((name for name in skipped if name in awaited), None):
        return f"it needs the results of {name}, which was skipped"
    return unmet_need(workspace, stage)


def unmet_need(workspace: Workspace, stage: Stage) -> str:
    """What is wrong with the first of the stage's `needs` that is not met, or nothing."""
    for item in stage.needs:
        rule = workspace.program.book.rules.get(item)
        if isinstance(rule, Parameter) and rule.value_type == "boolean":
            if not workspace.value(item).numbers().any():
                return f"{item} is off"
        elif not any(workspace.value(name).rows.size for name in alternatives(item)):
            return _lack(workspace, alternatives(item))
    return ""


def _awaited(program: Program, stage: Stage) -> set[str]:
    """The stages whose results it reads."""
    model = assembly.model_of(program, stage)
    names = [
        *(check.name for check in assembly.checks(program, stage) if check.topic in stage.topics),
        *(rule.name for rule in (assembly.formulation(program, model) if model else [])),
    ]
    needs = [*map(program.needs, names), *(assembly.needs_to_publish(program, n) for n in stage.publishes)]
    return {awaited for each in needs for awaited in each.stages}


def _lack(workspace: Workspace, names: Sequence[str]) -> str:
    program = workspace.program
    tables = list(dict.fromkeys(_main_table(program, name) for name in names))
    given = [each for each in tables if program.is_input(each) and workspace.inputs.value(each).rows.size]
    absent = [each for each in tables if each not in given]
    parts = [f"no {_either(absent)}"] if absent else []
    parts += [f"nothing in {_either(given)} that the stage can use"] if given else []
    return f"the case has {', and '.join(parts)}"


def _main_table(program: Program, name: str) -> str:
    """The input table that a value's rows come from. One that only lists members is the last resort."""
    tables = [table for table in _tables_behind(program, name, set()) if table.rows is None]
    return min(tables, key=lambda table: bool(table.defines)).name if tables else name


def _tables_behind(program: Program, name: str, seen: set[str]) -> Iterator[Table]:
    """Those that a rule runs over come before those that it only reads."""
    rule = program.book.rules.get(name)
    if isinstance(rule, Table):
        yield rule
    elif isinstance(rule, RowRule) and name not in seen:
        seen.add(name)
        for source in (
            *(each for item in rule.for_each for each in alternatives(item)),
            *program.reads(name),
        ):
            yield from _tables_behind(program, source, seen)


def _either(names: Sequence[str]) -> str:
    return " or ".join(filter(None, (", ".join(names[:-1]), names[-1])))
