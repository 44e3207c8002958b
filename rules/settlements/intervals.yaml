- parameter: settlement_minutes
  basis: practice
  says: The length of a settlement interval, which is RTD's.
  unit: min
  value: 5
  minimum: 5
  maximum: 5

- derive: settlement_hours
  basis: practice
  says: The same in hours, which turns an interval's MW into MWh.
  unit: h
  value: settlement_minutes / minutes_per_hour

- derive: settlement_intervals
  basis: practice
  says: The five-minute intervals of the day, each with its hour and the start of its quarter hour.
  for_each: [hour, part from 1 to interval_minutes / settlement_minutes]
  let:
    offset: (part - 1) * settlement_minutes
    quarter_hour: at(period_minutes, horizon="RTPD")
  keyed_by: [{interval_start: "add_minutes(hour_start, offset)"}]
  columns:
    hour: hour
    quarter: add_minutes(hour_start, floor(offset / quarter_hour) * quarter_hour)

- derive: settlement_quarters
  basis: practice
  says: The quarter hours of the day, each with its hour.
  for_each: settlement_intervals
  where: interval_start == quarter
  columns: {hour: hour}

- derive: real_time_hours
  basis: practice
  says: The hours that are settled in real time are those for which a binding real-time result exists.
  for_each: hour
  let:
    has_awards: any(binding, over=rt_frp_awards) or any(binding, over=rt_as_awards) or count(over=movement_awards) > 0
    has_results: any(binding, over=rt_schedules) or has_awards
  value: any(has_results, over=settlement_intervals)
