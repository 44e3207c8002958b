- table: ra_showings
  keys: [resource, hour]
  says: The resource adequacy capacity that each resource is shown for.
  columns:
    generic_mw: {says: "Generic RA, counted from zero MW.", unit: MW, default: 0, minimum: 0}
    flex_mw: {says: "Flexible RA, a range of output above Pmin.", unit: MW, default: 0, minimum: 0}

- derive: must_offer
  implements: [DAME-BRQ-04060]
  says: A supply resource must offer in each hour that it is shown for RA, unless it only regulates.
  for_each: ra_showings
  value: side == "supply" and (generic_mw > 0 or flex_mw > 0) and not regulation_energy_management
  default: false

- derive: last_segment
  basis: practice
  says: The number of the last segment that a resource has bid, or 0 if it has no curve.
  for_each: [resource, hour]
  value: count(over=energy_bids)

- derive: flex_ra_range
  implements: [DAME-BRQ-04040]
  says: Flex RA runs up from the foot of the bid curve or Pmin, and what does not fit under Pmax lies below.
  for_each: ra_showings
  where: must_offer and flex_mw > 0
  let:
    foot: default(min(energy_bids[from_mw], over=segment), pmin)
    highest: min(foot + flex_mw, pmax)
  columns:
    bottom: max(highest - flex_mw, pmin)
    top: highest

- derive: energy_obligation
  implements: [DAME-BRQ-04040, DAME-BRQ-04060]
  says: An RA resource owes an offer up to its RA capacity, and a flexible one meets it by its own curve if it can.
  for_each: ra_showings
  where: must_offer
  let:
    flex_top: default(flex_ra_range[top], pmin)
    curve_top: max(max(energy_bids[to_mw], over=segment), flex_top) if last_segment > 0 else pmin
  columns:
    owed_to:
      says: How far it must offer.
      value: max(min(generic_mw, pmax), flex_top)
    covered_to:
      says: How far its self-schedule and its own curve reach, once the curve is extended.
      value: max(curve_top, default(self_schedules[mw], pmin))

- check: ra_capacity_is_offered
  implements: [DAME-BRQ-04040, DAME-BRQ-04060]
  says: RA capacity that no default energy bid reaches is reported, since nothing can be inserted for it.
  for_each: energy_obligation
  let:
    reaches_up: default(economic_limits[upper] >= owed_to, false)
    reaches_down: default(economic_limits[lower] <= flex_ra_range[bottom], true)
  where: clear_markets
  require: reaches_up and reaches_down
  otherwise: warn
  message: >-
    {resource} owes an offer up to {owed_to} MW in hour {hour}, but its bid and its default energy bid
    do not cover all of its RA capacity.
