"""One group's fit as a linear programme, for the rare group whose simplex fit is in doubt."""

import numpy as np

from .batches import Floats
from .polynomials import expand


def solve(x: Floats, y: Floats, tau: float, degree: int) -> Floats:
    """Solve the dual, which has one constraint a coefficient, with x and y scaled to suit the solver."""
    from scipy.optimize import linprog  # It is slow to import, and most runs never get here.

    centre, reach = (x.max() + x.min()) / 2, x.max() - x.min()
    scale = np.abs(y).mean() or 1.0
    powers = np.vander((x - centre) / reach, degree + 1, increasing=True)
    result = linprog(
        -y / scale,
        A_eq=powers.T,
        b_eq=np.zeros(degree + 1),
        bounds=(tau - 1, tau),
        options={"primal_feasibility_tolerance": 1e-9, "dual_feasibility_tolerance": 1e-9},
    )
    if not result.success:
        raise ArithmeticError(f"The quantile fit of {len(x)} rows at {tau} failed: {result.message}")
    factors = -scale * np.asarray(result["eqlin"]["marginals"]) / reach ** np.arange(degree + 1)
    return expand(factors[None], np.full((1, degree), centre)).ravel()
