"""Objects as JSON and back. Only listed classes are rebuilt, field by field, so the data can run no code.

The JSON is a list in which each value comes after its parts, and the last is the whole. Text, a number or
null stands for itself. Anything else is its class's name and the places of its parts, so what was shared
stays shared.
"""

import copy
import dataclasses
import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date, datetime
from enum import Enum
from itertools import chain
from typing import Any, NamedTuple, Self

from pydantic import BaseModel

_PLAIN = (str, int, float, bool, type(None))
_NO_MORE = {"__pydantic_extra__": None, "__pydantic_private__": None}


class _Form(NamedTuple):
    split: Callable[[Any], Iterable[Any]]
    join: Callable[[Iterator[Any]], Any]


_FORMS: dict[type, _Form] = {
    **{kind: _Form(iter, kind) for kind in (tuple, list, set, frozenset)},
    dict: _Form(lambda each: chain(*each.items()), lambda parts: dict(zip(parts, parts, strict=True))),
    date: _Form(lambda each: [each.isoformat()], lambda parts: date.fromisoformat(*parts)),
    datetime: _Form(lambda each: [each.isoformat()], lambda parts: datetime.fromisoformat(*parts)),
}


class Packer:
    def __init__(self, classes: Iterable[type]) -> None:
        """Dataclasses, pydantic models and enums."""
        self._forms = _FORMS | {kind: _form(kind) for kind in classes}
        self._joins = {kind.__name__: form.join for kind, form in self._forms.items()}
        assert len(self._joins) == len(self._forms), "two classes have one name"
        self._known: Sequence[object] = ()

    def knowing(self, *known: object) -> Self:
        """A packer that leaves these objects out, since it has them at hand when it unpacks."""
        packer = copy.copy(self)
        packer._known = (*self._known, *known)
        return packer

    def pack(self, whole: object) -> bytes:
        """One line. Raises TypeError for an object of a class that is not listed."""
        rows: list[object] = []
        places: dict[object, int] = {id(each): place for place, each in enumerate(self._known)}
        alive = []  # So that no other object gets the id of one that has a place.

        def place_of(value: object) -> int:
            kind = type(value)
            if (mark := value if kind is str else id(value)) in places:
                return places[mark]
            if form := self._forms.get(kind):
                row: object = (kind.__name__, *map(place_of, form.split(value)))
            elif kind in _PLAIN:
                row = value
            else:
                raise TypeError(f"a {kind.__name__} cannot be packed")
            fresh = len(self._known) + len(rows)
            # Tuples of the same parts are many, and one will do for all.
            places[mark] = place = places.setdefault(row, fresh) if kind is tuple else fresh
            if place == fresh:
                rows.append(row)
            alive.append(value)
            return place

        place_of(whole)
        return json.dumps(rows, separators=(",", ":"), check_circular=False).encode()

    def unpack(self, data: bytes) -> Any:
        made, joins = [*self._known], self._joins
        at = made.__getitem__
        for row in json.loads(data):
            made.append(joins[row[0]](map(at, row[1:])) if type(row) is list else row)
        return made[-1]


def family(kind: type[object]) -> Iterator[type]:
    """A class and all that derive from it."""
    yield kind
    for each in kind.__subclasses__():
        yield from family(each)


def _form(kind: type[Any]) -> _Form:
    if issubclass(kind, Enum):
        return _Form(lambda each: [each.value], lambda parts: kind(*parts))
    if issubclass(kind, BaseModel):
        return _model_form(kind)
    names = [field.name for field in dataclasses.fields(kind)]

    def join(parts: Iterator[Any]) -> Any:
        made = object.__new__(kind)
        vars(made).update(zip(names, parts, strict=True))
        return made

    return _Form(lambda each: map(vars(each).__getitem__, names), join)


def _model_form(kind: type[BaseModel]) -> _Form:
    """A model was validated before it was packed. `model_construct` would take as long as doing it again."""
    names = list(kind.model_fields)

    def join(parts: Iterator[Any]) -> BaseModel:
        made, given = object.__new__(kind), set(next(parts))
        fields = dict(zip(names, parts, strict=True))
        made.__setstate__({"__dict__": fields, "__pydantic_fields_set__": given, **_NO_MORE})
        return made

    return _Form(lambda each: [tuple(each.model_fields_set), *map(vars(each).__getitem__, names)], join)
