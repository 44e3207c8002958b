- derive: ir_award
  implements: [DAME-BRQ-04135]
  says: A resource's IRU or IRD award, by direction.
  for_each: capacity_offers
  where: family == "IR"
  keyed_by: [resource, direction, hour]
  value: award
  default: 0

- variable: ir_surplus
  implements: [DAME-BRQ-04131, DAME-BRQ-04134A, DAME-BRQ-04135]
  says: Each zone may go without its share of each step of the curve, and so without no more than its requirement.
  for_each: [ir_surplus_curve, ir_zone_share]
  keyed_by: [zone, direction, hour, step]
  unit: MW
  upper: (to_surplus - from_surplus) * ir_zone_share

- cost: ir_surplus_cost
  implements: [DAME-BRQ-04131, DAME-BRQ-04134, DAME-BRQ-04134A]
  says: Going without reserve costs what the demand curve says it was worth.
  for_each: ir_surplus
  value: ir_surplus * ir_surplus_curve[price] * interval_length

- constraint: ir_procurement
  implements: [DAME-BRQ-04135]
  says: Awards plus surplus meet each area's requirement.
  for_each: ir_requirement
  holds: sum(ir_award, over=resource) + sum(ir_surplus, over=[zone, step]) == ir_requirement
  shadow_price: ir_capacity_price

- derive: ir_nodal_surplus
  implements: [DAME-BRQ-04135, DAME-BRQ-04136]
  says: A zone's surplus takes load back off its nodes, in the proportions in which the requirement put it on.
  for_each: ir_zone_weight
  value: ir_zone_weight * sum(ir_surplus, over=step)
  default: 0
