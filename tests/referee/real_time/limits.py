"""The form in which rules are stated: as limits that the judge measures and the program obeys."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from ..objections import TOLERANCE_MW
from .plan import Amount, Plan, Slot


@dataclass(slots=True)
class Limit:
    excess: Amount
    """By how much it is broken, if that is above zero."""
    complaint: str
    when: Amount = 1.0
    """It holds only where this is 1, and not where it is 0 or less."""
    excused_by: tuple[str, ...] = ()
    """The findings with which a run may relax it. A limit without any is never relaxed."""
    judged: bool = True
    """False for a caution that a market may take and the documents do not require."""
    worth: float = 0.0
    """The least, in $/MWh, that a market should pay before it relaxes the limit."""
    subject: str = ""
    rule: str = ""
    requirement: str = ""
    t: int = 0

    @property
    def breach(self) -> float:
        return max(self.excess, 0.0) if self.when > 0.5 else 0.0

    @property
    def broken(self) -> bool:
        return self.breach > TOLERANCE_MW

    @property
    def key(self) -> tuple:
        return self.rule, self.subject, self.t, self.complaint


def at_most(amount: Amount, most: Amount, complaint: str, **terms) -> Limit:
    return Limit(amount - most, complaint, **terms)


def at_least(amount: Amount, least: Amount, complaint: str, **terms) -> Limit:
    return Limit(least - amount, complaint, **terms)


def exactly(amount: Amount, due: Amount, what: str, due_as: str, **terms) -> Iterator[Limit]:
    yield at_most(amount, due, f"{what} is above {due_as}", **terms)
    yield at_least(amount, due, f"{what} is below {due_as}", **terms)


class Rules(list):
    """Functions that state limits, each with the requirement that it comes from."""

    def of(self, requirement: str) -> Callable:
        def add(rule: Callable) -> Callable:
            self.append((rule, requirement))
            return rule

        return add

    def stated(self, subject: str, t: int, *about: object) -> Iterable[Limit]:
        for rule, requirement in self:
            for limit in rule(*about):
                limit.rule, limit.requirement = rule.__name__, requirement
                limit.subject, limit.t = limit.subject or subject, t
                yield limit


resource_rule, system_rule = Rules(), Rules()


def limits_on(slot: Slot) -> Iterable[Limit]:
    return resource_rule.stated(slot.unit.name, slot.t, slot)


def limits_across(plan: Plan, t: int) -> Iterable[Limit]:
    return system_rule.stated("the market", t, plan, t)


def all_limits(plan: Plan) -> Iterator[Limit]:
    for t in plan.run.shown:
        for slot in plan.slots(t):
            yield from limits_on(slot)
        if plan.is_of_one_run(t):
            yield from limits_across(plan, t)
