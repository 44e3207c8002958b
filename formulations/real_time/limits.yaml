- derive: run_shut_down_reach
  basis: practice
  says: Every market brings a unit to within half a quarter hour's ramp of Pmin before it stops, as RTPD plans it.
  for_each: resource
  let:
    stops_from: default(max(lower, over=configurations, where=stoppable), pmin)
    halves: at(run_minutes, rt_market="RTPD") / interval_minutes
  value: default(shut_down_limit, stops_from + halves * at(half_interval_ramp, direction="down")) - pmin

- derive: run_ramp_penalty
  basis: practice
  says: What earlier runs decided can force a faster move than a resource has, so every ramp limit can give way.
  for_each: [operating_range, direction]
  value: ramp_penalty * penalty_scale

- derive: run_energy_limits
  basis: practice
  says: A run may use what is left of a daily maximum, less what the day-ahead plan needs after its horizon.
  for_each: daily_energy_limits
  let:
    gone: minutes_between(run_hour_start, run_start) / minutes_per_hour * at(day_ahead_plan[mw], hour=1)
    to_come: at(day_ahead_state[energy_to_come], interval_start=run_hour_start) - gone
    afterwards: to_come - sum(day_ahead_plan[mw], over=hour) * interval_length
    pumped_outside: >-
      at(day_ahead_state[pumped_all_day], interval_start=run_hour_start)
      - sum(planned_pumped, over=hour) * interval_length
    lost: (1 - default(pumps[pump_efficiency], 1)) * pumped_outside
  where: maximum < unlimited and role in ["internal", "intertie"]
  columns:
    minimum: {cases: [{when: false, then: minimum}], optional: true}
    maximum: max(maximum - run_opening[energy_so_far] - afterwards - lost, 0)

- derive: run_deployable_reserve
  basis: practice
  says: Flexible ramp draws on neither daily energy nor gas.
  for_each: [resource, direction, hour]
  where: exists(daily_energy_limits) or count(over=gas_burn_rates) > 0
  unit: MW
  value: 0

- parameter: rt_sustained_minutes
  implements: [FRPDY-BRQ087]
  says: For how long a store must be able to sustain each ancillary service in real time.
  by: product
  unit: min
  value: {RU: 30, SR: 30, NR: 30, RD: 15}
  minimum: 0

- derive: run_storage_coverage
  implements: [FRPDY-BRQ087]
  says: It must sustain flexible ramp for one interval.
  for_each: product
  value: default(rt_sustained_minutes / interval_minutes, 1)

- derive: run_averages_intervals
  basis: practice
  says: A store answers for each interval's own awards.
  value: false
