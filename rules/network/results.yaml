- derive: ifm_losses
  basis: practice
  says: The losses that each BAA's energy schedules cover.
  for_each: [baa, hour]
  columns: {mw: baa_losses}

- derive: ifm_loss_factors
  basis: practice
  says: The loss penalty factor of each node, and whether the AC power flow gave it.
  for_each: operating_point
  keyed_by: [node, hour]
  columns: {penalty_factor: 1 / (1 - loss_factor), losses: losses, injection: injection, from_ac: from_ac}

- derive: ruc_loss_factors
  basis: practice
  says: The loss penalty factor of each node at RUC's own operating point, and whether the AC power flow gave it.
  for_each: operating_point
  keyed_by: [node, hour]
  columns: {penalty_factor: 1 / (1 - loss_factor), losses: losses, injection: injection, from_ac: from_ac}

- derive: ifm_dc_flows
  basis: practice
  says: What each DC line carries, and the price of its limit, which has the sign of the flow.
  for_each: dc_flow
  columns:
    mw: dc_flow
    shadow_price: -sum(direction_sign * dc_line_price, over=direction) / interval_length

- derive: ruc_dc_flows
  basis: practice
  says: The same in RUC, which may set each line anew.
  for_each: dc_flow
  columns:
    mw: dc_flow
    shadow_price: -sum(direction_sign * dc_line_price, over=direction) / interval_length
