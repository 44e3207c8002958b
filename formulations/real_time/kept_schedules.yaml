- derive: held_to_plan
  basis: practice
  says: A resource that cannot follow a run keeps what RTPD gave it for the quarter hour, or as a block for the hour.
  for_each: [day_ahead_plan, run_intervals]
  let:
    notice: dispatch_speeds[notice]
    began: top if notice > at(run_minutes, rt_market="RTPD") else quarter
    of_rtpd: at(rt_schedules[mw], rt_market="RTPD")
    as_begun: at(of_rtpd, interval_start=began)
    planned: default(at(of_rtpd, interval_start=quarter), as_begun) if run_market == "RTD" else as_begun
  where: notice > interval_minutes and (run_market == "RTD" or began < run_start) and exists(planned)
  value: planned

- parameter: kept_schedule_penalty
  basis: practice
  says: What it costs to move such a resource, which is more than an overload or an imbalance.
  unit: $/MWh
  value: 6000
  minimum: 0

- constraint: slow_schedule_is_kept
  basis: practice
  says: It keeps that schedule, as far as a derate allows, unless an operator instructs it otherwise.
  for_each: [held_to_plan, operating_range]
  where: not exists(instructed_range)
  holds: energy == min(held_to_plan, uel)
  penalty: kept_schedule_penalty * penalty_hours

- constraint: hourly_block_is_flat
  basis: practice
  says: An hourly block that is still open has one schedule for the whole hour, as far as an outage allows.
  for_each: [operating_range, run_intervals]
  let:
    is_block: dispatch_speeds[notice] > at(run_minutes, rt_market="RTPD")
    is_free: uel > 0 and not exists(held_to_plan) and not exists(instructed_range)
    has_choice: lel < uel and prev(lel < uel, false)
  where: is_block and hour_start > top and is_free and prev(is_free, false) and (has_choice or uel == prev(uel))
  holds: energy == prev(energy)
  penalty: kept_schedule_penalty * penalty_hours

- derive: planned_pumped
  basis: practice
  says: A pump keeps to its base schedule, or else to its day-ahead schedule.
  for_each: [day_ahead_plan, pumps]
  let:
    drawn: default(-submitted_final_base, pumped)
  where: drawn > 0
  value: drawn

- derive: planned_pumping
  basis: practice
  says: A pump runs where that schedule has it drawing, once its plant has stopped generating.
  for_each: planned_pumped
  value: 1 - default(on, 0)

- derive: run_pumped
  basis: practice
  says: A running pump draws what its schedule says.
  for_each: planned_pumped
  value: planned_pumped * planned_pumping

- derive: no_pumping_bids
  basis: practice
  says: So no pumping is bid.
  for_each: pumping_bids
  where: false
  columns: {price: {value: price, optional: true}}

- constraint: scheduled_pump_does_not_generate
  basis: practice
  says: A plant stops generating when its pump is scheduled, or as soon afterwards as it can.
  for_each: planned_pumped
  holds: on <= 0
  penalty: commitment_penalty * penalty_scale

- derive: run_operating_point
  basis: practice
  says: Losses are linearised where the IFM left them for the hour.
  for_each: ifm_loss_factors
  keyed_by: [hour, node]
  columns: {loss_factor: 1 - 1 / penalty_factor, losses: losses, injection: injection, from_ac: from_ac}
