"""The JSON Schema of a rule file, with which an editor completes and checks one."""

import ast
import inspect
import json
from itertools import pairwise
from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue, models_json_schema
from pydantic_core.core_schema import ModelSchema

from gridlex.rulebook.borrowing import Borrowing
from gridlex.rulebook.kinds import KINDS
from gridlex.rulebook.located import Strict

FILE = "rules.schema.json"


def schema_text() -> str:
    models: list[type[Strict]] = [*KINDS.values(), Borrowing]
    references, schema = models_json_schema(
        [(kind, "validation") for kind in models], schema_generator=_WithHelp
    )
    names: dict[str, Any] = {"anyOf": [{"type": "string"}, {"type": "array", "items": {"type": "string"}}]}
    choices = {name: references[kind, "validation"] for name, kind in KINDS.items()}
    choices["holds_in"] = references[Borrowing, "validation"]
    choices["remove"] = {"properties": {"remove": names}, "additionalProperties": False}
    choices["format"] = {"properties": {"format": {"type": "integer"}}, "additionalProperties": False}
    for kind in KINDS.values():
        # A rule that replaces another keeps that one's sentence.
        schema["$defs"][kind.__name__]["required"].remove("says")
    entry = {
        "type": "object",
        "anyOf": [{"required": [name]} for name in choices],
        "allOf": [{"if": {"required": [name]}, "then": then} for name, then in choices.items()],
    }
    head = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "Gridlex rule file"}
    return json.dumps({**head, "type": "array", "items": entry, **schema}, indent=1) + "\n"


class _WithHelp(GenerateJsonSchema):
    """Adds the fields' docstrings. pydantic would do so by parsing our source at every start."""

    def model_schema(self, schema: ModelSchema) -> JsonSchemaValue:
        result, model = super().model_schema(schema), schema["cls"]
        texts: dict[str, str] = {}
        for base in reversed([each for each in model.__mro__ if issubclass(each, Strict)]):
            texts = {name: text for name, text in texts.items() if name not in inspect.get_annotations(base)}
            texts |= _docstrings(base)
        for name, field in model.model_fields.items():
            if name in texts:
                result["properties"][field.alias or name]["description"] = texts[name]
        return result


def _docstrings(model: type) -> dict[str, str]:
    definition = ast.parse(inspect.getsource(model)).body[0]
    assert isinstance(definition, ast.ClassDef)
    texts = {}
    for pair in pairwise(definition.body):
        match pair:
            case ast.AnnAssign(ast.Name(name)), ast.Expr(ast.Constant(str(text))):
                texts[name] = inspect.cleandoc(text)
    return texts


if __name__ == "__main__":
    print(schema_text(), end="")
