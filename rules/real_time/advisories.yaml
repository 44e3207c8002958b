# Each run overwrites what earlier ones advised in the other rt_ tables. These keep the advice that is published.

- dimension: market_start
  says: The start of a real-time run's first interval, by which the run is known.
  type: time

- table: rt_run_demand
  keys: [rt_market, baa, interval_start, market_start]
  says: The demand that each RTPD and RTD run was to meet, in every interval of its horizon.
  columns:
    forecast: {says: The demand forecast., unit: MW}
    conformance: {says: What operators added to that., unit: MW, default: 0}

- table: rt_surplus_curves
  keys: [rt_market, zone, direction, interval_start, step]
  says: What it cost a surplus zone to go without flexible ramp, in each RTPD and RTD run's first advisory interval.
  columns:
    from_mw: {says: The surplus at which the step begins., unit: MW}
    to_mw: {says: The surplus at which it ends., unit: MW}
    price: {says: The cost of each MW in it., unit: $/MWh}
