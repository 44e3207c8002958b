"""Reads the Gherkin features of a rulebook into scenarios, one for each row of an outline's examples."""

import textwrap
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from gridlex.errors import RuleError, suggest
from gridlex.rulebook.layers import is_feature
from gridlex.rulebook.loading import Rulebook
from gridlex.trace.gherkin_text import Block, parse_gherkin

STEP_TYPES = {"Given": "given", "When": "when", "Then": "then", "*": "given"}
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
    passages: tuple[tuple[str, ...], ...]
    """The lines of its backgrounds in the file, and then its own."""

    @property
    def text(self) -> str:
        """As it is written, comments and all."""
        return "\n\n".join(textwrap.dedent("\n".join(lines)) for lines in self.passages)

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
        if is_feature(file)
    }
    return dict(by_path.values())


def read_scenarios(book: Rulebook, files: Collection[str] | None = None) -> list[Scenario]:
    """Those of some files, or of all."""
    texts = {file: text for file, text in feature_texts(book).items() if files is None or file in files}
    scenarios = [each for file, text in texts.items() for each in _scenarios(file, text)]
    for scenario in scenarios:
        for tag in [each for each in scenario.ids if each not in book.requirements]:
            raise RuleError(f'{scenario.where}: no spec has the ID "{tag}".{suggest(tag, book.requirements)}')
        if not any(step.type == "then" for step in scenario.steps):
            raise RuleError(f"{scenario.where}: this scenario has no Then step, so it checks nothing.")
    return scenarios


def _scenarios(file: str, text: str) -> Iterator[Scenario]:
    lines = tuple(text.split("\n"))
    seen: dict[str, int] = {}
    for inherited, backgrounds, block in _blocks(parse_gherkin(text, file), [], []):
        line, title = block.line, block.name
        if seen.setdefault(title, line) != line:
            raise RuleError(f'{file}:{line}: line {seen[title]} already has a scenario named "{title}".')
        shown = tuple(_written(each, lines) for each in (*backgrounds, block))
        own = [each for each in block.children if each.kind == "step"]
        before = [step for each in backgrounds for step in each.children if own]
        tables = block.children[len(own) :]
        examples = [(each, row) for each in tables for row in each.table[1:]]
        if not tables:
            tags = tuple(dict.fromkeys([*inherited, *block.tags]))
            yield Scenario(file, line, title, None, title, tags, _steps([*before, *own]), shown)
        elif not examples:
            raise RuleError(f"{file}:{line}: this outline has no rows of examples, so it never runs.")
        outline = _steps([*before, *own]) if tables else ()
        for number, (table, row) in enumerate(examples):
            values = [(f"<{name}>", value) for name, value in zip(table.table[0], row, strict=True)]
            name = _filled(title, values)
            name += f" (example {number + 1})" if name == title else ""
            tags = tuple(dict.fromkeys([*inherited, *block.tags, *table.tags]))
            steps = (*outline[: len(before)], *(_example_of(step, values) for step in outline[len(before) :]))
            yield Scenario(file, line, title, number, name, tags, steps, shown)


def _blocks(
    parent: Block, tags: list[str], backgrounds: list[Block]
) -> Iterator[tuple[list[str], list[Block], Block]]:
    """Each scenario, after the tags that it inherits and the backgrounds that run before it."""
    for child in parent.children:
        if child.kind == "background":
            backgrounds = [*backgrounds, child]
        elif child.kind == "scenario":
            yield tags, backgrounds, child
        else:
            yield from _blocks(child, [*tags, *child.tags], backgrounds)


def _written(block: Block, lines: tuple[str, ...]) -> tuple[str, ...]:
    last = block.children[-1] if block.children else block
    return lines[block.line - 1 : last.last_line]


def _steps(blocks: Sequence[Block]) -> tuple[Step, ...]:
    steps, type = [], "given"
    for block in blocks:
        type = STEP_TYPES.get(block.keyword, type)
        steps.append(Step(type, block.name, tuple(block.table), block.line))
    return tuple(steps)


def _example_of(step: Step, values: Sequence[tuple[str, str]]) -> Step:
    table = tuple(
        tuple(_filled(cell, values) for cell in row) if "<" in "".join(row) else row for row in step.table
    )
    return Step(step.type, _filled(step.text, values), table, step.line)


def _filled(text: str, values: Sequence[tuple[str, str]]) -> str:
    for placeholder, value in values if "<" in text else ():
        text = text.replace(placeholder, value)
    return text
