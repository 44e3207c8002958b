- derive: energy_outside_run
  basis: practice
  says: Outside a run, a resource draws the energy used so far and what the day-ahead plan needs beyond the horizon.
  for_each: resource in day_ahead_plan
  let:
    gone: minutes_between(run_hour_start, run_start) / minutes_per_hour * at(day_ahead_plan[mw], hour=1)
    to_come: at(day_ahead_state[energy_to_come], interval_start=run_hour_start) - gone
    afterwards: to_come - sum(day_ahead_plan[mw], over=hour) * interval_length
    pumped_outside: >-
      at(day_ahead_state[pumped_all_day], interval_start=run_hour_start)
      - sum(day_ahead_plan[pumped], over=hour) * interval_length
  value: run_opening[energy_so_far] + afterwards + (1 - default(pumps[pump_efficiency], 1)) * pumped_outside

- derive: run_energy_limits
  implements: [FRPDY-BRQ087]
  says: >-
    A run has what is left of a daily maximum, and of pumped storage's daily minimum, but neither asks more of it than
    the day-ahead plan does.
  for_each: daily_energy_limits
  let:
    refilled: default(pumps[pump_efficiency] * planned_pumped, 0)
    planned: sum(day_ahead_plan[mw] + day_ahead_plan[pumped] - refilled, over=hour) * interval_length
  where: role in ["internal", "intertie"] and (maximum < unlimited or exists(pumps))
  columns:
    minimum: {cases: [{when: exists(pumps), then: "min(minimum - energy_outside_run, planned)"}], optional: true}
    maximum: max(maximum - energy_outside_run, min(planned, 0))

- derive: run_deployable_reserve
  basis: practice
  says: Flexible ramp draws on neither daily energy nor gas.
  for_each: [resource, direction, hour]
  where: exists(daily_energy_limits) or count(over=gas_burn_rates) > 0
  unit: MW
  value: 0

- derive: run_reserve_burns_gas
  basis: practice
  says: Flexible ramp bears none of the price of a gas limit.
  value: false

- derive: use_outside_run
  basis: practice
  says: >-
    Outside a run, a use-limited unit has the starts and hours of RTD so far, those of its plan before RTD began, and
    those that the IFM needs beyond the horizon.
  for_each: resource in day_ahead_use
  let:
    first_run: min(interval_start, over=real_time_runs)
    run_end: add_minutes(run_start, count(over=hour) * interval_minutes)
    dispatch_hours: at(run_minutes, rt_market="RTD") / minutes_per_hour
    ran: rt_market == "RTD" and interval_start < run_start and rt_schedules[online]
  columns:
    starts: >-
      at(day_ahead_use[starts_so_far], interval_start=first_run)
      + count(over=rt_schedules, where=ran and hours_in_state <= dispatch_hours)
      + default(at(day_ahead_use[starts_to_come], interval_start=run_end), 0)
    hours: >-
      at(day_ahead_use[hours_so_far], interval_start=first_run) + count(over=rt_schedules, where=ran) * dispatch_hours
      + default(at(day_ahead_use[hours_to_come], interval_start=run_end), 0)

- derive: run_use_limits
  basis: practice
  says: A market that commits such a unit has the starts and hours that are left, and any other follows its plan.
  for_each: [use_limits, use_outside_run]
  let:
    starts_left: max(most_starts - use_outside_run[starts], 0)
    hours_left: max(most_hours - use_outside_run[hours], 0)
  columns:
    most_starts: starts_left if run_commits else unlimited
    most_hours: hours_left if run_commits else unlimited
    is_used_up: starts_left < 1 or hours_left < interval_length

- constraint: used_up_unit_holds_no_offline_ramp
  basis: practice
  says: A unit that is off holds FRU only while it has a start and some time left to deliver it.
  for_each: [run_use_limits, offline_reach]
  where: is_used_up and product == "IRU"
  holds: offline_award <= 0

- derive: run_use_limit_penalty
  basis: practice
  says: What earlier runs decided can force a unit past its use limits, so each can be relaxed.
  for_each: use_limits
  value: commitment_penalty * penalty_scale
