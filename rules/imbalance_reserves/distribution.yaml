- table: ir_allocation_factors
  keys: [baa, direction, hour, kind]
  says: How much of a requirement is due to demand, solar and wind. Without rows, all of it is due to demand.
  columns:
    factor: {says: The share of the requirement., minimum: 0, maximum: 1, default: 0}

- check: allocation_factors_make_a_whole
  basis: practice
  says: The factors of a requirement add up to 1, give or take their rounding.
  for_each: ir_allocation_factors
  let:
    total: sum(factor, over=kind)
  require: abs(total - 1) <= 0.001
  otherwise: stop
  message: "The {ir_product} allocation factors of {baa} in hour {hour} add up to {total}, not 1."

- derive: ver_forecast
  implements: [DAME-BRQ-04210]
  says: A forecast below zero, as solar has at night, counts as none.
  for_each: [resource, hour]
  where: is_ver
  value: max(ver_forecasts[mw], 0)

- derive: baa_ver_forecast
  implements: [DAME-BRQ-04210]
  says: A BAA's solar or wind forecast is that of its resources.
  for_each: [baa, kind, hour]
  value: sum(ver_forecast, over=resource)

- derive: ver_distribution_factor
  implements: [DAME-BRQ-04210]
  says: A solar or wind resource's factor is its share of its BAA's forecast of that kind.
  for_each: ver_forecast
  where: ver_forecast > 0
  value: ver_forecast / baa_ver_forecast
  default: 0

- derive: ir_allocation
  implements: [DAME-BRQ-04200, DAME-BRQ-04220]
  says: Solar and wind bear their shares of a requirement while they have a forecast, and demand bears the rest.
  for_each: [ir_requirement, kind]
  let:
    ver_share: ir_allocation_factors[factor] if baa_ver_forecast > 0 else 0
  value: 1 - sum(ver_share, over=kind) if kind == "demand" else ver_share

- derive: ir_node_weight
  implements: [DAME-BRQ-04200, DAME-BRQ-04220, DAME-BRQ-04451]
  says: A node's weight for demand, solar or wind is its distribution factor times that kind's allocation factor.
  for_each: [ir_allocation, node]
  let:
    distribution: load_distribution_factor if kind == "demand" else sum(ver_distribution_factor, over=resource)
  where: distribution * ir_allocation > 0
  keyed_by: [node, kind, direction, hour]
  value: distribution * ir_allocation
  default: 0

- derive: ir_hub_weight
  implements: [DAME-BRQ-04451]
  says: A node's part in its BAA's requirement is the sum of its three weights.
  for_each: [node, direction, hour]
  let:
    total: sum(ir_node_weight, over=kind)
  where: total > 0
  value: total
  default: 0

- derive: ir_nodal_load
  implements: [DAME-BRQ-04200, DAME-BRQ-04220]
  says: The requirement appears at load and VER nodes as more load for IRU, and as less for IRD.
  for_each: ir_hub_weight
  unit: MW
  value: direction_sign * ir_hub_weight * ir_requirement
  default: 0

- derive: ir_zone_share
  implements: [DAME-BRQ-04134A, DAME-BRQ-04135]
  says: A surplus zone's share of its BAA's requirement is that of its nodes.
  for_each: [zone, direction, hour]
  let:
    total: sum(ir_hub_weight, over=node)
  where: total > 0
  value: total

- derive: ir_zone_weight
  implements: [DAME-BRQ-04135, DAME-BRQ-04137]
  says: Within a zone, surplus is spread over the nodes as the requirement is.
  for_each: ir_hub_weight
  where: exists(zone)
  value: ir_hub_weight / ir_zone_share
  default: 0

- check: requirement_lies_in_zones
  implements: [DAME-BRQ-01160, DAME-BRQ-04135]
  says: All of a requirement falls on nodes that are in surplus zones.
  for_each: ir_requirement
  let:
    placed: sum(ir_zone_share, over=zone)
  require: abs(placed - 1) <= 0.000001
  otherwise: stop
  message: >-
    Not all of {baa}'s imbalance reserve requirement lies in a surplus zone. Give {baa} a node with a
    typical_load, and give each of its load, solar and wind nodes a zone.
