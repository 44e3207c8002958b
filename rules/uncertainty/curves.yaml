- parameter: curve_steps
  implements: [DAME-BRQ-02320]
  says: How many steps a demand curve has.
  by: horizon
  type: integer
  value: 10
  minimum: 1
  maximum: 100

- parameter: shortage_avoidance_cost
  implements: [DAME-BRQ-02320]
  says: What each MWh of upward error costs if nothing is held for it.
  by: horizon
  unit: $/MWh
  value: {DAM: 247, RTPD: 1000, RTD: 1000}
  minimum: 0

- parameter: excess_avoidance_cost
  implements: [DAME-BRQ-02320]
  says: The same for downward error, as a positive cost.
  by: horizon
  unit: $/MWh
  value: 150
  minimum: 0

- parameter: frp_curve_cap
  implements: [FRPDY-BRQ072, FRPDY-BRQ073, FRPDY-BRQ073A]
  says: No step of a flexible ramp demand curve is worth more than the penalty for going without it.
  by: direction
  unit: $/MWh
  value: {up: 247, down: 155}
  minimum: 0

- derive: zero_error_place
  implements: [DAME-BRQ-02320]
  says: Where the sorted quantiles of a BAA's period cross zero, from 0 at the low percentile to 1 at the high one.
  for_each: [periods, in_own_area]
  where: not is_past and exists(modelled_hour)
  keyed_by: [horizon, baa, interval_start]
  let:
    points: count(over=mosaic_quantile)
    negatives: count(over=mosaic_quantile, where=mosaic_quantile < 0)
    below: max(mosaic_quantile, over=mosaic_quantile, where=mosaic_quantile < 0)
    above: min(mosaic_quantile, over=mosaic_quantile, where=mosaic_quantile >= 0)
  cases:
    - {when: negatives == 0, then: 0}
    - {when: negatives == points, then: 1}
    - {otherwise: (negatives - above / (above - below)) / (points - 1)}

- derive: uncertainty_demand_curves
  implements: [DAME-BRQ-02000, DAME-BRQ-02320, DAME-BRQ-02340, DAME-BRQ-04132]
  says: Equal steps of percentile lead away from zero error, each worth the chance of passing its start times the cost.
  for_each: [zero_error_place, direction, step from 1 to curve_steps]
  let:
    stride: ((1 if direction == "up" else 0) - zero_error_place) / curve_steps
    ends: zero_error_place + step * stride
    begins: low_percentile + (ends - stride) * (high_percentile - low_percentile)
    worth: (1 - begins) * shortage_avoidance_cost if direction == "up" else begins * excess_avoidance_cost
    quantile: at(percentile(mosaic_quantile, ends, over=mosaic_quantile), area=baa)
  columns:
    to_mw: max(direction_sign * quantile, 0)
    price: min(worth, scaled_ir_cap if horizon == "DAM" else frp_curve_cap)
