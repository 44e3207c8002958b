- table: dab_rankings
  keys: [resource, product]
  implements: [DAME-BRQ-01040, DAME-BRQ-01060]
  says: A scheduling coordinator's order of preference between the two kinds of default availability bid.
  columns:
    calculated: {says: "The rank of the calculated option, 1 or 2.", type: integer}
    negotiated: {says: "The rank of the negotiated option, 1 or 2.", type: integer}

- check: ranking_needs_eligibility
  implements: [DAME-BRQ-01040, DAME-BRQ-01060]
  says: Only a resource that is eligible for an IR or RC product ranks its options.
  for_each: dab_rankings
  require: family != "AS" and eligible
  otherwise: reject
  message: "{resource} has no default availability bid for {product} to rank."

- check: ranks_are_first_and_second
  implements: [DAME-BRQ-01040, DAME-BRQ-01060]
  says: One option is ranked 1 and the other 2.
  for_each: dab_rankings
  require: min(calculated, negotiated) == 1 and max(calculated, negotiated) == 2
  otherwise: reject
  message: "{resource} ranks its {product} options {calculated} and {negotiated}; they must be 1 and 2."

- check: ranking_agrees_up_and_down
  implements: [DAME-BRQ-01060]
  says: A resource ranks the up and down products of a family alike.
  for_each: dab_rankings
  let:
    rank: default(calculated, default_calculated_rank)
    ir_agrees: min(rank, over=product, where=family == "IR" and eligible) == max(rank, over=product, where=family == "IR" and eligible)
    rc_agrees: min(rank, over=product, where=family == "RC" and eligible) == max(rank, over=product, where=family == "RC" and eligible)
  require: ir_agrees if family == "IR" else rc_agrees
  otherwise: reject
  message: "{resource} ranks {product} differently from its counterpart, so both keep the default ranking."

- parameter: default_calculated_rank
  implements: [DAME-BRQ-01080]
  says: Where a scheduling coordinator has not chosen, the calculated option comes first.
  type: integer
  value: 1
  minimum: 1
  maximum: 2

- derive: availability_bid_ranking
  implements: [DAME-BRQ-01040, DAME-BRQ-01060, DAME-BRQ-01080]
  says: Each eligible resource has its own ranking or the default one, and any other has none.
  for_each: certified_capacity
  let:
    rank: default(dab_rankings[calculated], default_calculated_rank)
  columns:
    calculated: rank
    negotiated: 3 - rank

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
  implements: [DAME-BRQ-01060, DAME-BRQ-03040]
  says: A resource's default bid is one segment over its whole range, at its first available option.
  for_each: availability_bid_ranking
  let:
    suspended: trade_date < add_months(dame_go_live, negotiated_dab_suspension) and not negotiated_dab_notice_given
    by_negotiation: negotiated == 1 and exists(negotiated_dabs) and not suspended
  columns:
    option: '"negotiated" if by_negotiation else "calculated"'
    mw: pmax - pmin
    price: negotiated_dabs[price] if by_negotiation else calculated_dab
