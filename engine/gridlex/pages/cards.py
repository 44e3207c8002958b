"""What a page shows of one rule."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date

from markupsafe import Markup

from gridlex.language.domains import SPAN
from gridlex.language.program import Program
from gridlex.pages.indices import Reach
from gridlex.pages.mathematics import Notation
from gridlex.pages.statecharts import drawing
from gridlex.rulebook import rules
from gridlex.rulebook.publishing import Display, Report, Role
from gridlex.rulebook.settings import stated_values
from gridlex.rulebook.stages import Stage
from gridlex.rulebook.statecharts import Transition, Workflow
from gridlex.tables.amounts import exact_text

Line = tuple[str, str]
FIELD_ROWS = dict.fromkeys(("injection", "reference", "pickup", "reactive injection", "voltage"), ("node",))
PLAIN_FIELDS = (
    *("otherwise", "together", "message", "shadow_price", "shift_factors", "flows", "members", "same_as"),
    *(
        "after",
        "needs",
        "topics",
        "solves",
        "without",
        "publishes",
        "part_of",
        "follows_from",
        "rank_multiple",
    ),
    *("reports", "acts_for", "knows", "layout", "filters", "picks", "horizon", "unlisted_congestion"),
)


@dataclass(frozen=True)
class Card:
    rule: rules.Rule
    lines: list[Line]
    """Its formulas and settings, each with a heading."""
    indices: dict[str, str]
    """What each letter stands for."""
    parameters: dict[str, str]
    """The values of the parameters that it reads, with their dates."""
    grid: list[list[str]]
    """A parameter's values, or a table's columns or rows, with a header."""
    reads: list[str]
    feeds: list[str]
    models: dict[str, str]
    """Those in which it is listed as holding, each with the reason."""
    text: str
    drawing: str = ""
    transitions: Sequence[tuple[Transition, list[Line]]] = ()
    """A workflow's, each with its formulas."""


def card(program: Program, rule: rules.Rule) -> Card:
    reach = Reach(program, rule)
    notation = Notation(program, rule, reach)
    shape = program.plan(rule.name).shape
    for dimension in shape.dimensions if shape and isinstance(rule, rules.RowRule) else ():
        notation.index(dimension)
    lines = list(_lines(rule, notation))
    transitions = rule.transitions if isinstance(rule, Workflow) else ()
    moves = [(each, list(_transition_lines(each, notation))) for each in transitions]
    reads = [program.book.rules[name] for name in program.sources(rule.name)]
    return Card(
        rule,
        lines,
        {letter: reach.meaning(dimension) for dimension, letter in notation.letters.items()},
        {each.name: _setting(each) for each in reads if isinstance(each, rules.Parameter)},
        list(_grid(program, rule)),
        [each.name for each in reads],
        program.readers(rule.name),
        {
            model: each.because
            for each in program.book.borrowings
            if rule.name in each.rules
            for model in each.models
        },
        _source_text(program, rule),
        drawing(rule) if isinstance(rule, Workflow) else "",
        moves,
    )


def _equation(left: Markup, right: Markup) -> Markup:
    return left + Markup('<math><mo form="infix">=</mo></math><wbr>') + right


def _transition_lines(transition: Transition, outer: Notation) -> Iterator[Line]:
    rows = [transition.event] if transition.event else filter(outer.program.is_table, transition.for_each)
    notation = replace(outer, tables=tuple(rows))
    yield from [("for each", ", ".join(transition.for_each))] if transition.for_each else []
    yield from [("at", notation.lines(transition.at))] if transition.at else []
    yield from [("if", notation.lines(transition.when))] if transition.when else []
    for position, (name, text) in enumerate(transition.set.items()):
        yield "" if position else "set", _equation(outer.symbol(name), notation.lines(text))


def _lines(rule: rules.Rule, notation: Notation) -> Iterator[Line]:
    if isinstance(rule, rules.RowRule):
        spans = [SPAN.fullmatch(item) for item in rule.for_each]
        items = [span[1] if span else item for span, item in zip(spans, rule.for_each, strict=True)]
        yield from [("for each", ", ".join(items))] if items else []
        yield from (("counting", notation.span(*span.groups())) for span in spans if span)
        yield from [("where", notation.lines(rule.where))] if rule.where else []
        for item in (each for each in rule.keyed_by if isinstance(each, dict)):
            for dimension, text in item.items():
                yield f"new {dimension}", notation.lines(text)
    if isinstance(rule, rules.RowRule | Workflow):
        for position, (name, text) in enumerate(rule.let.items()):
            yield "" if position else "let", _equation(notation.symbol(name), notation.lines(text))
    if isinstance(rule, rules.Derive):
        formulas: dict[str, rules.Formula] = {**rule.columns} or {"": rule}
        for position, (column, formula) in enumerate(formulas.items()):
            value = notation.lines(formula.value) if formula.value else notation.cases(formula.cases)
            yield "" if position else "gives", _equation(notation.symbol(rule.name, column or None), value)
        yield from [("elsewhere", exact_text(rule.default))] if rule.default is not None else []
        yield from _in_place("with", rule.substitutes)
        yield from _publication(rule, notation) if isinstance(rule, Report) else ()
        return
    for place, text in rule.expressions():
        if place[0] not in ("let", "where", "keyed_by", "transitions"):
            heading = " ".join(str(part).replace("_", " ") for part in place if part != "columns")
            # A flow limit's injection is by node, on top of the rule's own rows.
            yield heading, replace(notation, within=FIELD_ROWS.get(heading, ())).lines(text)
    for field in PLAIN_FIELDS:
        if setting := getattr(rule, field, None):
            yield (
                field.replace("_", " "),
                setting if isinstance(setting, str) else ", ".join(map(str, setting)),
            )
    for position, panel in enumerate(rule.panels if isinstance(rule, Display) else ()):
        form = f"a form for {panel.form}, open to {_audience(panel.open_to) or 'no other role'}"
        yield "" if position else "shows", form if panel.form else ", ".join(panel.reports) or "the findings"
    if isinstance(rule, Role):
        yield from [
            ("owns", "; ".join(f"each {name} of {party}" for name, party in rule.owns.items()))
        ] * bool(rule.owns)
    if isinstance(rule, rules.Ledger):
        yield "gathers", "the total of every charge" if rule.totals else "the lines of every charge"
        yield from [("by", ", ".join(rule.by))] if rule.by else []
    if isinstance(rule, rules.Table) and rule.rest_from:
        yield "other rows from", rule.rest_from
    if isinstance(rule, Stage) and rule.runs_alone:
        yield "runs alone", "although a stage whose results it reads was skipped"
    if isinstance(rule, rules.Model | Stage):
        yield from _in_place("with", rule.substitutes)
    if isinstance(rule, Stage) and (rolls := rule.rolls):
        yield "rolls through", f"{rolls.through}, each in its turn as {rolls.current}"
        for position, (table, source) in enumerate(rolls.fills.items()):
            yield "" if position else "fills", f"{table} from {source}"
        yield from _in_place("again with", rolls.again_with)
        yield from [("hours", " to ".join(rolls.hours))] if rolls.hours else []
    if isinstance(rule, rules.Variable):
        yield from [("pricing", "held at its scheduled value")] if rule.held_in_pricing else []
        yield "type", rule.type + (f", in {rule.unit}" if rule.unit else "")
        yield from [("elsewhere", exact_text(rule.default))] if rule.default is not None else []


def _publication(rule: Report, notation: Notation) -> Iterator[Line]:
    yield (
        "published",
        f'on {rule.published_on} as "{rule.title}", with{"" if rule.corrections else "out"} corrections',
    )
    yield "audience", _audience(rule.audience)
    yield "days kept", notation.lines(rule.retention)
    for field, names in (("hides", rule.hides), ("anonymises", rule.anonymises)):
        yield from [(field, ", ".join(names))] if names else []


def _audience(audience: Mapping[str, Sequence[str]]) -> str:
    return "; ".join(f"{role}: {', '.join(parties)}" for role, parties in audience.items())


def _in_place(heading: str, substitutes: Mapping[str, str]) -> Iterator[Line]:
    for position, (name, substitute) in enumerate(substitutes.items()):
        yield "" if position else heading, f"{substitute} in place of {name}"


def _values(rule: rules.Parameter) -> Iterator[tuple[date | None, str | None, str]]:
    for day in sorted(rule.values or [date.max]):
        for member, chosen in stated_values(rule, day).items():
            yield chosen.since, member, exact_text(chosen.value, rule.unit)


def _setting(rule: rules.Parameter) -> str:
    return "; ".join(
        value + f" for {member}" * bool(member) + f" from {since}" * bool(since)
        for since, member, value in _values(rule)
    )


def _grid(program: Program, rule: rules.Rule) -> Iterator[list[str]]:
    if isinstance(rule, rules.Parameter):
        yield ["in force from", *([rule.by] if rule.by else []), "value"]
        for since, member, value in _values(rule):
            yield [str(since or "always"), *([member or "every"] if rule.by else []), value]
    elif rule.name in program.declared.inline:
        yield from (cells for _, cells in program.declared.inline[rule.name])
    elif isinstance(rule, rules.Table):
        yield ["column", "unit", "if blank", "meaning"]
        yield from ([key, "", "", "key"] for key in rule.dimensions)
        yield from ([name, each.unit or "", each.if_blank, each.says] for name, each in rule.columns.items())


def _source_text(program: Program, rule: rules.Rule) -> str:
    """The rule's lines, up to the next entry of its file."""
    layers = program.book.layers
    text = next(
        text
        for layer in reversed(layers)
        for file, text in layer.files.items()
        if layer.shown(file) == rule.source.file
    )
    lines, last = text.split("\n"), max(rule.source.lines.values())
    while last < len(lines) and lines[last].startswith("   "):
        last += 1
    return "\n".join(lines[rule.source.line() - 1 : last])
