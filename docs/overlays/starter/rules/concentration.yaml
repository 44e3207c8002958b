- parameter: largest_ir_share
  implements: [PLAN-001]
  says: The most of a BAA's imbalance reserve requirement that one resource may hold.
  value: 0.4
  minimum: 0
  maximum: 1

- constraint: ir_concentration
  implements: [PLAN-001]
  says: No resource holds more than its share of the requirement.
  for_each: ir_award
  holds: ir_award <= largest_ir_share * ir_requirement
  shadow_price: ir_concentration_price
