"""What can be known of an expression before it runs: its kind, its unit, and how it depends on decisions."""

import re
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import lru_cache
from operator import attrgetter
from typing import Literal

from gridlex.language.syntax import ExpressionError

Kind = Literal["number", "boolean", "text", "date", "time"]
KIND_WORDS = {
    "number": "a number",
    "boolean": "true or false",
    "text": "text",
    "date": "a date",
    "time": "a time",
}
_COMPOUND = {"MWh": ("MW", "h"), "1": ()}
_DEGREE = attrgetter("degree")


@dataclass(frozen=True)
class Unit:
    """A product of powers of base units. Any word is a base unit, and none converts by itself."""

    powers: tuple[tuple[str, int], ...] = ()

    @staticmethod
    @lru_cache(maxsize=1024)
    def parse(text: str | None) -> "Unit":
        unit = Unit()
        for factor in re.split(r"(?=[*/])", text or "1"):
            found = re.fullmatch(r"([*/]?)\s*([A-Za-z$_]+|1)(?:\^(\d))?\s*", factor)
            if not found:
                raise ExpressionError(f'"{text}" is not a unit. Write one like MW, $/MWh or MW/min.')
            power = int(found[3] or 1) * (-1 if found[1] == "/" else 1)
            for base in _COMPOUND.get(found[2], (found[2],)):
                unit = unit.times(Unit(((base, 1),)), power)
        return unit

    def times(self, other: "Unit", power: int = 1) -> "Unit":
        total = dict(self.powers)
        for base, exponent in other.powers:
            total[base] = total.get(base, 0) + exponent * power
        return Unit(tuple(sorted(each for each in total.items() if each[1])))

    def __str__(self) -> str:
        powers = dict(self.powers)
        if powers.get("MW") and powers.get("MW") == powers.get("h"):
            powers["MWh"] = powers.pop("MW")
            del powers["h"]
        words = {base: base + (f"^{abs(n)}" if abs(n) > 1 else "") for base, n in powers.items()}
        above = "*".join(words[base] for base, n in powers.items() if n > 0)
        below = "".join("/" + words[base] for base, n in powers.items() if n < 0)
        return (above or "1") + below if below else above


class Degree(IntEnum):
    CONSTANT = 0
    LINEAR = 1
    AFTER_SOLVING = 2


@dataclass(frozen=True)
class Type:
    kind: Kind
    unit: Unit | None = None
    """None for a bare number, which takes the unit of whatever it is added to or compared with."""
    degree: Degree = Degree.CONSTANT
    why: str = ""
    """What makes it unusable inside a model, when its degree is AFTER_SOLVING."""
    choices: tuple[str, ...] = ()
    """Every value that a text can have, where that is known."""

    def expect(self, kind: Kind, role: str) -> None:
        if self.kind != kind:
            raise ExpressionError(f"{role} must be {KIND_WORDS[kind]}, but it is {KIND_WORDS[self.kind]}.")

    def linear_in(self, *operands: "Type") -> "Type":
        """This type, as the result of adding or scaling the operands."""
        highest = max(operands, key=_DEGREE, default=self)
        if highest.degree == self.degree and highest.why == self.why:
            return self
        return Type(self.kind, self.unit, highest.degree, highest.why, self.choices)

    def nonlinear_in(self, why: str, *operands: "Type") -> "Type":
        """This type, as the result of an operation that a model cannot apply to a decision."""
        highest = max(operands, key=_DEGREE, default=BOOLEAN)
        if highest.degree == Degree.CONSTANT:
            return self
        return replace(self, degree=Degree.AFTER_SOLVING, why=highest.why or why)


BOOLEAN = Type("boolean")
BARE_NUMBER = Type("number")


def common(role: str, *types: Type) -> Type:
    """The one type of things that are added, compared or chosen between."""
    for other in types[1:]:
        if other.kind != types[0].kind:
            raise ExpressionError(f"{role} mixes {KIND_WORDS[types[0].kind]} with {KIND_WORDS[other.kind]}.")
    units = list(dict.fromkeys(each.unit for each in types if each.unit is not None))
    if len(units) > 1:
        raise ExpressionError(f"{role} mixes {unit_words(units[0])} with {unit_words(units[1])}.")
    return Type(types[0].kind, units[0] if units else None).linear_in(*types)


def unit_words(unit: Unit) -> str:
    return str(unit) or "a number without a unit"
