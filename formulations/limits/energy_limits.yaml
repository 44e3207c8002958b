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
  penalty: energy_limit_penalty * penalty_scale

- constraint: daily_maximum_energy
  implements: [DAME-BRQ-04330, DAME-BRQ-05140]
  says: A resource's energy, with its upward reserve deployed, stays within its daily maximum.
  for_each: daily_energy_limits
  where: maximum < unlimited
  holds: sum(energy_drawn + at(deployable_reserve, direction="up"), over=hour) * interval_length <= maximum
  penalty: energy_limit_penalty * penalty_scale
