- derive: rt_bid_gaps
  implements: [DAME-BRQ-06010, DAME-BRQ-06020]
  says: What is owed and not offered lies below a resource's own curve, or above it.
  for_each: [rt_obligation, direction]
  let:
    foot: default(rt_clean_self_schedules[mw], min(lowest, 0) if stores_energy else pmin)
    own_foot: default(min(from_mw, over=offered_rt_bids), foot)
    own_top: max(default(max(to_mw, over=offered_rt_bids), foot), default(rt_clean_self_schedules[mw], pmin))
    gap_begins: own_top if direction == "up" else foot
    gap_ends: highest if direction == "up" else own_foot
    offers_nothing: not exists(offered_rt_schedule) and count(over=offered_rt_bids) == 0
  # A unit that owes only its Pmin needs a segment of no width, so that it can be started.
  where: gap_begins < gap_ends or (direction == "up" and committed and offers_nothing)
  columns: {gap_from: gap_begins, gap_to: gap_ends}

- derive: insertion_prices
  implements: [DAME-BRQ-06010]
  says: A resource without a default energy bid, such as an export, is bid in one piece at its highest day-ahead price.
  for_each: rt_obligation
  where: count(over=deb_pieces) == 0
  keyed_by: [resource, hour, {other_segment: 1}]
  columns:
    begins: -unlimited
    ends: unlimited
    floor_price: default(max(price, over=clean_energy_bids), energy_bid_cap)

- derive: default_rt_pieces
  implements: [DAME-BRQ-06010]
  says: Any other is bid at its default energy bid.
  for_each: [rt_obligation, deb_pieces]
  columns: {begins: begins, ends: ends, floor_price: floor_price}

- derive: inserted_rt_bids
  implements: [DAME-BRQ-06010, DAME-BRQ-06020]
  says: Each gap is filled at those prices, held so that the whole curve stays monotonic.
  for_each: [rt_bid_gaps, default_rt_pieces or insertion_prices]
  let:
    piece_from: max(gap_from, default(default_rt_pieces[begins], insertion_prices[begins]))
    piece_to: min(gap_to, default(default_rt_pieces[ends], insertion_prices[ends]))
    asked: default(default_rt_pieces[floor_price], insertion_prices[floor_price])
    way: direction_sign * injection_sign
    nearest: default(max(way * price, over=offered_rt_bids), -unlimited)
    after: default(max(segment, over=offered_rt_bids), 0) + other_segment
    before: default(min(segment, over=offered_rt_bids), 1) - 1 - max(count(over=deb_curves), 1) + other_segment
  where: piece_from < piece_to or (gap_from == gap_to and other_segment == 1)
  keyed_by: [resource, hour, {segment: after if direction == "up" else before}]
  columns:
    from_mw: piece_from
    to_mw: max(piece_to, piece_from)
    price: way * max(way * asked, nearest)

- derive: rt_clean_energy_bids
  implements: [DAME-BRQ-06010, DAME-BRQ-06020]
  says: The real-time market takes the offered curves with what was inserted.
  for_each: offered_rt_bids or inserted_rt_bids
  columns:
    from_mw: default(offered_rt_bids[from_mw], inserted_rt_bids[from_mw])
    to_mw: default(offered_rt_bids[to_mw], inserted_rt_bids[to_mw])
    price: default(offered_rt_bids[price], inserted_rt_bids[price])
    origin: default(rt_bid_source, "submitted") if exists(offered_rt_bids) else "inserted"

- check: rt_obligation_is_met
  implements: [DAME-BRQ-06010, DAME-BRQ-06020]
  says: A scheduling coordinator is told of each range that was bid for it.
  for_each: [rt_obligation, direction]
  require: not exists(rt_bid_gaps)
  otherwise: warn
  message: >-
    {resource} owes a real-time bid from {rt_bid_gaps[gap_from]} to {rt_bid_gaps[gap_to]} MW in hour {hour}, so one was
    inserted.
