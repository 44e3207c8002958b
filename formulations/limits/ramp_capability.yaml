- derive: market_ramp_rate
  basis: practice
  says: No resource ramps up faster than its fastest rate, and one whose rate varies is held closer by its bands.
  for_each: resource
  value: default(max(ramp_bands[rate], over=segment), ramp_rate)

- derive: market_ramp_down_rate
  basis: practice
  says: The same holds on the way down.
  for_each: resource
  value: default(max(ramp_bands[rate], over=segment), ramp_down_rate)

- derive: move_minutes
  basis: practice
  says: A resource has one interval to move from each schedule to the next.
  for_each: resource
  value: interval_minutes

- parameter: ramp_share
  implements: [DAME-BRQ-04300]
  says: How much ramp each MW of an award keeps from the energy schedule.
  by: product
  value: 1
  minimum: 0

- parameter: start_stop_granularity_factor
  implements: [DAME-BRQ-04300]
  says: The ramp that each MW of imbalance reserve takes in a unit's first or last hour.
  value: 2
  minimum: 0

- derive: ramp_claims
  implements: [DAME-BRQ-04300]
  says: An imbalance reserve award must be deliverable in part of the hour, so it claims a multiple of its MW.
  for_each: capacity_offers
  let:
    of_service: min(interval_minutes / as_response_minutes, 1) if as_response_minutes < unlimited else 1
  columns:
    raises: raises
    most: {says: The largest award that the running resource could hold., value: "min(mw, pmax - pmin)"}
    running:
      says: The ramp that each MW claims on a resource that stays online.
      value: ramp_share * (interval_minutes / ir_ramp_minutes if family == "IR" else of_service)
    switching:
      says: The ramp that each MW claims in a unit's first or last hour.
      value: ramp_share * (start_stop_granularity_factor if family == "IR" else of_service)

- derive: above_minimum
  basis: practice
  says: A unit ramps between Pmin and its schedule, since it reaches Pmin by starting.
  for_each: [resource, hour]
  value: output - pmin * online
