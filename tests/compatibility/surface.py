"""Adds to surface.txt what has become public. Run it as `python tests/compatibility/surface.py`.

Each line is a thing, and after a colon its members. A star marks a member that a user must give or avoid.
"""

import dataclasses
import inspect
import re
import sys
from datetime import date
from pathlib import Path

import typer

import gridlex
from gridlex.cases import CaseFiles, Header
from gridlex.cli import app
from gridlex.importers import FORMATS
from gridlex.language.functions import FUNCTIONS
from gridlex.language.program import Program
from gridlex.language.reducers import FOLDS
from gridlex.language.resolve import SPECIAL_FORMS
from gridlex.portal.app import application
from gridlex.reports.layout import outline_of
from gridlex.rulebook.borrowing import Borrowing
from gridlex.rulebook.kinds import KINDS
from gridlex.rulebook.loading import Rulebook, load_rulebook
from gridlex.rulebook.publishing import Report
from gridlex.rulebook.rules import Dimension, Ledger, Parameter, Table
from gridlex.rulebook.specs import Document, Reading, Requirement, Review
from gridlex.rulebook.statecharts import Event, Workflow
from gridlex.runs.run import open_workspace
from gridlex.runs.stages import common_tables
from gridlex.trace.steps import DEFINITIONS
from gridlex.workflows.records import event_fields

FILE = Path(__file__).with_name("surface.txt")
INTERNAL = {"Backtest.layout"}
HEADING = "# What every later release keeps. Only surface.py writes here, and it only adds.\n"


def surface():
    program = Program(load_rulebook())
    parts = (_python(), _commands(typer.main.get_command(app), "gridlex"), _routes(), _language())
    found = {}
    for thing, members in (line for part in (*parts, _rules(program)) for line in part):
        found[thing] = list(dict.fromkeys([*found.get(thing, ()), *map(str, members)]))
    return found


def broken(pinned, now):
    """What worked under the pinned surface and would not under this one."""
    for thing, members in pinned.items():
        if thing not in now:
            yield f"{thing} is gone"
            continue
        kept = {each.removesuffix("*") for each in now[thing]}
        yield from (f"{thing} has lost {each}" for each in members if each.removesuffix("*") not in kept)
        yield from (
            f"{thing} now demands {each}" for each in now[thing] if each.endswith("*") and each not in members
        )


def text_of(things):
    lines = (f"{thing}: {', '.join(members)}" if members else thing for thing, members in things.items())
    return HEADING + "\n".join(sorted(lines)) + "\n"


def parse(text):
    # A step's pattern may have a colon of its own, after a question mark.
    lines = (re.split(r"(?<!\?): ", line, maxsplit=1) for line in text.splitlines() if line[0] != "#")
    return {thing: members[0].split(", ") if members else [] for thing, *members in lines}


def _member(name, required, place=None):
    """One that can be given by its position must keep it."""
    return ("" if place is None else f"{place}=") + name + "*" * bool(required)


def _parameters(function):
    listed = [each for each in inspect.signature(function).parameters.values() if each.name != "self"]
    for place, each in enumerate(listed, start=1):
        required = each.default is each.empty and each.kind is not each.VAR_KEYWORD
        yield _member(each.name, required, place if each.kind is each.POSITIONAL_OR_KEYWORD else None)


def _python():
    for name in gridlex.__all__:
        found = getattr(gridlex, name)
        # Of the classes, users make only a Case.
        yield f"python {name}", _parameters(found) if inspect.isfunction(found) or name == "Case" else ()
        if dataclasses.is_dataclass(found):
            fields = (f"{name}.{each.name}" for each in dataclasses.fields(found))
            yield from ((f"python {each}", ()) for each in fields if each not in INTERNAL)
        for method, function in inspect.getmembers(found, inspect.isfunction):
            if not method.startswith("_"):
                yield f"python {name}.{method}", _parameters(function)
    run = gridlex.Run({}, {}, None, {})
    yield from ((f"python Run.{name}", ()) for name in vars(run) if not name.startswith("_"))
    yield "import formats", FORMATS


def _commands(command, words):
    arguments = [each for each in command.params if each.param_type_name == "argument"]
    members = [_member("ARGUMENT", each.required, place) for place, each in enumerate(arguments, start=1)]
    for option in (each for each in command.params if each not in arguments):
        members += [_member(flag, option.required) for flag in (*option.opts, *option.secondary_opts)]
    yield f"command {words}", members
    for name, inner in getattr(command, "commands", {}).items():
        yield from _commands(inner, f"{words} {name}")


def _routes():
    described = application(None).openapi()
    for path, methods in described["paths"].items():
        for method, about in methods.items():
            given = about.get("parameters", ())
            yield f"route {method.upper()} {path}", [_member(p["name"], p["required"]) for p in given]
    for name, schema in described["components"]["schemas"].items():
        if "ValidationError" not in name:
            yield f"answer {name}", schema["properties"]


def _language():
    titles = {model: f"kind {kind}" for kind, model in KINDS.items()}
    titles |= {model: f"spec {model.__name__.lower()}" for model in (Document, Requirement, Reading, Review)}
    for model, title in (titles | {Borrowing: "entry holds_in", Header: "case.yaml"}).items():
        schema = model.model_json_schema()
        yield from _fields(title, schema, schema.get("$defs", {}))
    yield "functions", sorted({*FUNCTIONS, *FOLDS, *SPECIAL_FORMS})
    yield "reserved names", [_member(name, True) for name in Program(Rulebook()).known()]
    for step in DEFINITIONS:
        yield f"step {step.type} {step.pattern.pattern}{' (table)' * step.takes_table}", ()


def _fields(title, schema, models):
    """A schema's fields and listed values, and those of the schemas in it."""
    schema = models[schema["$ref"].rpartition("/")[2]] if "$ref" in schema else schema
    if fields := schema.get("properties"):
        yield title, [_member(name, name in schema.get("required", ())) for name in fields]
    if "enum" in schema:
        yield title, schema["enum"]
    for name, inner in (fields or {}).items():
        yield from _fields(f"{title}.{name}", inner, models)
    for inner in (*schema.get("anyOf", ()), schema.get("items"), schema.get("additionalProperties")):
        if isinstance(inner, dict):
            yield from _fields(title, inner, models)


def _rules(program):
    book = program.book
    ledgers = [rule.name for rule in book.of_kind(Ledger)]
    published = {*program.publishers, *(charge for name in ledgers for charge in program.plan(name).parts)}
    for name, rule in book.rules.items():
        yield from _rule(program, rule, f"{rule.kind} {name}")
        if name in published:
            yield f"published {name}", _columns(program.shape(name))
    yield from ((f"value {name}", ()) for name in (*program.aliases, *program.flow_limit_of))
    for document in book.documents:
        yield (
            f"requirements {document}",
            [id for id, r in book.requirements.items() if r.document == document],
        )
    workspace = open_workspace(CaseFiles.of(gridlex.Case(date(2026, 6, 1))), program, {})
    yield from ((f"published {name}", table.columns) for name, table in common_tables(workspace, []).items())


def _rule(program, rule, title):
    if isinstance(rule, Workflow):
        yield title, _columns(program.shape(rule.name))
        yield f"{title}.state", rule.states
    elif isinstance(rule, Table):
        fields = event_fields(program, rule) if isinstance(rule, Event) else program.declared.fields(rule)
        yield title, [_member(_in_unit(rule, each.name), each.required) for each in fields]
        yield from ((f"{title}.{name}", each.choices) for name, each in rule.columns.items() if each.choices)
        if rule.defines and rule.rows:
            yield f"{title}.{rule.defines}", program.declared.axes[rule.defines].choices
    elif isinstance(rule, Parameter):
        about = (rule.value_type, rule.unit and f"in {rule.unit}", rule.by and f"by {rule.by}", *rule.choices)
        yield title, filter(None, about)
    elif isinstance(rule, Report):
        yield title, outline_of(program, rule, {}).names
    else:
        yield title, rule.members if isinstance(rule, Dimension) else ()


def _in_unit(table, name):
    unit = name in table.columns and table.columns[name].unit
    return f"{name} in {unit}" if unit else name


def _columns(shape):
    return [*shape.dimensions, *shape.columns]


if __name__ == "__main__":
    now = surface()
    if faults := list(broken(parse(FILE.read_text(encoding="utf-8")) if FILE.exists() else {}, now)):
        sys.exit("\n".join([*faults, "Users rely on these, so they must keep working."]))
    FILE.write_text(text_of(now), encoding="utf-8")
