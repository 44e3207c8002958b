"""The base of everything read from a YAML file: a frozen model that can point at its own lines."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, Self

from pydantic import BaseModel, ConfigDict, Field, ValidationError
from pydantic.json_schema import SkipJsonSchema
from pydantic_core import ErrorDetails

from gridlex.errors import RuleError, suggest
from gridlex.rulebook.yaml_text import Lines, Place, parse_yaml


@dataclass(frozen=True)
class Source:
    file: str = ""
    lines: Mapping[Place, int] = field(default_factory=dict, compare=False)

    def line(self, *place: str | int) -> int:
        """The line of a field, or of the nearest thing around it that the file spells out."""
        while place and place not in self.lines:
            place = place[:-1]
        return self.lines.get(place, 1)

    def at(self, *place: str | int) -> str:
        return f"{self.file}:{self.line(*place)}"


class Strict(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)


class Located(Strict):
    source: SkipJsonSchema[Source] = Field(default=Source(), exclude=True, repr=False)

    @classmethod
    def build(cls, fields: Mapping[str, Any], source: Source) -> Self:
        if "source" in fields:
            raise RuleError(f'{source.at("source")}: unknown field "source".')
        try:
            return cls.model_validate({**fields, "source": source})
        except ValidationError as error:
            raise RuleError("\n".join(cls._faults(error.errors(), source))) from None

    @classmethod
    def _faults(cls, errors: list[ErrorDetails], source: Source) -> Iterator[str]:
        """One for each field, since a value that may take several forms fails once for each."""
        # A misspelt field is also a missing one, and the misspelling is the better clue.
        if unknown := [details for details in errors if details["type"] == "extra_forbidden"]:
            errors = unknown + [details for details in errors if details["type"] != "missing"]
        by_field: dict[Place, ErrorDetails] = {}
        for details in errors:
            by_field.setdefault(details["loc"][:1], details)
        for details in sorted(by_field.values(), key=lambda details: source.line(*details["loc"])):
            yield f"{source.at(*details['loc'])}: {cls._describe(details)}"

    @classmethod
    def _describe(cls, details: ErrorDetails) -> str:
        known = set(_field_names(cls.model_json_schema()))
        name = next((part for part in reversed(details["loc"]) if part in known), "")
        if details["type"] == "extra_forbidden":
            return f'unknown field "{details["loc"][-1]}".{suggest(str(details["loc"][-1]), known)}'
        if details["type"] == "missing":
            return f'the field "{name}" is missing.'
        problem = details["msg"].removeprefix("Value error, ").replace("Input should", "this should")
        problem = problem.replace("a valid tuple", "a list").replace("a valid dictionary", "a mapping")
        return f"{name}: {problem}." if name else f"{problem}."

    def error(self, problem: str, *place: str | int) -> RuleError:
        return RuleError(f"{self.source.at(*place)}: {problem}")


@lru_cache(maxsize=1024)
def entries(text: str, file: str) -> tuple[tuple[Mapping[str, Any], Source], ...]:
    """The items of a file that is a list of mappings."""
    return tuple(_entries(text, file))


def _entries(text: str, file: str) -> Iterator[tuple[Mapping[str, Any], Source]]:
    document, lines = parse_yaml(text, file)
    if not isinstance(document, list | None):
        raise RuleError(f'{file}:{lines[()]}: this file must be a list. Start each entry with "- ".')
    by_item: dict[str | int, Lines] = {}
    for place, line in lines.items():
        if place:
            by_item.setdefault(place[0], {})[place[1:]] = line
    for number, item in enumerate(document or []):
        source = Source(file, by_item[number])
        if not isinstance(item, dict):
            raise RuleError(f'{source.at()}: an entry must have fields, each written "name: value".')
        yield item, source


def _field_names(schema: Mapping[str, Any]) -> Iterator[str]:
    for model in (schema, *schema.get("$defs", {}).values()):
        yield from model.get("properties", ())
