"""Binds a rulebook's scenarios to pytest-bdd, for `gridlex verify` and the project's own tests alike."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import pytest
import pytest_bdd

from gridlex.language.program import Program
from gridlex.trace.features import Scenario, Step, feature_texts
from gridlex.trace.steps import finish, perform
from gridlex.trace.world import World


class Binding:
    """A pytest plugin that supplies the steps. `tests` makes the test functions that use them."""

    def __init__(self, program: Program, scenarios: Sequence[Scenario]) -> None:
        self.program = program
        self.scenarios = {(each.file, each.title, each.example): each for each in scenarios}
        self._titles: dict[str, tuple[str, str]] = {}

    def tests(self, folder: Path) -> dict[str, Any]:
        """Test functions by name. pytest-bdd reads files, so it gets plain UTF-8 copies in the folder."""
        texts, tests = feature_texts(self.program.book), {}
        files = dict.fromkeys(file for file, _, _ in self.scenarios)
        copies = {file: folder / f"{number}.feature" for number, file in enumerate(files)}
        for file, copy in copies.items():
            # pytest would take a tag for one of its own marks, and act on it.
            copy.write_text(re.sub(r"(?m)^[^\S\n]*@.*", "", texts[file]), encoding="utf-8")
        for number, (file, title) in enumerate(dict.fromkeys(key[:2] for key in self.scenarios)):
            name = f"test_{number}_" + "".join(
                letter if letter.isalnum() else "_" for letter in title.lower()
            )
            self._titles[name] = (file, title)
            tests[name] = pytest_bdd.scenario(str(copies[file]), title)(lambda world: finish(world))
        return tests

    def scenario_of(self, item: pytest.Item) -> Scenario | None:
        """None for an example that was not asked for."""
        examples = getattr(item, "callspec", None)
        example = next(iter(examples.indices.values())) if examples else None
        file, title = self._titles.get(getattr(item, "originalname", ""), ("", ""))
        return self.scenarios.get((file, title, example))

    @pytest.fixture
    def world(self, request: pytest.FixtureRequest) -> Iterator[World]:
        if (scenario := self.scenario_of(request.node)) and scenario.skipped:
            pytest.skip(f"{scenario.where} is tagged to be skipped")
        request.node.world = world = World(self.program)
        yield world
        # pytest keeps every item to the end, and a world holds all that its scenario worked out.
        request.node.evaluated = (world.exercised, world.end_to_end)
        del request.node.world


def _define(type: Any) -> None:
    @pytest_bdd.step(pytest_bdd.parsers.re(r"(?P<text>.+)"), type, stacklevel=2)
    def any_step(world: World, text: str, datatable: Sequence[Sequence[str]] = ()) -> None:
        perform(world, Step(type, text, tuple(map(tuple, datatable))))


for _type in ("given", "when", "then"):
    _define(_type)
