- dimension: flowgate
  says: A branch or nomogram, which a case that only settles need not describe.

- dimension: flow_case
  says: The contingency after which a limit binds, or base for none.

- table: da_flows
  keys: [scenario, hour, flowgate, flow_case]
  says: The binding limits of the day-ahead market. The IFM gives the rows that a case does not.
  rest_from: cleared_flows
  columns:
    shadow_price: {says: "Its price, with the sign of the flow.", unit: $/MWh}
    limit: {says: The limit., unit: MW}
    owned_by: {says: The BAA whose limit it is. Blank means the ISO's., refers: baa, optional: true}

- derive: cleared_flows
  basis: practice
  says: The IFM's binding limits, as settlement takes them.
  for_each: ifm_flows
  where: shadow_price != 0
  keyed_by: [scenario, hour, {flowgate: branch}, {flow_case: contingency}]
  columns:
    shadow_price: shadow_price
    limit: limit
    owned_by: {value: "default(branches[owner], at(nomograms[owner], nomogram=branch))", optional: true}

- table: da_shift_factors
  keys: [scenario, hour, flowgate, flow_case, node]
  says: Each node's shift factor on those limits. The IFM gives the rows that a case does not.
  rest_from: cleared_shift_factors
  columns:
    shift_factor: {says: The flow that one MW injected there adds., default: 0}

- derive: cleared_shift_factors
  basis: practice
  says: The IFM's shift factors, as settlement takes them.
  for_each: ifm_shift_factors
  keyed_by: [scenario, hour, {flowgate: branch}, {flow_case: contingency}, node]
  columns: {shift_factor: "ifm_shift_factors[shift_factor]"}

- table: da_hub_shift_factors
  keys: [baa, direction, hour, scenario, flowgate, flow_case]
  says: The same for each BAA's imbalance demand hub.
  rest_from: cleared_hub_shift_factors
  columns:
    shift_factor: {says: The flow that one MW injected there adds., default: 0}

- derive: cleared_hub_shift_factors
  basis: practice
  says: The IFM's hub shift factors, as settlement takes them.
  for_each: ifm_hub_shift_factors
  keyed_by: [baa, direction, hour, scenario, {flowgate: branch}, {flow_case: contingency}]
  columns: {shift_factor: "ifm_hub_shift_factors[shift_factor]"}

- table: da_zone_shift_factors
  keys: [zone, direction, hour, scenario, flowgate, flow_case]
  says: The same for each surplus zone.
  rest_from: cleared_zone_shift_factors
  columns:
    shift_factor: {says: The flow that one MW injected there adds., default: 0}

- derive: cleared_zone_shift_factors
  basis: practice
  says: The IFM's zone shift factors, as settlement takes them.
  for_each: ifm_zone_shift_factors
  keyed_by: [zone, direction, hour, scenario, {flowgate: branch}, {flow_case: contingency}]
  columns: {shift_factor: "ifm_zone_shift_factors[shift_factor]"}
