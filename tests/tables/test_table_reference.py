"""docs/tables.md, which is generated from the rules."""

from pathlib import Path

import toy
from gridlex.pages.input_tables import COMMAND, page_text
from gridlex.rulebook.loading import load_rulebook

DEPOTS = """
    - table: depots
      keys: [node, hour]
      says: Fuel in store.
      columns:
        stock: {says: Oil | gas., unit: t, minimum: 0, maximum: 2.5}
        spare: {says: Held back., unit: t, fill: stock / 2}
        open: {says: Whether it delivers., default: true}
        grade: {says: Its quality., choices: [fine, rough], optional: true}
        backup: {says: Where else to go., refers: node}
"""


def test_the_published_page_is_current():
    published = (Path(__file__).parents[2] / "docs/tables.md").read_text(encoding="utf-8")
    current = published == page_text(load_rulebook())
    assert current, f"Regenerate it: {COMMAND}"


def test_each_column_shows_its_type_unit_and_what_a_blank_means(tmp_path):
    with toy.rulebook():
        page = page_text(load_rulebook([toy.overlay(tmp_path, {"rules/fuel_supply/depots.yaml": DEPOTS})]))
    assert "| fuel_supply | [depots](#depots) |" in page
    assert page.split("### depots\n")[1].splitlines()[5:12] == [
        "| `node` (key) | one of [nodes](#nodes) |  | required |  |",
        "| `hour` (key) | whole number |  | leave the column out for every hour |  |",
        r"| `stock` | number, at least 0, at most 2.5 | t | required | Oil \| gas. |",
        "| `spare` | number | t | `stock / 2` | Held back. |",
        "| `open` | true or false |  | true | Whether it delivers. |",
        "| `grade` | `fine`, `rough` |  | missing | Its quality. |",
        "| `backup` | one of [nodes](#nodes) |  | required | Where else to go. |",
    ]
