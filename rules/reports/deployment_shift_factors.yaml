- report: ir_node_shift_factors
  implements: [DAME-BRQ-10880]
  title: Shift factors in the IR deployment scenarios
  says: Each node's shift factor on each limit that binds in the IFM with IRU or IRD deployed.
  published_on: mpp
  audience: {scheduling_coordinator: all, baa_entity: all, load_serving_entity: all, transmission_owner: all}
  retention: report_retention
  for_each: ifm_shift_factors
  where: scenario != "base"
  columns: {shift_factor: shift_factor}

- report: ir_hub_shift_factors
  implements: [DAME-BRQ-10880]
  title: Shift factors of demand hubs in the IR deployment scenarios
  says: The shift factor of each BAA's imbalance demand hub on each limit that binds in the IFM with IRU or IRD deployed.
  published_on: mpp
  audience: {scheduling_coordinator: all, baa_entity: all, load_serving_entity: all, transmission_owner: all}
  retention: report_retention
  for_each: ifm_hub_shift_factors
  where: scenario == ir_product
  keyed_by: [scenario, hour, branch, contingency, baa]
  columns: {apnode: {title: APnode, value: demand_hub}, shift_factor: shift_factor}
