"""The register of steps."""

import re
from collections.abc import Callable
from dataclasses import dataclass

Action = Callable[..., None]
NAME = r"(?:the )?([\w ]+?)"


@dataclass(frozen=True)
class Definition:
    type: str
    pattern: re.Pattern[str]
    takes_table: bool
    action: Action


DEFINITIONS: list[Definition] = []


def defines(type: str, pattern: str, table: bool = False) -> Callable[[Action], Action]:
    def register(action: Action) -> Action:
        DEFINITIONS.append(Definition(type, re.compile(pattern), table, action))
        return action

    return register
