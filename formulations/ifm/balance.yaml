- variable: transfer
  basis: practice
  says: The energy that one BAA sends to another over a path.
  for_each: [path, hour]
  unit: MW
  lower: -unlimited

- constraint: transfer_within_limit
  basis: practice
  says: A transfer stays within its path's limit in each direction.
  for_each: [path, direction, hour]
  holds: direction_sign * transfer <= (transfer_limit if direction == "up" else reverse_limit)
  shadow_price: transfer_price

- derive: net_export
  basis: practice
  says: A BAA's net export is what it sends less what it receives.
  for_each: [baa, hour]
  value: sum(transfer, over=path, where=from_baa == baa) - sum(transfer, over=path, where=to_baa == baa)

- derive: injection
  basis: practice
  says: Supply is injected and demand withdrawn, whether physical or virtual.
  for_each: [resource, hour]
  value: injection_sign * energy

- parameter: balance_penalty
  basis: practice
  says: What it costs to leave a BAA out of balance, once every self-schedule has been cut.
  unit: $/MWh
  value: 6500

- constraint: power_balance
  basis: practice
  says: In each BAA, supply less demand equals the net export.
  for_each: [baa, hour]
  holds: sum(injection, over=resource) - net_export == 0
  penalty: balance_penalty * penalty_hours
  shadow_price: balance_price
