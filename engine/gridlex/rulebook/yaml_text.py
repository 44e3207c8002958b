"""Plain YAML 1.2 with line numbers. Tags, anchors and aliases are refused, so any file is safe to read."""

import re
from collections.abc import Callable
from typing import Any

from ruamel.yaml import events
from ruamel.yaml.cyaml import CParser  # type: ignore[attr-defined]
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from gridlex.errors import RuleError

MAX_DEPTH = 20
MAX_CHARACTERS = 2_000_000

Place = tuple[str | int, ...]
Lines = dict[Place, int]

_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
# A leading zero marks a code such as 007, which stays text.
_INTEGER = re.compile(r"[-+]?(0|[1-9]\d{0,17})")
_NUMBER = re.compile(r"[-+]?((0|[1-9]\d*)(\.\d*)?|\.\d+)([eE][-+]?\d+)?")


def parse_yaml(text: str, file: str) -> tuple[Any, Lines]:
    """The document, and the line of every key and item in it. Keys are always text."""
    if len(text) > MAX_CHARACTERS:
        raise RuleError(f"{file}: the file is longer than {MAX_CHARACTERS:,} characters. Split it.")
    builder = _Builder(file, text)
    try:
        return builder.document(), builder.lines
    except MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        advice = _advice(text.splitlines()[max(mark.line - 1, 0) : mark.line + 1])
        raise RuleError(
            f"{file}:{mark.line + 1}: this is not valid YAML: {error.problem}. {advice}"
        ) from None
    except YAMLError as error:
        raise RuleError(f"{file}: this is not valid YAML: {str(error).splitlines()[0]}.") from None


def _advice(lines: list[str]) -> str:
    """Names the two characters that look like a space, and that editors and web pages slip in."""
    for character, name in (("\t", "tab"), ("\N{NO-BREAK SPACE}", "no-break space")):
        if any(character in line for line in lines):
            return f"Replace the {name} here with ordinary spaces."
    return "Check the indentation, and put quotes around text that holds a colon or starts with a brace."


class _Builder:
    def __init__(self, file: str, text: str) -> None:
        self.file = file
        self.next_event: Callable[[], Any] = CParser(text).get_event
        self.lines: Lines = {}

    def document(self) -> Any:
        self.next_event()
        if isinstance(self.next_event(), events.StreamEndEvent):
            return None
        self.lines[()] = (first := self.next_event()).start_mark.line + 1
        value = self.node(first, ())
        self.next_event()
        if not isinstance(event := self.next_event(), events.StreamEndEvent):
            raise self.error(event, "a file holds one YAML document. Remove the --- line.")
        return value

    def node(self, event: Any, place: Place) -> Any:
        if event.anchor or event.ctag:
            raise self.not_plain(event)
        if len(place) > MAX_DEPTH:
            raise self.error(event, f"this is nested more than {MAX_DEPTH} levels deep.")
        if type(event) is events.ScalarEvent:
            return event.value if event.style else _plain(event.value)
        if type(event) is events.SequenceStartEvent:
            items: list[Any] = []
            while type(item := self.next_event()) is not events.SequenceEndEvent:
                self.lines[inner := (*place, len(items))] = item.start_mark.line + 1
                items.append(self.node(item, inner))
            return items
        mapping: dict[str, Any] = {}
        while type(key := self.next_event()) is not events.MappingEndEvent:
            if key.anchor or key.ctag:
                raise self.not_plain(key)
            if type(key) is not events.ScalarEvent:
                raise self.error(key, "a key must be plain text.")
            if key.value in mapping:
                raise self.error(key, f'"{key.value}" is given twice.')
            self.lines[named := (*place, key.value)] = key.start_mark.line + 1
            mapping[key.value] = self.node(self.next_event(), named)
        return mapping

    def not_plain(self, event: Any) -> RuleError:
        if event.anchor:
            return self.error(event, "YAML anchors and aliases are not allowed. Write the value out.")
        return self.error(event, "YAML tags are not allowed.")

    def error(self, event: events.Event, problem: str) -> RuleError:
        return RuleError(f"{self.file}:{event.start_mark.line + 1}: {problem}")


def _plain(text: str) -> Any:
    if text[:1] not in "+-.0123456789" or not text:
        return _WORDS.get(text.lower(), text)
    if _INTEGER.fullmatch(text):
        return int(text)
    return float(text) if _NUMBER.fullmatch(text) else text
