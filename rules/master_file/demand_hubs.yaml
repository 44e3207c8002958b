- derive: demand_hub_weight
  implements: [DAME-BRQ-01150]
  says: A node weighs in its BAA's hub by its load and the Pmax of its solar and wind resources.
  for_each: node
  unit: MW
  value: served_load + sum(pmax, over=resource, where=is_ver)

- derive: demand_hub_size
  implements: [DAME-BRQ-01150]
  says: A hub is the sum of its nodes.
  for_each: baa
  value: sum(demand_hub_weight, over=node)

- derive: demand_hub_factors
  implements: [DAME-BRQ-01150]
  says: Each BAA's hub is a load aggregation point over its load, solar and wind nodes.
  for_each: [baa, node]
  where: demand_hub_weight > 0
  columns:
    apnode: demand_hub
    apnode_type: '"LAP"'
    factor: demand_hub_weight / demand_hub_size
