- derive: base_congestion
  basis: practice
  says: Each binding limit lowers the price where an injection would add to its flow.
  for_each: [node, hour]
  unit: $/MWh
  value: sum(-base_shift_factor * base_flow[shadow_price] / interval_length, over=[branch, contingency])

- derive: deployment_congestion
  implements: [DAME-BRQ-04454]
  says: The limits that bind in a deployment scenario do the same, since energy flows in that scenario too.
  for_each: [node, direction, hour]
  unit: $/MWh
  value: sum(-deployment_shift_factor * deployment_flow[shadow_price] / interval_length, over=[branch, contingency])

- derive: energy_price
  basis: practice
  says: The price at the reference is the cost of one more MW in the BAA's balance.
  for_each: [baa, hour]
  unit: $/MWh
  value: balance_price / interval_length

- derive: lmp
  basis: practice
  says: A node's price is its BAA's energy price plus the congestion of all three scenarios.
  for_each: [node, hour]
  value: energy_price + base_congestion + sum(deployment_congestion, over=direction)

- derive: ir_capacity_component
  implements: [DAME-BRQ-04454]
  says: The reserve price at the reference is the cost of one more MW of requirement, and nothing where there is none.
  for_each: [baa, direction, hour]
  unit: $/MWh
  value: default(ir_capacity_price / interval_length, 0)

- derive: ir_congestion_component
  implements: [DAME-BRQ-04005, DAME-BRQ-04454]
  says: Reserve bears its own scenario's congestion, for the part of it that is deployed.
  for_each: [node, direction, hour]
  value: direction_sign * deployment_factor * deployment_congestion

- derive: ir_price
  implements: [DAME-BRQ-04454]
  says: IRUMP and IRDMP at a node are the BAA's capacity price plus congestion.
  for_each: [node, direction, hour]
  value: ir_capacity_component + ir_congestion_component

- derive: as_price
  basis: practice
  says: An ancillary service earns the price of every requirement that it counts toward, in each of its node's regions.
  for_each: [node, product, hour]
  where: family == "AS" and count(over=as_regions) > 0
  unit: $/MWh
  let:
    in_region: sum(default(as_region_price, 0) * counts_toward, over=service)
  value: sum(in_region, over=as_regions) / interval_length
  default: 0

- derive: resource_lmp
  basis: practice
  says: A resource faces the congestion where it connects, and the energy price of the BAA that it balances in.
  for_each: [resource, hour]
  let:
    congestion: base_congestion + sum(deployment_congestion, over=direction)
  value: energy_price + (congestion if exists(node) else spread_congestion)

- derive: spread_congestion
  basis: practice
  says: A resource without a node faces its BAA's congestion, weighted by load.
  for_each: [baa, hour]
  value: sum(load_distribution_factor * (lmp - energy_price), over=node)

- derive: spread_ir_congestion
  basis: practice
  says: The same holds for its imbalance reserve.
  for_each: [baa, direction, hour]
  value: sum(load_distribution_factor * ir_congestion_component, over=node)

- derive: award_price
  basis: practice
  says: An award is paid its product's price at the resource's location.
  for_each: capacity_offers
  cases:
    - {when: family == "AS", then: "default(as_price, 0)"}
    - {when: exists(node), then: ir_capacity_component + ir_congestion_component}
    - {otherwise: ir_capacity_component + spread_ir_congestion}
