- table: requirement_limits
  keys: [horizon, area, direction]
  implements: [DAME-BRQ-02150, FRPDY-BRQ111B]
  says: The least and the most that a BAA's or a whole area's requirement may be, as positive MW.
  columns:
    minimum: {says: The least., unit: MW, default: 0, minimum: 0}
    maximum: {says: The most. Blank means default_requirement_maximum., unit: MW, optional: true, minimum: 0}

- parameter: default_requirement_maximum
  implements: [DAME-BRQ-02150]
  says: The most that a requirement may be where no limit is given.
  unit: MW
  value: 9999
  minimum: 0

- check: requirement_limit_is_usable
  implements: [DAME-BRQ-02150]
  says: A limit is for a BAA or the whole area, and its minimum is not above its maximum.
  for_each: requirement_limits
  let:
    is_known: area == whole_area or at(exists(baas), baa=area)
  require: is_known and minimum <= default(maximum, default_requirement_maximum)
  otherwise: stop
  message: "The {horizon} limit of {area} must be for a BAA or {whole_area}, with a minimum no higher than its maximum."

- derive: area_limits
  implements: [DAME-BRQ-02150, DAME-BRQ-04140, FRPDY-BRQ006, FRPDY-BRQ018, FRPDY-BRQ023, FRPDY-BRQ030, FRPDY-BRQ111B]
  says: Each area has its own limits, and a group has those of the whole area.
  for_each: [studied_area, direction]
  let:
    holder: whole_area if count(over=baa_groups) > 0 else area
  columns:
    minimum: at(requirement_limits[minimum], area=holder)
    maximum: default(at(requirement_limits[maximum], area=holder), default_requirement_maximum)

- derive: requirement_thresholds
  implements: [DAME-BRQ-02150]
  says: The limits are published with the requirements.
  for_each: area_limits
  columns: {minimum: minimum, maximum: maximum}

- dimension: method
  says: How a requirement is estimated.
  members: [mosaic, histogram]

- parameter: fallback_share
  basis: practice
  says: The share of demand that is required, up and down, in an hour with too little history.
  by: horizon
  value: {DAM: 0.05, RTPD: 0.015, RTD: 0.005}
  minimum: 0

- derive: unbounded_requirement
  implements: [DAME-BRQ-04150, DAME-BRQ-04155, FRPDY-BRQ004, FRPDY-BRQ005]
  says: The upward requirement is the error at the high percentile, and the downward one that at the low, made positive.
  for_each: [periods, studied_area, direction, method]
  where: not is_past
  let:
    end: percentile_steps if direction == "up" else 0
    estimate: mosaic_quantile if method == "mosaic" else at(error_histogram, series="net_demand")
    demand: sum(default(at(period_forecast, kind="demand"), baa_load), over=area_members)
  value: direction_sign * at(estimate, point=end) if exists(modelled_hour) else fallback_share * demand

- derive: bounded_requirement
  implements: [DAME-BRQ-04160, FRPDY-BRQ006, FRPDY-BRQ018, FRPDY-BRQ023, FRPDY-BRQ030]
  says: A requirement is capped by its own tail's threshold and its maximum, then floored by the other's and its minimum.
  for_each: [periods, unbounded_requirement, area_limits]
  let:
    threshold: direction_sign * net_demand_threshold
    own: default(at(threshold, tail="high" if direction == "up" else "low"), unlimited)
    other: default(at(threshold, tail="low" if direction == "up" else "high"), -unlimited)
  value: max(minimum, other, min(own, unbounded_requirement, maximum))
