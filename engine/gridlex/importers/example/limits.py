"""What else binds the example's resources: plant stages, water, gas, and room on the interties."""

import pandas as pd

from gridlex.importers.example import fleet
from gridlex.importers.example.network import bus

STAGED_PLANT = "BUTTE_CC"
BANDED_UNIT = "SOUND_CC"
DAMMED_UNIT = "FOOTHILL_HYDRO"


def limit_tables() -> dict[str, pd.DataFrame]:
    return _plant_tables() | _energy_tables() | _intertie_tables() | {"lse_ra_showings": _showings()}


def _showings() -> pd.DataFrame:
    return _table(
        "resource lse generic_mw",
        ("HARBOR_CC", "SEAWALL", 400),
        ("HARBOR_CC", "GOLDLEAF", 200),
        ("BASIN_PEAKER", "GOLDLEAF", 300),
    )


def _plant_tables() -> dict[str, pd.DataFrame]:
    return {
        "configurations": _table(
            "resource configuration lower upper added_cost initial",
            (STAGED_PLANT, "ONE_TURBINE", 400, 600, 0, False),
            (STAGED_PLANT, "TWO_TURBINES", 600, 1000, 300, True),
        ),
        "transitions": _table(
            "resource from_configuration configuration cost",
            (STAGED_PLANT, "ONE_TURBINE", "TWO_TURBINES", 1500),
            (STAGED_PLANT, "TWO_TURBINES", "ONE_TURBINE", 0),
        ),
        # Its duct burners are slow.
        "ramp_segments": _table(
            "resource segment to_mw rate", (BANDED_UNIT, 1, 340, 8), (BANDED_UNIT, 2, 400, 4)
        ),
        "use_limits": _table("resource most_starts most_hours", (fleet.DEMAND_RESPONSE.resource, 1, 2)),
    }


def _energy_tables() -> dict[str, pd.DataFrame]:
    store = fleet.PUMPED_STORAGE.resource
    southern = [
        unit for unit in fleet.UNITS if unit.design in fleet.GAS_FIRED and bus(unit.node).zone == "CISO_SOUTH"
    ]
    return {
        "pumps": _table("resource pump_mw pump_efficiency", (store, 200, 0.78)),
        "daily_energy_limits": _table("resource maximum", (DAMMED_UNIT, 6000), (store, 300)),
        "gas_burn_rates": _table(
            "gas_nomogram resource burn_rate",
            *(("SOUTHERN_GAS", unit.resource, fleet.heat_rate(unit.cost)) for unit in southern),
        ),
        "gas_limits": _table("gas_nomogram limit", ("SOUTHERN_GAS", 7500)),
    }


def _intertie_tables() -> dict[str, pd.DataFrame]:
    points = {each.tie: each.node for each in fleet.ON_TIES}
    return {
        "interties": _table("tie scheduling_point", *points.items()),
        "limited_ties": _table("tie_limit tie", ("NORTH_ITC", "NORTH_TIE"), ("SOUTH_ISL", "SOUTH_TIE")),
        "scheduling_limits": _table(
            "tie_limit tie_direction mw", ("NORTH_ITC", "import", 320), ("SOUTH_ISL", "export", 200)
        ),
        "wheels": _table(
            "wheel import_leg export_leg",
            ("NORTH_TO_SOUTH", fleet.WHEEL_IN.resource, fleet.WHEEL_OUT.resource),
        ),
    }


def _table(columns: str, *rows: tuple[object, ...]) -> pd.DataFrame:
    return pd.DataFrame(rows, columns=columns.split())
