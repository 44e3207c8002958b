- derive: deployment_congestion
  implements: [DAME-BRQ-04454]
  says: The congestion of the scenario in which each direction of reserve is deployed.
  for_each: [node, direction, hour]
  value: at(nodal_congestion, scenario=ir_product)

- derive: ir_capacity_component
  implements: [DAME-BRQ-04370, DAME-BRQ-04380, DAME-BRQ-04454]
  says: The reserve price at the reference is the cost of one more MW of requirement, and nothing where there is none.
  for_each: [baa, direction, hour]
  unit: $/MWh
  value: default(ir_capacity_price / interval_length, 0)

- derive: ir_congestion_component
  implements: [DAME-BRQ-04005, DAME-BRQ-04370, DAME-BRQ-04380, DAME-BRQ-04454]
  says: Reserve bears its own scenario's congestion, for the part of it that is deployed.
  for_each: [node, direction, hour]
  value: direction_sign * deployment_factor * deployment_congestion

- derive: ir_price
  implements: [DAME-BRQ-04370, DAME-BRQ-04380, DAME-BRQ-04454, FRPDY-BRQ090, FRPDY-BRQ091, FRPDY-BRQ092, FRPDY-BRQ093]
  says: The price of imbalance reserve or flexible ramp at a node is the BAA's capacity price plus congestion.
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

- derive: spread_ir_congestion
  basis: practice
  says: A resource without a node faces its BAA's reserve congestion, weighted by load.
  for_each: [baa, direction, hour]
  value: sum(load_distribution_factor * ir_congestion_component, over=node)

- derive: reserve_burns_gas
  basis: practice
  says: IRU counts against a gas limit as if it were deployed, and so bears that limit's price.
  value: true

- derive: award_price
  implements: [DAME-BRQ-04370, DAME-BRQ-04380, DAME-BRQ-04395, DAME-BRQ-04405, DAME-BRQ-06120]
  says: An award is paid its product's price at the resource's location, less what it takes of a tie or a gas supply.
  for_each: capacity_offers
  let:
    of_reserve: ir_capacity_component + (ir_congestion_component if exists(node) else spread_ir_congestion)
    located: default(as_price, 0) if family == "AS" else of_reserve
  value: located + own_tie_congestion + (gas_congestion if product == "IRU" and reserve_burns_gas else 0)
