- dimension: proposal
  says: The name of one proposal for a negotiated default availability bid (NDAB), such as its ticket number.

- event: propose_ndab
  says: A resource's scheduling coordinator proposes a negotiated bid.
  keys: [resource, product, proposal]
  columns:
    price: {says: The price that it asks for., unit: $/MWh}
    documents: {says: Where its supporting documents are., type: text}

- event: accept_ndab
  says: The ISO accepts a proposal, or a price that was negotiated after its rejection.
  keys: [resource, product, proposal]
  columns:
    price: {says: The negotiated price. Blank keeps the proposed one., unit: $/MWh, optional: true, minimum: 0}
    effective: {says: The first trade date of the bid., type: date}
    last_day: {says: "Its last trade date, if it expires.", type: date, optional: true}

- event: reject_ndab
  says: The ISO rejects a proposal.
  keys: [resource, product, proposal]

- event: file_ndab_with_ferc
  says: The scheduling coordinator takes a proposal that was not agreed to FERC.
  keys: [resource, product, proposal]

- event: ferc_orders_ndab
  says: FERC decides a filed proposal, or modifies a resource's bid under a new name.
  keys: [resource, product, proposal]
  columns:
    price: {says: The price that it orders., unit: $/MWh, minimum: 0}
    effective: {says: The first trade date of the bid., type: date}

- event: require_renegotiation
  says: The ISO requires a new proposal in place of an agreed bid.
  keys: [resource, product, proposal]
  columns:
    grounds: {says: Why., choices: [outdated, erroneous, sc_changed]}
    information: {says: What more the ISO asks to be told., type: text, optional: true}

- event: end_ndab
  says: A bid is terminated, or a proposal is given up, with the end of the day.
  keys: [resource, product, proposal]

- check: negotiation_is_not_suspended
  implements: [DAME-BRQ-03060]
  says: Nobody negotiates until the ISO gives notice or the suspension runs out.
  for_each: propose_ndab
  let:
    suspension_ends: add_months(dame_go_live, negotiated_dab_suspension)
  require: negotiated_dab_notice_given or date_of(now) >= suspension_ends
  otherwise: reject
  message: "Negotiated bids are suspended until {suspension_ends}, or an earlier market notice."

- check: proposal_is_for_an_upward_product
  implements: [DAME-BRQ-03070]
  says: A bid is negotiated for IRU or RCU, and the downward product follows it.
  for_each: propose_ndab
  require: product in ["IRU", "RCU"]
  otherwise: reject
  message: "{resource} proposes a bid for {product}. Propose it for IRU or RCU, which IRD and RCD follow."

- check: proposal_is_ranked_first
  implements: [DAME-BRQ-03060]
  says: A proposal is processed only if the resource ranks the negotiated option first.
  for_each: propose_ndab
  require: default(availability_bid_ranking[negotiated] == 1, false)
  otherwise: reject
  message: "{resource} does not rank the negotiated option first for {product}."

- check: proposal_exceeds_the_calculated_bid
  implements: [DAME-BRQ-03060]
  says: A proposal is processed only if it is above the calculated bid.
  for_each: propose_ndab
  require: price > calculated_dab
  otherwise: reject
  message: "{resource} asks for {price} $/MWh, which is not above the calculated {calculated_dab}."
