- parameter: largest_ir_share
  implements: [PLAN-001]
  says: The most of a BAA's imbalance reserve requirement that one resource may hold.
  values:
    2000-01-01: 1  # No limit, until the proposal takes effect.
    2026-07-01: 0.4
  minimum: 0
  maximum: 1

- constraint: ir_concentration
  implements: [PLAN-001]
  says: No resource holds more than its share of the requirement.
  for_each: ir_award
  where: largest_ir_share < 1 and exists(ir_requirement)
  holds: ir_award <= largest_ir_share * ir_requirement
  shadow_price: ir_concentration_price

- holds_in: integrated_forward_market
  because: The proposal is for imbalance reserve, and not for flexible ramp.
  rules: [largest_ir_share, ir_concentration]
