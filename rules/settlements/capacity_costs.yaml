- parameter: ir_surplus_adds_to_cost
  implements: [DAME-BRQ-09160]
  says: Whether the worth of the surplus is added to the requirement's cost, as printed, instead of taken off it.
  value: false

- derive: ir_cost_amounts
  implements: [DAME-BRQ-09160]
  says: A BAA's requirement is priced at its hub, and its surplus in each zone.
  for_each: [baa, direction, hour]
  let:
    required: da_ir_requirements[mw] * da_ir_requirements[price] * interval_length
    forgone: sum(mw * price, over=da_ir_surplus) * interval_length
  columns:
    bought: da_ir_requirements[mw] - sum(mw, over=da_ir_surplus)
    net_cost: required - forgone
    charged_cost: max(required + (forgone if ir_surplus_adds_to_cost else -forgone), 0)

- derive: capacity_allocation_cost
  implements: [DAME-BRQ-09160, DAME-BRQ-09180]
  says: An EDAM BAA bears the cost of its IR requirement and the payments for its resources' RC, each less no-pay.
  for_each: [baa, product, hour]
  where: family != "AS" and in_edam
  let:
    gross_cost: ir_cost_amounts[charged_cost] if family == "IR" else -sum(amount, over=da_capacity_payment)
    gross_mw: ir_cost_amounts[bought] if family == "IR" else sum(mw, over=da_awards)
  columns:
    cost: gross_cost - sum(amount, over=no_pay)
    paid_mw: gross_mw - sum(mw, over=no_pay)

- derive: ir_neutrality_amount
  implements: [DAME-BRQ-09540]
  says: What the floors of zero in the cost and the congestion revenue, and any added surplus, leave uncollected.
  for_each: ir_cost_amounts
  let:
    congestion_floor: max(ir_congestion_amounts[on_surplus] - ir_congestion_amounts[on_requirements], 0)
  value: net_cost - charged_cost + congestion_floor

- charge: ir_neutrality
  implements: [DAME-BRQ-09540]
  says: That amount falls on the BAA, and in the ISO's on measured demand.
  for_each: [ir_neutrality_amount, baa_bearer_weight]
  where: demand_basis == "measured" and cents(ir_neutrality_amount) != 0
  keyed_by: [baa, sc, direction, hour]
  columns:
    party: sc
    baa_amount: ir_neutrality_amount
    amount: allocate(ir_neutrality_amount, baa_bearer_weight, over=sc)

- derive: ir_capacity_imbalance
  implements: [EIBPR-BRQ-012A]
  says: What the capacity component collects on a BAA's requirement beyond what it pays that BAA's own resources.
  for_each: ir_cost_amounts
  let:
    awarded: sum(mw, over=da_awards, where=family == "IR")
  value: (bought - awarded) * da_ir_requirements[capacity_component] * interval_length

- charge: ir_offset
  implements: [EIBPR-BRQ-012A]
  says: That goes back to those who bear the BAA's reserve transfers, so that a transfer is paid for only once.
  for_each: [ir_capacity_imbalance, baa_bearer_weight]
  where: demand_basis == "metered_net_of_rights" and cents(ir_capacity_imbalance) != 0
  keyed_by: [baa, sc, direction, hour]
  columns:
    party: sc
    baa_amount: ir_capacity_imbalance
    amount: allocate(-ir_capacity_imbalance, baa_bearer_weight, over=sc)
