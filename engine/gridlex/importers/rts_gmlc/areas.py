"""RTS-GMLC's areas, network and load."""

from collections import defaultdict

from gridlex.errors import InputError
from gridlex.importers.drafts import Draft
from gridlex.importers.rts_gmlc.series import Days
from gridlex.importers.rts_gmlc.source import Record, System

BID_IN_FLATTENING = 0.1
"""An assumption: the source has only a forecast, and RUC has nothing to do if buyers bid just that."""


def add_areas(draft: Draft, system: System, day: Days) -> None:
    draft.note("Areas are BAAs that trade up to their ties' continuous ratings. Sub-areas are surplus zones.")
    draft.note("The loss of each branch is a contingency, after which the short-term (STE) ratings apply.")
    draft.note(
        "Each area's load is self-scheduled, and spread over its buses in proportion to their MW Load."
    )
    draft.note(
        f"Bid-in demand lies {BID_IN_FLATTENING:.0%} of the way from each hour's forecast to the day's mean."
    )
    for area in system.areas:
        draft.add("baas", baa=baa_name(area))
    _add_buses(draft, system)
    _add_branches(draft, system)
    for area in system.areas:
        forecast = day.load(area)
        bid_in = (forecast + BID_IN_FLATTENING * (forecast.mean() - forecast)).round(3)
        draft.self_scheduled(f"LOAD_{area}", "load", bid_in, baa=baa_name(area), sc=sc_name(area, "Load"))
    for line in system.dc_lines:
        _add_dc_line(draft, system, line)


def baa_name(area: int) -> str:
    return f"AREA_{area}"


def sc_name(area: int, fuel: str) -> str:
    return f"SC_{area}_{fuel.upper()}"


def _add_buses(draft: Draft, system: System) -> None:
    zones: dict[str, str] = {}
    for number, bus in system.buses.items():
        baa, zone = baa_name(bus["Area"]), f"ZONE_{bus['Sub Area']}"
        if zones.setdefault(zone, baa) != baa:
            raise InputError(f"{bus.where}, Sub Area: {bus['Sub Area']} is part of another area too.")
        draft.add("nodes", node=str(number), baa=baa, zone=zone, typical_load=bus["MW Load"])
    for zone, baa in zones.items():
        draft.add("zones", zone=zone, baa=baa)


def _add_branches(draft: Draft, system: System) -> None:
    draft.note("The network is lossless. Its resistances are kept: set lossless to false to use them.")
    draft.parameters["lossless"] = True
    ties: dict[tuple[int, int], float] = defaultdict(float)
    for branch in system.branches:
        name = branch["UID"]
        draft.add(
            "branches",
            branch=name,
            from_node=str(branch["From Bus"]),
            to_node=str(branch["To Bus"]),
            resistance=branch["R"],
            reactance=branch["X"],
            tap=branch["Tr Ratio"] or 1.0,
            normal_rating=branch["Cont Rating"],
            emergency_rating=branch["STE Rating"],
        )
        draft.add("contingencies", contingency=f"LOSS_{name}")
        draft.add("contingency_branches", contingency=f"LOSS_{name}", branch=name)
        first, second = sorted(system.area_of(branch[end]) for end in ("From Bus", "To Bus"))
        if first != second:
            ties[first, second] += branch["Cont Rating"]
    for (first, second), limit in sorted(ties.items()):
        draft.add(
            "transfer_paths",
            path=f"PATH_{first}_{second}",
            from_baa=baa_name(first),
            to_baa=baa_name(second),
            transfer_limit=limit,
        )


def _add_dc_line(draft: Draft, system: System, line: Record) -> None:
    draft.note("A DC line holds its set-point, as a wheel of a self-scheduled export and import.")
    name = line["UID"]
    # RUC may curtail an export that is not wheeled, which would leave the import without a source.
    draft.add("wheels", wheel=name, import_leg=f"{name}_TO", export_leg=f"{name}_FROM")
    for end, resource_type in (("From", "export_hourly"), ("To", "import_hourly")):
        bus = line[f"{end} Bus"]
        sc = sc_name(system.area_of(bus), "DC")
        draft.self_scheduled(f"{name}_{end.upper()}", resource_type, line["MW Load"], node=str(bus), sc=sc)
