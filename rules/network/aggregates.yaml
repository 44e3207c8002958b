- dimension: aggregate
  says: A trading hub or load aggregation point, priced as a weighted mean of nodes.

- table: aggregates
  keys: [aggregate, node]
  says: The nodes of each aggregate. Every BAA with load also has one of its own name, weighted by that load.
  columns:
    weight: {says: "The node's weight, in any unit.", default: 1, minimum: 0.000001}

- derive: defined_aggregates
  basis: practice
  says: The aggregates whose nodes the case gives.
  for_each: aggregate in aggregates
  value: true

- derive: default_lap_weight
  basis: practice
  says: A BAA's load aggregation point has its load distribution factors, unless the case defines it.
  for_each: load_distribution_factor
  where: not at(exists(defined_aggregates), aggregate=baa)
  keyed_by: [{aggregate: baa}, node]
  value: load_distribution_factor

- derive: aggregate_weight
  basis: practice
  says: An aggregate's weights are scaled to add up to 1.
  for_each: aggregates or default_lap_weight
  let:
    total: sum(aggregates[weight], over=node, where=exists(aggregates))
  value: aggregates[weight] / total if exists(aggregates) else default_lap_weight

- derive: zone_factor_parts
  basis: practice
  says: Each node adds to its surplus zone's shift factor by its weight there.
  for_each: [shift_factor, ir_zone_weight]
  where: scenario in ["base", ir_product]
  keyed_by: [zone, direction, hour, scenario, branch, contingency, node]
  value: ir_zone_weight * shift_factor

- derive: zone_shift_factor
  implements: [DAME-BRQ-04137]
  says: A surplus zone's APnode has the weighted shift factor of its nodes, on each binding limit.
  for_each: [ir_zone_share, binding_limits]
  where: scenario in ["base", ir_product]
  value: sum(zone_factor_parts, over=zone_factor_parts) + pseudo_tied_shift_factor

- derive: hub_shift_factor
  implements: [DAME-BRQ-04452]
  says: So has a BAA's imbalance demand hub, against the same reference as every other BAA's.
  for_each: [ir_requirement, binding_limits]
  where: scenario in ["base", ir_product]
  value: sum(ir_hub_weight * shift_factor, over=shift_factor) + pseudo_tied_shift_factor
