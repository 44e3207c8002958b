- parameter: high_percentile
  implements: [DAME-BRQ-02010]
  says: The share of errors that the upward requirement is meant to cover.
  by: horizon
  value: 0.975
  minimum: 0.501
  maximum: 0.999

- parameter: low_percentile
  implements: [DAME-BRQ-02010]
  says: The share of errors that may lie below the downward requirement.
  by: horizon
  value: 0.025
  minimum: 0.001
  maximum: 0.499

- parameter: high_threshold_percentile
  implements: [DAME-BRQ-02010]
  says: The percentile of past errors that no requirement reaches above.
  by: horizon
  value: 0.99
  minimum: 0.501
  maximum: 1

- parameter: low_threshold_percentile
  implements: [DAME-BRQ-02010]
  says: The percentile of past errors that no requirement reaches below.
  by: horizon
  value: 0.01
  minimum: 0
  maximum: 0.499

- parameter: percentile_steps
  basis: practice
  says: Into how many equal steps the range from the low to the high percentile is cut, for the demand curves.
  by: horizon
  type: integer
  value: {DAM: 20, RTPD: 10, RTD: 10}
  minimum: 1
  maximum: 200

- dimension: point
  says: A place on the grid of percentiles, from 0 at the low one.
  type: integer

- derive: grid_percentile
  implements: [DAME-BRQ-02010, DAME-BRQ-02320]
  says: The grid runs evenly from the low percentile to the high one.
  for_each: [horizon, point from 0 to percentile_steps]
  value: low_percentile + (high_percentile - low_percentile) * point / percentile_steps

- parameter: minimum_sample_days
  basis: practice
  says: How many days' worth of whole periods an hour needs before it is fitted.
  by: horizon
  type: integer
  value: 10
  minimum: 1

- derive: sampled_days
  basis: practice
  says: How many days' worth of whole past periods an area has for each hour that needs a requirement.
  for_each: [studied_area, hour_ending from 1 to 24]
  where: any(not is_past, over=periods)
  value: count(over=area_periods, where=is_past) * period_minutes / interval_minutes

- derive: fitted_hour
  basis: practice
  says: An hour is fitted if it has enough history and no published coefficients.
  for_each: sampled_days
  where: sampled_days >= minimum_sample_days and count(over=published_coefficients) == 0
  value: true

- derive: samples
  implements: [DAME-BRQ-02090, DAME-BRQ-02100]
  says: Each hour of the day is estimated by itself, and the same samples serve every percentile.
  for_each: [area_periods, uncertainty]
  where: is_past and exists(fitted_hour)
  columns:
    hour_ending: hour_ending
    error: uncertainty

- derive: fitted_histogram
  implements: [DAME-BRQ-02090]
  says: The histogram is the percentile of an hour's samples, whatever the forecast.
  for_each: [fitted_hour, series, grid_percentile]
  value: percentile(error, grid_percentile, over=samples)

- dimension: tail
  says: The high or the low end of the errors.
  members: [high, low]

- derive: net_demand_threshold
  implements: [DAME-BRQ-02130, DAME-BRQ-04140, FRPDY-BRQ002, FRPDY-BRQ003]
  says: The thresholds are the outermost percentiles of the error in net demand, unless they are published.
  for_each: [modelled_hour, tail]
  let:
    level: high_threshold_percentile if tail == "high" else low_threshold_percentile
    found: percentile(error, level, over=samples) if exists(fitted_hour) else published_coefficients[threshold]
  value: at(found, series="net_demand")
