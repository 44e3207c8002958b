"""The form of a rule: a function that yields the conditions on one resource, or on the whole market."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from ..objections import TOLERANCE_PRICE
from ..resources import Resource
from .plan import Amount, Plan


@dataclass(frozen=True)
class Relief:
    """How a market may relax a condition: its penalty's parameter, and the findings that can own up to it."""

    penalty: str
    findings: str
    """A pattern that the name of a finding's rule must contain."""
    key: str | None = None


@dataclass
class Condition:
    """`value` is at most `limit` whenever each flag of `when` is 1."""

    value: Amount
    limit: Amount
    complaint: str
    when: Iterable[Amount] = ()
    relief: Relief | None = None
    subject: str = ""
    hour: int | None = None
    last_hour: int | None = None
    """For a condition that spans two hours, of which a finding may name either."""
    rule: Callable = field(init=False)

    @property
    def key(self) -> tuple:
        return self.rule.__name__, self.subject, self.hour, self.complaint


RESOURCE_RULES: list[Callable] = []
MARKET_RULES: list[Callable] = []
PUBLICATION_RULES: list[Callable] = []


def of_each_hour(requirement: str, only: str | None = None) -> Callable:
    """Marks a rule of (plan, resource, hour), which holds in both markets unless `only` names one."""
    return _marker(RESOURCE_RULES, requirement, only, hourly=True)


def of_the_day(requirement: str, only: str | None = None) -> Callable:
    """Marks a rule of (plan, resource)."""
    return _marker(RESOURCE_RULES, requirement, only, hourly=False)


def of_the_market(requirement: str, only: str | None = None) -> Callable:
    """Marks a rule of (plan, hour), whose conditions name their own subjects."""
    return _marker(MARKET_RULES, requirement, only, hourly=True)


def of_what_is_published(requirement: str, only: str | None = None) -> Callable:
    """Marks a rule of (plan, hour) on bids, prices or other figures. It yields subjects with complaints."""
    return _marker(PUBLICATION_RULES, requirement, only, hourly=True)


def differs(subject: str, what: str, told: float | None, due: float) -> Iterator[tuple[str, str]]:
    if told is None or not abs(told - due) <= TOLERANCE_PRICE + 1e-6 * abs(due):
        yield subject, f"its {what} is {told if told is None else round(told, 4)} and should be {due:.4f}"


def _marker(rules: list[Callable], requirement: str, only: str | None, hourly: bool) -> Callable:
    def mark(rule: Callable) -> Callable:
        rule.requirement, rule.only, rule.hourly = requirement, only, hourly
        rules.append(rule)
        return rule

    return mark


def equal(value: Amount, other: Amount, complaint: str, **more: object) -> Iterator[Condition]:
    yield Condition(value, other, f"{complaint} is too high", **more)
    yield Condition(other, value, f"{complaint} is too low", **more)


def conditions_on(plan: Plan, resource: Resource) -> Iterator[Condition]:
    for rule in RESOURCE_RULES:
        if rule.only in (None, plan.name):
            for hour in plan.market.hours if rule.hourly else [None]:
                for condition in rule(plan, resource, hour) if rule.hourly else rule(plan, resource):
                    condition.rule, condition.subject, condition.hour = (
                        rule,
                        resource.name,
                        condition.hour or hour,
                    )
                    yield condition


def market_conditions(plan: Plan, rules: Iterable[Callable] = MARKET_RULES) -> Iterator[Condition]:
    for rule in rules:
        if rule.only in (None, plan.name):
            for hour in plan.market.hours:
                for condition in rule(plan, hour):
                    condition.rule, condition.hour = rule, hour
                    yield condition


def all_conditions(plan: Plan) -> Iterator[Condition]:
    for resource in plan.market.resources.values():
        yield from conditions_on(plan, resource)
    yield from market_conditions(plan)
