- derive: ifm_zone_prices
  implements: [DAME-BRQ-04454]
  says: Each surplus zone's requirement, its surplus, and the reserve price at its APnode.
  for_each: ir_zone_share
  columns:
    apnode: zone_apnode
    requirement: ir_zone_share * ir_requirement
    surplus: sum(ir_surplus, over=step)
    price: sum(ir_zone_weight * ir_price, over=node) + pseudo_tied_price

- derive: ifm_hub_prices
  implements: [DAME-BRQ-04454]
  says: A BAA's surplus is gathered at its imbalance demand hub, and priced there by the hour's weights.
  for_each: ir_requirement
  columns:
    apnode: demand_hub
    requirement: ir_requirement
    awarded: sum(ir_award, over=resource)
    surplus: sum(ir_surplus, over=[zone, step])
    held_for_others: net_ir_export
    price: sum(ir_hub_weight * ir_price, over=node) + pseudo_tied_price
    capacity: ir_capacity_component
    congestion: sum(ir_hub_weight * ir_congestion_component, over=node) + sum(pseudo_tied_congestion, over=owner)

- derive: ifm_hub_congestion
  implements: [DAME-BRQ-04454]
  says: A hub's congestion is broken down by the BAA whose limits cause it.
  for_each: [ir_requirement, owner]
  let:
    caused: sum(ir_hub_weight * at(owned_congestion, scenario=ir_product), over=node)
  columns:
    congestion: direction_sign * deployment_factor * caused + pseudo_tied_congestion

- derive: ifm_zone_shift_factors
  implements: [DAME-BRQ-04137]
  says: The shift factors of the surplus zones in this pass.
  for_each: zone_shift_factor
  columns: {apnode: zone_apnode, shift_factor: zone_shift_factor}

- derive: ifm_hub_shift_factors
  implements: [DAME-BRQ-04452]
  says: The shift factors of the imbalance demand hubs in this pass.
  for_each: hub_shift_factor
  columns: {apnode: demand_hub, shift_factor: hub_shift_factor}
