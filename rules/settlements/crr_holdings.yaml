- dimension: crr
  says: A congestion revenue right.

- table: crr_holdings
  keys: [sc, crr]
  says: The congestion revenue rights in force on the trade date, by holder.
  columns:
    source: {says: The node or aggregate that it runs from., type: text}
    sink: {says: The node or aggregate that it runs to., type: text}
    mw: {says: Its size., unit: MW, minimum: 0}
    hedge: {says: Whether it can also be charged., choices: [obligation, option], default: obligation}
    time_of_use: {says: The hours that it covers., choices: [on_peak, off_peak, all], default: all}

- check: crr_joins_known_places
  basis: practice
  says: A CRR runs between nodes or aggregates of a case that has the ISO BAA.
  for_each: crr_holdings
  let:
    has_source: at(exists(nodes), node=source) or any(aggregate == source, over=aggregate_weight)
    has_sink: at(exists(nodes), node=sink) or any(aggregate == sink, over=aggregate_weight)
  require: has_source and has_sink and at(exists(baas), baa=iso_baa)
  otherwise: stop
  message: "{crr} needs {source} and {sink} in nodes or aggregates, and {iso_baa} in baas."

- derive: crr_flow
  implements: [DAME-BRQ-07860, DAME-BRQ-09520]
  says: In its hours, a CRR flows on each constraint as its MW would from source to sink.
  for_each: [crr_holdings, crr_constraints]
  where: time_of_use in ["all", "on_peak" if is_crr_peak else "off_peak"]
  let:
    at_node: da_shift_factors[shift_factor]
    at_source: default(at(aggregate_shift_factor, aggregate=source), at(at_node, node=source))
    at_sink: default(at(aggregate_shift_factor, aggregate=sink), at(at_node, node=sink))
  value: crr_holdings[mw] * (at_source - at_sink)

- derive: crr_values
  implements: [DAME-BRQ-07860, DAME-BRQ-09520]
  says: A CRR is worth its flows at the shadow prices of all scenarios, and an option lapses unless that is a gain.
  for_each: [crr_holdings, hour]
  let:
    worth: sum(crr_flow * crr_constraints, over=crr_flow) * interval_length
  where: count(over=crr_flow) > 0 and (hedge == "obligation" or worth > 0)
  value: worth

- charge: crr_notional
  implements: [DAME-BRQ-09520]
  says: A CRR is paid that notional value, or charged it if it is below zero.
  for_each: crr_values
  where: crr_values != 0
  columns:
    party: sc
    quantity: -crr_holdings[mw] * interval_length
    price: crr_values / (crr_holdings[mw] * interval_length)
    amount: -crr_values

- derive: crr_positions
  implements: [DAME-BRQ-07860, DAME-BRQ-09520]
  says: A holder's obligations are netted on each constraint, and each option that is exercised stands alone.
  for_each: [sc in crr_holdings, crr_constraints]
  let:
    worth: crr_flow * crr_constraints * interval_length
    is_option: crr_holdings[hedge] == "option"
    of_obligations: sum(worth, over=crr_flow, where=not is_option)
    of_options: sum(max(worth, 0), over=crr_flow, where=is_option and exists(crr_values))
  columns:
    flow: sum(crr_flow, over=crr_flow, where=exists(crr_values))
    prevailing:
      says: The value of what flows in the congested direction.
      value: max(of_obligations, 0) + of_options
