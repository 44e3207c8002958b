"""A mapping whose names are known at once, and whose values are made when they are first read."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from typing import TypeVar

T = TypeVar("T")


class Lazy(Mapping[str, T]):
    def __init__(self, names: Iterable[str], make: Callable[[str], T], keep: bool = True) -> None:
        """Without `keep`, a value is made at each reading, and takes no memory in between."""
        self._names, self._make = dict.fromkeys(names), cache(make) if keep else make

    def __getitem__(self, name: str) -> T:
        if name not in self._names:
            raise KeyError(name)
        return self._make(name)

    def __contains__(self, name: object) -> bool:
        return name in self._names

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)
