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
  where: at(eligible, product=counterpart)
  let:
    counterpart_rank: default(at(calculated, product=counterpart), default_calculated_rank)
  require: calculated == counterpart_rank
  otherwise: reject
  message: "{resource} ranks {product} differently from {counterpart}, so both keep the default ranking."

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
