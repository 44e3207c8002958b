# Bid cost recovery covers what a market chose. Each market takes a resource a step from where the one before left it.
# own_limits, own_energy_limits and market_range find how far the resource's own actions force that step.
# own_commitments and start_costs do so for running and starts. step_costs leaves out every loss on what was forced.

- derive: market_periods
  basis: practice
  says: The IFM's hours, and on a day with real-time results the FMM's and RTD's intervals.
  for_each: [horizon, settlement_intervals]
  where: >-
    interval_start == hour_start if horizon == "DAM"
    else any(real_time_hours, over=hour) and (horizon == "RTD" or interval_start == quarter)
  let:
    length: interval_minutes if horizon == "DAM" else period_minutes
  columns:
    hour: hour
    quarter: quarter
    minutes: length
    duration: length / minutes_per_hour
    part_gone:
      says: The part of its hour that is over as it ends.
      value: (minutes_between(hour_start, interval_start) + length) / interval_minutes

- derive: has_bid_costs
  basis: practice
  says: Physical supply has costs to recover if the market commits it or it bids energy.
  for_each: resource
  where: side == "supply" and role != "virtual"
  value: committed or count(over=da_energy_bids) + count(over=final_rt_bids) > 0
  default: false

- derive: market_steps
  basis: practice
  says: The IFM steps from zero, the FMM from the day-ahead or base schedule, and RTD from the FMM's.
  for_each: [has_bid_costs, market_periods]
  where: has_bid_costs
  let:
    is_ifm: horizon == "DAM"
    of_fmm: default(at(settled_schedules[mw], rt_market="RTPD", interval_start=quarter), hourly_baseline)
    scheduled: da_schedules[mw] if is_ifm else at(settled_schedules[mw], rt_market=horizon)
    ran_before: hourly_baseline > 0 if goes_by_base else ifm_commitment_costs[runs]
    is_on: settled_schedules[online] and (settled_schedules[mw] > 0 or settled_schedules[commitment_cost] > 0)
    is_on_in_rt: at(is_on, rt_market=horizon) if exists(scheduled) else ran_before
  columns:
    before: 0 if is_ifm else of_fmm if horizon == "RTD" else hourly_baseline
    mw: {says: Blank where the market has no binding result., value: scheduled, optional: true}
    planned: {says: Whether a unit was to run before real time., value: committed and not is_ifm and ran_before}
    running: committed and (ifm_commitment_costs[runs] if is_ifm else is_on_in_rt)
