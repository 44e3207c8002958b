- derive: ndab_standing
  implements: [DAME-BRQ-03070, DAME-BRQ-03080]
  says: Where each proposal stands on the trade date, whatever has happened to it since.
  for_each: ndab_negotiations
  let:
    has_begun: default(effective <= trade_date, false)
    has_ended: default(last_day < trade_date, false)
  columns:
    took_effect: has_begun and default(effective <= last_day, true)
    ended: has_ended
    at_ferc: default(taken_to_ferc < trade_date, false) and not has_begun and not has_ended

- derive: last_ndab_settlement
  implements: [DAME-BRQ-03070, DAME-BRQ-03080]
  says: Of the bids that have taken effect, the one that was settled last replaces the others.
  for_each: [resource in ndab_negotiations, product in ndab_negotiations]
  optional: true
  value: max(settled_at, over=ndab_negotiations, where=ndab_standing[took_effect])

- derive: ndab_in_force
  implements: [DAME-BRQ-03070, DAME-BRQ-03080]
  says: That bid holds until it ends, but not while a proposal for the same product is at FERC.
  for_each: last_ndab_settlement
  let:
    holds: ndab_standing[took_effect] and settled_at == last_ndab_settlement and not ndab_standing[ended]
  where: not any(at_ferc, over=ndab_standing)
  unit: $/MWh
  optional: true
  value: min(price, over=ndab_negotiations, where=holds)

- derive: negotiated_dab_price
  implements: [DAME-BRQ-01060, DAME-BRQ-03060, DAME-BRQ-03070, DAME-BRQ-03080]
  says: >-
    A negotiated price is the case's own, the one in force or else the upward product's, and counts only above the
    product's calculated bid.
  for_each: availability_bid_ranking
  let:
    own: default(negotiated_dabs[price], ndab_in_force)
    agreed: own if direction == "up" else default(own, at(own, product=counterpart))
  where: default(agreed > calculated_dab, false)
  unit: $/MWh
  optional: true
  value: agreed
