- table: resources
  defines: resource
  says: The sellers.
  columns:
    node: {says: Where it connects.}
    sc: {says: Who is paid., type: text, optional: true}
    pmax: {says: Its size., unit: MW, default: 100}
    must_offer: {says: Whether it owes a bid., default: false}

- table: bids
  keys: [resource, hour]
  says: Offers of energy.
  columns:
    mw: {says: How much., unit: MW}
    price: {says: At what price., unit: $/MW}

- parameter: bid_cap
  implements: [TOY-001]
  says: The highest price of a bid.
  unit: $/MW
  values:
    2020-01-01: 1000
    2026-05-01: 500

- check: bid_within_cap
  implements: [TOY-001]
  says: A bid is priced at or under the cap.
  for_each: bids
  require: price <= bid_cap
  otherwise: reject
  message: "{resource} bids {price}, and the cap is {bid_cap}."

- check: bid_within_pmax
  implements: [TOY-002]
  says: A bid is cut to the size of its resource.
  for_each: bids
  require: mw <= pmax
  otherwise: correct
  set: {mw: pmax}
  message: "{resource} is cut from {mw} to {pmax} MW."

- derive: offers
  implements: [TOY-003]
  says: A resource that owes a bid and has none offers its size at 200.
  for_each: [resource, hour]
  where: exists(bids) or must_offer
  columns:
    mw: default(bids[mw], pmax)
    price:
      cases:
        - {when: exists(bids), then: "bids[price]"}
        - {otherwise: 200}

- check: offer_was_submitted
  implements: [TOY-003]
  says: A seller is told of an inserted bid.
  for_each: offers
  require: exists(bids)
  otherwise: warn
  message: "A bid is inserted for {resource}."
