- parameter: ir_bid_floor
  implements: [DAME-BRQ-04080]
  says: The lowest price of an imbalance reserve bid.
  by: direction
  unit: $/MWh
  value: 0

- parameter: ir_bid_cap
  implements: [DAME-BRQ-04080]
  says: The highest price of an imbalance reserve bid.
  by: direction
  unit: $/MWh
  value: 55

- check: ir_bid_price_in_range
  implements: [DAME-BRQ-04080]
  says: An imbalance reserve bid is priced between the floor and the cap.
  for_each: capacity_bids
  where: family == "IR"
  require: ir_bid_floor <= price <= ir_bid_cap
  otherwise: reject
  message: "{resource} bids {product} at {price} $/MWh in hour {hour}; the range is {ir_bid_floor} to {ir_bid_cap}."

- parameter: rc_bid_floor
  implements: [DAME-BRQ-04090]
  says: The lowest price of a reliability capacity bid.
  unit: $/MWh
  value: 0

- parameter: rc_bid_cap
  implements: [DAME-BRQ-04090]
  says: The highest price of a reliability capacity bid.
  unit: $/MWh
  value: 250

- check: rc_bid_price_in_range
  implements: [DAME-BRQ-04030, DAME-BRQ-04060, DAME-BRQ-04090]
  says: A reliability capacity bid is priced between the floor and the cap, from RA resources and VERs too.
  for_each: capacity_bids
  where: family == "RC"
  require: rc_bid_floor <= price <= rc_bid_cap
  otherwise: reject
  message: "{resource} bids {product} at {price} $/MWh in hour {hour}; the range is {rc_bid_floor} to {rc_bid_cap}."

- parameter: as_bid_cap
  basis: practice
  says: The highest price of an ancillary service bid.
  unit: $/MWh
  value: 250

- check: as_bid_price_in_range
  basis: practice
  says: An ancillary service bid is priced between zero and the cap.
  for_each: capacity_bids
  where: family == "AS"
  require: 0 <= price <= as_bid_cap
  otherwise: reject
  message: "{resource} bids {product} at {price} $/MWh in hour {hour}; the range is 0 to {as_bid_cap}."
