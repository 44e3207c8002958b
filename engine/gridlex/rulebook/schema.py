"""The JSON Schema of a rule file, with which an editor completes and checks one."""

import json
from typing import Any

from pydantic.json_schema import models_json_schema

from gridlex.rulebook.kinds import KINDS

FILE = "rules.schema.json"


def schema_text() -> str:
    references, schema = models_json_schema([(kind, "validation") for kind in KINDS.values()])
    names: dict[str, Any] = {"anyOf": [{"type": "string"}, {"type": "array", "items": {"type": "string"}}]}
    choices = {name: references[kind, "validation"] for name, kind in KINDS.items()}
    choices["remove"] = {"properties": {"remove": names}, "additionalProperties": False}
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


if __name__ == "__main__":
    print(schema_text(), end="")
