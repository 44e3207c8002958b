- dimension: gas_nomogram
  says: A gas supply that several units share.

- table: gas_burn_rates
  keys: [gas_nomogram, resource]
  says: The units on each gas supply.
  columns:
    burn_rate: {says: The gas that each MWh takes., unit: MMBtu/MWh, minimum: 0}

- table: gas_limits
  keys: [gas_nomogram, hour]
  says: The most gas that can be burnt from each supply.
  columns:
    limit: {says: The rate of burn., unit: MMBtu/h, minimum: 0}

- parameter: gas_penalty
  basis: practice
  says: What it costs to exceed a gas limit.
  unit: $/MMBtu
  value: 500

- constraint: gas_burn
  implements: [DAME-BRQ-04330, DAME-BRQ-05140]
  says: The gas for energy and upward reserve, less that saved by RCD, stays within the limit.
  for_each: gas_limits
  let:
    burning_for: energy + at(deployable_reserve, direction="up") - at(award, product="RCD")
  holds: sum(burn_rate * burning_for, over=gas_burn_rates) <= limit
  penalty: gas_penalty * penalty_hours
  shadow_price: gas_price

- derive: gas_congestion
  implements: [DAME-BRQ-04350, DAME-BRQ-04370]
  says: A binding gas limit lowers the price of each of its units by the worth of the gas that a MWh takes.
  for_each: [resource in gas_burn_rates, hour]
  value: sum(burn_rate * default(gas_price, 0), over=gas_burn_rates) / interval_length
  default: 0
