"""Renders a rule's expressions as MathML, which browsers set without any script."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from markupsafe import Markup

from gridlex.language.program import Program
from gridlex.language.reducers import FOLDS
from gridlex.language.syntax import Call, ExpressionError, Items, Literal, Name, Operation, Syntax, parse
from gridlex.language.text import COMPARISONS, needs_brackets, unparse
from gridlex.pages.indices import Reach
from gridlex.rulebook.rules import Case, RowRule, Rule
from gridlex.rulebook.statecharts import NOW, Workflow
from gridlex.tables.amounts import exact_text

SIGNS = {
    "<=": "≤",
    ">=": "≥",
    "==": "=",
    "!=": "≠",
    "in": "∈",
    "not in": "∉",
    "*": "·",
    "-": "\N{MINUS SIGN}",
}
WORDS = ("and", "or")
ROLES = {
    "allocate": ("by",),
    "business_day": ("after", "number"),
    "sum_of_largest": ("taking",),
    "percentile": ("at",),
    "quantile_fit": ("on", "at", "of degree", "for power"),
}


def _tag(name: str, *content: str, style: str = "") -> Markup:
    opening = Markup(f'<{name} class="{style}">' if style else f"<{name}>")
    return opening + Markup().join(content) + Markup(f"</{name}>")


def _row(*content: str) -> Markup:
    return _tag("mrow", *content)


def _word(text: str) -> Markup:
    return _tag("mtext", text, style="word")


def _fenced(content: Markup, pair: str = "()") -> Markup:
    fence = Markup('<mo stretchy="false">{}</mo>')
    return _row(fence.format(pair[0]), content, fence.format(pair[1]))


def _listed(items: list[Markup]) -> Markup:
    return _row(_tag("mo", ",").join(items))


def _tuple(items: list[Markup]) -> Markup:
    return _fenced(_listed(items)) if len(items) > 1 else _listed(items)


def _member(item: Markup, group: Markup) -> Markup:
    return _row(item, _tag("mo", SIGNS["in"]), group)


@dataclass(frozen=True)
class Notation:
    """Writes each value with a short index for each of its dimensions, as a paper would."""

    program: Program
    rule: Rule
    reach: Reach
    letters: dict[str, str] = field(default_factory=dict)
    """The index that stands for each dimension used so far."""
    moved: Mapping[str, Markup] = field(default_factory=dict)
    """The indices that at, prev or next have replaced."""
    tables: tuple[str, ...] = ()
    within: tuple[str, ...] = ()
    """The dimensions that the folds around this place run over."""

    def lines(self, text: str) -> Markup:
        """A formula as several pieces, so that a long one can wrap at its outermost signs."""
        return Markup("<wbr>").join(_tag("math", _row(piece)) for piece in self._pieces(parse(text)))

    def cases(self, cases: tuple[Case, ...]) -> Markup:
        branches = [
            (parse(case.then or case.otherwise or ""), parse(case.when) if case.when else None)
            for case in cases
        ]
        return _tag("math", self._branches(branches))

    def span(self, dimension: str, first: str, last: str) -> Markup:
        members = _listed([self._math(parse(first)), _tag("mi", "…"), self._math(parse(last))])
        return _tag("math", _row(self.index(dimension), _tag("mo", "="), members))

    def symbol(self, name: str, column: str | None = None) -> Markup:
        return _tag("math", self._name(Name(name, column)))

    def index(self, dimension: str) -> Markup:
        if dimension not in self.letters:
            initials = "".join(word[:1] for word in dimension.split("_"))
            shortest = (dimension[0], initials, *(dimension[:size] for size in range(2, len(dimension))))
            self.letters[dimension] = next(
                (each for each in shortest if each not in self.letters.values()), dimension
            )
        return self.moved.get(dimension) or _tag("mi", self.letters[dimension], style="index")

    def _pieces(self, syntax: Syntax) -> list[Markup]:
        if not (isinstance(syntax, Operation) and syntax.operator in (*COMPARISONS, *WORDS, "+", "-", "*")):
            return [self._math(syntax)]
        pieces: list[Markup] = []
        for position, operand in enumerate(syntax.operands):
            inner = (
                [_fenced(self._math(operand))] if self._bracketed(syntax, position) else self._pieces(operand)
            )
            sign = Markup('<mo form="infix">{}</mo>').format(SIGNS.get(syntax.operator, syntax.operator))
            joint = _word(syntax.operator) if syntax.operator in WORDS else sign
            pieces += [joint + inner[0], *inner[1:]] if position else inner
        return pieces

    def _bracketed(self, outer: Operation, position: int) -> bool:
        operand = outer.operands[position]
        # A fraction bar and a brace of cases group by themselves.
        if isinstance(operand, Operation) and operand.operator in ("/", "if") and outer.operator != "**":
            return False
        is_fold = isinstance(operand, Call) and operand.function in ("sum", "count", "window_sum")
        return needs_brackets(outer, position) or (
            is_fold and outer.operator in ("*", "**") and position == 0
        )

    def _math(self, syntax: Syntax) -> Markup:
        match syntax:
            case Literal(str(text)):
                # An mtext counts as space, and a sign beside it would lose its own.
                return _tag("mi", text, style="code")
            case Literal(value):
                return _tag("mn", "∞" if value == math.inf else exact_text(value))
            case Name():
                return self._name(syntax)
            case Items(items):
                return _fenced(_listed([self._math(item) for item in items]), "{}")
            case Call():
                return self._call(syntax)
            case Operation("/", (above, below)):
                return _tag("mfrac", self._math(above), self._math(below))
            case Operation("if"):
                branches: list[tuple[Syntax, Syntax | None]] = []
                while isinstance(syntax, Operation) and syntax.operator == "if":
                    branches.append((syntax.operands[1], syntax.operands[0]))
                    syntax = syntax.operands[2]
                return self._branches([*branches, (syntax, None)])
            case Operation("neg" | "not" | "**" as sign, (first, *rest)):
                operand = _fenced(self._math(first)) if self._bracketed(syntax, 0) else self._math(first)
                if rest:
                    return _tag("msup", operand, self._math(rest[0]))
                return _row(_word("not") if sign == "not" else _tag("mo", SIGNS["-"]), operand)
        return _row(*self._pieces(syntax))

    def _branches(self, branches: list[tuple[Syntax, Syntax | None]]) -> Markup:
        rows = []
        for value, condition in branches:
            when = _row(_word("if"), self._math(condition)) if condition else _word("otherwise")
            rows.append(_tag("mtr", _tag("mtd", self._math(value)), _tag("mtd", when)))
        return _tag("mtable", *rows, style="cases")

    def _name(self, name: Name) -> Markup:
        if name.name == NOW:
            return _tag("mi", NOW, style="name")
        if name.name in self.program.declared.axes:
            return self.index(name.name)
        word = _tag("mi", f"{name.name}[{name.column}]" if name.column else name.name, style="name")
        dimensions = self._dimensions(name)
        if dimensions is None:
            moved = [
                _row(replace(self, moved={}).index(each), _tag("mo", "→"), to)
                for each, to in self.moved.items()
            ]
            return _tag("msub", word, _listed(moved)) if moved else word
        return _tag("msub", word, _listed([self.index(each) for each in dimensions])) if dimensions else word

    def _dimensions(self, name: Name) -> tuple[str, ...] | None:
        """None for a term of the rule's own, whose dimensions are those of the place where it is used."""
        program, own = self.program, self.rule if isinstance(self.rule, RowRule) else None
        if isinstance(self.rule, RowRule | Workflow) and name.name in self.rule.let:
            return None
        on_rows_of = [
            *(item for item in (own.for_each if own else [self.rule.name]) if program.is_table(item)),
            *self.tables,
        ]
        holders = [
            table for table in on_rows_of if not name.column and name.name in program.shape(table).columns
        ]
        owner = program.declared.attributes.get(name.name) or program.aliases.get(name.name, [name.name])[0]
        try:
            return program.shape(holders[-1] if holders else owner).dimensions
        except ExpressionError:
            return None

    def _call(self, call: Call) -> Markup:
        options, name = dict(call.options), call.function
        along = getattr(options.get("along"), "name", "hour")
        if "over" in options:
            return self._fold(call, options["over"], options.get("where"))
        if name == "at":
            return self._with({each: self._math(key) for each, key in options.items()}, call.arguments[0])
        if name in ("prev", "next"):
            step = _row(self.index(along), _tag("mo", "+" if name == "next" else SIGNS["-"]), _tag("mn", "1"))
            edge = [_word("or at the edge") + self._math(each) for each in call.arguments[1:]]
            moved = self._with({along: step}, call.arguments[0])
            return _fenced(_row(moved, *edge)) if edge else moved
        if name == "window_sum":
            back, minus = _tag("mi", "τ", style="index"), _tag("mo", SIGNS["-"])
            nearest = self._math(options.get("skip", Literal(0.0)))
            span = _row(nearest, _tag("mo", "≤"), back, _tag("mo", "<"), self._math(call.arguments[1]))
            return self._large(
                "∑", span, self._with({along: _row(self.index(along), minus, back)}, call.arguments[0])
            )
        arguments = _listed([self._math(argument) for argument in call.arguments])
        return (
            _fenced(arguments, "||")
            if name == "abs"
            else _row(_tag("mi", name, style="function"), _fenced(arguments))
        )

    def _with(self, moved: Mapping[str, Markup], syntax: Syntax) -> Markup:
        inner = replace(self, moved={**self.moved, **moved})._math(syntax)
        return _fenced(inner) if isinstance(syntax, Operation) else inner

    def _fold(self, call: Call, over: Syntax, where: Syntax | None) -> Markup:
        names = [
            item.name
            for item in (over.items if isinstance(over, Items) else [over])
            if isinstance(item, Name)
        ]
        tables = tuple(name for name in names if self.program.is_table(name))
        axes = self.program.declared.axes
        over_what = self.reach.dimensions(unparse(call)) or [name for name in names if name in axes]
        inner = replace(
            self,
            tables=self.tables + tables,
            within=(*self.within, *over_what),
            moved={name: index for name, index in self.moved.items() if name not in over_what},
        )
        groups = self.reach.groups(unparse(call), [*self.within, *self.moved])
        kept = [
            _member(_tuple([inner.index(name) for name, each in groups if each == group]), self.index(group))
            for group in dict.fromkeys(group for _, group in groups)
        ]
        if any(name not in axes for name in names):
            source, indices = _tag("mi", names[0], style="name"), [inner.index(name) for name in over_what]
            below = _listed([_member(_tuple(indices), source) if indices else source, *kept])
        else:
            below = _listed([*kept, *(inner.index(name) for name in names if name not in dict(groups))])
        below = _row(below, _tag("mo", ":"), inner._math(where)) if where else below
        if FOLDS[call.function].settings:
            return self._large(call.function, below, self._statistic(call, inner))
        term = call.arguments[0] if call.arguments else Literal(1.0)
        loose = isinstance(term, Operation) and term.operator not in ("*", "/", "if")
        sign = {"sum": "∑", "count": "∑", "all": "∀", "any": "∃"}.get(call.function, call.function)
        return self._large(sign, below, _fenced(inner._math(term)) if loose else inner._math(term))

    def _statistic(self, call: Call, inner: "Notation") -> Markup:
        """Each argument after a word for its role. The settings belong to the row outside the fold."""
        folding = FOLDS[call.function]
        places = [inner] * folding.terms + [self] * folding.settings
        in_order = places[::-1] if folding.shares else places
        shown = [place._math(each) for place, each in zip(in_order, call.arguments, strict=True)]
        roles = zip(ROLES[call.function], shown[1:], strict=True)
        return _fenced(_row(shown[0], *(_word(role) + each for role, each in roles)))

    def _large(self, sign: str, below: Markup, term: Markup) -> Markup:
        operator = _tag("mi", sign, style="large" if len(sign) == 1 else "function")
        return _row(_tag("munder", operator, below, style="fold"), term)
