- table: sufficiency_tests
  defines: test
  implements: [FRPDY-BRQ008, FRPDY-BRQ009]
  says: The three times at which each hour is tested, and the standing of an hour too far ahead to have been.
  columns:
    minutes_ahead: {says: How long before the hour it is run., unit: min}
  rows: |
    test     | minutes_ahead
    untested | unlimited
    T-75     | 75
    T-55     | 55
    T-40     | 40

- table: sufficiency_overrides
  keys: [baa, direction, hour]
  says: The results of the ISO's own tests, which replace those worked out here.
  columns:
    passed: {says: Whether the BAA passed., type: boolean}

- derive: last_test
  implements: [EIM20-BRQ-206, EIM20-BRQ-210]
  says: The last test is the one nearest to the hour.
  let:
    nearest: min(minutes_ahead, over=test)
  value: pick(test, over=test, where=minutes_ahead == nearest)

- derive: tested_baas
  basis: practice
  says: A BAA is tested in each hour for which it has a plan, from base schedules or from the day-ahead market.
  for_each: [baa, hour]
  let:
    has_plan: exists(submitted_final_base) or (in_edam and exists(economic_limits) and exists(ifm_schedules))
  where: any(exists(real_time_forecast), over=hour) and any(has_plan, over=resource)
  value: true

- derive: tested_quarters
  basis: practice
  says: Such an hour is tested quarter by quarter.
  for_each: rt_periods
  where: horizon == "RTPD" and count(over=tested_baas) > 0
  keyed_by: [interval_start]
  columns:
    hour: hour
    minutes_in:
      says: The time from the start of the hour to the end of the quarter.
      value: minutes_between(top, interval_start) + period_minutes

- derive: rt_sufficiency
  implements: [FRPDY-BRQ008, FRPDY-BRQ009]
  says: A BAA passes a quarter hour, upward or downward, unless it fails the ramp test or the capacity test in it.
  for_each: [test, rt_periods, baa, direction]
  where: horizon == "RTPD" and test != "untested"
  let:
    is_sufficient: rt_ramp_tests[passed] and capacity_test_intervals[insufficiency] <= 0
  keyed_by: [test, baa, direction, interval_start]
  columns:
    passed: default(sufficiency_overrides[passed], not exists(tested_baas) or is_sufficient)

- derive: rt_passing_baas
  implements: [FRPDY-BRQ008, FRPDY-BRQ009]
  says: The BAAs that pass in each quarter of an hour are broadcast at each of its tests.
  for_each: [test, rt_periods, direction]
  where: horizon == "RTPD" and test != "untested"
  keyed_by: [test, direction, interval_start]
  columns:
    broadcast_at: add_minutes(top, -minutes_ahead)
    passing: {value: "joined(baa, over=baa, where=rt_sufficiency[passed])", optional: true}
