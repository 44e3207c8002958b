- table: uncertainty_movement
  keys: [resource, interval_start]
  implements: [FRPDY-BRQ112B, FRPDY-BRQ114]
  says: How far RTD's binding interval was from its advisory one. The forecasts give the rows that a case does not.
  rest_from: forecast_movement
  columns:
    mw: {says: "The change in output, or for a load or an export in what it takes.", unit: MW, default: 0}

- derive: forecast_movement
  basis: practice
  says: Solar, wind and load move by the change from their advisory forecast to their binding one.
  for_each: [rt_periods, resource]
  let:
    of_demand: at(rt_forecasts[binding] - rt_forecasts[advisory], kind="demand")
  where: horizon == "RTD" and (is_ver or role == "load")
  keyed_by: [resource, interval_start]
  columns:
    mw: rt_ver_forecasts[binding] - rt_ver_forecasts[advisory] if is_ver else load_share * of_demand

- dimension: ramp_category
  says: The three causes of a need for flexible ramp.
  members: [supply, intertie, load]

- derive: ramp_needs
  implements: [FRPDY-BRQ112B, FRPDY-BRQ114, FRPDY-BRQ117A, FRPDY-BRQ118]
  says: The upward need that a resource adds to its category, and the one by which it shares that category's cost.
  for_each: [resource, settlement_intervals]
  let:
    moved: -injection_sign * uncertainty_movement[mw] * settlement_hours
    strayed: -interval_uninstructed_energy
  where: real_time_hours and role != "virtual" and (moved != 0 or strayed != 0)
  keyed_by: [{ramp_category: "'supply' if role == 'internal' else role"}, resource, interval_start]
  columns:
    of_category: moved + strayed if role == "intertie" else moved
    own: strayed if role == "load" else moved + strayed

- derive: sc_ramp_need
  implements: [FRPDY-BRQ118]
  says: A scheduling coordinator answers for each of its resources whose need is in that direction, without netting.
  for_each: [baa, sc in sc_resources, ramp_category, direction, interval_start in ramp_needs]
  let:
    total: sum(max(direction_sign * own, 0), over=ramp_needs)
  where: total > 0
  value: total
  default: 0
