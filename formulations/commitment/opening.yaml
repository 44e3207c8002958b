- derive: opening
  basis: practice
  says: A day-ahead market begins from the state that the case gives.
  for_each: resource
  columns:
    online: initially_online or (always_online and count(over=configurations) == 0)
    hours: {says: How long it has been on or off., value: initial_hours}
    mw: {value: initial_mw, optional: true}
    charge: {value: "storage_limits[initial_charge]", optional: true}

- derive: opening_configurations
  basis: practice
  says: So does each configuration of a multi-stage generator.
  for_each: configurations
  columns:
    is_in: initial
    hours: {says: How long the plant has been in or out of it., value: hours_so_far}

- derive: idles_for_nothing
  basis: practice
  says: Nothing is gained by stopping a unit that can stand at zero MW at no cost, and that nothing else holds back.
  for_each: available
  let:
    is_free: pmin == 0 and minimum_load_cost == 0 and cold_start_cost == 0
    is_plain: not exists(use_limits) and count(over=configurations) == 0
    may_stay_on: available and not exists(pumping_bids)
    keeps_its_times: max(min_up_hours, min_down_hours) <= interval_length or all(may_stay_on, over=hour)
  value: is_free and is_plain and may_stay_on and keeps_its_times

- derive: commitment_terms
  basis: practice
  says: A day-ahead market may start any unit, and runs the must-run ones and the long-start ones that idle for nothing.
  for_each: available
  columns:
    may_run: true
    # RUC cannot start a long-start unit, so a tie between on and off must not decide whether it sells RCU.
    is_held_on: (must_run and exists(economic_limits)) or (idles_for_nothing and start_up_minutes > rc_ramp_minutes)

- derive: minimum_time_penalty
  basis: practice
  says: Minimum times give way only for a must-run unit that has an outage.
  for_each: available
  value: commitment_penalty * penalty_scale if must_run and not all(available, over=hour) else unlimited

- check: must_run_unit_is_rested
  basis: practice
  topic: ifm
  says: A must-run unit that its minimum down time keeps off is reported.
  for_each: available
  where: must_run and available and exists(economic_limits)
  require: has_to_run
  otherwise: warn
  message: "{resource} must run, but is within its minimum down time in hour {hour}, so it is left off."
