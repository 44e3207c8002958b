- derive: ir_zone_share
  implements: [DAME-BRQ-04134A, DAME-BRQ-04135, FRPDY-BRQ064, FRPDY-BRQ074, FRPDY-BRQ075]
  says: A surplus zone's share of its BAA's requirement is that of its nodes, and pro rata what lies in other BAAs.
  for_each: [zone, direction, hour]
  let:
    at_home: 1 - pseudo_tied_share
    # A requirement that lies wholly in other BAAs is shared by load.
    total: sum(ir_hub_weight / at_home if at_home > 0.000001 else load_distribution_factor, over=node)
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
  where: ir_requirement > 0
  let:
    placed: sum(ir_zone_share, over=zone)
  require: abs(placed - 1) <= 0.000001
  otherwise: stop
  message: >-
    Not all of {baa}'s imbalance reserve requirement lies in a surplus zone. Give {baa} a node with a
    typical_load, and put its load, solar and wind on nodes that are in zones of {baa}.
