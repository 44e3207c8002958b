- derive: demand_hub_weight
  implements: [DAME-BRQ-01150]
  says: A node weighs in its BAA's hub by its load and the Pmax of that BAA's solar and wind, spread or connected there.
  for_each: node
  unit: MW
  let:
    connected: sum(pmax, over=resource, where=is_ver and resources[baa] == nodes[baa])
  value: served_load + connected + load_distribution_factor * spread_ver_capacity

- derive: spread_ver_capacity
  implements: [DAME-BRQ-01150]
  says: Solar and wind that have no node weigh in a hub where its load is.
  for_each: baa
  unit: MW
  value: sum(pmax, over=resource, where=is_ver and not exists(node))

- derive: demand_hub_size
  implements: [DAME-BRQ-01150]
  says: A hub is the sum of its BAA's load, solar and wind.
  for_each: baa
  value: baa_load + sum(pmax, over=resource, where=is_ver and (exists(node) or baa_load > 0))

- derive: demand_hub_factors
  implements: [DAME-BRQ-01150]
  says: Each BAA's hub is a load aggregation point over its load, solar and wind nodes, in whichever BAA they lie.
  for_each: [owner, node]
  let:
    pseudo_tied: sum(pmax, over=resource, where=is_ver and resources[baa] == owner)
    weight: demand_hub_weight if nodes[baa] == owner else pseudo_tied
  where: weight > 0
  keyed_by: [{baa: owner}, node]
  columns:
    apnode: at(demand_hub, baa=owner)
    apnode_type: '"LAP"'
    factor: weight / at(demand_hub_size, baa=owner)
