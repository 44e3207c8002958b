- table: contingencies
  defines: contingency
  says: The losses of branches, generation or load that the market must be able to withstand.
  columns:
    enforced: {says: Whether the contingency is studied., default: true}

- derive: is_studied
  basis: practice
  says: A day-ahead market studies the contingencies that are enforced.
  for_each: contingency
  value: enforced

- table: contingency_branches
  keys: [contingency, branch]
  says: The branches that each contingency opens.

- table: contingency_nodes
  keys: [contingency, node]
  says: The nodes whose injection each contingency loses, by a unit's failure or by a remedial action scheme.
  columns:
    lost_share: {says: The part of the node's net injection that is lost., default: 1, minimum: 0, maximum: 1}

- table: frequency_response
  keys: [resource]
  says: Whether a resource makes up for lost injection. Without a row, generators, RMR units and pumped storage do.
  columns:
    responds: {says: Whether its governor responds., type: boolean}

- derive: responsive_capacity
  implements: [DAME-BRQ-04235]
  says: Lost injection is made up at the other nodes, in proportion to the frequency-responsive capacity at each.
  for_each: [node, hour]
  let:
    capacity: max(min(pmax, derated_limit), 0)
    responds: default(frequency_response[responds], resource_type in ["generator", "rmr", "pumped_storage"])
  value: sum(capacity, over=resource, where=responds and capacity < unlimited)
