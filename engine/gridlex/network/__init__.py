"""The network: DC flows, shift factors, contingency screening, and losses from an AC power flow."""

from gridlex.network.contingencies import Contingencies
from gridlex.network.grid import Grid
from gridlex.network.screening import Loadings
from gridlex.network.trips import Trips

__all__ = ["Contingencies", "Grid", "Loadings", "Trips"]
