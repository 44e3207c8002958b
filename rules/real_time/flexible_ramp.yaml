- table: frp_requirements
  keys: [horizon, area, direction, hour]
  says: Flexible ramp requirements of a BAA, of EIM_AREA or of a group such as A+B, which replace the fitted ones.
  columns:
    mw: {says: "The requirement, positive in both directions.", unit: MW, minimum: 0}

- derive: frp_own_factor
  implements: [FRPDY-BRQ037, FRPDY-BRQ039, FRPDY-BRQ041, FRPDY-BRQ043, FRPDY-BRQ045, FRPDY-BRQ047, FRPDY-BRQ048,
               FRPDY-BRQ050]
  says: The allocation factors that the requirements stage gave each BAA and the whole area.
  for_each: [uncertainty_requirements, kind]
  value: demand_factor if kind == "demand" else solar_factor if kind == "solar" else wind_factor

- derive: frp_estimates
  implements: [FRPDY-BRQ014, FRPDY-BRQ015, FRPDY-BRQ016, FRPDY-BRQ017, FRPDY-BRQ019, FRPDY-BRQ020, FRPDY-BRQ021,
               FRPDY-BRQ022, FRPDY-BRQ024, FRPDY-BRQ025, FRPDY-BRQ026, FRPDY-BRQ027, FRPDY-BRQ028, FRPDY-BRQ029,
               FRPDY-BRQ037, FRPDY-BRQ038, FRPDY-BRQ039, FRPDY-BRQ040, FRPDY-BRQ041, FRPDY-BRQ042, FRPDY-BRQ043,
               FRPDY-BRQ044, FRPDY-BRQ045, FRPDY-BRQ046, FRPDY-BRQ048, FRPDY-BRQ049]
  says: A failed BAA has its own estimate with no diversity benefit, and a pass group or the whole area has its own.
  for_each: [rt_periods, direction, area in frp_areas, kind]
  let:
    is_group: count(over=rt_pass_groups) > 0
  where: exists(pass_group_requirement) if is_group else exists(uncertainty_requirements)
  columns:
    mw: pass_group_requirement[mw] if is_group else uncertainty_requirements[standalone]
    factor: pass_group_requirement[factor] if is_group else frp_own_factor
    is_modelled: pass_group_requirement[is_modelled] if is_group else uncertainty_requirements[source] != "fallback"

- derive: frp_area_estimates
  implements: [FRPDY-BRQ015, FRPDY-BRQ017, FRPDY-BRQ020, FRPDY-BRQ022, FRPDY-BRQ025, FRPDY-BRQ028]
  says: In a test that only one BAA passes, it has a pass group's estimate, and every other area has its own.
  for_each: [test, rt_periods, direction, area in frp_areas, kind]
  let:
    passes_alone: at(exists(passing_areas) and frp_standing == "passed", baa=area)
  where: exists(pass_group_requirement) if passes_alone else exists(frp_estimates)
  columns:
    mw: pass_group_requirement[mw] if passes_alone else frp_estimates[mw]
    factor: pass_group_requirement[factor] if passes_alone else frp_estimates[factor]
    is_modelled: pass_group_requirement[is_modelled] if passes_alone else frp_estimates[is_modelled]

- derive: frp_shared_requirement
  basis: practice
  says: A requirement that is supplied for the whole area is shared out by demand forecast, or evenly if there is none.
  for_each: [test, rt_periods, direction, area in frp_areas]
  let:
    of_whole: at(frp_requirements[mw], area=whole_area)
    demand: at(rt_forecasts[advisory], kind="demand")
    all_demand: sum(demand, over=baa)
    share: sum(demand, over=frp_areas) / all_demand if all_demand > 0 else count(over=frp_areas) / count(over=baa)
  where: exists(of_whole)
  value: of_whole * share

- derive: frp_area_requirements
  implements: [FRPDY-BRQ014, FRPDY-BRQ015, FRPDY-BRQ016, FRPDY-BRQ017, FRPDY-BRQ019, FRPDY-BRQ020, FRPDY-BRQ021,
               FRPDY-BRQ022, FRPDY-BRQ024, FRPDY-BRQ025, FRPDY-BRQ026, FRPDY-BRQ027, FRPDY-BRQ028, FRPDY-BRQ029]
  says: An area that buys together has the requirement that is supplied for it, or else the best that can be found.
  for_each: [test, rt_periods, direction, area in frp_areas]
  let:
    supplied: frp_requirements[mw]
    estimate: at(frp_area_estimates[mw], kind="demand")
    modelled: default(at(frp_area_estimates[is_modelled], kind="demand"), false)
    of_baa: at(supplied, area=baa)
    has_parts: any(exists(of_baa), over=frp_areas)
    parts: sum(default(of_baa, at(uncertainty_requirements[standalone], area=baa), 0), over=frp_areas)
  where: exists(supplied) or exists(estimate) or exists(frp_shared_requirement) or has_parts
  columns:
    source:
      says: Whether it is supplied, regressed, shared out of the whole area's, summed over its BAAs or a fallback.
      cases:
        - {when: exists(supplied), then: '"supplied"'}
        - {when: modelled, then: '"regression"'}
        - {when: exists(frp_shared_requirement), then: '"shared"'}
        - {when: has_parts, then: '"summed"'}
        - {otherwise: '"fallback"'}
    mw:
      cases:
        - {when: exists(supplied), then: supplied}
        - {when: modelled, then: estimate}
        - {when: exists(frp_shared_requirement), then: frp_shared_requirement}
        - {when: has_parts, then: parts}
        - {otherwise: estimate}

- derive: frp_distribution
  implements: [FRPDY-BRQ047, FRPDY-BRQ050, FRPDY-BRQ051, FRPDY-BRQ052, FRPDY-BRQ053, FRPDY-BRQ054, FRPDY-BRQ055,
               FRPDY-BRQ056, FRPDY-BRQ057, FRPDY-BRQ058, FRPDY-BRQ059, FRPDY-BRQ060, FRPDY-BRQ061, FRPDY-BRQ062]
  says: An area's parts go to its BAAs by their forecasts, but an untested hour's go by demand and each BAA's factors.
  for_each: [frp_areas, frp_area_requirements, kind]
  let:
    of_resources: sum(rt_ver_forecasts[advisory], over=resource)
    by_resources: count(over=resource) > 0 or any(of_resources > 0 and exists(frp_areas), over=baa)
    forecast: of_resources if by_resources else rt_forecasts[advisory]
    total: sum(forecast if exists(frp_areas) else 0, over=baa)
    evenly: 1 / count(over=baa, where=exists(frp_areas))
    by_demand: at(forecast / total if total > 0 else evenly, kind="demand")
    factor: default(frp_area_estimates[factor], 1 if kind == "demand" else 0)
  keyed_by: [test, horizon, interval_start, direction, baa, kind]
  columns:
    area: area
    mw:
      cases:
        - {when: test == "untested", then: "mw * by_demand * default(at(frp_own_factor, area=baa), factor)"}
        - {otherwise: mw * factor * (forecast / total if total > 0 else by_demand)}
