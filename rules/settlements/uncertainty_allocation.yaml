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

- derive: baa_ramp_need
  implements: [FRPDY-BRQ118]
  says: A BAA answers for its scheduling coordinators.
  for_each: [ramp_hosts, ramp_category]
  value: sum(sc_ramp_need, over=sc_ramp_need)
  default: 0

- derive: ramp_category_quantity
  implements: [FRPDY-BRQ117A]
  says: A category's quantity is its net need over the host's BAAs, if that is in the product's direction.
  for_each: [host_ramp_costs, ramp_category]
  value: max(direction_sign * sum(sum(of_category, over=ramp_needs), over=ramp_hosts), 0)

- derive: ramp_category_costs
  implements: [FRPDY-BRQ118]
  says: A host's cost of uncertainty awards is split among the categories by those quantities.
  for_each: ramp_category_quantity
  where: ramp_category_quantity > 0
  columns:
    share: allocate(host_ramp_costs[uncertainty], ramp_category_quantity, over=ramp_category)
    is_borne: sum(baa_ramp_need, over=ramp_hosts) > 0

- derive: baa_uncertainty_cost
  implements: [FRPDY-BRQ118]
  says: A category's cost goes to the host's BAAs by what they answer for.
  for_each: [ramp_category_costs, baa_ramp_need]
  where: is_borne
  value: allocate(share, baa_ramp_need, over=baa)

- charge: uncertainty_allocation
  implements: [FRPDY-BRQ118]
  says: A BAA's part goes to its scheduling coordinators in the same way.
  for_each: [baa_uncertainty_cost, sc_ramp_need]
  where: baa_uncertainty_cost != 0
  columns: {party: sc, quantity: sc_ramp_need, amount: "allocate(baa_uncertainty_cost, sc_ramp_need, over=sc)"}

- derive: baa_uncertainty_residual
  implements: [FRPDY-BRQ118]
  says: What no category bears goes to the host's BAAs by their metered demand.
  for_each: ramp_hosts
  let:
    left: cents(host_ramp_costs[uncertainty]) - sum(share, over=ramp_category_costs, where=is_borne)
  where: cents(left) != 0
  value: allocate(left, host_demand_weight, over=baa)

- charge: uncertainty_residual
  implements: [FRPDY-BRQ118]
  says: Each BAA's part of that goes to its metered demand.
  for_each: [baa_uncertainty_residual, interval_demand_weight]
  where: baa_uncertainty_residual != 0
  columns:
    party: sc
    quantity: interval_demand_weight
    amount: allocate(baa_uncertainty_residual, interval_demand_weight, over=sc)
