- table: frp_demand_curves
  keys: [horizon, baa, direction, hour, step]
  implements: [FRPDY-BRQ070, FRPDY-BRQ071, FRPDY-BRQ111E, FRPDY-BRQ111F]
  says: What a BAA is willing to pay for flexible ramp, in place of its fitted curve.
  columns:
    to_mw: {says: "The total MW at the end of the step, of either sign for FRD.", unit: MW}
    price: {says: The value of each MW in the step., unit: $/MWh, minimum: 0}

- derive: frp_curve_hours
  implements: [FRPDY-BRQ070, FRPDY-BRQ071, FRPDY-BRQ072, FRPDY-BRQ073]
  says: An hour has the curve that is supplied for it, or else the fitted curves of its intervals.
  for_each: [horizon in rt_periods, baa, direction, hour]
  let:
    supplied: count(over=frp_demand_curves)
    fitted: at(count(over=uncertainty_demand_curves), interval_start=hour_start)
  where: supplied + fitted > 0
  columns:
    is_supplied: supplied > 0
    steps: supplied if supplied > 0 else fitted

- derive: ordered_frp_curves
  implements: [FRPDY-BRQ070, FRPDY-BRQ071, FRPDY-BRQ072, FRPDY-BRQ073, FRPDY-BRQ111E, FRPDY-BRQ111F]
  says: A supplied curve is put in order of rising size and falling price.
  for_each: [frp_curve_hours, step from 1 to steps]
  where: is_supplied
  let:
    place: (step - 1) / (steps - 1) if steps > 1 else 0
  columns:
    to_mw: percentile(abs(frp_demand_curves[to_mw]), place, over=step)
    price: percentile(frp_demand_curves[price], 1 - place, over=step)

- check: frp_curve_is_in_order
  implements: [FRPDY-BRQ072, FRPDY-BRQ073]
  says: A supplied curve that had to be put in order is reported.
  for_each: frp_curve_hours
  let:
    size: abs(to_mw) if direction == "down" else to_mw
    is_in_place: default(size == ordered_frp_curves[to_mw] and price == ordered_frp_curves[price], false)
  require: all(is_in_place, over=frp_demand_curves)
  otherwise: warn
  message: >-
    The steps of {baa}'s {direction}ward {horizon} curve in hour {hour} should count from 1, and rise in MW as they fall
    in price. Its sizes and its prices have each been sorted.

- derive: last_frp_curve
  implements: [FRPDY-BRQ072, FRPDY-BRQ073]
  says: An hour without a curve keeps the last one that there was.
  for_each: [horizon in frp_curve_hours, baa, direction, hour]
  let:
    latest: max(later_hour, over=later_hour, where=later_hour <= hour and at(exists(frp_curve_hours), hour=later_hour))
  where: exists(latest)
  columns:
    from_hour: latest
    is_supplied: at(frp_curve_hours[is_supplied], hour=latest)
    steps: at(frp_curve_hours[steps], hour=latest)
    last_start: at(max(interval_start, over=rt_periods), hour=latest)

- derive: frp_curves
  implements: [FRPDY-BRQ070, FRPDY-BRQ071, FRPDY-BRQ072, FRPDY-BRQ073, FRPDY-BRQ073A]
  says: Each interval has that curve, doubled while the energy bid cap is raised.
  for_each: [rt_periods, last_frp_curve, step from 1 to steps]
  let:
    fitted_for: interval_start if from_hour == hour else last_start
    fitted_mw: at(uncertainty_demand_curves[to_mw], interval_start=fitted_for)
    fitted_price: at(uncertainty_demand_curves[price], interval_start=fitted_for)
    worth: at(ordered_frp_curves[price], hour=from_hour) if is_supplied else fitted_price
  keyed_by: [horizon, interval_start, baa, direction, step]
  columns:
    to_mw: at(ordered_frp_curves[to_mw], hour=from_hour) if is_supplied else fitted_mw
    price: worth * (frp_curve_scale if energy_bid_cap > soft_bid_cap else 1)

- parameter: soft_bid_cap
  implements: [FRPDY-BRQ073A]
  says: The energy bid cap above which flexible ramp is worth more.
  unit: $/MWh
  value: 1000

- parameter: frp_curve_scale
  implements: [FRPDY-BRQ073A]
  says: The factor on its demand curves then.
  value: 2
  minimum: 1
