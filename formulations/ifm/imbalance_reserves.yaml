- derive: ir_award
  implements: [DAME-BRQ-04135]
  says: A resource's IRU or IRD award, by direction.
  for_each: capacity_offers
  where: family == "IR"
  keyed_by: [resource, direction, hour]
  value: award
  default: 0

- variable: ir_surplus
  implements: [DAME-BRQ-04131, DAME-BRQ-04134A, DAME-BRQ-04135, FRPDY-BRQ074, FRPDY-BRQ075, FRPDY-BRQ066, FRPDY-BRQ068]
  says: Each zone may go without its share of each step of the curve, which caps its surplus at its requirement.
  for_each: [ir_surplus_curve, ir_zone_share]
  keyed_by: [zone, direction, hour, step]
  unit: MW
  upper: (to_surplus - from_surplus) * ir_zone_share

- cost: ir_surplus_cost
  implements: [DAME-BRQ-04131, DAME-BRQ-04134, DAME-BRQ-04134A, FRPDY-BRQ073A]
  says: Going without reserve costs what the demand curve says it was worth.
  for_each: ir_surplus
  value: ir_surplus * ir_surplus_curve[price] * interval_length

- derive: reserve_paths
  implements: [DAME-BRQ-04280]
  says: Imbalance reserve may be held across an open path between two BAAs that each have a requirement, even of 0 MW.
  for_each: [path, direction, hour]
  let:
    buys: exists(ir_requirement)
  where: path_is_open and carries_reserves and at(buys, baa=from_baa) and at(buys, baa=to_baa)
  value: true

- variable: ir_transfer
  implements: [DAME-BRQ-04280]
  says: The reserve that the BAA at the start of a path holds for the one at its end, or the reverse if negative.
  for_each: reserve_paths
  unit: MW
  lower: -unlimited
  default: 0

- derive: net_ir_export
  implements: [DAME-BRQ-04280]
  says: What a BAA holds for others, less what they hold for it. Over the EDAM area this adds up to nothing.
  for_each: [baa, direction, hour]
  value: sum(path_sign * ir_transfer, over=path_sign)

- constraint: ir_procurement
  implements:
    [DAME-BRQ-04135, DAME-BRQ-04260, DAME-BRQ-04280, FRPDY-BRQ031, FRPDY-BRQ032, FRPDY-BRQ033, FRPDY-BRQ034,
     FRPDY-BRQ083, FRPDY-BRQ085]
  says: Awards plus surplus meet each BAA's requirement and what it holds for others.
  for_each: ir_requirement
  holds: sum(ir_award, over=resource) + sum(ir_surplus, over=[zone, step]) - net_ir_export == ir_requirement
  shadow_price: ir_capacity_price

- derive: ir_nodal_surplus
  implements: [DAME-BRQ-04135, DAME-BRQ-04136, FRPDY-BRQ065, FRPDY-BRQ067]
  says: A zone's surplus takes load back off its nodes, in the proportions in which the requirement put it on.
  for_each: ir_nodal_load
  let:
    of_baa: sum(ir_surplus, over=[zone, step])
    for_others: sum(pseudo_tie_weight * at(of_baa, baa=resources[baa]), over=pseudo_tie_weight)
  value: (ir_zone_weight * sum(ir_surplus, over=step) if ir_zone_weight > 0 else 0) + for_others
  default: 0
