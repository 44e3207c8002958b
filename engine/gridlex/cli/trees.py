"""Prints explanations as trees."""

from collections.abc import Mapping, Sequence
from typing import Any

from rich.text import Text
from rich.tree import Tree

from gridlex.cli.screen import console, section
from gridlex.language.text import number_text, value_text

Explained = Mapping[str, Any]


def show(explanations: Sequence[Explained]) -> None:
    for each in explanations:
        console().print(_tree(each, {}, top=True))
        if shares := each["contributions"]:
            rows = [
                (number_text(s["amount"]), s["rule"], _keys(s["keys"], each["keys"]), s["requirements"])
                for s in shares
            ]
            total = (number_text(sum(share["amount"] for share in shares)), "in all", "", "")
            section(
                f"What each binding constraint adds, {each['unit']}", ["", "", "", ""], [*rows, total], [0]
            )
        print()


def _tree(each: Explained, known: Mapping[str, str], top: bool = False) -> Tree:
    label = Text(each["name"], style="bold")
    if keys := _keys(each["keys"], known):
        label.append(f" ({keys})", style="not bold")
    if each["value"] is not None:
        label.append(f" = {value_text(each['value'])} {each['unit']}".rstrip(), style="not bold cyan")
    origin = "  ".join(part for part in (each["source"], each["requirements"]) if part and part != "practice")
    label.append(origin and f"   {origin}", style="not bold dim")
    formula = " ".join(each["formula"].split())
    for line, style in [
        (each["says"] if top else "", "italic"),
        (formula, "green"),
        *((n, "yellow") for n in each["notes"]),
    ]:
        label.append(line and f"\n{line}", style=f"not bold {style}")
    tree = Tree(label, guide_style="dim")
    tree.children = [_tree(child, {**known, **each["keys"]}) for child in each["children"]]
    return tree


def _keys(keys: Mapping[str, str], known: Mapping[str, str]) -> str:
    """Only the keys that the lines above have not given."""
    return ", ".join(f"{name}={member}" for name, member in keys.items() if known.get(name) != member)
