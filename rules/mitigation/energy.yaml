- derive: energy_market_power
  implements: [DAME-BRQ-04240]
  says: A resource is mitigated where uncompetitive congestion, from any scenario, raises its price.
  for_each: [resource, hour]
  let:
    uncompetitive: sum(uncompetitive_congestion, over=scenario)
  where: mitigable and not mitigation_exempt and exists(node) and uncompetitive > mitigation_threshold
  columns:
    # A gas limit is in the resource's price, and not in its node's.
    competitive_price: resource_lmp - gas_congestion - uncompetitive

- check: mitigated_resource_has_a_default_bid
  basis: practice
  says: A bid cannot be mitigated without a default energy bid.
  for_each: energy_market_power
  where: any(price > competitive_price, over=clean_energy_bids)
  require: count(over=deb_curves) > 0
  otherwise: warn
  message: "{resource} has local market power in hour {hour} but no default energy bid, so its bid is not mitigated."

- derive: deb_pieces
  basis: practice
  says: A default energy bid's first and last segments stretch as far as any bid does.
  for_each: deb_curves
  keyed_by: [resource, {other_segment: segment}]
  columns:
    begins: prev(to_mw, -unlimited, along=segment)
    ends: to_mw if exists(next(to_mw, along=segment)) else unlimited
    floor_price: price

- derive: mitigated_pieces
  implements: [DAME-BRQ-04240]
  says: Each part of a bid is lowered to the higher of the default energy bid there and the competitive price.
  for_each: [energy_market_power, clean_energy_bids, deb_pieces]
  where: max(from_mw, begins) < min(to_mw, ends)
  columns:
    start: max(from_mw, begins)
    end: min(to_mw, ends)
    submitted: price
    lowered: min(price, max(floor_price, competitive_price))

- derive: mitigated_curves
  implements: [DAME-BRQ-04240]
  says: A curve of which any part is lowered is made anew from its parts.
  for_each: mitigated_pieces
  where: any(mitigated_pieces[lowered] < mitigated_pieces[submitted], over=[segment, other_segment])
  # From one part to the next, at least one of the two numbers rises, so their sum keeps the order.
  keyed_by: [resource, hour, {segment: segment + other_segment - 1}]
  columns: {from_mw: start, to_mw: end, submitted_price: submitted, price: lowered}

- derive: unmitigated_curves
  implements: [DAME-BRQ-04240]
  says: Every other curve stays as it is.
  for_each: clean_energy_bids
  where: not any(exists(mitigated_curves), over=segment)
  columns: {from_mw: from_mw, to_mw: to_mw, price: price}

- derive: mitigated_offers
  implements: [DAME-BRQ-04240]
  says: The energy bids that the market then clears.
  for_each: mitigated_curves or unmitigated_curves
  columns:
    from_mw: default(mitigated_curves[from_mw], unmitigated_curves[from_mw])
    to_mw: default(mitigated_curves[to_mw], unmitigated_curves[to_mw])
    submitted_price: default(mitigated_curves[submitted_price], unmitigated_curves[price])
    price: default(mitigated_curves[price], unmitigated_curves[price])

- derive: mitigated_energy_bids
  implements: [DAME-BRQ-04240]
  says: The day-ahead mitigation pass hands those bids to the IFM.
  for_each: mitigated_offers
  columns: {from_mw: from_mw, to_mw: to_mw, submitted_price: submitted_price, price: price}

- check: energy_bid_is_not_mitigated
  implements: [DAME-BRQ-04240]
  says: A scheduling coordinator is told of each part of an energy bid that was mitigated.
  for_each: mitigated_energy_bids
  require: price == submitted_price
  otherwise: warn
  message: >-
    {resource}'s energy bid for {from_mw} to {to_mw} MW in hour {hour} is mitigated from {submitted_price} to {price}
    $/MWh.
