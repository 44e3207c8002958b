"""Numbers as people and spreadsheets write them."""

import math
import re
from decimal import Decimal
from typing import Literal

from gridlex.tables.problems import quoted

DecimalMark = Literal[".", ","] | None
"""None where a file does not show which mark it uses."""

UNLIMITED = "unlimited"
PLAIN = r"-?[0-9]+(?:\.[0-9]+)?(?:[eE][+-]?[0-9]{1,2})?"

_INFINITE = {UNLIMITED, "inf", "infinity", "\N{INFINITY}"}
_TYPOGRAPHY = str.maketrans(
    {
        "\N{MINUS SIGN}": "-",
        "\N{EN DASH}": "-",
        "\N{NO-BREAK SPACE}": " ",
        "\N{NARROW NO-BREAK SPACE}": " ",
        "\N{THIN SPACE}": " ",
        "\N{RIGHT SINGLE QUOTATION MARK}": "'",
    }
)
_SIGNS = {("", ""): 1, ("+", ""): 1, ("-", ""): -1, ("", "-"): -1, ("(", ")"): -1}
_DRESSED = re.compile(
    r"(?:\$ *)?(?P<before>[-+(]?) *(?:\$ *)?(?P<digits>[0-9.,](?:[0-9.,' ]*[0-9.])?)"
    r"(?:[eE](?P<exponent>[+-]?[0-9]{1,4}))? *(?P<percent>%?)(?: *\$)? *(?P<after>[-)]?)"
)
_DIGITS = {
    mark: re.compile(
        rf"(?P<whole>[0-9]*|[1-9][0-9]{{0,2}}(?P<group>[{group}' ])[0-9]{{3}}(?:(?P=group)[0-9]{{3}})*)"
        rf"(?:[{mark}](?P<fraction>[0-9]*))?"
    )
    for mark, group in (".,", ",.")
}
_LONGEST = 400


def parse_number(text: str, mark: DecimalMark = ".") -> Decimal:
    """The exact value of a numeral, which may have a dollar sign, thousands, brackets or a percent sign."""
    plain = text.translate(_TYPOGRAPHY)
    if plain.lstrip("+-").casefold() in _INFINITE and plain[1:2] not in ("+", "-"):
        return Decimal("-inf" if plain.startswith("-") else "inf")
    readings = _readings(plain)
    if not readings:
        raise ValueError(f"{quoted(text)} is not a number")
    if mark is None and len(set(readings.values())) > 1:
        fraction, thousands = sorted(readings.values(), key=abs)
        raise ValueError(
            f"{quoted(text)} could be {thousands:f} or {fraction:f}, as the file does not show its decimal "
            "mark. Leave out the thousands separator, or add a zero to the decimals"
        )
    if mark is not None and mark not in readings:
        name = "point" if mark == "." else "comma"
        raise ValueError(f"{quoted(text)} is not a number where decimals follow a {name}")
    value = readings[mark] if mark else next(iter(readings.values()))
    if math.isinf(value):
        raise ValueError(f"{quoted(text)} is too large")
    return value


def format_number(value: float) -> str:
    """The shortest text that reads back as the same float."""
    if math.isinf(value):
        return UNLIMITED if value > 0 else f"-{UNLIMITED}"
    return repr(value + 0.0).removesuffix(".0")


def _readings(text: str) -> dict[str, Decimal]:
    """The value of a numeral under each decimal mark that makes sense of it."""
    parts = _DRESSED.fullmatch(text) if len(text) <= _LONGEST else None
    sign = parts and _SIGNS.get((parts["before"], parts["after"]))
    if not parts or not sign:
        return {}
    exponent = int(parts["exponent"] or 0) - (2 if parts["percent"] else 0)
    readings = {}
    for mark, pattern in _DIGITS.items():
        digits = pattern.fullmatch(parts["digits"])
        if digits and (digits["whole"] or digits["fraction"]):
            whole = digits["whole"].replace(digits["group"] or " ", "")
            readings[mark] = Decimal(f"{'-' * (sign < 0)}{whole}.{digits['fraction'] or ''}e{exponent}")
    return readings
