# A resource's own data can contradict its limits, as when a derate comes faster than it can ramp. The limit then
# gives way with a finding. Wherever the data cannot force that, the limit stays hard.

- parameter: ramp_penalty
  basis: practice
  says: What it costs to move a resource faster than it can ramp.
  unit: $/MW
  value: 50000
  minimum: 0

- parameter: commitment_penalty
  basis: practice
  says: What it costs to break a use limit, a minimum time or a plant's registered moves, by one start, hour or move.
  unit: $
  value: 1000000
  minimum: 0

- parameter: energy_limit_penalty
  basis: practice
  says: What it costs to miss a limit on daily or stored energy, which is more than cutting any self-schedule.
  unit: $/MWh
  value: 5000
  minimum: 0

- derive: loses_a_configuration
  basis: practice
  says: A derate, an outage or a short bid can put some of a plant's configurations out of reach.
  for_each: [resource in configurations, hour]
  value: not available or any(lower > operating_range[uel], over=configurations)
  default: false

- derive: forced_ramp_penalty
  basis: practice
  says: A ramp limit can give way only where the top of the range drops, or storage or a wheel cannot keep its initial MW.
  for_each: [operating_range, direction]
  let:
    pushed_down: direction == "down" and (uel < prev(uel, uel) or loses_a_configuration)
    may_not_last: (stores_energy or is_wheeled) and exists(initial_mw)
  value: ramp_penalty * penalty_scale if pushed_down or may_not_last else unlimited
