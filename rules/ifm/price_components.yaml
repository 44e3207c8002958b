- derive: ifm_energy_prices
  basis: practice
  says: The energy component of each BAA's prices.
  for_each: [baa, hour]
  columns: {price: energy_price}

- derive: ifm_resource_losses
  basis: practice
  says: The loss component of each resource's price.
  for_each: [resource, hour]
  where: resource_loss_factor != 0
  columns: {price: -energy_price * resource_loss_factor}

- derive: spread_owned_congestion
  basis: practice
  says: A resource without a node faces each owner's congestion, weighted by its BAA's load.
  for_each: [baa, owner, scenario, hour]
  value: sum(load_distribution_factor * owned_congestion, over=node)

- derive: ifm_resource_congestion
  basis: practice
  says: A resource bears the network's congestion where it connects, and its tie and gas limits count as its BAA's.
  for_each: [resource, owner, hour]
  let:
    located: owned_congestion if exists(node) else spread_owned_congestion
    in_all: sum(owned_congestion, over=scenario) if exists(node) else sum(spread_owned_congestion, over=scenario)
    own: 1 if owner == baa else 0
    of_energy: in_all + own * (default(tie_energy_congestion, 0) + gas_congestion)
    deployed: direction_sign * deployment_factor * at(located, scenario=ir_product)
    of_reserve: deployed + own * (own_tie_congestion + (gas_congestion if direction == "up" else 0))
  where: of_energy != 0 or at(of_reserve, direction="up") != 0 or at(of_reserve, direction="down") != 0
  columns:
    lmp: of_energy
    irump: at(of_reserve, direction="up")
    irdmp: at(of_reserve, direction="down")

- derive: ifm_zone_congestion
  basis: practice
  says: A surplus zone has the weighted congestion of its nodes.
  for_each: [ir_zone_share, owner]
  let:
    caused: sum(ir_zone_weight * at(owned_congestion, scenario=ir_product), over=node)
  keyed_by: [zone, owner, direction, hour]
  columns:
    price: direction_sign * deployment_factor * caused + pseudo_tied_congestion

- derive: ifm_resource_prices
  implements: [DAME-BRQ-04370, DAME-BRQ-04380, DAME-BRQ-04395, DAME-BRQ-04405]
  says: Every resource has a price of IRU and of IRD, whether or not it bids them.
  for_each: [resource, hour]
  let:
    located: ir_capacity_component + (ir_congestion_component if exists(node) else spread_ir_congestion)
  columns:
    irump: at(located + own_tie_congestion, direction="up") + (gas_congestion if reserve_burns_gas else 0)
    irdmp: at(located + own_tie_congestion, direction="down")
