- table: capacity_bids
  keys: [resource, product, hour]
  implements: [DAME-BRQ-04008, DAME-BRQ-04020, DAME-BRQ-04080, DAME-BRQ-04090]
  says: Offers of capacity, each a single segment for one product and hour.
  columns:
    mw: {says: The capacity offered., unit: MW}
    price: {says: What each MW costs to hold for an hour., unit: $/MWh}

- check: capacity_bid_is_eligible
  implements: [DAME-BRQ-04008, DAME-BRQ-04020, DAME-BRQ-04030]
  says: A resource bids only the products that it is eligible for.
  for_each: capacity_bids
  let:
    what: '"leg of a wheel" if is_wheeled else resource_type if registered else "transaction without a resource ID"'
  require: eligible
  otherwise: reject
  message: "{resource} ({what}) is not eligible for the {product} that it bids in hour {hour}."

- check: capacity_bid_is_from_edam
  implements: [DAME-BRQ-04008, DAME-BRQ-05000]
  says: Imbalance reserves and reliability capacity are bid only in BAAs that take part in EDAM.
  for_each: capacity_bids
  where: family != "AS"
  require: in_edam
  otherwise: reject
  message: "{resource} bids {product} in hour {hour}, but {baa} is not in EDAM on {trade_date}."

- check: capacity_bid_has_quantity
  implements: [DAME-BRQ-04080, DAME-BRQ-04090]
  says: A capacity bid offers more than zero MW.
  for_each: capacity_bids
  require: mw > 0
  otherwise: reject
  message: "{resource} bids {mw} MW of {product} in hour {hour}; it must be above zero."

- check: capacity_bid_has_energy_bid
  implements: [DAME-BRQ-04080, DAME-BRQ-04090]
  says: An IR or RC bid needs an energy bid beneath it, except for a VER's RCU.
  for_each: capacity_bids
  where: family != "AS" and not (is_ver and product == "RCU")
  require: energy_bid_range > 0
  otherwise: reject
  message: "{resource} bids {product} in hour {hour} with no economic energy bid to cover it."

- check: capacity_bid_within_certification
  implements: [DAME-BRQ-04080, DAME-BRQ-04090]
  says: An IR or RC bid is cut to the certified capacity and Pmax, and an IR bid to a VER's forecast.
  for_each: capacity_bids
  where: family != "AS"
  let:
    size: -pmin if split_range and direction == "down" else pmax
    forecast: ver_forecast if is_ver and family == "IR" else unlimited
    most: min(certified_capacity, size, forecast)
  require: mw <= most
  otherwise: correct
  set: {mw: most}
  message: "{resource}'s {product} bid in hour {hour} is cut from {mw} to {most} MW, the most that it can provide."

- check: capacity_bid_within_energy_bid
  implements: [DAME-BRQ-04080, DAME-BRQ-04090]
  says: An IR or RC bid is cut to the range that the energy bid covers, except for a VER's RCU.
  for_each: capacity_bids
  where: family != "AS" and not (is_ver and product == "RCU")
  require: mw <= energy_bid_range
  otherwise: correct
  set: {mw: energy_bid_range}
  message: >-
    {resource}'s {product} bid in hour {hour} is cut from {mw} to the {energy_bid_range} MW that its energy
    bid covers.
