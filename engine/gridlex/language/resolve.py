"""Binds the names in a rule's expressions, and checks their kinds, units and dimensions."""

from collections.abc import Mapping
from dataclasses import replace
from functools import reduce

from gridlex.errors import suggest
from gridlex.language import ranges
from gridlex.language.functions import FUNCTIONS
from gridlex.language.nodes import Fold, Local, Node, Read, Span, Step
from gridlex.language.reducers import FOLDS
from gridlex.language.scope import Scope
from gridlex.language.shapes import HOUR, blame
from gridlex.language.syntax import (
    MAX_TERMS,
    TOO_MANY_TERMS,
    Call,
    ExpressionError,
    Items,
    Literal,
    Name,
    Operation,
    Syntax,
    parse,
)
from gridlex.language.text import unparse
from gridlex.language.typed_nodes import apply, check_key, check_known_early, choose, constant, exists
from gridlex.language.types import BOOLEAN, Type, Unit, common
from gridlex.language.values import VALUE
from gridlex.rulebook.rules import Rule

MAX_NESTING = 200
_TOO_NESTED = f"written out, this nests over {MAX_NESTING} deep. Move a part into a derive."
SPECIAL_FORMS = ("at", "default", "exists", "next", "prev", "window_sum")


class Resolver:
    """Resolves the expressions of one rule."""

    def __init__(self, rule: Rule, let: Mapping[str, str]) -> None:
        self.rule = rule
        self.let = let
        self._expanding: list[str] = []
        self._terms = self._depth = 0
        self.used: set[str] = set()
        """The terms of `let` that the expressions so far have named."""

    def field(self, text: str, scope: Scope, *place: str | int) -> Node:
        with blame(self.rule, *place):
            return self.resolve(parse(text), scope)

    def resolve(self, syntax: Syntax, scope: Scope) -> Node:
        self._depth += 1
        # Each operand of "or" and the like nests one deeper than the last.
        if self._depth + (len(syntax.operands) if isinstance(syntax, Operation) else 0) > MAX_NESTING:
            raise ExpressionError(_TOO_NESTED)
        node = self._resolve(syntax, scope)
        self._depth -= 1
        self._terms += 1
        if node.depth > MAX_NESTING:
            raise ExpressionError(_TOO_NESTED)
        if node.size > MAX_TERMS or self._terms > MAX_TERMS:
            raise ExpressionError(TOO_MANY_TERMS)
        return node

    def _resolve(self, syntax: Syntax, scope: Scope) -> Node:
        match syntax:
            case Name(name, None):
                return self._name(name, scope)
            case Literal(value):
                return constant(value)
            case Name(table, str(column)):
                columns = scope.names.shape(table).columns
                if column not in columns:
                    raise ExpressionError(f'{table} has no column "{column}".{suggest(column, columns)}')
                return scope.read(table, column)
            case Operation():
                return self._operation(syntax, scope)
            case Call():
                return self._call(syntax, scope)
        raise ExpressionError(f'a list such as {unparse(syntax)} can only follow "in" or "over=".')

    def _name(self, name: str, scope: Scope) -> Node:
        names = scope.names
        # Inside its own definition a name means what it means outside the rule.
        if name in self.let and name not in self._expanding:
            return self._local(name, scope)
        if name in names.declared.axes:
            return scope.require(name, name)
        if column := scope.column(name):
            return column
        if name in names.declared.attributes:
            return scope.read(names.declared.attributes[name], name)
        if name in names.aliases:
            return scope.read(*names.aliases[name])
        if name not in names.known():
            if name in self._expanding:
                raise ExpressionError(
                    f"these terms define each other: {' -> '.join([*self._expanding, name])}."
                )
            columns = [
                column for level in scope.tables for table in level for column in names.shape(table).columns
            ]
            raise ExpressionError(
                f'unknown name "{name}".{suggest(name, [*self.let, *columns, *names.known()])}'
            )
        shape = names.shape(name)
        if shape.is_table:
            example = next(iter(shape.columns), "column")
            raise ExpressionError(f'"{name}" is a table. Name one of its columns, as in {name}[{example}].')
        return scope.read(name, VALUE)

    def _local(self, name: str, scope: Scope) -> Node:
        if name not in scope.locals:
            self.used.add(name)
            self._expanding.append(name)
            body = self.field(self.let[name], scope, "let", name)
            self._expanding.pop()
            scope.locals[name] = Local(body.type, name, body, self.let[name])
        return scope.locals[name]

    def _operation(self, syntax: Operation, scope: Scope) -> Node:
        text, sign = _quoted(syntax), syntax.operator
        if sign in ("in", "not in"):
            tested, listed = syntax.operands
            if not isinstance(listed, Items):
                raise ExpressionError(f'"in" needs a list in square brackets, in {text}.')
            compared = [self.resolve(each, scope) for each in (tested, *listed.items)]
            member = apply("in", text, *compared) if listed.items else constant(False)
            return member if sign == "in" else apply("not", text, member)
        operands = [self.resolve(operand, scope) for operand in syntax.operands]
        if sign == "if":
            return choose(text, *operands)
        if sign in ("and", "or"):
            for operand in operands:
                operand.type.expect("boolean", f"each side of {text}")
            if sign == "and":
                return reduce(lambda first, second: choose(text, first, second, constant(False)), operands)
            return reduce(lambda first, second: choose(text, first, constant(True), second), operands)
        if sign == "**":
            base, power = operands[0], syntax.operands[1]
            assert isinstance(power, Literal)
            return reduce(
                lambda product, factor: apply("*", text, product, factor), [base] * int(power.value)
            )
        return apply(sign, text, *operands)

    def _call(self, call: Call, scope: Scope) -> Node:
        name, text, options = call.function, _quoted(call), dict(call.options)
        if name in FOLDS and ("over" in options or name not in FUNCTIONS):
            return self._fold(call, scope)
        if name in FUNCTIONS:
            _expect(call, FUNCTIONS[name].arity)
            return apply(name, text, *(self.resolve(argument, scope) for argument in call.arguments))
        if name == "at":
            return self._at(call, scope)
        if name == "exists":
            _expect(call, range(1, 2))
            return self._exists(call.arguments[0], scope)
        if name == "default":
            _expect(call, range(2, 100))
            *wanted, last = (self.resolve(argument, scope) for argument in call.arguments)
            return reduce(
                lambda other, first: choose(text, exists(first), first, other), reversed(wanted), last
            )
        if name in ("prev", "next"):
            return self._neighbour(call, scope)
        if name == "window_sum":
            return self._window(call, scope)
        raise ExpressionError(
            f'unknown function "{name}".{suggest(name, [*FUNCTIONS, *FOLDS, *SPECIAL_FORMS])}'
        )

    def _exists(self, subject: Syntax, scope: Scope) -> Node:
        """A table exists where it has a row, and a default does not count as a value."""
        if isinstance(subject, Name) and not subject.column and scope.names.is_table(subject.name):
            dimensions = scope.names.shape(subject.name).dimensions
            keys = tuple(scope.require(dimension, subject.name) for dimension in dimensions)
            return exists(Read(BOOLEAN, subject.name, None, dimensions, keys))
        return exists(_without_default(self.resolve(subject, scope)))

    def _at(self, call: Call, scope: Scope) -> Node:
        _expect(call, range(1, 2), *(name for name, _ in call.options))
        keys = {name: self.resolve(value, scope) for name, value in call.options}
        for name, key in keys.items():
            check_key(scope, name, key)
        return self.resolve(call.arguments[0], scope.bind(keys))

    def _neighbour(self, call: Call, scope: Scope) -> Node:
        _expect(call, range(1, 3), "along")
        along, text = _along(call, scope), _quoted(call)
        step = "-" if call.function == "prev" else "+"
        key = apply(step, text, scope.require(along, call.function), constant(1.0))
        moved = self.resolve(call.arguments[0], scope.bind({along: key}))
        edge = self.resolve(call.arguments[1], scope) if call.arguments[1:] else None
        listed_in = scope.names.declared.axis(along).listed_in
        inside = Read(BOOLEAN, listed_in[0], None, (listed_in[1],), (key,)) if listed_in else moved
        return choose(text, exists(inside), moved, edge)

    def _window(self, call: Call, scope: Scope) -> Node:
        _expect(call, range(2, 3), "skip", "along")
        along, text = _along(call, scope), _quoted(call)
        now = scope.require(along, call.function)
        length, skip = (
            self.resolve(s, scope) for s in (call.arguments[1], dict(call.options).get("skip", Literal(0.0)))
        )
        check_known_early(
            common(f"the length of {text}", length.type, skip.type, Type("number", Unit())), text
        )
        earliest = apply("+", text, apply("-", text, now, apply("ceil", text, length)), constant(1.0))
        keys = ranges.fresh_keys(scope, [along])
        term = self.resolve(call.arguments[0], scope.bind(keys))
        latest, where = apply("-", text, now, skip), None
        steps: tuple[Step, ...] = (
            Span(keys[along].slot, apply("max", text, earliest, constant(1.0)), latest),
        )
        if along != HOUR:
            # Only hours are sure to count from 1 without a gap.
            steps = tuple(ranges.over_terms(scope, keys, [term], summing=True))
            after, before = apply(">=", text, keys[along], earliest), apply("<=", text, keys[along], latest)
            where = choose(text, after, before, constant(False))
        adding = FOLDS["sum"]
        return Fold(
            adding.result(text, term.type),
            unparse(call),
            "sum",
            adding.reduce,
            False,
            steps,
            (keys[along],),
            where,
            (term,),
        )

    def _fold(self, call: Call, scope: Scope) -> Node:
        folding, text, options = FOLDS[call.function], _quoted(call), dict(call.options)
        arity = folding.terms + folding.settings
        _expect(call, range(arity, arity + 1), "over", "where")
        over = _names(options.get("over"), text)
        by_table = len(over) == 1 and over[0] not in scope.names.declared.axes
        if by_table:
            expansion, keys = ranges.over_rows(scope, over)
            inner = scope.bind(keys).on_rows_of(*over)
        else:
            keys = ranges.fresh_keys(scope, over)
            inner = scope.bind(keys)
        arguments = call.arguments[::-1] if folding.shares else call.arguments
        terms = [self.resolve(argument, inner) for argument in arguments[: folding.terms]]
        settings = [self.resolve(argument, scope) for argument in arguments[folding.terms :]]
        summing = call.function == "sum" or folding.shares
        expansions = [expansion] if by_table else ranges.over_terms(scope, keys, terms, summing)
        result = folding.result(text, *(node.type for node in (*terms, *settings)))
        if folding.shares:
            if by_table or len(over) > 1 or keys[over[0]].type.kind != "text":
                raise ExpressionError(f"{text} shares among one dimension of names, as in over=sc.")
            terms.append(keys[over[0]])
            settings.append(scope.require(over[0], call.function))
        where = self.resolve(options["where"], inner) if "where" in options else None
        if where:
            where.type.expect("boolean", f"the condition of {text}")
            result = result.nonlinear_in(f"the condition of {text} reads a variable", where.type)
            expansions = ranges.with_condition(expansions, where)
        steps: tuple[Step, ...] = tuple(expansions)
        return Fold(
            replace(result, choices=()),
            unparse(call),
            call.function,
            folding.reduce,
            folding.needs_rows,
            steps,
            tuple(keys.values()),
            where,
            tuple(terms),
            tuple(settings),
        )


def _without_default(node: Node) -> Node:
    if isinstance(node, Local):
        return replace(node, body=_without_default(node.body))
    return replace(node, default=None) if isinstance(node, Read) else node


def _expect(call: Call, arity: range, *options: str) -> None:
    if len(call.arguments) not in arity:
        wanted = f"{arity[0]} or more" if len(arity) > 2 else " or ".join(map(str, arity))
        raise ExpressionError(
            f"{call.function} takes {wanted} arguments, and {_quoted(call)} has {len(call.arguments)}."
        )
    for name, _ in call.options:
        if name not in options:
            raise ExpressionError(f'{call.function} has no option "{name}".{suggest(name, options)}')


def _along(call: Call, scope: Scope) -> str:
    named = dict(call.options).get("along", Name(HOUR))
    if not isinstance(named, Name) or named.column:
        raise ExpressionError(f"{call.function} moves along one dimension, as in along=segment.")
    along = named.name
    if scope.names.declared.axis(along).field_type != "integer":
        raise ExpressionError(f"{call.function} moves along a numbered dimension, and {along} is not one.")
    return along


def _names(syntax: Syntax | None, text: str) -> list[str]:
    items = syntax.items if isinstance(syntax, Items) else (syntax,)
    names = [item.name for item in items if isinstance(item, Name) and not item.column]
    if not names or len(set(names)) < len(items):
        raise ExpressionError(
            f"{text} needs the dimension to run over, as in over=resource or over=[zone, step]."
        )
    return names


def _quoted(syntax: Syntax) -> str:
    text = unparse(syntax)
    return f'"{text}"' if len(text) <= 70 else f'"{text[:67]}..."'
