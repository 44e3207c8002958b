- table: charge_derates
  keys: [resource, hour]
  says: Outages that narrow what a store can hold at the end of an hour.
  columns:
    least: {says: The least that it must keep., unit: MWh, default: 0, minimum: 0}
    most: {says: The most that it can hold., unit: MWh, default: unlimited, minimum: 0}

- check: charge_derate_is_consistent
  basis: practice
  topic: master_file
  says: A charge derate belongs to a store with energy limits, and leaves it some range.
  for_each: charge_derates
  require: exists(storage_limits) and least <= most
  otherwise: stop
  message: "{resource}'s charge derate in hour {hour} needs a row in storage_limits, and a least no more than its most."

- derive: charge_range
  basis: practice
  says: An hour's limits on the energy in store are the registered ones, narrowed by any outage.
  for_each: [storage_limits, hour]
  let:
    top: clip(charge_derates[most], min_charge, max_charge)
  columns:
    lowest: clip(charge_derates[least], min_charge, top)
    highest: top

- variable: beyond_derate
  basis: practice
  says: How far a store stays outside a derate that it cannot reach in time. Its registered limits always hold.
  for_each: [storage_limits, charge_range, direction]
  let:
    lost: lowest - min_charge if direction == "up" else max_charge - highest
  where: lost > 0
  unit: MWh
  upper: lost
  default: 0

- derive: charge_margin
  implements: [DAME-BRQ-04331, DAME-BRQ-04332]
  says: A store can give what it holds above its minimum, and take what it lacks of its maximum.
  for_each: [charge_range, direction]
  value: (state_of_charge - lowest if direction == "up" else highest - state_of_charge) + beyond_derate

- constraint: charge_within_derate
  basis: practice
  says: The energy in store keeps to a derate, apart from what lies beyond it.
  for_each: beyond_derate
  holds: charge_margin >= 0

- constraint: charge_derate_is_kept
  basis: practice
  says: A store is outside a derate only at a penalty.
  for_each: beyond_derate
  holds: beyond_derate <= 0
  penalty: energy_limit_penalty * penalty_scale
