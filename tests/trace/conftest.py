from collections.abc import Iterator

import pytest

import toy


@pytest.fixture
def toy_rulebook() -> Iterator[None]:
    with toy.rulebook():
        yield
