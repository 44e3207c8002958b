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

- variable: ir_rerouted
  basis: practice
  says: Where paths may form a loop, imbalance reserve can be moved from one to another to make room.
  for_each: [reserve_paths, way]
  let:
    has_another: sum(abs(path_sign), over=path) > 1
  where: at(has_another, baa=from_baa) and at(has_another, baa=to_baa)
  unit: MW
  default: 0

- derive: ruc_ir_transfer
  implements: [DAME-BRQ-05001]
  says: A path holds the IFM's imbalance reserve, and what is moved onto it.
  for_each: reserve_paths
  value: ifm_ir_transfer + at(ir_rerouted, way="up") - at(ir_rerouted, way="down")
  default: 0

- constraint: reserve_held_for_others_stays
  implements: [DAME-BRQ-05001]
  says: Each BAA holds as much imbalance reserve for others as it did in the IFM.
  for_each: [baa, direction, hour]
  where: any(at(exists(ir_rerouted), way="up"), over=path_sign)
  holds: sum(path_sign * (ruc_ir_transfer - default(ifm_ir_transfer, 0)), over=path_sign) == 0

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

- cost: ir_rerouting_cost
  basis: practice
  says: Each MW of imbalance reserve that changes its path bears the same token cost.
  for_each: ir_rerouted
  value: ir_rerouted * rc_transfer_fee * interval_length
