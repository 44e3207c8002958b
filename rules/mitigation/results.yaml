- derive: ifm_mpm_paths
  implements: [DAME-BRQ-04240, DAME-BRQ-04250]
  says: The competitive path assessment of each limit that binds in this pass.
  for_each: path_assessment
  columns:
    shadow_price: shadow_price
    demand: demand
    fringe_supply: fringe_supply
    residual_supply_index: {value: residual_supply_index, optional: true}
    competitive: competitive

- derive: ifm_mpm_prices
  implements: [DAME-BRQ-04240, DAME-BRQ-04250]
  says: Each node's prices on the submitted bids, and what they come to without the uncompetitive congestion.
  for_each: [node, hour]
  let:
    uncompetitive: sum(uncompetitive_congestion, over=scenario)
    reserve: at(ir_price, direction="up")
  columns:
    lmp: lmp
    competitive_congestion: congestion_price - uncompetitive
    uncompetitive_congestion: uncompetitive
    competitive_lmp: lmp - uncompetitive
    irump: reserve
    irump_uncompetitive_congestion: uncompetitive_iru_congestion
    competitive_irump: reserve - uncompetitive_iru_congestion

- derive: ruc_mpm_paths
  implements: [DAME-BRQ-05021]
  says: The competitive path assessment of each limit that binds in this pass.
  for_each: path_assessment
  columns:
    shadow_price: shadow_price
    demand: demand
    fringe_supply: fringe_supply
    residual_supply_index: {value: residual_supply_index, optional: true}
    competitive: competitive

- derive: ruc_mpm_prices
  implements: [DAME-BRQ-05020, DAME-BRQ-05025]
  says: Each node's RCU price on the submitted bids, and what it comes to without the uncompetitive congestion.
  for_each: [node, hour]
  let:
    uncompetitive: at(uncompetitive_congestion, scenario="base")
  columns:
    rcump: lmp
    competitive_congestion: congestion_price - uncompetitive
    uncompetitive_congestion: uncompetitive
    competitive_rcump: lmp - uncompetitive

- derive: ifm_mpm_zone_shift_factors
  implements: [DAME-BRQ-04137]
  says: The shift factors of the surplus zones in this pass.
  for_each: zone_shift_factor
  columns: {apnode: zone_apnode, shift_factor: zone_shift_factor}

- derive: ifm_mpm_hub_shift_factors
  implements: [DAME-BRQ-04452]
  says: The shift factors of the imbalance demand hubs in this pass.
  for_each: hub_shift_factor
  columns: {apnode: demand_hub, shift_factor: hub_shift_factor}

- derive: ruc_mpm_zone_shift_factors
  implements: [DAME-BRQ-04137]
  says: The shift factors of the surplus zones in this pass.
  for_each: zone_shift_factor
  columns: {apnode: zone_apnode, shift_factor: zone_shift_factor}

- derive: ruc_mpm_hub_shift_factors
  implements: [DAME-BRQ-04452]
  says: The shift factors of the imbalance demand hubs in this pass.
  for_each: hub_shift_factor
  columns: {apnode: demand_hub, shift_factor: hub_shift_factor}
