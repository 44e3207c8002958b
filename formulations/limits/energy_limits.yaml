- constraint: pumps_or_generates
  basis: practice
  says: Pumped storage does not pump and generate at once.
  for_each: [pumping_bids, pumps]
  holds: pumped <= pump_mw * (1 - on)

- derive: energy_drawn
  basis: practice
  says: A resource draws on its daily energy by its schedule, and pumping puts back only what is not lost.
  for_each: [daily_energy_limits, hour]
  value: energy + (1 - default(pumps[pump_efficiency], 1)) * pumped

- derive: deployable_reserve
  implements: [DAME-BRQ-04330, DAME-BRQ-05140]
  says: Imbalance reserve and reliability capacity count against limits on energy, as if they were deployed.
  for_each: [resource, direction, hour]
  where: exists(daily_energy_limits) or count(over=gas_burn_rates) > 0
  value: sum(award, over=product, where=family != "AS")

- constraint: daily_minimum_energy
  implements: [DAME-BRQ-04072, DAME-BRQ-04330, DAME-BRQ-05140]
  says: A resource delivers at least its daily minimum, and pumped storage does so with its downward reserve deployed.
  for_each: daily_energy_limits
  where: exists(minimum)
  let:
    withheld: at(deployable_reserve, direction="down") if exists(pumps) else 0
  holds: sum(energy_drawn - withheld, over=hour) * interval_length >= minimum

- constraint: daily_maximum_energy
  implements: [DAME-BRQ-04330, DAME-BRQ-05140]
  says: A resource's energy, with its upward reserve deployed, stays within its daily maximum.
  for_each: daily_energy_limits
  where: maximum < unlimited
  holds: sum(energy_drawn + at(deployable_reserve, direction="up"), over=hour) * interval_length <= maximum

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
