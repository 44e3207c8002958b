"""Small random days for every stage, on which suppliers take the prices that one large unit sets."""

from collections import defaultdict
from dataclasses import dataclass, replace
from datetime import timedelta
from functools import cache
from itertools import pairwise, product
from random import Random

import pandas as pd
from hypothesis import strategies as st

import gridlex
from gridlex.rulebook.rules import Table
from gridlex.rulebook.stages import Stage
from gridlex.runs.run import workspace_of
from gridlex.tables.calendar import hour_starts
from random_markets import TRADE_DATE, for_markets

HOURS = range(1, 4)
STARTS = hour_starts(TRADE_DATE)
KINDS = (*["unit"] * 6, *["plant", "storage"] * 2, "wind", "imports")
DEMAND = 4000


@dataclass(frozen=True)
class Day:
    """Each supplier has a random bid, and forces its output by some random actions of its own."""

    seed: int
    from_base: bool = False
    """Whether the BAA is only in the WEIM, where base schedules stand in for day-ahead ones."""
    lumpy: bool = False
    """Whether real-time prices and bids jump and capacity is bid, so that the market does cause losses."""

    def case(self) -> gridlex.Case:
        draft = _Draft(self)
        draft.system()
        draft.free_unit()
        for number, kind in enumerate(KINDS, 1):
            getattr(draft, kind)(f"{kind.upper()}{number}")
        tables = {name: pd.DataFrame(rows) for name, rows in draft.rows.items()}
        return gridlex.Case(TRADE_DATE, tables, {}, len(HOURS))


def for_days(count: int, **fixed: bool):
    """Gives a test its `market`, and every test with the same arguments the same ones."""
    others = {name: st.just(value) for name, value in fixed.items()}
    return for_markets(count, st.builds(Day, st.integers(0, 10**6), **others))


@cache
def settled(day: Day) -> gridlex.Run:
    return settle(day.case())


def settle(case: gridlex.Case) -> gridlex.Run:
    return gridlex.run(case, through="settlements", gap=0)


def with_results(day: Day) -> gridlex.Case:
    """The day's case with all that its markets decided, to be settled without clearing them again."""
    case, solved = day.case(), workspace_of(settled(day))
    book = solved.program.book
    names = [table.name for table in book.of_kind(Table) if table.rest_from]
    names += [name for stage in book.of_kind(Stage) if stage.rolls for name in stage.rolls.fills]
    results = {name: worked_out(settled(day), name) for name in names}
    offered = {"rt_energy_bids": "final_rt_bids", "rt_self_schedules": "rt_clean_self_schedules"}
    results |= {name: worked_out(settled(day), source) for name, source in offered.items()}
    results["rt_self_schedules"] = results["rt_self_schedules"][["resource", "hour", "mw"]]
    return replace(case, tables=case.tables | results, parameters={"clear_markets": False})


def worked_out(run: gridlex.Run, name: str) -> pd.DataFrame:
    """Any table or derive, published or not."""
    solved = workspace_of(run)
    return solved.decoded(solved.value(name), solved.program.shape(name), defaults=False)


def with_rows(case: gridlex.Case, **rows: list[dict]) -> gridlex.Case:
    added = {name: pd.concat([case.tables.get(name), pd.DataFrame(each)]) for name, each in rows.items()}
    return replace(case, tables=case.tables | added)


def money(run: gridlex.Run) -> pd.Series:
    """What each resource's coordinator, and each account, pays of each charge in each hour."""
    lines = run["statement_lines"].fillna({"hour": 0})
    totals = lines.groupby(["party", "charge", "hour"])["amount"].sum().round(2)
    return totals[totals != 0]


def instant(hour: int, minutes: int = 0):
    return STARTS[hour - 1] + timedelta(minutes=minutes)


class _Draft:
    def __init__(self, day: Day) -> None:
        self.day, self.random, self.rows = day, Random(day.seed), defaultdict(list)
        self.baa = "WEIM" if day.from_base else "CISO"

    def add(self, table, **row):
        self.rows[table].append(row)

    def number(self, low, high):
        return round(self.random.uniform(low, high), 2)

    def chance(self, share):
        return self.random.random() < share

    def some_hours(self):
        """In most draws none, so that an action is also seen without the others."""
        return self.random.sample(HOURS, self.random.choice([0, 0, 0, 1, 1, 2]))

    def price(self):
        """Near the market's price, or anywhere between the floor and the cap."""
        return self.number(*self.random.choice([(20, 60), (20, 60), (-150, 0), (200, 990)]))

    def system(self):
        self.add("baas", baa=self.baa, edam_flag=not self.day.from_base)
        self.add("zones", zone="Z", baa=self.baa)
        self.add("nodes", node="N", baa=self.baa, zone="Z", typical_load=1)
        self.resource("LARGE", "generator", pmax=2 * DEMAND, must_run=True)
        self.resource("TOWN", "load", pmax=2 * DEMAND)
        in_real_time = self.number(25, 55)
        for hour in HOURS:
            if self.day.lumpy:
                in_real_time = self.number(-20, 150)
            self.curve("energy_bids", "LARGE", hour, [2 * DEMAND], self.number(25, 55))
            self.curve("rt_energy_bids", "LARGE", hour, [2 * DEMAND], in_real_time)
            self.add("self_schedules", resource="TOWN", hour=hour, mw=DEMAND)
            for market in ("DAM", "RTPD"):
                self.forecast(market, "demand", instant(hour), DEMAND + self.number(-200, 200))
            for direction in ("up", "down"):
                self.add("ir_requirements", baa=self.baa, direction=direction, hour=hour, mw=600)
        self.capacity("LARGE", 900, 30)

    def free_unit(self):
        """Nothing of its own holds it, but once the market starts it, it runs for the rest of the day."""
        times = {"start_up_minutes": 10, "min_up_hours": len(HOURS)}
        self.resource(
            "FREE", "generator", pmin=60, pmax=100, minimum_load_cost=self.number(2500, 3500), **times
        )
        self.add("start_up_costs", resource="FREE", tier=1, cost=self.number(100, 900))
        for hour in HOURS:
            price = self.number(20, 60)
            self.curve("energy_bids", "FREE", hour, [100], price, 60)
            self.curve("rt_energy_bids", "FREE", hour, [100], price if self.day.lumpy else 40, 60)

    def capacity(self, name, mw, dearest):
        for each, hour in product(("IRU", "IRD", "RCU", "RCD"), HOURS):
            offer = {"mw": mw, "price": self.number(dearest / 2, dearest)}
            self.add("capacity_bids", resource=name, product=each, hour=hour, **offer)

    def unit(self, name, **fixed):
        pmin, width = self.random.choice([0, 20, 50]), self.random.randint(60, 200)
        online = self.chance(0.5)
        fields = {
            "pmin": pmin,
            "pmax": pmin + width,
            "ramp_rate": self.random.choice([self.number(0.5, 3), 100]),
            "ramp_down_rate": self.random.choice([self.number(0.5, 3), 100]),
            "start_up_minutes": self.random.choice([10, 10, 400]),
            "min_up_hours": self.random.choice([0, 1, 2, 3]),
            "min_down_hours": self.random.choice([0, 1, 2]),
            "minimum_load_cost": round(max(pmin, 5) * abs(self.price()), 2),
            "must_run": online and self.chance(0.2),
            "initially_online": online,
            "initial_hours": self.random.randint(1, 3),
            "initial_mw": pmin + self.random.choice([0, self.random.randint(0, width)]) if online else 0,
        } | fixed
        self.resource(name, "generator", **fields)
        self.add("start_up_costs", resource=name, tier=1, cost=self.random.choice([0, 300, 5000]))
        self.offer(name, fields["pmin"], fields["pmax"])
        self.derate(name, fields["pmin"], fields["pmax"])
        if self.chance(0.15):
            self.add("daily_energy_limits", resource=name, minimum=self.number(1, fields["pmax"]))
        elif self.chance(0.15):
            self.add("daily_energy_limits", resource=name, maximum=self.number(1, 2) * fields["pmax"])

    def plant(self, name):
        """A multi-stage generator, with a gap between its two upper configurations."""
        ranges = {"ONE": (30, 80), "TWO": (80, 130), "THREE": (160, 220)}
        begins_in = self.random.choice([None, *ranges])
        state = {"initially_online": bool(begins_in), "initial_mw": ranges[begins_in][0] if begins_in else 0}
        self.unit(name, pmin=30, pmax=220, must_run=False, **state)
        for place, (each, (lower, upper)) in enumerate(ranges.items()):
            terms = {"added_cost": place * self.number(0, 400), "least_hours_in": self.random.choice([0, 2])}
            ends = {"lower": lower, "upper": upper, "initial": each == begins_in}
            self.add("configurations", resource=name, configuration=each, **ends, **terms)
        for pair in pairwise(ranges):
            for start, end in (pair, pair[::-1]):
                move = {"from_configuration": start, "configuration": end, "cost": self.number(0, 500)}
                self.add("transitions", resource=name, **move)

    def storage(self, name):
        self.resource(name, "storage", pmin=-50, pmax=50, ramp_rate=self.random.choice([1, 100]))
        charges = {"initial_charge": self.number(0, 100), "final_charge": self.random.choice([0, 60])}
        efficiency = self.random.choice([0.85, 1])
        self.add("storage_limits", resource=name, max_charge=100, efficiency=efficiency, **charges)
        self.offer(name, -50, 50)
        self.derate(name, 0, 50)
        for hour in self.some_hours():
            self.add("charge_derates", resource=name, hour=hour, least=self.number(0, 40), most=70)

    def wind(self, name):
        self.resource(name, "wind", pmax=150, ramp_rate=self.random.choice([2, 100]))
        self.offer(name, 0, 150)
        for hour in HOURS:
            self.add("ver_forecasts", resource=name, hour=hour, mw=self.number(10, 150))
            for minutes in range(0, 60, 15):
                self.forecast("RTPD", "wind", instant(hour, minutes), self.number(0, 150))
            self.forecast("RTD", "wind", instant(hour, self.random.randrange(0, 60, 5)), self.number(0, 150))

    def imports(self, name):
        self.resource(name, "import_15min", pmax=100, ramp_rate=self.random.choice([1, 100]))
        self.offer(name, 0, 100)
        self.derate(name, 0, 100)

    def offer(self, name, least, most):
        """Bids for the whole range in both markets, with self-schedules and base schedules under some."""
        tops, in_real_time = [(least + most) / 2, most], self.price()
        for hour in HOURS:
            self.curve("energy_bids", name, hour, tops, self.price(), least)
            price = self.price() if self.day.lumpy else in_real_time
            self.curve("rt_energy_bids", name, hour, tops, price, least)
        if self.day.lumpy:
            self.capacity(name, most - least, 20)
        tables = ["self_schedules", "rt_self_schedules", *["base_schedules"] * self.day.from_base]
        for table in tables:
            for hour in self.some_hours():
                self.add(table, resource=name, hour=hour, mw=self.number(least, most))

    def derate(self, name, least, most):
        for hour in self.some_hours():
            table, column = self.random.choice(
                [("operating_limits", "upper"), ("rt_derates", "upper"), ("rt_derates", "lower")]
            )
            self.add(table, resource=name, hour=hour, **{column: self.number(least, most)})
        if self.chance(0.4):
            start = instant(self.random.choice(HOURS), self.random.choice([0, 20, 45]))
            span = {"start": start, "end": start + timedelta(minutes=self.random.choice([15, 40, 70]))}
            lost = self.random.choice([most, self.number(0, most)])
            self.add(
                "outages", resource=name, outage="TRIP", outage_type="FORCED", curtailment_mw=lost, **span
            )

    def resource(self, name, resource_type, **fields):
        self.add("resources", resource=name, resource_type=resource_type, node="N", **fields)

    def curve(self, table, name, hour, tops, price, begins=0):
        for segment, (low, high) in enumerate(pairwise([begins, *tops]), 1):
            piece = {"from_mw": low, "to_mw": high, "price": round(price + 3.171 * segment, 3)}
            self.add(table, resource=name, hour=hour, segment=segment, **piece)

    def forecast(self, market, kind, start, mw):
        self.add("forecasts", market=market, baa=self.baa, kind=kind, interval_start=start, mw=mw)
