"""The refusal of anything that a later release stored in a way that this one does not know."""

import re

from gridlex.errors import InputError


def check_format(found: object, newest: int, file: str) -> None:
    """Ask before reading anything else of the file, which may no longer mean what it did."""
    if re.fullmatch(r"[0-9]{1,9}(\.[0-9]+)?", str(found)) and float(str(found)) > newest:
        raise InputError(
            f"{file} is in format {found}, and this Gridlex reads up to {newest}. Upgrade Gridlex."
        )
