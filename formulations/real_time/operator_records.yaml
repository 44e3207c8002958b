# What a run keeps of its binding interval for the operators' displays. No run reads any of it.

- derive: run_is_displayed
  basis: practice
  says: Operators are shown the first interval of each RTPD and RTD run.
  for_each: hour
  where: hour == 1 and run_market != "STUC"
  value: true

- table: rt_economic_limits
  keys: [rt_market, resource, interval_start]
  says: The range within which each binding interval could dispatch a running resource.
  columns:
    lower: {says: The lower economic limit., unit: MW}
    upper: {says: The upper economic limit., unit: MW}

- derive: run_economic_limits
  implements: [EIM20-BRQ-020]
  says: That range is the bid's, within the resource's forecast, derates, rerates and manual dispatches.
  for_each: [run_is_displayed, resource in day_ahead_plan]
  let:
    ceiling: min(operating_range[uel], default(instructed_range[most], unlimited))
    ordered: max(default(instructed_range[least], -unlimited), default(rt_limits[lower], -unlimited))
  keyed_by: [{rt_market: run_market}, resource, {interval_start: hour_start}]
  columns:
    lower: min(max(operating_range[lel], ordered), ceiling)
    upper: ceiling

- table: rt_line_flows
  keys: [rt_market, branch, interval_start]
  says: The flow on every branch in each binding interval, with the network whole and no ramp deployed.
  columns:
    mw: {says: "From from_node to to_node, or the reverse if negative.", unit: MW}

- derive: run_line_flows
  basis: practice
  says: A run records the flows of its schedules.
  for_each: [run_is_displayed, scheduled_flow]
  keyed_by: [{rt_market: run_market}, branch, {interval_start: hour_start}]
  columns: {mw: scheduled_flow}

- dimension: limit_type
  says: The kind of a constraint, as operators call it.

- dimension: limit_name
  says: The name of a constraint of any kind.

- table: rt_resource_limits
  keys: [rt_market, interval_start, resource, limit_type, limit_name, rt_scenario, contingency]
  unlisted: [contingency]
  says: The constraints that bind in each binding interval, for each resource that they bear on.
  columns:
    shadow_price: {says: "The constraint's price, with the sign of its flow.", unit: $/MWh}
    coefficient: {says: The weight that the constraint itself gives the resource's node or BAA., optional: true}
    shift_factor: {says: The flow that one more MW injected by the resource adds., optional: true}
    congestion:
      says: All the congestion in the resource's price, with that of shift factors too small to list.
      unit: $/MWh
      optional: true

- derive: run_resource_limits
  implements: [EIM20-BRQ-090, EIM20-BRQ-100]
  says: A run records every kind of them in one table, for each BAA whose prices it sets.
  for_each: felt_flow_limits or felt_tie_limits or felt_gas_limits or felt_transfer_limits or felt_dc_limits
  where: not at(exists(advice_stands), hour=1)
  keyed_by:
    [{rt_market: run_market}, {interval_start: run_start}, resource, limit_type, limit_name, rt_scenario, contingency]
  columns:
    shadow_price: >-
      default(felt_flow_limits[price], felt_tie_limits, felt_gas_limits, felt_transfer_limits[price],
      felt_dc_limits)
    coefficient:
      value: default(felt_flow_limits[weight], felt_gas_weights, felt_transfer_limits[weight])
      optional: true
    shift_factor:
      value: 1 if exists(felt_tie_limits) else default(felt_flow_limits[factor], felt_gas_weights)
      optional: true
    congestion: at(resource_lmp - energy_price * (1 - resource_loss_factor), hour=1)
