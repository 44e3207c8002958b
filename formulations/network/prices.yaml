- derive: energy_price
  implements: [DAME-BRQ-04350, DAME-BRQ-05025, DAME-BRQ-05160]
  says: The price at the reference is the cost of one more MW in the BAA's balance.
  for_each: [baa, hour]
  unit: $/MWh
  value: balance_price / interval_length

- derive: loss_price
  implements: [DAME-BRQ-04350, DAME-BRQ-05160]
  says: Energy is worth less by the part of it that is lost, which comes to dividing by the loss penalty factor.
  for_each: [node, hour]
  value: -energy_price * operating_point[loss_factor]

- derive: congestion_price
  implements: [DAME-BRQ-04350]
  says: Energy flows in every scenario, so it bears the congestion of them all.
  for_each: [node, hour]
  value: sum(nodal_congestion, over=scenario)

- derive: lmp
  implements: [DAME-BRQ-04350, DAME-BRQ-05160]
  says: A node's price is its BAA's energy price plus losses and congestion.
  for_each: [node, hour]
  value: energy_price + loss_price + congestion_price

- derive: spread_congestion
  basis: practice
  says: A resource without a node faces its BAA's congestion, weighted by load.
  for_each: [baa, hour]
  value: sum(load_distribution_factor * congestion_price, over=node)

- derive: located_price
  implements: [DAME-BRQ-04350, DAME-BRQ-05160]
  says: A resource faces the loss factor and congestion where it connects, and the energy price of the BAA that it balances in.
  for_each: [resource, hour]
  value: energy_price * (1 - resource_loss_factor) + (congestion_price if exists(node) else spread_congestion)

- derive: resource_lmp
  implements: [DAME-BRQ-04350, DAME-BRQ-04360]
  says: Its price also bears the limits of its tie and of its gas supply.
  for_each: [resource, hour]
  value: located_price + default(tie_energy_congestion, 0) + gas_congestion
