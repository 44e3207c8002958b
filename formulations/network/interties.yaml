- derive: tie_energy
  implements: [DAME-BRQ-04320]
  says: A tie's net energy in each direction is that of its imports and exports.
  for_each: [tie, tie_direction, hour]
  value: (1 if tie_direction == "import" else -1) * sum(injection_sign * energy, over=resource)

- derive: tie_use
  implements: [DAME-BRQ-04320, DAME-BRQ-05130]
  says: Energy on a tie nets between imports and exports, and capacity nets with nothing.
  for_each: [tie, tie_direction, hour]
  let:
    counts_here: at(loaded_direction, bid_direction=trades_as) == tie_direction
  columns:
    net_energy: tie_energy
    capacity: sum(sum(award, over=product, where=counts_here), over=resource)

- constraint: energy_and_capacity_within_tie_limit
  implements: [DAME-BRQ-04320, DAME-BRQ-05130]
  says: Net energy and capacity together stay within each ITC and ISL.
  for_each: scheduling_limits
  holds: sum(tie_use[net_energy] + tie_use[capacity], over=limited_ties) <= mw
  penalty: overload_penalty * penalty_hours
  shadow_price: tie_energy_price

- constraint: capacity_within_tie_limit
  implements: [DAME-BRQ-04320, DAME-BRQ-05130]
  says: Capacity alone does too, so that energy the other way makes no room for it.
  for_each: scheduling_limits
  holds: sum(tie_use[capacity], over=limited_ties) <= mw
  penalty: overload_penalty * penalty_hours
  shadow_price: tie_capacity_price

- derive: tie_energy_congestion
  implements: [DAME-BRQ-04360, FRPDY-BRQ094]
  says: A binding import limit lowers the price of energy on its ties, and a binding export limit raises it.
  for_each: [tie, hour]
  let:
    of_limits: sum(default(tie_energy_price, 0), over=limited_ties) / interval_length
  value: at(of_limits, tie_direction="import") - at(of_limits, tie_direction="export")

- derive: tie_capacity_congestion
  implements:
    [DAME-BRQ-04390, DAME-BRQ-04395, DAME-BRQ-04400, DAME-BRQ-04405, DAME-BRQ-05180, DAME-BRQ-05181, DAME-BRQ-05182,
     DAME-BRQ-05183, FRPDY-BRQ096, FRPDY-BRQ097, DAME-BRQ-06100]
  says: Capacity on a tie is worth less by the price of each binding limit that it counts against.
  for_each: [tie, bid_direction, direction, hour]
  let:
    of_limits: sum(default(tie_energy_price + tie_capacity_price, 0), over=limited_ties) / interval_length
  value: at(of_limits, tie_direction=loaded_direction)

- derive: own_tie_congestion
  implements: [DAME-BRQ-04395, DAME-BRQ-04405, DAME-BRQ-05181, DAME-BRQ-05183]
  says: A resource's capacity bears that congestion as an import's or an export's.
  for_each: [trades_as, direction, hour]
  value: at(tie_capacity_congestion, bid_direction=trades_as)
  default: 0
