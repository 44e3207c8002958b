- table: mitigation_references
  keys: [node]
  says: The nodes against which counter-flow is measured. Without rows, the market finds its own reference.

- derive: has_reference_nodes
  basis: practice
  says: Whether the case names any such node.
  value: count(over=mitigation_references) > 0

- derive: supply_side_factor
  basis: practice
  says: A limit between most of the load and at least half the supply feeds a pocket, and that supply is its reference.
  for_each: binding_limits
  let:
    along_the_flow: shift_factor if binding_limits[shadow_price] > 0 else -shift_factor
    is_outside: along_the_flow > 0.5 and node_supply > 0
    outside: sum(node_supply, over=shift_factor, where=is_outside)
  where: not has_reference_nodes and outside > 0 and 2 * outside >= sum(node_supply, over=node)
  value: mean(shift_factor, over=shift_factor, where=is_outside)
  default: 0

- derive: node_supply
  basis: practice
  says: The Pmax of a node's physical supply.
  for_each: node
  value: sum(pmax, over=resource, where=side == "supply" and role != "virtual")

- derive: assessed_shift_factor
  basis: practice
  says: Shift factors are taken against the reference nodes, or else the load or the supply outside a pocket.
  for_each: shift_factor
  let:
    of_references: default(mean(shift_factor, over=node, where=exists(mitigation_references)), 0)
  value: shift_factor - (of_references if has_reference_nodes else supply_side_factor)

- derive: uncompetitive_congestion
  implements: [DAME-BRQ-04240, DAME-BRQ-04250, DAME-BRQ-05025]
  says: The part of a node's congestion that comes of limits which are not competitive.
  for_each: [node, scenario, hour]
  unit: $/MWh
  value: >-
    sum(-assessed_shift_factor * path_assessment[shadow_price], over=assessed_shift_factor,
        where=not path_assessment[competitive])

- parameter: mitigation_threshold
  implements: [DAME-BRQ-04240, DAME-BRQ-04250, DAME-BRQ-05025]
  says: A bid is mitigated only where that congestion raises its price by more than this.
  unit: $/MWh
  value: 0.02
  minimum: 0
