"""English Gherkin as nested blocks, read in one pass. The official parser takes ten times as long."""

import re
from dataclasses import dataclass, field

from gridlex.errors import RuleError

Row = tuple[str, ...]

_KINDS = {
    **dict.fromkeys(("Feature", "Business Need", "Ability"), "feature"),
    "Rule": "rule",
    "Background": "background",
    **dict.fromkeys(("Scenario", "Example", "Scenario Outline", "Scenario Template"), "scenario"),
    **dict.fromkeys(("Examples", "Scenarios"), "examples"),
}
_HOLDERS = {
    "feature": ("file",),
    "rule": ("feature",),
    "background": ("rule", "feature"),
    "scenario": ("rule", "feature"),
    "examples": ("scenario",),
    "step": ("scenario", "background"),
}
_STEP_WORDS = ("Given ", "When ", "Then ", "And ", "But ", "* ")
_ESCAPES = {"\\n": "\n", "\\|": "|", "\\\\": "\\"}
_CELL = re.compile(r"((?:\\.|[^\\|])*)\|")


@dataclass(slots=True)
class Block:
    """The file, or a feature, rule, background, scenario, set of examples or step."""

    kind: str
    keyword: str
    name: str
    line: int
    last_line: int
    """That of its last step or row."""
    tags: list[str]
    children: list["Block"] = field(default_factory=list)
    table: list[Row] = field(default_factory=list)


def parse_gherkin(text: str, file: str) -> Block:
    reader = _Reader(file)
    for number, written in enumerate(text.split("\n"), 1):
        reader.line = number
        if (line := written.strip()) and line[0] != "#" and not reader.take(line):
            raise reader.error(f"did not expect '{line}'")
    if reader.tags:
        raise reader.error("the file ends with tags that stand before nothing")
    return reader.open[0]


class _Reader:
    def __init__(self, file: str) -> None:
        self.file, self.line = file, 0
        self.open = [Block("file", "", "", 0, 0, [])]
        """The blocks around this line, the innermost last."""
        self.tags: list[str] = []

    def take(self, line: str) -> bool:
        """Whether the line may stand here."""
        last = self.open[-1]
        if line[0] == "|" and last.kind in ("step", "examples") and not self.tags:
            last.table.append(row := _cells(line))
            if len(row) != len(last.table[0]):
                raise self.error(f"this row has {len(row)} cells, and the first has {len(last.table[0])}")
            last.last_line = self.line
            return True
        if line[0] == "@":
            self._tag(line)
            return True
        keyword, mark, name = line.partition(" " if line.startswith(_STEP_WORDS) else ":")
        kind = "step" if mark == " " else mark and _KINDS.get(keyword)
        if kind and self._begin(Block(kind, keyword, name.strip(), self.line, self.line, self.tags)):
            return True
        if last.kind == "step" and line.startswith(('"""', "```")):
            raise RuleError(f"{self.file}:{self.line}: a step takes a table, not a doc string.")
        # Anything else is prose, which may only follow a heading.
        return last.kind not in ("file", "step") and not last.table and not self.tags

    def error(self, problem: str) -> RuleError:
        return RuleError(f"{self.file}:{self.line}: this is not valid Gherkin: {problem}.")

    def _tag(self, line: str) -> None:
        tags = [tag.strip() for tag in re.split(r"\s#", line)[0].split("@")[1:]]
        if any(len(tag.split()) > 1 for tag in tags):
            raise self.error("a tag may not contain a space")
        self.tags += tags

    def _begin(self, block: Block) -> bool:
        depth = len(self.open)
        while depth and self.open[depth - 1].kind not in _HOLDERS[block.kind]:
            depth -= 1
        if not depth or (block.tags and block.kind in ("background", "step")):
            return False
        siblings = self.open[depth - 1].children
        if siblings and (
            block.kind in ("feature", "background") or (block.kind == "step" and siblings[-1].kind != "step")
        ):
            return False
        siblings.append(block)
        self.open[depth:], self.tags = [block], []
        return True


def _cells(line: str) -> Row:
    if "\\" not in line:
        return tuple(map(str.strip, line.split("|")[1:-1]))
    cells, place = [], 1
    while cell := _CELL.match(line, place):
        cells.append(re.sub(r"\\.", lambda found: _ESCAPES.get(found[0], found[0]), cell[1].strip()))
        place = cell.end()
    return tuple(cells)
