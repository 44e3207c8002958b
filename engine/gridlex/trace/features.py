"""Reads the Gherkin features of a rulebook into scenarios, one for each row of an outline's examples."""

import re
import textwrap
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from gherkin.errors import ParserError
from gherkin.parser import Parser
from gherkin.pickles.compiler import Compiler

from gridlex.errors import RuleError, suggest
from gridlex.rulebook.loading import Rulebook

STEP_TYPES = {"Context": "given", "Action": "when", "Outcome": "then"}
# A scenario that is expected to fail is no evidence, whichever way it goes.
SKIPPING = ("skip", "xfail")


@dataclass(frozen=True)
class Step:
    type: str
    text: str
    table: tuple[tuple[str, ...], ...] = ()
    line: int = 0


@dataclass(frozen=True)
class Scenario:
    file: str
    line: int
    title: str
    """Its name as written, which the examples of an outline share."""
    example: int | None
    name: str
    tags: tuple[str, ...]
    steps: tuple[Step, ...]
    text: str
    """Its lines in the file, comments and all, after those of its backgrounds."""

    @property
    def ids(self) -> tuple[str, ...]:
        return tuple(tag for tag in self.tags if not tag.islower())

    @property
    def skipped(self) -> bool:
        return any(tag in SKIPPING for tag in self.tags)

    @property
    def where(self) -> str:
        return f"{self.file}:{self.line}"


def feature_texts(book: Rulebook) -> dict[str, str]:
    """Each feature file's text. An overlay's file takes the place of an earlier one with the same path."""
    by_path = {
        file: (layer.shown(file), text)
        for layer in book.layers
        for file, text in layer.files.items()
        if file.lower().endswith(".feature")
    }
    return dict(by_path.values())


def read_scenarios(book: Rulebook) -> list[Scenario]:
    scenarios = [each for file, text in feature_texts(book).items() for each in _scenarios(file, text)]
    for scenario in scenarios:
        for tag in set(scenario.ids) - set(book.requirements):
            raise RuleError(f'{scenario.where}: no spec has the ID "{tag}".{suggest(tag, book.requirements)}')
        if not any(step.type == "then" for step in scenario.steps):
            raise RuleError(f"{scenario.where}: this scenario has no Then step, so it checks nothing.")
    return scenarios


def _scenarios(file: str, text: str) -> Iterator[Scenario]:
    try:
        document: Any = Parser().parse(text)
    except ParserError as error:
        found = re.search(r"\((\d+):\d+\): (?:expected: .*, got (.*)|(.*))", str(error))
        problem = found and (f"did not expect {found[2]}" if found[2] else found[3])
        raise RuleError(
            f"{file}:{found[1] if found else 1}: this is not valid Gherkin: {problem or error}."
        ) from None
    blocks = list(_blocks(document.get("feature") or {}))
    step_lines = {step["id"]: step["location"]["line"] for *_, block in blocks for step in block["steps"]}
    pickles: dict[str, list[Any]] = {}
    for pickle in Compiler().compile({**document, "uri": file}):
        pickles.setdefault(pickle["astNodeIds"][0], []).append(pickle)
    lines = text.split("\n")
    seen: dict[str, int] = {}
    for *backgrounds, block in (each for each in blocks if "examples" in each[-1]):
        line, title = block["location"]["line"], block["name"]
        if seen.setdefault(title, line) != line:
            raise RuleError(f'{file}:{line}: line {seen[title]} already has a scenario named "{title}".')
        if block["id"] not in pickles:
            raise RuleError(f"{file}:{line}: this outline has no rows of examples, so it never runs.")
        shown = "\n\n".join(_written(each, lines) for each in (*backgrounds, block))
        for number, pickle in enumerate(pickles[block["id"]]):
            example = number if block["examples"] else None
            name = pickle["name"] + (
                f" (example {number + 1})" if block["examples"] and pickle["name"] == title else ""
            )
            tags = tuple(dict.fromkeys(tag["name"].removeprefix("@") for tag in pickle["tags"]))
            steps = tuple(_step(step, step_lines) for step in pickle["steps"])
            yield Scenario(file, line, title, example, name, tags, steps, shown)


def _blocks(parent: Mapping[str, Any], backgrounds: tuple[Any, ...] = ()) -> Iterator[tuple[Any, ...]]:
    """Each background and scenario, after the backgrounds that run before it."""
    for child in parent.get("children", []):
        if "rule" in child:
            yield from _blocks(child["rule"], backgrounds)
        elif "background" in child:
            yield (backgrounds := (*backgrounds, child["background"]))
        else:
            yield *backgrounds, child["scenario"]


def _written(block: Mapping[str, Any], lines: list[str]) -> str:
    return textwrap.dedent("\n".join(lines[block["location"]["line"] - 1 : max(_lines_in(block))]))


def _lines_in(node: Any) -> Iterator[int]:
    if isinstance(node, dict) and "line" in node:
        yield node["line"]
    elif isinstance(node, dict | list):
        for inner in node.values() if isinstance(node, dict) else node:
            yield from _lines_in(inner)


def _step(step: Mapping[str, Any], lines: Mapping[str, int]) -> Step:
    rows = step.get("argument", {}).get("dataTable", {}).get("rows", [])
    table = tuple(tuple(cell["value"] for cell in row["cells"]) for row in rows)
    return Step(
        STEP_TYPES.get(step.get("type") or "", "given"), step["text"], table, lines[step["astNodeIds"][0]]
    )
