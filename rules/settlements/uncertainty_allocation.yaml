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
