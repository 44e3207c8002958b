- table: frp_requirements
  keys: [horizon, area, direction, hour]
  says: Flexible ramp requirements of a BAA, of EIM_AREA or of a group such as A+B, which replace the fitted ones.
  columns:
    mw: {says: "The requirement, positive in both directions.", unit: MW, minimum: 0}

- derive: frp_by_kind
  implements: [FRPDY-BRQ014, FRPDY-BRQ016, FRPDY-BRQ019, FRPDY-BRQ021, FRPDY-BRQ024, FRPDY-BRQ026, FRPDY-BRQ027, FRPDY-BRQ029]
  says: Each area of the day has its requirement, split among demand, solar and wind by its allocation factors.
  for_each: [rt_periods, direction, area in frp_areas, kind]
  let:
    fitted: default(uncertainty_requirements[standalone], pass_group_requirement[mw])
    required: default(frp_requirements[mw], fitted, at(frp_requirements[mw], area=whole_area))
  where: exists(required)
  columns:
    mw: required
    factor: default(frp_own_factor, pass_group_requirement[factor], 1 if kind == "demand" else 0)

- derive: frp_distribution
  implements: [FRPDY-BRQ051, FRPDY-BRQ052, FRPDY-BRQ053, FRPDY-BRQ054, FRPDY-BRQ055, FRPDY-BRQ056, FRPDY-BRQ057, FRPDY-BRQ058, FRPDY-BRQ059, FRPDY-BRQ060, FRPDY-BRQ061, FRPDY-BRQ062, FRPDY-BRQ047, FRPDY-BRQ050]
  says: An area's parts go to its BAAs by their forecasts, but an untested hour's go by demand and each BAA's own factors.
  for_each: [frp_areas, frp_by_kind]
  let:
    forecast: max(rt_forecasts[advisory], 0)
    total: sum(forecast if exists(frp_areas) else 0, over=baa)
    by_demand: at(forecast / total if total > 0 else 1 / sum(1 if exists(frp_areas) else 0, over=baa), kind="demand")
    own_factor: default(at(frp_own_factor, area=baa), factor)
  keyed_by: [test, horizon, interval_start, direction, baa, kind]
  columns:
    area: area
    mw:
      cases:
        - {when: test == "untested", then: mw * by_demand * own_factor}
        - {otherwise: mw * factor * (forecast / total if total > 0 else by_demand)}

- derive: frp_own_factor
  implements: [FRPDY-BRQ047, FRPDY-BRQ050]
  says: The allocation factors that the requirements stage gave each area.
  for_each: [uncertainty_requirements, kind]
  value: demand_factor if kind == "demand" else solar_factor if kind == "solar" else wind_factor

- check: frp_has_a_surplus_zone
  implements: [FRPDY-BRQ063]
  says: Where flexible ramp is bought, each node with load or a resource is in a surplus zone.
  for_each: [baa in frp_distribution, node]
  where: typical_load > 0 or count(over=resource) > 0
  require: exists(zone)
  otherwise: stop
  message: "{baa} buys flexible ramp, so its node {node} needs a zone."

- table: frp_demand_curves
  keys: [horizon, baa, direction, hour, step]
  implements: [FRPDY-BRQ070, FRPDY-BRQ071, FRPDY-BRQ111E, FRPDY-BRQ111F]
  says: What a BAA is willing to pay for flexible ramp, in place of its fitted curve.
  columns:
    to_mw: {says: "The total MW at the end of the step, of either sign for FRD.", unit: MW}
    price: {says: The value of each MW in the step., unit: $/MWh, minimum: 0}

- derive: frp_curve_steps
  basis: practice
  says: How many steps each supplied curve has.
  for_each: [horizon, baa, direction, hour]
  value: count(over=frp_demand_curves)

- derive: ordered_frp_curves
  implements: [FRPDY-BRQ070, FRPDY-BRQ071, FRPDY-BRQ111E, FRPDY-BRQ111F]
  says: A supplied curve is put in order of rising size and falling price.
  for_each: frp_demand_curves
  let:
    steps: frp_curve_steps
    share: (step - 1) / max(steps - 1, 1)
  columns:
    to_mw: percentile(abs(frp_demand_curves[to_mw]), share, over=step)
    price: percentile(frp_demand_curves[price], 1 - share, over=step)

- derive: frp_curves
  implements: [FRPDY-BRQ072, FRPDY-BRQ073, FRPDY-BRQ073A]
  says: An interval has the latest supplied curve or its fitted one, doubled while the energy bid cap is raised.
  for_each: [rt_periods, baa, direction, step from 1 to steps]
  let:
    latest: max(later_hour, over=later_hour, where=later_hour <= hour and at(exists(ordered_frp_curves), hour=later_hour, step=1))
    supplied_steps: at(frp_curve_steps, hour=latest)
    is_supplied: exists(latest) and (latest == hour or not at(exists(uncertainty_demand_curves), step=1))
    steps: supplied_steps if is_supplied else count(over=uncertainty_demand_curves)
    worth: at(ordered_frp_curves[price], hour=latest) if is_supplied else uncertainty_demand_curves[price]
  columns:
    to_mw: at(ordered_frp_curves[to_mw], hour=latest) if is_supplied else uncertainty_demand_curves[to_mw]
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
