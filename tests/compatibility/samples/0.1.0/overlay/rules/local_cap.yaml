- format: 1

- table: baas
  defines: baa
  columns:
    my_is_capped: {says: Whether the local cap applies there., default: true}

- parameter: my_local_cap
  implements: [PLAN-101]
  says: The highest price of an energy bid in a capped BAA.
  unit: $/MWh
  values: {2026-01-01: 40, 2027-01-01: 45}

- check: my_bid_within_local_cap
  implements: [PLAN-101]
  says: An energy bid is brought down to the local cap.
  for_each: energy_bids
  where: default(my_is_capped, false)
  require: price <= my_local_cap
  otherwise: correct
  set: {price: my_local_cap}
  message: "{resource} is lowered from {price} $/MWh in hour {hour}."

- parameter: ir_bid_cap
  value: 35

- remove: [rcu_bid_left_as_submitted]
