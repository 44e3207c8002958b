- derive: baa_uplift
  basis: practice
  says: A BAA bears what its resources were paid.
  for_each: [baa, uplift_market, hour]
  let:
    paid: -sum(bid_cost_recovery[amount], over=bid_cost_recovery)
  where: paid > 0
  value: paid

- derive: ruc_uplift_rate
  implements: [DAME-BRQ-09220]
  says: As for RCU, tier 1 pays the lesser of RUC's uplift for each MW of RCU paid for and for each MW of tier 1.
  for_each: baa_uplift
  let:
    caused: sum(at(rc_tier_1_quantity, direction="up"), over=sc)
    bought: sum(at(da_award - no_pay[mw], product="RCU"), over=resource)
    rate: baa_uplift / max(caused, bought)
  where: uplift_market == "RUC" and caused > 0
  columns:
    price: rate / interval_length
    total: rate * caused

- charge: ruc_uplift_tier_1
  implements: [DAME-BRQ-09220]
  says: Net virtual supply and under-scheduled load pay that price.
  for_each: [ruc_uplift_rate, sc in rc_tier_1_quantity]
  let:
    caused: at(rc_tier_1_quantity, direction="up")
  where: caused > 0
  columns:
    party: sc
    quantity: caused * interval_length
    price: ruc_uplift_rate[price]
    amount: allocate(total, caused, over=sc)

- derive: uplift_demand
  implements: [DAME-BRQ-09220]
  says: The ISO's BAA shares the rest by measured demand, or for RUC as in tier 2 of RCU, without load followers.
  for_each: [baa_uplift, sc in baa_bearer_weight]
  let:
    weight: at(baa_bearer_weight, demand_basis="metered_net_of_rights" if uplift_market == "RUC" else "measured")
    following: sum(at(counted_demand, demand_basis="metered_net_of_rights"), over=resource, where=follows_load)
    exempt: following if uplift_market == "RUC" and baa == iso_baa else 0
  where: weight > exempt
  value: weight - exempt

- derive: no_uplift_demand
  basis: practice
  says: Where all demand is exempt, the unallocated account stands in for it.
  for_each: baa_uplift
  where: count(over=uplift_demand) == 0
  keyed_by: [baa, uplift_market, hour, {sc: unallocated_account}]
  value: true

- derive: uplift_weight
  basis: practice
  says: The weights by which the rest is shared.
  for_each: uplift_demand or no_uplift_demand
  value: default(uplift_demand, 1)
  unit: MWh

- charge: uplift_to_demand
  implements: [DAME-BRQ-09220]
  says: Each bearer pays its share of the uplift that tier 1 leaves.
  for_each: uplift_weight
  let:
    rest: cents(baa_uplift - sum(ruc_uplift_tier_1[amount], over=sc))
  where: rest > 0
  columns:
    party: sc
    quantity: uplift_weight
    amount: allocate(rest, uplift_weight, over=sc)
