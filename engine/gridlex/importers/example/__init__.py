"""The bundled example: an invented system of three BAAs, on a day drawn from a seed."""

from datetime import date

from gridlex.cases import Case
from gridlex.importers.example.bids import bid_tables
from gridlex.importers.example.fleet import fleet_tables
from gridlex.importers.example.history import DAY_AHEAD_DAYS, REAL_TIME_DAYS, history_tables
from gridlex.importers.example.limits import limit_tables
from gridlex.importers.example.network import network_tables
from gridlex.importers.example.reserves import reserve_tables
from gridlex.importers.example.weather import Day
from gridlex.importers.histories import rolling_sample

SEED = 1
TRADE_DATE = date(2026, 7, 15)
REAL_TIME_HOUR = 19


def example_case(seed: int = SEED, trade_date: date = TRADE_DATE) -> Case:
    """The seed sets the weather, the forecast errors and the bid prices. The system is always the same."""
    day = Day(seed, trade_date)
    system = network_tables() | fleet_tables() | limit_tables()
    tables = system | bid_tables(day) | reserve_tables(day) | history_tables(day)
    notes = [
        f"Gridlex's own example, from seed {seed}. Every bus, resource, company and price is invented.",
        "CISO borrows only its name. FJORD to its north has hydro, and MESA to its east has sun and gas.",
        f"Imbalance reserve is fitted on {DAY_AHEAD_DAYS} days of invented errors, "
        f"and flexible ramp on {REAL_TIME_DAYS}.",
        "Three bids are faulty on purpose: one is rejected, one corrected and one inserted.",
        "One unit bids its last segment far above cost at the evening peak, when it has market power.",
        f"The real-time market runs in hour {REAL_TIME_HOUR} only, unless --hours says otherwise.",
    ]
    hours = {"real_time_first_hour": REAL_TIME_HOUR, "real_time_last_hour": REAL_TIME_HOUR}
    return Case(trade_date, tables, rolling_sample(DAY_AHEAD_DAYS, REAL_TIME_DAYS) | hours, notes=notes)
