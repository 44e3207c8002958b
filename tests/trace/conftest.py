from collections.abc import Iterator

import pytest

import toy


def pytest_collection_modifyitems(items: list[pytest.Item]) -> None:
    """A test that waits for every scenario's evidence goes last, so that it holds up no other."""
    items.sort(key=lambda item: "traced" in getattr(item, "fixturenames", ()))


@pytest.fixture
def toy_rulebook() -> Iterator[None]:
    with toy.rulebook():
        yield
