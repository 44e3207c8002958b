- derive: operating_range
  implements: [DAME-BRQ-04030, DAME-BRQ-04290]
  says: An hour's limits are those of the Master File and the bid, lowered by a derate or a VER's forecast.
  for_each: [resource, hour]
  let:
    floor: min(default(economic_limits[lower], 0), 0) if stores_energy else pmin
    ceiling: max(min(pmax, derated_limit, ver_forecast if is_ver else unlimited), floor)
  columns:
    floor: {says: "Where dispatch is counted from: Pmin, or the most that a store bids to charge.", value: floor}
    lel: {says: The lower economic limit., value: "clip(default(economic_limits[lower], floor), floor, ceiling)"}
    uel: {says: The upper economic limit., value: "clip(default(economic_limits[upper], floor), floor, ceiling)"}
    uol: {says: The upper operating limit., value: ceiling}

- derive: market_energy_bids
  basis: practice
  says: The market takes the clean energy bids, until mitigated ones stand in for them.
  for_each: clean_energy_bids
  columns: {from_mw: from_mw, to_mw: to_mw, price: price}

- derive: energy_offers
  basis: practice
  says: Each segment is offered for the part of it that lies within the economic limits.
  for_each: [market_energy_bids, operating_range]
  let:
    begins: clip(from_mw, lel, uel)
    ends: clip(to_mw, lel, uel)
  where: begins < ends
  columns: {from_mw: begins, to_mw: ends, price: price}

- variable: dispatched
  basis: practice
  says: The MW cleared from a segment of an energy bid.
  for_each: energy_offers
  unit: MW
  upper: to_mw - from_mw

- constraint: segment_needs_a_running_unit
  basis: practice
  says: A segment clears only from a running unit, and only as far as a start or a coming stop lets it reach.
  for_each: energy_offers
  where: committed
  let:
    beyond_start: to_mw - clip(pmin + start_up_reach, from_mw, to_mw)
    beyond_stop: to_mw - clip(pmin + shut_down_reach, from_mw, to_mw)
    may_be_forced: next(at(forced_ramp_penalty, direction="down"), unlimited) < unlimited
    stopping: next(stops, 0) if min_up_hours > interval_length and not may_be_forced else 0
  holds: dispatched <= (to_mw - from_mw) * on - beyond_start * starts - beyond_stop * stopping

- derive: economic_energy
  basis: practice
  says: A resource's economic energy is the sum of its cleared segments.
  for_each: [resource, hour]
  value: sum(dispatched, over=segment)

- derive: unbid_room
  basis: practice
  says: Storage charges no further than it bids, unless a market has a minimum state of charge to hold.
  for_each: operating_range
  where: false
  unit: MW
  value: 0

- variable: unbid_charging
  basis: practice
  says: What storage draws beyond its bid.
  for_each: unbid_room
  unit: MW
  upper: unbid_room
  default: 0

- derive: output
  basis: practice
  says: Output is the floor of an online resource, its self-schedule and its economic energy.
  for_each: operating_range
  unit: MW
  value: floor * online + self_scheduled + charging_cut + economic_energy - unbid_charging

- derive: energy
  basis: practice
  says: A schedule is output less pumping.
  for_each: operating_range
  value: output - pumped

- cost: energy_cost
  basis: practice
  says: Sellers' segments are a cost and buyers' a benefit, and storage is counted from standing idle.
  for_each: energy_offers
  let:
    below_idle: clip(0, from_mw, to_mw) - from_mw if stores_energy else 0
  value: injection_sign * (dispatched - below_idle) * price * interval_length
