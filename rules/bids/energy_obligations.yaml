- table: ra_showings
  keys: [resource, hour]
  says: The resource adequacy capacity that each resource is shown for.
  columns:
    generic_mw: {says: "Generic RA, counted from zero MW.", unit: MW, default: 0, minimum: 0}
    flex_mw: {says: "Flexible RA, counted from Pmin.", unit: MW, default: 0, minimum: 0}

- table: default_energy_bids
  keys: [resource, segment]
  says: The cost-based curve that stands in for an energy bid that a resource owes.
  columns:
    to_mw: {says: The resource's total MW at the end of the segment., unit: MW}
    price: {says: The price of the segment., unit: $/MWh}

- derive: is_ra
  implements: [DAME-BRQ-04060]
  says: A supply resource is RA in an hour if it is shown for generic or flexible capacity.
  for_each: ra_showings
  value: side == "supply" and (generic_mw > 0 or flex_mw > 0)
  default: false

- derive: last_segment
  basis: practice
  says: The number of the last segment that a resource has bid.
  for_each: [resource, hour]
  value: count(over=energy_bids)

- derive: energy_obligation
  implements: [DAME-BRQ-04040, DAME-BRQ-04060]
  says: An RA resource owes an offer up to its RA capacity, and a flexible one meets it by its own curve if it can.
  for_each: ra_showings
  where: is_ra
  let:
    submitted: max(default(max(energy_bids[to_mw], over=segment), pmin), default(self_schedules[mw], pmin))
    flex_top: min(pmin + flex_mw, pmax) if flex_mw > 0 else pmin
  columns:
    covered_to:
      says: How far the resource's own bid reaches, once extended.
      value: max(submitted, flex_top) if last_segment > 0 else submitted
    owed_to: max(min(generic_mw, pmax), flex_top)
    extends_to: flex_top

- derive: inserted_energy_bids
  implements: [DAME-BRQ-04040, DAME-BRQ-04060]
  says: The default energy bid fills the RA capacity that is not offered, at no less than the last price bid.
  for_each: [energy_obligation, default_energy_bids]
  let:
    begins: max(prev(to_mw, pmin, along=segment), covered_to)
    ends: min(to_mw, owed_to)
    dearest_so_far: default(max(energy_bids[price], over=segment), energy_bid_floor)
  where: begins < ends
  keyed_by: [resource, hour, {segment: last_segment + segment}]
  columns:
    from_mw: begins
    to_mw: ends
    price: max(price, dearest_so_far)

- check: default_energy_bid_is_one_curve
  basis: practice
  says: A default energy bid's segments are numbered from 1, and rise in MW without falling in price.
  for_each: default_energy_bids
  where: segment != 1
  require: default(to_mw > prev(to_mw, along=segment) and price >= prev(price, along=segment), false)
  otherwise: stop
  message: "Segment {segment} of {resource}'s default energy bid must follow segment {segment - 1}, with more MW and no lower price."

- check: ra_capacity_is_offered
  implements: [DAME-BRQ-04040, DAME-BRQ-04060]
  says: RA capacity that no default energy bid reaches is reported, since nothing can be inserted for it.
  for_each: energy_obligation
  let:
    reached: max(covered_to, default(max(default_energy_bids[to_mw], over=segment), pmin))
  require: reached >= owed_to
  otherwise: warn
  message: "{resource} owes an offer of {owed_to} MW in hour {hour}, but its bid and default energy bid end at {reached} MW."

- derive: clean_energy_bids
  implements: [DAME-BRQ-04040, DAME-BRQ-04060]
  says: The market takes the valid energy bids, extended and added to as RA requires.
  for_each: energy_bids or inserted_energy_bids
  let:
    own: exists(energy_bids)
    extended: segment == last_segment and default(energy_obligation[extends_to] > energy_bids[to_mw], false)
  columns:
    from_mw: energy_bids[from_mw] if own else inserted_energy_bids[from_mw]
    to_mw:
      cases:
        - {when: extended, then: "energy_obligation[extends_to]"}
        - {when: own, then: "energy_bids[to_mw]"}
        - {otherwise: "inserted_energy_bids[to_mw]"}
    price: energy_bids[price] if own else inserted_energy_bids[price]
    origin: '"extended" if extended else "submitted" if own else "inserted"'

- check: energy_bid_left_as_submitted
  implements: [DAME-BRQ-04040, DAME-BRQ-04060]
  says: A scheduling coordinator is told of each segment that was inserted or extended.
  for_each: clean_energy_bids
  require: origin == "submitted"
  otherwise: warn
  message: "{resource} owes RA energy in hour {hour}: a segment was {origin}, up to {to_mw} MW at {price} $/MWh."
