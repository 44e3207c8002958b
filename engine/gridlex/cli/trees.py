"""Prints explanations as trees."""

from collections.abc import Iterator, Mapping, Sequence

from rich.text import Text

from gridlex.cli.screen import cited, console, printable, section
from gridlex.explanation.record import Explanation
from gridlex.language.text import value_text

MOST_STEPS = 150
"""In all the trees of a question without a depth. The whole of an allocation would have thousands."""
NARROWEST = 40
"""A deep branch runs past the edge of the terminal rather than being squeezed to less than this."""


def show(explanations: Sequence[Explanation]) -> None:
    screen = console()
    for each in explanations:
        for first, rest, text in _lines(each, {}, None, "", ""):
            width = max(screen.width - len(rest), NARROWEST)
            for number, line in enumerate(text.wrap(screen, width) if screen.is_terminal else [text]):
                screen.print(Text.assemble((rest if number else first, "dim"), line), soft_wrap=True)
        if each.contributions:
            _contributions(each)
        print()


def height(tree: Explanation) -> int:
    return max((1 + height(child) for child in tree.children), default=0)


def _lines(
    each: Explanation, known: Mapping[str, str], parent: Explanation | None, first: str, rest: str
) -> Iterator[tuple[str, str, Text]]:
    """Each line, after the guides that stand before it and before what wraps from it."""
    yield first, rest, _heading(each, known, parent)
    details = [("" if parent else each.says, "italic"), (each.formula, "green")]
    for detail, style in [*details, *((note, "yellow") for note in each.notes)]:
        if detail:
            yield rest, rest, Text(printable(" ".join(detail.split())), style)
    for child in each.children:
        fork, stem = ("└─ ", "   ") if child is each.children[-1] else ("├─ ", "│  ")
        yield from _lines(child, {**known, **each.keys}, each, rest + fork, rest + stem)


def _heading(each: Explanation, known: Mapping[str, str], parent: Explanation | None) -> Text:
    keys = _keys(each.keys, known)
    value = "" if each.value is None else f" = {value_text(each.value)} {each.unit}".rstrip()
    repeated = parent is not None and parent.source == each.source
    origin = "" if repeated else "  ".join(filter(None, (each.source, cited(each.requirements))))
    parts = [
        (each.name, "bold"),
        (keys and f" ({keys})", ""),
        (value, "cyan"),
        (" ..." if each.cut else "", "yellow"),
        (origin and f"   {origin}", "dim"),
    ]
    return Text.assemble(*((printable(words), style) for words, style in parts))


def _contributions(each: Explanation) -> None:
    shares = each.contributions
    rows = [
        (
            f"{share.amount:,.4f}",
            share.rule,
            "\n".join(filter(None, (_keys(share.keys, each.keys), cited(share.requirements)))),
        )
        for share in shares
    ]
    total = (f"{sum(share.amount for share in shares):,.4f}", "in all", "")
    title = ", ".join(filter(None, ("What each binding constraint adds", each.unit)))
    section(title, ["", "", ""], [*rows, total], [0])


def _keys(keys: Mapping[str, str], known: Mapping[str, str]) -> str:
    """Only the keys that the lines above have not given."""
    return ", ".join(f"{name}={member}" for name, member in keys.items() if known.get(name) != member)
