- derive: run_intervals
  basis: practice
  says: Each interval of a run lies in one quarter hour of one hour.
  for_each: hour
  let:
    its_top: at(rt_periods[top], horizon=run_horizon, interval_start=hour_start)
  columns:
    quarter: at(rt_periods[quarter], horizon=run_horizon, interval_start=hour_start)
    top: its_top
    minutes_left:
      says: What remains of the hour after it.
      value: minutes_between(hour_start, add_minutes(its_top, 60)) - interval_minutes

- parameter: commitment_reach_minutes
  basis: practice
  says: A market starts and stops the units whose start-up time and longer minimum time fit within this.
  by: rt_market
  unit: min
  value: {STUC: 270, RTPD: 90, RTD: -1}

- derive: handed_down
  basis: practice
  says: RTD takes its commitments from RTPD, RTPD from STUC, and STUC from the day-ahead market.
  for_each: [available, run_intervals]
  let:
    has_plan: at(exists(rt_schedules), interval_start=quarter)
    source: >-
      "RTPD" if run_market == "RTD" and at(has_plan, rt_market="RTPD") else
      "STUC" if run_market != "STUC" and at(has_plan, rt_market="STUC") else "none"
    from_above: at(rt_schedules[online], rt_market="RTPD" if source == "RTPD" else "STUC", interval_start=quarter)
    its_configuration: >-
      at(rt_schedules[configuration], rt_market="RTPD" if source == "RTPD" else "STUC", interval_start=quarter)
  columns:
    online: default(day_ahead_plan[online], false) if source == "none" else from_above
    configuration: {value: "day_ahead_plan[configuration] if source == 'none' else its_configuration", optional: true}

- derive: run_commits
  basis: practice
  says: Whether a unit is quick enough for this market to start and stop it.
  for_each: resource
  let:
    cycle: start_up_minutes + max(min_up_hours, min_down_hours) * minutes_per_hour
  value: cycle <= at(commitment_reach_minutes, rt_market=run_market)

- derive: run_plan
  basis: practice
  says: A market follows that plan, unless a unit is instructed, or is quick enough for it and left free by the IFM.
  for_each: [handed_down, run_intervals]
  let:
    notice: at(lead_minutes, rt_market=run_market) + (hour - 1) * interval_minutes
    foreseen: at(exists(rt_schedules) and rt_schedules[online], rt_market=run_market, interval_start=hour_start)
    has_had_time: initial_state_age * minutes_per_hour >= start_up_minutes or exists(rt_clean_self_schedules)
    can_start: run_opening[online] or (has_had_time and (online or foreseen or notice >= start_up_minutes))
    is_wanted: (must_run or default(day_ahead_plan[is_binding], false)) if run_commits else online
  columns:
    allowed: ((can_start or (online and is_wanted)) if run_commits else online) or exists(instructed_on)
    required: is_wanted and default(instructed_range[most] >= pmin, true)

- derive: run_commitment_terms
  basis: practice
  says: A unit that is running may be late to stop, and one that has stopped rests whatever the plan says.
  for_each: run_plan
  let:
    goes_off: 1 if not allowed and prev(allowed, run_opening[online]) else 0
  columns:
    may_run: allowed or run_opening[online]
    is_held_on: required and window_sum(goes_off, min_down_hours / interval_length) == 0

- parameter: late_stop_penalty
  basis: practice
  says: What it costs, for each MW of its Pmax, to run a unit that is to be off, which is more than it could earn.
  unit: $/MWh
  value: 2000
  minimum: 0

- constraint: unit_stops_as_planned
  basis: practice
  says: A running unit stops when the plan says, or as soon afterwards as its ramp and minimum times let it.
  for_each: run_plan
  where: run_opening[online] and not allowed and available
  holds: on <= 0
  penalty: late_stop_penalty * pmax * penalty_hours

- constraint: configuration_is_kept
  basis: practice
  says: RTD keeps the configuration that is handed down, or gets there as soon as it can.
  for_each: configuration_allowed
  where: run_market == "RTD" and configuration_allowed and default(configuration == handed_down[configuration], false)
  holds: in_configuration >= on
  penalty: late_stop_penalty * pmax * penalty_hours

- derive: run_time_penalty
  basis: practice
  says: A plan that is handed down may break a minimum up time, which then gives way.
  for_each: available
  value: commitment_penalty * penalty_scale
