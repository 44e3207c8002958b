"""Draws markets from a Hypothesis strategy, the same ones for the same seed."""

from collections.abc import Callable

from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis.strategies import SearchStrategy


def for_each_draw(strategy: SearchStrategy, count: int, from_seed: int, visit: Callable) -> None:
    @seed(from_seed)
    @settings(
        max_examples=count,
        phases=[Phase.generate],
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )
    @given(strategy)
    def draw(market: object) -> None:
        visit(market)

    draw()
