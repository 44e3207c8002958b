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

- charge: uplift_to_demand
  implements: [DAME-BRQ-09220]
  says: The BAA bears the rest, in the ISO's by measured demand, or for RUC by metered demand net of rights.
  for_each: [baa_uplift, sc in baa_bearer_weight]
  let:
    weight: at(baa_bearer_weight, demand_basis="metered_net_of_rights" if uplift_market == "RUC" else "measured")
    rest: cents(baa_uplift - sum(ruc_uplift_tier_1[amount], over=sc))
  where: weight > 0 and rest > 0
  columns:
    party: sc
    quantity: weight
    amount: allocate(rest, weight, over=sc)
