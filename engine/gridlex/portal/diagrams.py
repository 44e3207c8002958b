"""A one-line diagram of buses, branches and units, as SVG."""

from typing import Any

from gridlex.reports.access import View


def diagram_of(run: str | None, buses: View, branches: View, units: View) -> dict[str, Any]:
    raise NotImplementedError
