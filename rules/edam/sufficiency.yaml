- derive: demand_forecast
  basis: practice
  says: A BAA's demand forecast for an hour is its day-ahead one.
  for_each: [baa, hour]
  let:
    found: at(forecasts[mw], market="DAM", kind="demand", interval_start=hour_start)
  where: exists(found)
  value: found

- derive: baa_as_obligation
  basis: practice
  says: A BAA answers for a region's ancillary services by its share of the load there, in the region that asks most.
  for_each: [baa, direction, hour]
  let:
    own_load: sum(served_load, over=node, where=exists(as_regions))
    share: own_load / whole_load if whole_load > 0 else 0
    whole_load: sum(own_load, over=baa)
    asked: sum(default(as_requirements[mw], 0), over=product)
  value: default(max(share * asked, over=region), 0)

- derive: offered_range
  basis: practice
  says: The most and the least that a physical resource offers to put into the grid.
  for_each: operating_range
  where: role in ["internal", "intertie"] and (available if committed else true)
  let:
    may_be_off: committed and not has_to_run and not (can_run and exists(self_schedules))
    is_firm: default(self_schedules[priority] != "LPT", false)
  columns:
    most: (uel if can_run else 0) if committed else uel if side == "supply" else -lel if is_firm else 0
    least: (0 if may_be_off else lel) if side == "supply" else -uel

- derive: rse_evaluation
  basis: practice
  says: An EDAM BAA must offer enough to meet its forecast with its reserves, upward and downward, without the others.
  for_each: [demand_forecast, direction]
  where: in_edam
  let:
    most: schedulable_supply if side == "supply" else offered_range[most]
    reach: most if direction == "up" else offered_range[least]
    counted: direction == "down" or rse_eligible or side == "demand"
    takes_part: exists(offered_range) and not is_wheeled
    reserve: default(ir_requirement, 0)
  columns:
    supply:
      says: The most that its eligible resources can supply, or the least that all of them can.
      value: sum(reach, over=resource, where=takes_part and counted)
    other_supply: sum(reach, over=resource, where=takes_part and not counted)
    obligation: demand_forecast + direction_sign * (reserve + baa_as_obligation)
    reserve_not_offered: max(reserve - sum(at(capacity_offers[mw], product=ir_product), over=resource), 0)

- table: rse_deficiencies
  keys: [baa, direction, hour]
  says: The results of the ISO's own sufficiency evaluation, which replace those worked out here.
  columns:
    mw: {says: "By how much the BAA failed, or 0.", unit: MW, minimum: 0}

- derive: rse_results
  basis: practice
  says: A BAA fails an hour by its lack of supply or of imbalance reserve bids, whichever is greater.
  for_each: rse_evaluation or rse_deficiencies
  let:
    lacking: direction_sign * (rse_evaluation[obligation] - rse_evaluation[supply])
    found: default(rse_deficiencies[mw], max(lacking, rse_evaluation[reserve_not_offered]))
  columns:
    supply: {value: "rse_evaluation[supply]", optional: true}
    obligation: {value: "rse_evaluation[obligation]", optional: true}
    deficiency: found
    passed: found <= 0

- check: baa_is_sufficient
  basis: practice
  says: A failed sufficiency evaluation is reported.
  for_each: rse_results
  require: passed
  otherwise: warn
  message: "{baa} fails the {direction}ward sufficiency evaluation of hour {hour} by {deficiency} MW."
