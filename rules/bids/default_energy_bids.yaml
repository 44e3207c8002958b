- table: default_energy_bids
  keys: [resource, segment]
  says: The cost-based curve that stands in for an energy bid that a resource owes.
  columns:
    to_mw: {says: The resource's total MW at the end of the segment., unit: MW}
    price: {says: The price of the segment., unit: $/MWh}

- check: default_energy_bid_is_one_curve
  basis: practice
  says: A default energy bid's segments are numbered from 1, and rise in MW without falling in price.
  for_each: default_energy_bids
  where: segment != 1
  require: default(to_mw > prev(to_mw, along=segment) and price >= prev(price, along=segment), false)
  otherwise: stop
  message: >-
    Segment {segment} of {resource}'s default energy bid must follow segment {segment - 1}, with more MW and
    no lower price.
