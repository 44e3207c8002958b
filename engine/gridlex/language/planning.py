"""Turns each kind of rule into a plan, refusing what could not run."""

import re
from collections.abc import Mapping
from dataclasses import replace

from gridlex.language.domains import extend
from gridlex.language.ledger_plans import BILLED, PARTY, plan_ledger
from gridlex.language.nodes import Node
from gridlex.language.plans import Comparison, Domain, Plan
from gridlex.language.report_plans import plan_display, plan_role, with_publication
from gridlex.language.resolve import Resolver
from gridlex.language.scope import Names, Scope
from gridlex.language.shapes import ColumnShape, Shape, blame, literal
from gridlex.language.syntax import ExpressionError, Operation, parse
from gridlex.language.table_plans import plan_table
from gridlex.language.typed_nodes import apply, check_key, check_label, choose
from gridlex.language.types import Degree, Kind, Type, Unit, common, unit_words
from gridlex.language.values import VALUE
from gridlex.language.workflow_plans import plan_workflow
from gridlex.rulebook import rules
from gridlex.rulebook.publishing import Display, Report, Role
from gridlex.rulebook.statecharts import Workflow

MONEY = Unit.parse("$")
POWER = Unit.parse("MW")
REACTIVE_POWER = Unit.parse("Mvar")
BRANCH_DATA = ("from_node", "to_node", "reactance", "tap", "phase_shift", "in_service", "base_mva")
CIRCUIT_DATA = ("resistance", "line_charging", "in_service")

Units = Mapping[str, Unit | None]


def plan_rule(rule: rules.Rule, names: Names) -> Plan:
    if isinstance(rule, Workflow):
        return plan_workflow(rule, names)
    if isinstance(rule, rules.Table):
        return plan_table(rule, names)
    if isinstance(rule, rules.Parameter):
        return Plan(rule, names.declared.parameter_shape(rule))
    if isinstance(rule, rules.Ledger):
        return plan_ledger(rule, names)
    if isinstance(rule, Role):
        return plan_role(rule, names)
    if isinstance(rule, Display):
        return plan_display(rule, names)
    if not isinstance(rule, rules.RowRule):
        return Plan(rule)
    planner = _Planner(rule, names)
    plan = _row_rule(rule, planner)
    return replace(plan, unused=tuple(term for term in rule.let if term not in planner.resolver.used))


def _row_rule(rule: rules.RowRule, planner: "_Planner") -> Plan:
    match rule:
        case Report():
            return with_publication(rule, planner.derive(rule), planner.resolver, planner.scope)
        case rules.Derive():
            return planner.derive(rule)
        case rules.Check():
            return planner.check(rule)
        case rules.Variable():
            return planner.variable(rule)
        case rules.Constraint():
            return planner.constraint(rule)
        case rules.Cost():
            return planner.cost(rule)
        case rules.LossModel():
            return planner.loss_model(rule)
    assert isinstance(rule, rules.FlowLimit)
    return planner.flow_limit(rule)


class _Planner:
    def __init__(self, rule: rules.RowRule, names: Names) -> None:
        self.rule = rule
        self.names = names
        self.resolver = Resolver(rule, rule.let)
        with blame(rule, "for_each"):
            domain, self.scope = extend(self.resolver, Scope(names), rule.for_each)
        where = self._typed(rule.where, "where", "boolean") if rule.where else None
        self.domain = replace(
            domain, where=where, keys=self._keys() or domain.keys, rekeyed=bool(rule.keyed_by)
        )
        self.dimensions = tuple(self.domain.keys)
        if where and not isinstance(rule, rules.Derive | rules.Check):
            self._at_most(Degree.CONSTANT, where.type, "where")

    def derive(self, rule: rules.Derive) -> Plan:
        formulas: dict[str, rules.Formula] = {**rule.columns} or {VALUE: rule}
        nodes, columns = {}, {}
        for name, formula in formulas.items():
            place = ("columns", name) if rule.columns else ()
            if name in self.dimensions:
                raise rule.error(f'"{name}" is a key of this table, so it cannot also be a column.', *place)
            nodes[name] = node = self._formula(formula, place)
            if isinstance(rule, rules.Charge):
                with blame(rule, *place):
                    nodes[name] = node = _billed(name, node)
            with blame(rule, *place, "unit"):
                found = _in_unit(node.type, formula.unit)
            if where := self.domain.where:
                found = found.nonlinear_in(f"the rows of {rule.name} are chosen by a variable", where.type)
            with blame(rule, *place, "default"):
                columns[name] = ColumnShape(found, literal(formula.default, found.kind))
        return Plan(rule, Shape(self.dimensions, columns), self.domain, nodes)

    def check(self, rule: rules.Check) -> Plan:
        nodes = {"require": self._typed(rule.require, "require", "boolean")}
        changes = {}
        if rule.changes_table:
            table = self._checked_table(rule)
            for name, text in rule.set.items():
                if name not in table.columns:
                    raise rule.error(f'{rule.for_each[0]} has no column "{name}" to set.', "set", name)
                changes[name] = self.resolver.field(text, self.scope, "set", name)
                with blame(rule, "set", name):
                    common(f"the new {name}", table.columns[name].type, changes[name].type)
                    check_label(changes[name], table.columns[name].type)
        pieces = re.split(r"\{([^{}]*)\}", " ".join(rule.message.split()))
        message = [
            self.resolver.field(p, self.scope, "message") if n % 2 else p for n, p in enumerate(pieces)
        ]
        return Plan(
            rule, None, self.domain, nodes, message=tuple(message), parts={"set": Plan(rule, nodes=changes)}
        )

    def variable(self, rule: rules.Variable) -> Plan:
        with blame(rule, "unit"):
            unit = Unit.parse(rule.unit)
        nodes = {side: self._number(getattr(rule, side), side, unit) for side in ("lower", "upper")}
        shape = Shape.single(self.dimensions, Type("number", unit, Degree.LINEAR), rule.default)
        return Plan(rule, shape, self.domain, nodes)

    def constraint(self, rule: rules.Constraint) -> Plan:
        with blame(rule, "holds"):
            comparisons = self._comparisons(rule)
            sides = common("this comparison", *(side.type for c in comparisons for side in (c.left, c.right)))
        self._at_most(Degree.LINEAR, sides, "holds")
        if rule.shadow_price and len(comparisons) > 1:
            raise rule.error(
                "a constraint with a shadow price makes one comparison. Split it in two.", "holds"
            )
        unit = sides.unit or Unit()
        shape = Shape(self.dimensions, self._outcome(unit, "slack", "relaxed"))
        if rule.rank and not rule.penalty:
            raise rule.error("only a soft constraint has a rank. Give it a penalty.", "rank")
        penalty = self._penalty(rule.penalty, unit)
        return Plan(rule, shape, self.domain, penalty, comparisons, parts=self._rank(rule.rank))

    def cost(self, rule: rules.Cost) -> Plan:
        node = self._number(rule.value, "value", MONEY, Degree.LINEAR)
        shape, parts = Shape.single(self.dimensions, replace(node.type, unit=MONEY)), self._rank(rule.rank)
        if rule.in_pricing:
            priced = self._number(rule.in_pricing, "in_pricing", MONEY, Degree.LINEAR)
            parts["in_pricing"] = Plan(rule, nodes={VALUE: priced})
        return Plan(rule, shape, self.domain, {VALUE: node}, parts=parts)

    def flow_limit(self, rule: rules.FlowLimit) -> Plan:
        parts = self._network(rule, {"pickup": None}, dict.fromkeys(("limit", "emergency_limit"), POWER))
        cases, at_case = self._each("contingency")
        studied = self._switch(rule.contingencies, "contingencies", at_case)
        parts["contingency"] = Plan(rule, domain=cases, nodes={"studied": studied})
        pairs = {"contingency_branches": "1"}
        # A rulebook may do without the tables of a feature that its flow limits leave alone.
        if self.names.is_input("contingency_nodes") or rule.pickup != "1":
            pairs["contingency_nodes"] = "lost_share"
        if {rule.nomogram_limit, rule.nomogram_reverse_limit} != {"unlimited"}:
            nomograms, scope = self._each("nomogram")
            limits = self._numbers(dict.fromkeys(("nomogram_limit", "nomogram_reverse_limit"), POWER), scope)
            parts["nomogram"] = Plan(rule, domain=nomograms, nodes=limits)
            pairs |= dict.fromkeys(("nomogram_branches", "nomogram_nodes"), "coefficient")
        parts |= {table: self._data(table, {VALUE: column}) for table, column in pairs.items()}
        shape = Shape(
            (*self.dimensions, "branch", "contingency"), self._outcome(POWER, "flow", "limit", "relaxed")
        )
        listing = self._numbers({"least_shift_factor": Unit()}, self.scope)
        return Plan(rule, shape, self.domain, listing | self._penalty(rule.penalty, POWER), parts=parts)

    def loss_model(self, rule: rules.LossModel) -> Plan:
        parts = self._network(rule, {"voltage": Unit(), "reactive_injection": REACTIVE_POWER}, {})
        parts["circuit"] = self._data("branch", {name: name for name in CIRCUIT_DATA})
        parts["shunts"] = self._data("node", {"shunt_susceptance": "shunt_susceptance"})
        units = {"loss_factor": Unit(), "losses": POWER, "injection": POWER}
        columns = {name: ColumnShape(Type("number", unit), 0.0) for name, unit in units.items()}
        shape = Shape((*self.dimensions, "node"), columns | {"from_ac": ColumnShape(Type("boolean"), False)})
        settings = self._numbers(dict.fromkeys(("tolerance", "iterations"), Unit()), self.scope)
        return Plan(rule, shape, self.domain, settings, parts=parts)

    def _network(self, rule: rules.NetworkRule, by_node: Units, by_branch: Units) -> dict[str, Plan]:
        """The parts that every set of power-flow scenarios has, with some more fields in them."""
        (nodes, at_node), (branches, at_branch) = self._each("node"), self._each("branch")
        of_nodes = self._numbers({"injection": POWER, "reference": None, **by_node}, at_node)
        of_branches = self._numbers(by_branch, at_branch) | {
            "closed": self._switch(rule.closed, "closed", at_branch)
        }
        return {
            "node": Plan(rule, domain=nodes, nodes=of_nodes),
            "branch": Plan(rule, domain=branches, nodes=of_branches),
            "wiring": self._data("branch", {name: name for name in BRANCH_DATA}),
        }

    def _each(self, dimension: str) -> tuple[Domain, Scope]:
        with blame(self.rule):
            return extend(self.resolver, self.scope, [dimension])

    def _data(self, rows: str, columns: Mapping[str, str]) -> Plan:
        """Columns of the network's own tables, which are the same in every scenario."""
        with blame(self.rule):
            domain, scope = extend(self.resolver, Scope(self.names), [rows])
        nodes = {name: Resolver(self.rule, {}).field(text, scope) for name, text in columns.items()}
        return Plan(self.rule, domain=domain, nodes=nodes)

    def _numbers(self, units: Units, scope: Scope) -> dict[str, Node]:
        """Fields of a network rule. Only its injections may read variables."""
        degrees = {
            field: Degree.LINEAR if field.endswith("injection") else Degree.CONSTANT for field in units
        }
        return {
            f: self._number(getattr(self.rule, f), f, unit, degrees[f], scope) for f, unit in units.items()
        }

    def _switch(self, text: str, field: str, scope: Scope) -> Node:
        node = self._typed(text, field, "boolean", scope)
        self._at_most(Degree.CONSTANT, node.type, field)
        return node

    def _keys(self) -> dict[str, Node]:
        keys = {}
        for position, item in enumerate(self.rule.keyed_by):
            for name, text in ({item: item} if isinstance(item, str) else item).items():
                keys[name] = self.resolver.field(text, self.scope, "keyed_by", position)
                with blame(self.rule, "keyed_by", position):
                    check_key(self.scope, name, keys[name])
        return keys

    def _formula(self, formula: rules.Formula, place: tuple[str, ...]) -> Node:
        if formula.value is not None:
            return self.resolver.field(formula.value, self.scope, *place, "value")
        node: Node | None = None
        for position, case in reversed(list(enumerate(formula.cases))):
            at: tuple[str | int, ...] = (*place, "cases", position)
            if case.when is None or case.then is None:
                if node:
                    raise self.rule.error('"otherwise" must be the last case.', *at)
                node = self.resolver.field(case.otherwise or "", self.scope, *at, "otherwise")
                continue
            condition = self.resolver.field(case.when, self.scope, *at, "when")
            chosen = self.resolver.field(case.then, self.scope, *at, "then")
            with blame(self.rule, *at):
                node = choose("this list of cases", condition, chosen, node)
        assert node
        return node

    def _checked_table(self, rule: rules.Check) -> Shape:
        if len(rule.for_each) != 1 or rule.keyed_by or not self.names.is_input(rule.for_each[0]):
            raise rule.error(
                f"a check that can {rule.otherwise} rows runs for_each of one input table.", "for_each"
            )
        table = self.names.shape(rule.for_each[0])
        for name in set(rule.together) - set(table.dimensions):
            raise rule.error(f'"{name}" is not a key of {rule.for_each[0]}.', "together")
        return table

    def _comparisons(self, rule: rules.Constraint) -> tuple[Comparison, ...]:
        whole = parse(rule.holds)
        found = []
        for link in whole.operands if isinstance(whole, Operation) and whole.operator == "and" else [whole]:
            if not (isinstance(link, Operation) and link.operator in ("<=", ">=", "==")):
                raise ExpressionError("a constraint compares two sides with <=, >= or ==.")
            left, right = (self.resolver.resolve(side, self.scope) for side in link.operands)
            left.type.expect("number", "each side of a constraint")
            found.append(Comparison(left, link.operator, right))
        return tuple(found)

    def _outcome(self, unit: Unit, *amounts: str) -> dict[str, ColumnShape]:
        late = Type("number", unit, Degree.AFTER_SOLVING, f"{self.rule.name} is known only after solving")
        columns = {name: ColumnShape(late) for name in amounts}
        return columns | {"shadow_price": ColumnShape(replace(late, unit=MONEY.times(unit, -1)))}

    def _penalty(self, text: str | None, per: Unit) -> dict[str, Node]:
        return {"penalty": self._number(text, "penalty", MONEY.times(per, -1))} if text else {}

    def _rank(self, text: str | None) -> dict[str, Plan]:
        return {"rank": Plan(self.rule, nodes={VALUE: self._number(text, "rank", None)})} if text else {}

    def _typed(self, text: str, field: str, kind: Kind, scope: Scope | None = None) -> Node:
        node = self.resolver.field(text, scope or self.scope, field)
        with blame(self.rule, field):
            node.type.expect(kind, f'"{field}"')
        return node

    def _number(
        self,
        text: str,
        field: str,
        unit: Unit | None,
        degree: Degree = Degree.CONSTANT,
        scope: Scope | None = None,
    ) -> Node:
        node = self._typed(text, field, "number", scope)
        if unit is not None and node.type.unit not in (None, unit):
            found = unit_words(node.type.unit or Unit())
            raise self.rule.error(
                f'"{field}" must come to {unit_words(unit)}, but it comes to {found}.', field
            )
        self._at_most(degree, node.type, field)
        return node

    def _at_most(self, degree: Degree, found: Type, field: str) -> None:
        if found.degree > degree:
            wanted = "must be linear" if degree == Degree.LINEAR else "must be known before solving"
            raise self.rule.error(f'"{field}" {wanted}, but {found.why or "it reads a variable"}.', field)


def _billed(column: str, node: Node) -> Node:
    """A charge's column, with its amount in whole cents."""
    if column in (PARTY, *BILLED):
        node.type.expect(BILLED[column].kind if column in BILLED else "text", f"the {column} of a charge")
    return apply("cents", "the amount of a charge", node) if column == "amount" else node


def _in_unit(found: Type, stated: str | None) -> Type:
    if stated is None:
        return found
    unit = Unit.parse(stated)
    found.expect("number", "a value with a unit")
    if found.unit not in (None, unit):
        raise ExpressionError(
            f"the unit is given as {stated}, but the formula comes to {unit_words(found.unit or unit)}."
        )
    return replace(found, unit=unit)
