- derive: injection
  basis: practice
  says: Supply is injected and demand withdrawn, whether physical or virtual.
  for_each: [resource, hour]
  value: injection_sign * energy

- derive: forecast_load
  basis: practice
  says: The IFM serves only the demand that is bid in. RUC puts the forecast in its place.
  for_each: [baa, hour]
  unit: MW
  value: 0 * net_export

- derive: covered_losses
  basis: practice
  says: A BAA's supply covers its own losses.
  for_each: [baa, hour]
  value: baa_losses

- parameter: balance_penalty
  basis: practice
  says: What it costs to leave a BAA out of balance, once every self-schedule has been cut.
  unit: $/MWh
  value: 6500

- constraint: power_balance
  implements: [DAME-BRQ-04280, DAME-BRQ-05070]
  says: In each BAA, supply less demand and losses equals the net export.
  for_each: [baa, hour]
  holds: sum(injection, over=resource) - forecast_load - covered_losses - net_export == 0
  penalty: balance_penalty * penalty_hours
  shadow_price: balance_price
