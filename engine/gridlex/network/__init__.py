"""The lossless DC network: flows, shift factors and contingency screening."""

from gridlex.network.contingencies import Contingencies
from gridlex.network.grid import Grid
from gridlex.network.screening import Loadings

__all__ = ["Contingencies", "Grid", "Loadings"]
