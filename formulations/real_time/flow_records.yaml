- derive: run_transfers
  basis: practice
  says: A run records the transfers, in the base scenario and with flexible ramp deployed.
  for_each: [path, hour]
  where: not exists(path_advice_stands)
  keyed_by: [{rt_market: run_market}, path, {interval_start: hour_start}]
  columns:
    binding: run_binds
    mw: transfer
    base: planned_transfers
    locked: exists(run_fixed_transfer)
    fru_scenario: transfer + at(ir_transfer, direction="up")
    frd_scenario: transfer - at(ir_transfer, direction="down")
    shadow_price: path_shadow_price
    fru_price: at(deployed_path_price, direction="up")
    frd_price: at(deployed_path_price, direction="down")

- derive: run_flows
  implements: [DAME-BRQ-06070]
  says: A run records the critical limits of its first interval.
  for_each: critical_limits
  where: hour == 1
  let:
    named: '"FRU" if scenario == "IRU" else "FRD" if scenario == "IRD" else "base"'
  keyed_by: [{rt_market: run_market}, {interval_start: hour_start}, {rt_scenario: named}, branch, contingency]
  columns: {binding: run_binds, flow: flow, limit: limit, relaxed: relaxed, shadow_price: shadow_price}

- derive: run_dc_flows
  basis: practice
  says: A run records the flows of DC lines.
  for_each: dc_flow
  keyed_by: [{rt_market: run_market}, dc_line, {interval_start: hour_start}]
  columns: {binding: run_binds, mw: dc_flow}
