- derive: ifm_zone_shift_factors
  implements: [DAME-BRQ-04137]
  says: A surplus zone's APnode has the weighted shift factor of its nodes, on each limit that binds in deployment.
  for_each: [ir_zone_share, deployment_flow]
  where: shadow_price != 0
  columns:
    apnode: zone_apnode
    shift_factor: sum(ir_zone_weight * deployment_shift_factor, over=node)

- derive: ifm_zone_prices
  implements: [DAME-BRQ-04454]
  says: Each surplus zone's requirement, its surplus, and the reserve price at its APnode.
  for_each: ir_zone_share
  columns:
    apnode: zone_apnode
    requirement: ir_zone_share * ir_requirement
    surplus: sum(ir_surplus, over=step)
    price: sum(ir_zone_weight * ir_price, over=node)

- derive: ifm_hub_prices
  implements: [DAME-BRQ-04454]
  says: A BAA's surplus is gathered at its imbalance demand hub, and priced there by the hour's weights.
  for_each: ir_requirement
  columns:
    apnode: demand_hub
    requirement: ir_requirement
    awarded: sum(ir_award, over=resource)
    surplus: sum(ir_surplus, over=[zone, step])
    price: sum(ir_hub_weight * ir_price, over=node)
    capacity: ir_capacity_component
    congestion: sum(ir_hub_weight * ir_congestion_component, over=node)

- derive: ifm_hub_congestion
  implements: [DAME-BRQ-04454]
  says: A hub's congestion is broken down by the BAA whose limits cause it, using the hub's shift factors.
  for_each: [ir_requirement, owner]
  let:
    hub_shift_factor: sum(ir_hub_weight * deployment_shift_factor, over=node)
    on_branches: sum(-shadow_price * hub_shift_factor, over=deployment_flow, where=shadow_price != 0)
    caused: direction_sign * deployment_factor * on_branches / interval_length
    between_islands: ifm_hub_prices[congestion] - sum(caused, over=owner)
  columns:
    congestion:
      says: What comes of the gaps between islands, which nobody owns, is counted to the hub's own BAA.
      value: caused + (between_islands if owner == baa else 0)
