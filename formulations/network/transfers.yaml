- variable: transfer
  basis: practice
  says: The energy that one BAA sends to another over a path.
  for_each: [path, hour]
  unit: MW
  lower: default(fixed_transfer, -unlimited)
  upper: default(fixed_transfer, unlimited)

- constraint: transfer_within_limit
  basis: practice
  says: A transfer stays within its path's limit in each direction.
  for_each: path_limit
  where: not exists(fixed_transfer)
  holds: direction_sign * transfer <= path_limit
  shadow_price: transfer_price

- dimension: way
  says: The direction along a path, where up is from from_baa to to_baa.
  same_as: direction

- constraint: deployed_transfer_within_limit
  basis: practice
  says: It also does with the imbalance reserve that is held across the path deployed.
  for_each: [reserve_paths, way]
  holds: at(direction_sign, direction=way) * (transfer + direction_sign * ir_transfer) <= at(path_limit, direction=way)
  shadow_price: deployed_transfer_price

- derive: deployed_path_price
  basis: practice
  says: What a path's limits charge for one more MW toward to_baa, with each direction of reserve deployed.
  for_each: [path, direction, hour]
  value: -sum(at(direction_sign, direction=way) * default(deployed_transfer_price, 0), over=way) / interval_length

- derive: path_shadow_price
  basis: practice
  says: Energy bears the price of the path's limits in every scenario, given as a size whichever way it flows.
  for_each: [path, hour]
  let:
    undeployed: -direction_sign * default(transfer_price, 0) / interval_length
  value: abs(sum(undeployed, over=direction) + sum(deployed_path_price, over=direction))

- derive: net_export
  basis: practice
  says: A BAA's net export is what it sends less what it receives.
  for_each: [baa, hour]
  value: sum(path_sign * transfer, over=path_sign)

- constraint: net_export_within_limit
  implements: [EIBPR-BRQ-004, EIBPR-BRQ-006]
  says: A BAA exports no more energy and upward capacity than it can spare, or than is fixed outside the market.
  for_each: net_export_limits
  let:
    fixed_export: sum(path_sign * default(fixed_transfer, 0), over=path_sign)
  holds: net_export + at(net_ir_export, direction="up") <= max(limit, fixed_export)
  shadow_price: net_export_price
