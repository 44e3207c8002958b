"""Hashes of plain data, and of the engine itself."""

import hashlib
import json
from functools import cache
from importlib.metadata import version
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
LIBRARIES = ("gridlex", "highspy", "numpy", "pandas", "pypower", "pyscipopt", "scipy")


def digest(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, default=str).encode()).hexdigest()


@cache
def engine_hash() -> str:
    """It covers the source too, since a checkout changes while its version stays."""
    code = {path.relative_to(PACKAGE).as_posix(): path for path in PACKAGE.rglob("*.py")}
    texts = [(name, path.read_text(encoding="utf-8")) for name, path in sorted(code.items())]
    return digest([version(name) for name in LIBRARIES], texts)
