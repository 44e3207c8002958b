"""A checked rulebook with its scenarios."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from gridlex.errors import InputError, suggest
from gridlex.language.assembly import checked_program
from gridlex.language.program import Program
from gridlex.rulebook.loading import Rulebook
from gridlex.trace.evidence import Evidence, gather
from gridlex.trace.features import Scenario, read_scenarios
from gridlex.trace.steps import check_steps


@dataclass(frozen=True)
class Suite:
    program: Program
    scenarios: Sequence[Scenario]

    @staticmethod
    def checked(book: Rulebook, steps: bool = False) -> "Suite":
        """Without `steps`, a step that does not exist is left to fail its own scenario."""
        program = checked_program(book)
        scenarios = read_scenarios(book)
        for scenario in scenarios if steps else ():
            check_steps(scenario)
        return Suite(program, scenarios)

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
        paths = [word for word in wanted if "/" in word or word.endswith(".feature")]
        ids = self.ids([word for word in wanted if word not in paths])
        chosen = [
            each
            for each in self.scenarios
            if not wanted or ids & set(each.ids) or any(p in each.file for p in paths)
        ]
        if wanted and not chosen:
            raise InputError(f"There is no scenario for {', '.join(wanted)}.")
        return chosen

    def run(
        self, wanted: Sequence[str] = (), heard: Callable[[Evidence], None] | None = None
    ) -> list[Evidence]:
        return gather(self.program, self.select(wanted), heard)
