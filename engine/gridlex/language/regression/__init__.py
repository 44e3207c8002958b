"""Polynomial quantile regression, exact and for many groups at once."""

from .fitting import fit_quantiles

__all__ = ["fit_quantiles"]
