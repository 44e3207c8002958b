- table: mitigation_references
  keys: [node]
  says: The nodes against which counter-flow is measured. Without rows, it is measured against the distributed load.

- derive: has_reference_nodes
  basis: practice
  says: Whether the case names any such node.
  value: count(over=mitigation_references) > 0

- derive: assessed_shift_factor
  basis: practice
  says: Shift factors are taken against the mean of the reference nodes, where the case names any.
  for_each: shift_factor
  let:
    of_references: default(mean(shift_factor, over=node, where=exists(mitigation_references)), 0)
  value: shift_factor - of_references if has_reference_nodes else shift_factor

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
