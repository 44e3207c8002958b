- parameter: ra_ir_bid_cap
  implements: [PLAN-002]
  says: The highest price at which an RA resource may offer imbalance reserve.
  unit: $/MWh
  value: 2

- check: ra_ir_bid_within_cap
  implements: [PLAN-002]
  says: An RA resource's imbalance reserve bid is brought down to its cap.
  for_each: capacity_bids
  where: family == "IR" and ra_showings[generic_mw] + ra_showings[flex_mw] > 0
  require: price <= ra_ir_bid_cap
  otherwise: correct
  set: {price: ra_ir_bid_cap}
  message: "{resource} is RA, so its {product} bid in hour {hour} is lowered from {price} to {ra_ir_bid_cap} $/MWh."
