- derive: run_intervals
  basis: practice
  says: Each interval of a run lies in one quarter hour.
  for_each: hour
  columns:
    quarter: at(rt_periods[quarter], horizon=run_horizon, interval_start=hour_start)
    top: at(rt_periods[top], horizon=run_horizon, interval_start=hour_start)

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

- derive: run_commitment_terms
  basis: practice
  says: A market follows that plan, unless the unit is quick enough for it, has notice to start, and the IFM left it free.
  for_each: [handed_down, run_intervals]
  let:
    cycle: start_up_minutes + max(min_up_hours, min_down_hours) * minutes_per_hour
    decides: cycle <= at(commitment_reach_minutes, rt_market=run_market)
    notice: at(lead_minutes, rt_market=run_market) + (hour - 1) * interval_minutes
    foreseen: default(at(rt_schedules[online], rt_market=run_market, interval_start=hour_start), false)
  columns:
    may_run: online or (decides and (run_opening[online] or foreseen or notice >= start_up_minutes))
    is_held_on: (must_run or default(day_ahead_plan[is_binding], false)) if decides else online

- derive: run_time_penalty
  basis: practice
  says: A plan that is handed down may break a minimum up time, which then gives way.
  for_each: available
  value: commitment_penalty * penalty_scale

- derive: run_configuration_allowed
  basis: practice
  says: RTD keeps the configuration that is handed down, and the other markets may choose any that is not derated.
  for_each: [configurations, available]
  let:
    is_kept: run_market != "RTD" or default(configuration == handed_down[configuration], true)
  value: available and lower <= operating_range[uel] and is_kept

- derive: planned_pumped
  basis: practice
  says: Pumps keep to their day-ahead schedules.
  for_each: day_ahead_plan
  where: pumped > 0
  value: pumped

- derive: planned_pumping
  basis: practice
  says: A pump runs where that schedule has it drawing.
  for_each: planned_pumped
  value: 1

- derive: no_pumping_bids
  basis: practice
  says: So no pumping is bid.
  for_each: pumping_bids
  where: false
  columns: {price: {value: price, optional: true}}

- constraint: scheduled_pump_does_not_generate
  basis: practice
  says: A plant does not generate while its pump is scheduled.
  for_each: planned_pumped
  holds: on <= 0
  penalty: commitment_penalty * penalty_scale

- derive: run_operating_point
  basis: practice
  says: Losses are linearised where the IFM left them for the hour.
  for_each: ifm_loss_factors
  keyed_by: [hour, node]
  columns: {loss_factor: 1 - 1 / penalty_factor, losses: losses, injection: injection, from_ac: from_ac}
