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

- derive: spread_ver_factor
  basis: practice
  says: The factors of a BAA's solar or wind resources that have no node are spread like its load.
  for_each: [baa, kind, hour]
  value: sum(ver_distribution_factor, over=resource, where=not exists(node))

- derive: ir_allocation
  implements: [DAME-BRQ-04200, DAME-BRQ-04220]
  says: Solar and wind bear their shares of a requirement while they have a forecast, and demand bears the rest.
  for_each: [ir_requirement, kind]
  let:
    rounded_total: max(sum(ir_factor, over=kind), 1)
    ver_share: ir_factor / rounded_total if baa_ver_forecast > 0 else 0
  value: 1 - sum(ver_share, over=kind) if kind == "demand" else ver_share

- derive: ir_node_weight
  implements: [DAME-BRQ-04200, DAME-BRQ-04220, DAME-BRQ-04451, FRPDY-BRQ051, FRPDY-BRQ052, FRPDY-BRQ053, FRPDY-BRQ054,
               FRPDY-BRQ055, FRPDY-BRQ056, FRPDY-BRQ057, FRPDY-BRQ058, FRPDY-BRQ059, FRPDY-BRQ060, FRPDY-BRQ061,
               FRPDY-BRQ062]
  says: A node's weight for demand, solar or wind is its distribution factor times that kind's allocation factor.
  for_each: [ir_allocation, node]
  let:
    of_vers: sum(ver_distribution_factor, over=resource) + load_distribution_factor * spread_ver_factor
    distribution: load_distribution_factor if kind == "demand" else of_vers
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
  implements: [DAME-BRQ-04200, DAME-BRQ-04220, FRPDY-BRQ051, FRPDY-BRQ052, FRPDY-BRQ053, FRPDY-BRQ054, FRPDY-BRQ055,
               FRPDY-BRQ056, FRPDY-BRQ057, FRPDY-BRQ058, FRPDY-BRQ059, FRPDY-BRQ060, FRPDY-BRQ061, FRPDY-BRQ062]
  says: The requirement appears at load and VER nodes as more load for IRU or FRU, and as less for IRD or FRD.
  for_each: [node, direction, hour]
  let:
    for_others: sum(pseudo_tie_weight * at(ir_requirement, baa=resources[baa]), over=pseudo_tie_weight)
  where: ir_hub_weight > 0 or for_others > 0
  unit: MW
  value: direction_sign * (ir_hub_weight * default(ir_requirement, 0) + for_others)
  default: 0
