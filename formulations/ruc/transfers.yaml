- variable: rc_transfer
  basis: practice
  says: Reliability capacity crosses only open paths that carry reserves between two BAAs in RUC. Up is toward to_baa.
  for_each: [path, direction, hour]
  let:
    takes_part: exists(ruc_demand)
  where: path_is_open and carries_reserves and at(takes_part, baa=from_baa) and at(takes_part, baa=to_baa)
  unit: MW
  default: 0

- constraint: transfer_follows_the_ifm
  basis: practice
  says: A path carries the IFM's energy and that capacity.
  for_each: ifm_transfers
  holds: transfer == mw + sum(direction_sign * rc_transfer, over=direction)

- parameter: rc_transfer_fee
  basis: practice
  says: A token cost that breaks ties, so that a BAA serves itself first and is never left short for a neighbour's sake.
  unit: $/MWh
  value: 0.0001
  minimum: 0

- cost: rc_transfer_cost
  basis: practice
  says: Each MW that crosses a path bears that cost.
  for_each: rc_transfer
  value: rc_transfer * rc_transfer_fee * interval_length
