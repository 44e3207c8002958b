- table: energy_bids
  keys: [resource, hour, segment]
  says: Each resource's hourly curve of MW and prices, one row for each segment.
  columns:
    to_mw: {says: The resource's total MW at the end of the segment., unit: MW}
    price: {says: "What it asks, or as a buyer what it will pay.", unit: $/MWh}
    from_mw:
      says: Where the segment begins. Blank means the end of the one before, the self-schedule, or Pmin.
      unit: MW
      fill: prev(to_mw, min(default(self_schedules[mw], pmin), to_mw), along=segment)

- parameter: energy_bid_floor
  basis: practice
  says: The lowest price of an energy bid.
  unit: $/MWh
  value: -150

- parameter: energy_bid_cap
  basis: practice
  says: The highest price of an energy bid.
  unit: $/MWh
  value: 1000

- check: energy_bid_is_one_curve
  basis: practice
  says: Segments are numbered from 1, and each runs upward from where the last one ended.
  for_each: energy_bids
  let:
    joins_on: default(from_mw == prev(to_mw, along=segment), false)
  require: from_mw <= to_mw and (segment == 1 or joins_on)
  otherwise: reject
  together: [resource, hour]
  message: >-
    Segment {segment} of {resource}'s energy bid in hour {hour}, {from_mw} to {to_mw} MW, does not continue
    the curve.

- check: energy_bid_in_range
  basis: practice
  says: A curve lies between Pmin and Pmax, with no gap above the self-schedule or Pmin.
  for_each: energy_bids
  let:
    latest_start: default(self_schedules[mw], 0 if stores_energy else pmin)
  require: pmin <= from_mw and to_mw <= pmax and (segment > 1 or from_mw <= latest_start)
  otherwise: reject
  together: [resource, hour]
  message: >-
    {resource} bids {from_mw} to {to_mw} MW in hour {hour}; its curve must begin by {latest_start} MW
    and stay within {pmin} to {pmax} MW.

- check: storage_bid_reaches_zero
  basis: practice
  says: A storage curve does not end below zero, which would force it to charge without a self-schedule.
  for_each: energy_bids
  where: stores_energy and not exists(self_schedules)
  require: to_mw >= 0 or exists(next(to_mw, along=segment))
  otherwise: reject
  together: [resource, hour]
  message: "{resource}'s energy bid in hour {hour} ends at {to_mw} MW; it must reach 0 MW."

- check: energy_bid_price_in_range
  basis: practice
  says: An energy bid is priced between the floor and the cap.
  for_each: energy_bids
  require: energy_bid_floor <= price <= energy_bid_cap
  otherwise: reject
  together: [resource, hour]
  message: >-
    {resource} bids energy at {price} $/MWh in hour {hour}; the range is {energy_bid_floor} to
    {energy_bid_cap}.

- check: energy_bid_is_monotonic
  basis: practice
  says: Along a curve a seller's price never falls, and a buyer's never rises.
  for_each: energy_bids
  where: segment > 1
  require: injection_sign * (price - prev(price, along=segment)) >= 0
  otherwise: reject
  together: [resource, hour]
  message: "{resource}'s energy bid in hour {hour} turns back, from {prev(price, along=segment)} to {price} $/MWh."
