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

- derive: rt_sufficiency
  implements: [FRPDY-BRQ008, FRPDY-BRQ009]
  says: Which BAAs pass each test in each quarter hour, upward and downward.
  for_each: [test, rt_periods, baa, direction]
  where: horizon == "RTPD" and test != "untested"
  keyed_by: [test, baa, direction, interval_start]
  columns:
    passed: default(sufficiency_overrides[passed], true)
