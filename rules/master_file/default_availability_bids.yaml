- table: negotiated_dabs
  keys: [resource, product]
  implements: [DAME-BRQ-01060]
  says: Default availability bids that have been negotiated with the ISO.
  columns:
    price: {says: The agreed price., unit: $/MWh, minimum: 0}

- parameter: dame_go_live
  implements: [DAME-BRQ-01060]
  says: The first trade date of the enhanced day-ahead market.
  value: 2026-05-01

- parameter: negotiated_dab_suspension
  implements: [DAME-BRQ-01060]
  says: For how many months after go-live negotiated bids are not used.
  unit: month
  type: integer
  value: 18
  minimum: 0

- parameter: negotiated_dab_notice_given
  implements: [DAME-BRQ-01060]
  says: Whether the ISO has ended that suspension early, by a market notice.
  value: false

- parameter: calculated_dab
  implements: [DAME-BRQ-03040]
  says: The calculated default availability bid for each product.
  by: product
  unit: $/MWh
  value: {IRU: 55, IRD: 55, RCU: 55, RCD: 55}

- derive: default_availability_bids
  implements: [DAME-BRQ-01060, DAME-BRQ-03040, DAME-BRQ-03080]
  says: A resource's default bid is one segment over its whole range, at its first available option.
  for_each: availability_bid_ranking
  let:
    suspension_ends: add_months(dame_go_live, negotiated_dab_suspension)
    suspended: trade_date < suspension_ends and not negotiated_dab_notice_given
    by_negotiation: negotiated == 1 and exists(negotiated_dab_price) and not suspended
  columns:
    option: '"negotiated" if by_negotiation else "calculated"'
    mw: pmax - pmin
    price: negotiated_dab_price if by_negotiation else calculated_dab
