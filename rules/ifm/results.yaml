- derive: ifm_schedules
  basis: practice
  says: Each resource's day-ahead commitment and energy schedule.
  for_each: [resource, hour]
  columns:
    resource_type: resource_type
    online: online > 0.5
    starts: starts > 0.5
    mw: energy
    energy: energy * interval_length
    lmp: resource_lmp
    pumped: pumped
    configuration: {value: "pick(configuration, over=in_configuration, where=in_configuration > 0.5)", optional: true}
    state_of_charge: {value: state_of_charge, optional: true}
    lower_envelope: {value: "state_of_charge - at(envelope_drift, direction='up')", optional: true}
    upper_envelope: {value: "state_of_charge + at(envelope_drift, direction='down')", optional: true}
    commitment_cost: commitment_cost

- derive: ifm_awards
  basis: practice
  says: The ancillary service and imbalance reserve awarded to each bid, and its price.
  for_each: capacity_offers
  columns:
    mw: award
    offline: offline_award > 0
    price: award_price

- derive: ifm_flows
  implements: [DAME-BRQ-04232, DAME-BRQ-04310]
  says: The flow, limit and shadow price of each critical limit in each scenario.
  for_each: critical_limits
  columns: {flow: flow, limit: limit, relaxed: relaxed, shadow_price: shadow_price}

- derive: ifm_shift_factors
  implements: [DAME-BRQ-04235]
  says: The shift factors of the limits that bind are kept with the run.
  for_each: shift_factor
  columns: {shift_factor: shift_factor}

- derive: ifm_market_value
  basis: practice
  says: What each resource's awards come to at IFM prices, with charges positive. This is not a settlement.
  for_each: resource
  let:
    for_energy: sum(injection * resource_lmp, over=hour) * interval_length
    for_capacity: sum(award * award_price, over=[product, hour]) * interval_length
  columns:
    sc: sc
    energy: -for_energy
    capacity: -for_capacity
    amount: -for_energy - for_capacity
