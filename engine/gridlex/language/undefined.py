"""The fault of an operation that has no result."""

import numpy as np

from gridlex.language.linear import Bools


class Undefined(Exception):
    """An operation has no result in some row."""

    def __init__(self, problem: str, rows: Bools) -> None:
        self.problem = problem
        self.row = int(np.argmax(rows))
