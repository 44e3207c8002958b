- table: interties
  defines: tie
  says: The ties to BAAs outside the market, on which imports and exports are scheduled.
  columns:
    scheduling_point: {says: The node at which it is priced., refers: node}

- check: tie_carries_imports_and_exports
  basis: practice
  says: A resource on an intertie is an import or an export at its scheduling point.
  for_each: resources
  where: exists(tie)
  require: role == "intertie" and default(node == scheduling_point, false)
  otherwise: stop
  message: "{resource} is on the tie {tie}, so it must be an import or an export at the node {scheduling_point}."

- derive: tie_baa
  implements: [FRPDY-BRQ094, FRPDY-BRQ096, FRPDY-BRQ097]
  says: A tie leads into the one BAA that its imports and exports balance in, or else into that of its scheduling point.
  for_each: tie
  let:
    trades_on_it: count(over=resource) > 0
  cases:
    - {when: "count(over=baa, where=trades_on_it) == 1", then: "pick(baa, over=baa, where=trades_on_it)"}
    - {otherwise: "at(nodes[baa], node=scheduling_point)"}

- dimension: tie_direction
  says: Into a BAA or out of it.
  members: [import, export]

- dimension: tie_limit
  says: An intertie constraint (ITC) on a group of ties, or a scheduling limit (ISL) on one.

- table: limited_ties
  keys: [tie_limit, tie]
  says: The ties that each ITC or ISL covers.

- table: scheduling_limits
  keys: [tie_limit, tie_direction, hour]
  says: How much each ITC or ISL allows. A direction without a row has no limit.
  columns:
    mw: {says: "The limit, positive in both directions.", unit: MW, minimum: 0}

- check: scheduling_limit_covers_a_tie
  basis: practice
  says: A limit applies to at least one tie.
  for_each: tie_limit in scheduling_limits
  require: count(over=limited_ties) > 0
  otherwise: stop
  message: "{tie_limit} is in scheduling_limits, but limited_ties gives it no tie."

- parameter: export_reserve_loads_own_direction
  implements: [DAME-BRQ-04395, DAME-BRQ-04405, DAME-BRQ-05130]
  says: Whether an export's upward capacity counts against the export limit, rather than the import limit that it loads.
  value: true

- dimension: bid_direction
  says: Whether a resource imports or exports.
  same_as: tie_direction

- derive: loaded_direction
  implements: [DAME-BRQ-04320, DAME-BRQ-05130]
  says: Upward capacity counts against the import limit and downward against the export limit, unless swapped.
  for_each: [bid_direction, direction]
  let:
    swapped: bid_direction == "export" and export_reserve_loads_own_direction
  value: '"import" if (direction == "up") != swapped else "export"'

- derive: trades_as
  basis: practice
  says: Supply on a tie imports, and demand exports.
  for_each: resource
  where: exists(tie)
  value: '"import" if side == "supply" else "export"'
