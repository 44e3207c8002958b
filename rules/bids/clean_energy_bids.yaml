- derive: inserted_energy_bids
  implements: [DAME-BRQ-04040, DAME-BRQ-04060]
  says: The default energy bid fills the RA capacity that is not offered, at no less than the last price bid.
  for_each: [energy_obligation, deb_curves]
  let:
    begins: max(prev(to_mw, pmin, along=segment), covered_to)
    ends: min(to_mw, owed_to)
    last_price: default(max(energy_bids[price], over=segment), energy_bid_floor)
    # RA that lies within Pmin needs a segment of no width, so that the unit can be started.
    owes_only_pmin: owed_to == pmin and last_segment == 0 and not exists(self_schedules)
  where: segment == 1 if owes_only_pmin else begins < ends
  keyed_by: [resource, hour, {segment: last_segment + segment}]
  columns:
    from_mw: begins
    to_mw: pmin if owes_only_pmin else ends
    price: max(price, last_price)

- derive: inserted_charging_bids
  implements: [DAME-BRQ-04040]
  says: Flex RA that lies below a storage curve is inserted as segment 0, at no more than the first price bid.
  for_each: [flex_ra_range, energy_bids, deb_curves]
  where: segment == 1 and bottom < from_mw
  keyed_by: [resource, hour, {segment: 0}]
  columns:
    from_mw: bottom
    to_mw: from_mw
    price: min(deb_curves[price], energy_bids[price])

- derive: clean_energy_bids
  implements: [DAME-BRQ-04040, DAME-BRQ-04060]
  says: The market takes the valid energy bids, extended and added to as RA requires.
  for_each: energy_bids or inserted_energy_bids or inserted_charging_bids
  let:
    extended: segment == last_segment and default(energy_bids[to_mw] < flex_ra_range[top], false)
  columns:
    from_mw: default(energy_bids[from_mw], inserted_energy_bids[from_mw], inserted_charging_bids[from_mw])
    to_mw:
      cases:
        - {when: extended, then: "flex_ra_range[top]"}
        - {otherwise: "default(energy_bids[to_mw], inserted_energy_bids[to_mw], inserted_charging_bids[to_mw])"}
    price: default(energy_bids[price], inserted_energy_bids[price], inserted_charging_bids[price])
    origin:
      cases:
        - {when: extended, then: '"extended"'}
        - {when: exists(energy_bids), then: '"submitted"'}
        - {otherwise: '"inserted"'}

- check: energy_bid_left_as_submitted
  implements: [DAME-BRQ-04040, DAME-BRQ-04060]
  says: A scheduling coordinator is told of each segment that was inserted or extended.
  for_each: clean_energy_bids
  where: clear_markets
  require: origin == "submitted"
  otherwise: warn
  message: "{resource} owes RA energy in hour {hour}: a segment was {origin}, up to {to_mw} MW at {price} $/MWh."
