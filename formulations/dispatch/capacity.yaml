- derive: capacity_bid_price
  basis: practice
  says: The market takes the clean prices of capacity bids, until mitigated ones stand in for them.
  for_each: clean_capacity_bids
  value: price

- derive: capacity_offers
  implements: [DAME-BRQ-04290]
  says: The IFM takes clean ancillary service bids, and imbalance reserve bids up to the certified MW.
  for_each: clean_capacity_bids
  let:
    wanted: exists(ir_requirement) if family == "IR" else family == "AS"
  where: wanted and mw > 0
  columns:
    mw: min(mw, certified_capacity) if family == "IR" else mw
    price: capacity_bid_price
    raises:
      says: Whether deploying it raises the resource's own MW, as up products do for supply and down ones for demand.
      value: direction_sign * injection_sign > 0

- variable: online_award
  implements: [DAME-BRQ-04290]
  says: Capacity held on a running resource.
  for_each: capacity_offers
  unit: MW
  upper: mw
  default: 0

- derive: award
  implements: [DAME-BRQ-04290]
  says: An award is held either on a running resource or on one that can start in time.
  for_each: capacity_offers
  value: online_award + offline_award
  default: 0

- constraint: award_needs_a_running_unit
  implements: [DAME-BRQ-04260, DAME-BRQ-04290]
  says: An offline unit holds nothing that needs it to be running.
  for_each: capacity_offers
  where: committed
  holds: online_award <= min(mw, pmax - pmin) * on

- cost: capacity_cost
  implements: [DAME-BRQ-04260]
  says: An award costs its bid price.
  for_each: capacity_offers
  value: award * price * interval_length

- constraint: upper_capacity
  implements: [DAME-BRQ-04290, FRPDY-BRQ087]
  says: Energy and all the awards that would raise it fit under the upper operating limit.
  for_each: operating_range
  where: count(over=capacity_offers, where=raises) > 0 or (committed and lel > floor)
  holds: output + sum(online_award, over=capacity_offers, where=raises) <= uol * online

- constraint: lower_capacity
  implements: [DAME-BRQ-04290, FRPDY-BRQ087]
  says: Energy less all the awards that would lower it stays above the lower operating limit.
  for_each: operating_range
  where: count(over=capacity_offers, where=not raises) > 0
  holds: output - sum(online_award, over=capacity_offers, where=not raises) >= pmin * online

- constraint: upper_economic_limit
  implements: [DAME-BRQ-04290, FRPDY-BRQ087]
  says: Energy and the raising awards, apart from regulation, fit under the top of the energy bid.
  for_each: operating_range
  where: uel < uol and count(over=capacity_offers, where=raises and needs_energy_bid) > 0
  holds: >-
    output - charging_cut + sum(online_award, over=capacity_offers, where=raises and needs_energy_bid)
    <= uel * online

- constraint: lower_economic_limit
  implements: [DAME-BRQ-04290, FRPDY-BRQ087]
  says: The lowering awards, apart from regulation, come out of economic energy and never out of a self-schedule.
  for_each: operating_range
  where: lel > pmin and count(over=capacity_offers, where=not raises and needs_energy_bid) > 0
  holds: sum(online_award, over=capacity_offers, where=not raises and needs_energy_bid) <= economic_energy
