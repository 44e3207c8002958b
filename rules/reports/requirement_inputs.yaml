- derive: binding_hours
  implements: [DAME-BRQ-10280, DAME-BRQ-10300, DAME-BRQ-10320, DAME-BRQ-10340, DAME-BRQ-10360]
  says: What goes into a requirement is published only for the hours of the trade date itself.
  for_each: hour
  where: date_of(hour_start) == trade_date
  value: hour_ending_of(hour_start)

- report: ir_thresholds
  implements: [DAME-BRQ-10280, DAME-BRQ-11420]
  title: Imbalance reserve requirement thresholds
  says: The bounds on each BAA's IRU and IRD requirement.
  published_on: oasis
  audience: public
  for_each: [baa, direction, binding_hours]
  let:
    of_tail: at(uncertainty_coefficients[threshold], series="net_demand", tail="high" if direction == "up" else "low")
  where: exists(at(requirement_thresholds[minimum], horizon="DAM", area=baa))
  keyed_by: [baa, {product: ir_product}, hour]
  columns:
    minimum_mw: at(requirement_thresholds[minimum], horizon="DAM", area=baa)
    maximum_mw: at(requirement_thresholds[maximum], horizon="DAM", area=baa)
    percentile_mw:
      says: The cap from the threshold percentile of past errors. Blank in an hour with too little history.
      value: direction_sign * at(of_tail, horizon="DAM", area=baa, hour_ending=binding_hours)
      optional: true

- report: ir_histograms
  implements: [DAME-BRQ-10320, DAME-BRQ-11420]
  title: Imbalance reserve uncertainty histograms
  says: The high and low percentiles of each BAA's day-ahead errors in demand, solar, wind and net demand.
  published_on: oasis
  audience: public
  for_each: [baa, series, tail, binding_hours]
  let:
    found: at(uncertainty_coefficients[histogram], horizon="DAM", area=baa, hour_ending=binding_hours)
  where: exists(found)
  columns: {mw: found}

- report: ir_polynomials
  implements: [DAME-BRQ-10300, DAME-BRQ-11420]
  title: Imbalance reserve requirement input polynomials
  says: The quadratics A x² + B x + C that give those percentiles, where x is the forecast or the mosaic input.
  published_on: oasis
  audience: public
  for_each: ir_histograms
  columns:
    a:
      value: at(uncertainty_coefficients[a], horizon="DAM", area=baa, hour_ending=binding_hours)
      # It multiplies the square of tens of thousands of MW.
      decimals: 14
    b: at(uncertainty_coefficients[b], horizon="DAM", area=baa, hour_ending=binding_hours)
    c: at(uncertainty_coefficients[c], horizon="DAM", area=baa, hour_ending=binding_hours)

- report: ir_forecasts
  implements: [DAME-BRQ-10340, DAME-BRQ-11420]
  title: Imbalance reserve input forecasts
  says: The day-ahead forecasts of demand, solar and wind from which each EDAM BAA's requirement is worked out.
  published_on: oasis
  audience: public
  for_each: [baa, kind, binding_hours]
  let:
    found: at(forecasts[mw], market="DAM", interval_start=hour_start)
  where: in_edam and exists(found)
  columns: {mw: found}

- derive: signed_ir_curves
  implements: [DAME-BRQ-04132]
  says: The curves that the market takes, with IRU quantities rising above zero and IRD quantities falling below it.
  for_each: ir_curves or ir_without_curve
  where: in_edam
  keyed_by: [baa, {product: ir_product}, hour, step]
  columns:
    mw: direction_sign * default(ir_curves[to_mw], ir_requirement)
    price: min(default(ir_curves[price], ir_without_curve), scaled_ir_cap)

- report: ir_demand_curve_steps
  implements: [DAME-BRQ-10360, DAME-BRQ-11420]
  title: Imbalance reserve demand curves
  says: What each BAA is willing to pay for IRU and IRD, step by step.
  published_on: oasis
  audience: public
  for_each: [signed_ir_curves, binding_hours]
  columns:
    mw: {says: "The total at the end of the step, negative for IRD.", value: mw}
    prc: price
