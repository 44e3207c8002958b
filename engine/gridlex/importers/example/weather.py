"""The example's sun, wind and demand, for any day of the year."""

import math
from dataclasses import dataclass
from datetime import date, datetime
from functools import cached_property
from random import Random

import numpy as np

from gridlex.importers.example.fleet import Resource
from gridlex.importers.example.network import typical_load
from gridlex.importers.histories import Values
from gridlex.tables.calendar import MARKET_TIME, hour_starts

# Shares of the peak by clock hour. Rooftop solar holds midday demand down, and the peak comes near sunset.
DEMAND_SHAPE = {0: 0.68, 4: 0.58, 8: 0.68, 12: 0.68, 15: 0.80, 18: 0.98, 19.5: 1.0, 21: 0.93, 24: 0.68}
WIND_SHAPE: dict[float, float] = {0: 0.55, 6: 0.40, 12: 0.20, 17: 0.30, 21: 0.45, 24: 0.55}
# Shares of the demand forecast. Buyers take more than they need while energy is cheap, and less at the peak.
BID_IN_SHAPE: dict[float, float] = {0: 0.995, 6: 1.0, 12: 1.015, 16: 1.0, 19.5: 0.98, 24: 0.995}
LONGEST_DAY = 172
HOTTEST_DAY = 205
SOLAR_NOON_UTC = 20


@dataclass(frozen=True)
class Day:
    """Each forecast is a mapping from the hour of the trade day to MW."""

    seed: int
    trade_date: date

    @cached_property
    def starts(self) -> dict[int, datetime]:
        return dict(enumerate(hour_starts(self.trade_date), 1))

    @cached_property
    def clock(self) -> dict[int, float]:
        """The local time in the middle of each hour, which parts from its number when the clocks change."""
        return {hour: start.astimezone(MARKET_TIME).hour + 0.5 for hour, start in self.starts.items()}

    def between(self, begins: int, ends: int) -> list[int]:
        """The hours that lie between two local times."""
        return [hour for hour, time in self.clock.items() if begins < time < ends]

    def luck(self, subject: str, spread: float) -> float:
        """A factor within `spread` of 1. Each subject has its own draw, so a new one changes no other."""
        return 1 + spread * (2 * self._draws(subject).random() - 1)

    def drift(self, subject: str, steps: int, memory: int) -> Values:
        """Normal noise of unit variance, whose correlation falls by a factor of e over `memory` steps."""
        weights = np.exp(-np.arange(4 * memory) / memory)
        # Unlike NumPy's newer generators, this one gives the same numbers in every release.
        shocks = np.random.RandomState(self._draws(subject).getrandbits(32)).randn(steps + len(weights) - 1)
        return np.convolve(shocks, weights / np.linalg.norm(weights), "valid")

    def demand(self, baa: str) -> dict[int, int]:
        season = 0.9 + 0.1 * self._nearness(HOTTEST_DAY)
        peak = typical_load(baa) * season * self.luck(f"heat in {baa}", 0.015)
        return {
            hour: round(peak * _along(DEMAND_SHAPE, time) * self.luck(f"{baa} {hour}", 0.005))
            for hour, time in self.clock.items()
        }

    def bid_in_demand(self, baa: str) -> dict[int, float]:
        return {hour: mw * _along(BID_IN_SHAPE, self.clock[hour]) for hour, mw in self.demand(baa).items()}

    def forecast(self, ver: Resource) -> dict[int, int]:
        shares = self._sun(ver.resource) if ver.resource_type == "solar" else self._wind(ver.resource)
        return {hour: round(ver.pmax * share) for hour, share in shares.items()}

    def _draws(self, subject: str) -> Random:
        return Random(f"{self.seed} {self.trade_date} {subject}")

    def _sun(self, site: str) -> dict[int, float]:
        summer = self._nearness(LONGEST_DAY)
        half_day = 6 + 1.2 * summer
        clearness = (0.84 + 0.11 * summer) * self.luck(f"haze at {site}", 0.03)
        from_noon = {
            hour: (start.hour + 0.5 - SOLAR_NOON_UTC + 12) % 24 - 12 for hour, start in self.starts.items()
        }
        # Panels that track the sun give a flatter top than a cosine.
        return {
            hour: clearness * min(1.3 * max(math.cos(math.pi / 2 * min(abs(away) / half_day, 1)), 0), 1)
            for hour, away in from_noon.items()
        }

    def _wind(self, site: str) -> dict[int, float]:
        strength = self.luck(f"wind at {site}", 0.15)
        return {
            hour: strength * _along(WIND_SHAPE, time) * self.luck(f"{site} {hour}", 0.06)
            for hour, time in self.clock.items()
        }

    def _nearness(self, day_of_year: int) -> float:
        """1 on that day of the year, and -1 half a year away."""
        return math.cos(2 * math.pi * (self.trade_date.timetuple().tm_yday - day_of_year) / 365)


def _along(shape: dict[float, float], time: float) -> float:
    return float(np.interp(time, list(shape), list(shape.values())))
