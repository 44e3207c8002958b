- derive: ifm_mpm_ir_prices
  implements: [DAME-BRQ-10160B]
  says: Each node's IRU and IRD prices on the submitted bids, with their components.
  for_each: [node, product, hour]
  where: family == "IR" and ir_is_bought
  columns: {price: ir_price, capacity: ir_capacity_component, congestion: ir_congestion_component}

- derive: ifm_mpm_hub_prices
  implements: [DAME-BRQ-10160B]
  says: The same at each imbalance demand hub.
  for_each: ir_requirement
  columns:
    price: sum(ir_hub_weight * ir_price, over=node) + pseudo_tied_price
    capacity: ir_capacity_component

- derive: ifm_mpm_zone_prices
  implements: [DAME-BRQ-10160B]
  says: The same at each surplus zone's APnode.
  for_each: ir_zone_share
  columns:
    price: sum(ir_zone_weight * ir_price, over=node) + pseudo_tied_price

- derive: ruc_mpm_rc_prices
  implements: [DAME-BRQ-10160B]
  says: Each node's RCU and RCD prices on the submitted bids, with their components.
  for_each: [node, product, hour]
  where: family == "RC"
  columns:
    price: direction_sign * lmp
    capacity: direction_sign * energy_price
    congestion: direction_sign * congestion_price
    loss: direction_sign * loss_price
