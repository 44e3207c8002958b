- derive: ifm_prices
  implements: [DAME-BRQ-04350, DAME-BRQ-04370, DAME-BRQ-04380]
  says: The prices of energy and imbalance reserve at each node, with their components.
  for_each: [node, hour]
  columns:
    lmp: lmp
    energy: energy_price
    loss: loss_price
    congestion: congestion_price
    base_congestion: at(nodal_congestion, scenario="base")
    iru_scenario_congestion: at(deployment_congestion, direction="up")
    ird_scenario_congestion: at(deployment_congestion, direction="down")
    irump: at(ir_price, direction="up")
    irump_capacity: at(ir_capacity_component, direction="up")
    irump_congestion: at(ir_congestion_component, direction="up")
    irdmp: at(ir_price, direction="down")
    irdmp_capacity: at(ir_capacity_component, direction="down")
    irdmp_congestion: at(ir_congestion_component, direction="down")

- derive: ifm_as_prices
  basis: practice
  says: The price of each ancillary service at each node of a region.
  for_each: as_price
  columns:
    price: as_price

- derive: ifm_tie_prices
  implements: [DAME-BRQ-04360, DAME-BRQ-04390, DAME-BRQ-04400]
  says: A tie has its BAA's prices, its scheduling point's losses and congestion, and the prices of its own limits.
  for_each: [tie, bid_direction, hour]
  let:
    of_balance: at(energy_price, baa=tie_baa)
    of_loss: -of_balance * at(operating_point[loss_factor], node=scheduling_point)
    of_deployment: at(ir_congestion_component, node=scheduling_point)
    reserve: at(ir_capacity_component, baa=tie_baa) + of_deployment + tie_capacity_congestion
  columns:
    node: scheduling_point
    lmp: of_balance + of_loss + at(congestion_price, node=scheduling_point) + tie_energy_congestion
    energy: of_balance
    loss: of_loss
    tie_congestion: tie_energy_congestion
    irump: at(reserve, direction="up")
    irump_capacity: at(ir_capacity_component, baa=tie_baa, direction="up")
    irump_tie_congestion: at(tie_capacity_congestion, direction="up")
    irdmp: at(reserve, direction="down")
    irdmp_capacity: at(ir_capacity_component, baa=tie_baa, direction="down")
    irdmp_tie_congestion: at(tie_capacity_congestion, direction="down")

- derive: ifm_aggregate_prices
  basis: practice
  says: An aggregate's prices are the weighted means of its nodes'.
  for_each: [aggregate in aggregate_weight, hour]
  columns:
    lmp: sum(aggregate_weight * lmp, over=aggregate_weight)
    energy: sum(aggregate_weight * energy_price, over=aggregate_weight)
    loss: sum(aggregate_weight * loss_price, over=aggregate_weight)
    congestion: sum(aggregate_weight * congestion_price, over=aggregate_weight)
    irump: sum(aggregate_weight * at(ir_price, direction="up"), over=aggregate_weight)
    irump_congestion: sum(aggregate_weight * at(ir_congestion_component, direction="up"), over=aggregate_weight)
    irdmp: sum(aggregate_weight * at(ir_price, direction="down"), over=aggregate_weight)
    irdmp_congestion: sum(aggregate_weight * at(ir_congestion_component, direction="down"), over=aggregate_weight)

- derive: ifm_congestion_by_baa
  basis: practice
  says: The congestion in each node's prices, by the BAA whose limits cause it.
  for_each: [node, owner, hour]
  let:
    of_reserve: direction_sign * deployment_factor * at(owned_congestion, scenario=ir_product)
  where: any(owned_congestion != 0, over=scenario)
  columns:
    lmp: sum(owned_congestion, over=scenario)
    irump: at(of_reserve, direction="up")
    irdmp: at(of_reserve, direction="down")
