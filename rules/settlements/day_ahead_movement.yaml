- table: previous_day_schedules
  keys: [resource]
  says: Each resource's day-ahead or base schedule in the last hour of the day before.
  columns:
    mw: {says: "Its output, or for a load or an export what it took.", unit: MW}

- derive: goes_by_base
  basis: practice
  says: In a BAA that is only in the WEIM, a base schedule takes the place of the day-ahead one.
  for_each: submitted_final_base
  value: default(settles_from_base, false)
  default: false

- derive: hourly_baseline
  implements: [DAME-BRQ-07320]
  says: A resource starts from its day-ahead schedule, or in a BAA that is only in the WEIM from its base schedule.
  for_each: [resource, hour]
  value: submitted_final_base if goes_by_base else da_schedules[mw]

- derive: da_movement
  implements: [DAME-BRQ-07320]
  says: Forecasted movement is the change in that schedule since the hour before, in the resource's own MW.
  for_each: hourly_baseline
  let:
    day_before: default(previous_day_schedules[mw], initial_mw, at(hourly_baseline, hour=1))
  where: role != "load" and (day_before != 0 or any(hourly_baseline != 0, over=hour))
  value: hourly_baseline - prev(hourly_baseline, day_before)
  unit: MW
  default: 0

- derive: five_minute_portion
  implements: [DAME-BRQ-07600]
  says: An IR award's five-minute portion is what the ramp rate at the schedule leaves after forecasted movement.
  for_each: da_award
  where: family == "IR"
  let:
    scheduled: da_schedules[mw]
    way: direction_sign * injection_sign
    # On a breakpoint, the segment is the one that the resource would move into.
    holding: min(segment, over=ramp_segments, where=to_mw > scheduled or (to_mw == scheduled and way < 0))
    of_segment: at(ramp_segments[rate], segment=default(holding, max(segment, over=ramp_segments)))
    speed: default(of_segment, ramp_rate if way > 0 else ramp_down_rate)
    used: max(way * da_movement, 0) * settlement_minutes / interval_minutes
  keyed_by: [resource, {direction: direction}, hour]
  value: min(da_award, max(speed * settlement_minutes - used, 0))
  unit: MW
  default: 0
