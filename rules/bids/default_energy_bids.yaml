- table: default_energy_bids
  keys: [resource, segment]
  says: The cost-based curve to which a bid is mitigated, and which stands in for a bid that a resource owes.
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

- table: variable_costs
  keys: [resource, segment]
  says: What each further MWh costs, from which a resource without a default energy bid of its own gets one.
  columns:
    to_mw: {says: The resource's total MW at the end of the segment., unit: MW}
    heat_rate: {says: The fuel that each further MWh takes., unit: MMBtu/MWh, default: 0, minimum: 0}
    fuel_price: {says: The price of that fuel., unit: $/MMBtu, default: 0}
    other_cost: {says: "Operation, maintenance and greenhouse gas costs.", unit: $/MWh, default: 0}

- check: variable_costs_are_one_curve
  basis: practice
  says: Cost segments are numbered from 1, and rise in MW.
  for_each: variable_costs
  where: segment != 1
  require: default(to_mw > prev(to_mw, along=segment), false)
  otherwise: stop
  message: "Segment {segment} of {resource}'s variable costs must follow segment {segment - 1}, with more MW."

- parameter: deb_multiplier
  basis: practice
  says: The margin on variable cost in a default energy bid.
  value: 1.1
  minimum: 1

- derive: variable_cost_bid
  implements: [DAME-BRQ-03090]
  says: A cost-based bid is fuel, other costs and the grid management rates in force for its BAA, with the margin.
  for_each: variable_costs
  where: not any(exists(default_energy_bids), over=segment)
  value: deb_multiplier * (heat_rate * fuel_price + other_cost + sum(gmc_rates, over=gmc_code))

- dimension: other_segment
  says: A segment, beside the one at hand.
  type: integer

- derive: deb_curves
  implements: [DAME-BRQ-03090]
  says: The default energy bid in use is the resource's own, or its cost-based one raised so that it never falls.
  for_each: default_energy_bids or variable_cost_bid
  let:
    so_far: max(at(variable_cost_bid, segment=other_segment), over=other_segment, where=other_segment <= segment)
  columns:
    to_mw: default(default_energy_bids[to_mw], variable_costs[to_mw])
    price: default(default_energy_bids[price], so_far)
