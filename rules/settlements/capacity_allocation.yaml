- derive: tier_1_quantity
  implements: [DAME-BRQ-09160, DAME-BRQ-09180]
  says: Each SC's tier 1 quantity of each product.
  for_each: [baa, sc in sc_resources, product, hour]
  let:
    caused: ir_tier_1_quantity if family == "IR" else rc_tier_1_quantity
  where: family != "AS" and caused > 0
  value: caused

- derive: tier_1_rates
  implements: [DAME-BRQ-09160, DAME-BRQ-09180]
  says: Tier 1 pays the lesser of the cost for each MW that was paid for and the cost for each MW of tier 1.
  for_each: capacity_allocation_cost
  let:
    caused: sum(tier_1_quantity, over=sc)
    # Where no-pay exceeds the cost this is the price nearer zero, so tier 1 never gets back more than there is.
    rate: cost / (max(paid_mw, caused) * interval_length)
  where: cents(cost) != 0 and caused > 0
  columns:
    price: rate
    total: rate * caused * interval_length

- charge: capacity_tier_1
  implements: [DAME-BRQ-09160, DAME-BRQ-09180]
  says: Those who caused the need for imbalance reserve or reliability capacity pay that price for their quantity.
  for_each: [tier_1_quantity, tier_1_rates]
  columns:
    party: sc
    quantity: tier_1_quantity * interval_length
    price: tier_1_rates[price]
    amount: allocate(total, tier_1_quantity, over=sc)

- derive: tier_2_cost
  implements: [DAME-BRQ-09160, DAME-BRQ-09180]
  says: Tier 2 is what tier 1 leaves of the cost.
  for_each: capacity_allocation_cost
  let:
    left: cents(cost) - sum(amount, over=capacity_tier_1)
  where: cents(left) != 0
  value: left

- derive: tier_2_demand
  implements: [DAME-BRQ-09160, DAME-BRQ-09180]
  says: It goes by metered demand net of rights, but a load-following subsystem counts only its deviation, for IR.
  for_each: [tier_2_cost, sc in sc_resources]
  let:
    metered: sum(at(counted_demand, demand_basis="metered_net_of_rights"), over=resource, where=not follows_load)
    counted: metered + (load_following_deviation * interval_length if family == "IR" else 0)
  where: counted > 0
  keyed_by: [baa, sc, product, hour]
  value: counted

- derive: tier_2_last_resort
  implements: [DAME-BRQ-09160, DAME-BRQ-09180]
  says: The entity of a BAA without metered demand bears it all, and where all demand is exempt nobody does.
  for_each: tier_2_cost
  let:
    generation_only: sum(at(sc_demand, demand_basis="metered"), over=sc) == 0
  where: count(over=tier_2_demand) == 0
  keyed_by: [baa, {sc: entity_sc if generation_only else unallocated_account}, product, hour]
  value: true

- derive: tier_2_weight
  implements: [DAME-BRQ-09160, DAME-BRQ-09180]
  says: The weights by which tier 2 is shared.
  for_each: tier_2_demand or tier_2_last_resort
  value: default(tier_2_demand, 1)
  unit: MWh

- charge: capacity_tier_2
  implements: [DAME-BRQ-09160, DAME-BRQ-09180]
  says: Each bearer pays its share of tier 2.
  for_each: tier_2_weight
  columns:
    party: sc
    quantity: default(tier_2_demand, 0)
    baa_amount: tier_2_cost
    amount: allocate(tier_2_cost, tier_2_weight, over=sc)
