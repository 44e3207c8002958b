- derive: slowest_ramp
  basis: practice
  says: A resource is taken to move to and from its own limits at its slowest rate.
  for_each: [resource, direction]
  value: default(min(ramp_bands[rate], over=segment), ramp_rate if direction == "up" else ramp_down_rate)

- derive: own_span
  basis: practice
  says: A resource ramps to and from its own limits, and in real time from one hour's schedule to the next.
  for_each: [own_limits, market_periods]
  let:
    hour_before: prev(hourly_baseline, hourly_baseline) if interval_start == hour_start else hourly_baseline
    hour_after: next(hourly_baseline, hourly_baseline) if part_gone == 1 else hourly_baseline
    steps_down: horizon != "DAM" and min(hour_before, hour_after) < hourly_baseline
    steps_up: horizon != "DAM" and max(hour_before, hour_after) > hourly_baseline
    kept: default(market_steps[mw], hourly_baseline)
    of_schedule: min(hourly_baseline, kept) if steps_down else -unlimited
    of_limits: max(own_limits[least], min(pmin, 0))
  columns:
    low: max(of_limits, of_schedule)
    high: min(own_limits[most], max(hourly_baseline, kept) if steps_up else unlimited)
    own_low:
      says: The same without a schedule that the IFM chose, which leaves the market to answer for running the unit.
      value: max(of_limits, of_schedule) if goes_by_base else of_limits

- derive: limit_changes
  basis: practice
  says: A limit reaches into other periods only from where it begins or ends.
  for_each: [own_span, market_periods]
  let:
    earlier: add_minutes(interval_start, -market_periods[minutes])
    later: add_minutes(interval_start, market_periods[minutes])
    low_beside: min(default(at(low, interval_start=earlier), low), default(at(low, interval_start=later), low))
    high_before: default(at(high, interval_start=earlier), high)
    high_beside: max(high_before, default(at(high, interval_start=later), high))
    # A change that one period's ramp covers forces nothing, unless it takes a start or a stop.
    ramp: 0 if committed else min(slowest_ramp, over=direction) * market_periods[minutes]
    turns: default(own_low > min(at(own_low, interval_start=earlier), at(own_low, interval_start=later)), true)
    binds_high: high < default(pmax, unlimited) and high + ramp < high_beside
  where: low > low_beside + ramp or binds_high or committed and own_low > 0 and turns
  keyed_by: [horizon, resource, {moment: interval_start}]
  columns:
    low: low
    high: high
    own_low: own_low
    rest: min_down_hours if high < high_before else 0

- derive: opening_limits
  basis: practice
  says: The state in which a resource begins the day is a limit on the period before the first.
  for_each: [own_span, market_periods]
  let:
    is_off: committed and not initially_online
    of_configuration: pick(lower, over=configurations, where=initial)
  where: hour == 1 and interval_start == hour_start and (is_off or exists(default(initial_mw, of_configuration)))
  keyed_by: [horizon, resource, {moment: "add_minutes(interval_start, -market_periods[minutes])"}]
  columns:
    low: default(initial_mw, of_configuration, 0)
    high: 0 if is_off else default(initial_mw, unlimited)

- derive: limit_edges
  basis: practice
  says: An edge is a range that a resource must come to and leave, where its limits change or its day opens.
  for_each: limit_changes or opening_limits
  let:
    own: default(limit_changes[own_low], opening_limits[low])
    top: default(limit_changes[high], opening_limits[high])
  columns:
    low: default(limit_changes[low], opening_limits[low])
    high: top
    own_low: own
    period: at(market_periods[minutes], interval_start=at(hour_start, hour=1))
    foot:
      says: The bottom of the configuration that a multi-stage generator needs there.
      value: default(min(lower, over=configurations, where=initial if exists(opening_limits) else upper >= own), pmin)
    kept_off: {says: Whether the range leaves no room to run., value: top < pmin or top <= 0}
    rest:
      says: For how long afterwards a unit that is off there stays off.
      value: default(limit_changes[rest], max(min_down_hours - initial_hours, 0)) * minutes_per_hour
