"""A checked rulebook with its scenarios."""

from collections.abc import Callable, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from gridlex.errors import InputError, suggest
from gridlex.language.program import Program
from gridlex.language.soundness import checked_program
from gridlex.rulebook.cache import cached
from gridlex.rulebook.layers import is_feature, texts_of
from gridlex.rulebook.loading import Rulebook
from gridlex.trace.features import Scenario, read_scenarios

if TYPE_CHECKING:
    from gridlex.trace.evidence import Evidence


class Suite:
    def __init__(self, program: Program) -> None:
        """Raises the first fault of a feature file. Once all have passed, only those asked for are read."""
        self.program = program
        texts = texts_of(program.book.layers, features=True)
        self._files_of: dict[str, list[str]] = cached("scenarios", texts, self._files_by_id)

    @staticmethod
    def checked(book: Rulebook) -> "Suite":
        """A step that does not exist is left to fail its own scenario."""
        return Suite(checked_program(book))

    @cached_property
    def scenarios(self) -> Sequence[Scenario]:
        return read_scenarios(self.program.book)

    def ids(self, wanted: Sequence[str]) -> set[str]:
        """The requirements that IDs, areas and documents stand for."""
        requirements, found = self.program.book.requirements, set()
        for word in wanted:
            matching = {
                each.id for each in requirements.values() if word in (each.id, each.area, each.document)
            }
            if not matching:
                known = {
                    name for each in requirements.values() for name in (each.id, each.area, each.document)
                }
                raise InputError(
                    f'"{word}" is not a requirement ID, an area or a document.{suggest(word, known)}'
                )
            found |= matching
        return found

    def select(self, wanted: Sequence[str] = ()) -> list[Scenario]:
        """The scenarios of some requirements, or of the feature files whose paths are given, or all."""
        if not wanted:
            return list(self.scenarios)
        paths = [word for word in wanted if "/" in word or word.endswith(".feature")]
        ids = self.ids([word for word in wanted if word not in paths])
        files = {file for path in paths for file in self._files(path)}
        citing = {file for cited in ids for file in self._files_of.get(cited, ())}
        found = read_scenarios(self.program.book, files | citing)
        if not (chosen := [each for each in found if ids & set(each.ids) or each.file in files]):
            raise InputError(f"There is no scenario for {', '.join(wanted)}.")
        return chosen

    def run(
        self, wanted: Sequence[str] = (), heard: "Callable[[Evidence], None] | None" = None
    ) -> "list[Evidence]":
        from gridlex.trace.evidence import gather  # pytest is slow to import, and a check needs none of it.

        return gather(self.program, self.select(wanted), heard)

    def _files_by_id(self) -> dict[str, list[str]]:
        files: dict[str, list[str]] = {}
        for cited, file in dict.fromkeys((cited, each.file) for each in self.scenarios for cited in each.ids):
            files.setdefault(cited, []).append(file)
        return files

    def _files(self, path: str) -> set[str]:
        """The feature files at a path: one on disk, or a part of the names that messages show."""
        place, part = Path(path).resolve(), f"/{Path(path).as_posix()}/"
        found = {
            layer.shown(file)
            for layer in self.program.book.layers
            for file in layer.files
            if is_feature(file)
            and (part in f"/{layer.shown(file)}/" or (layer.root.resolve() / file).is_relative_to(place))
        }
        if not found:
            raise InputError(f"The rulebook has no feature file at {path}. Add an overlay with --rules DIR.")
        return found
