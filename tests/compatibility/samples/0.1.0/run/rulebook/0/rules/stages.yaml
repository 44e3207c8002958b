- {stage: bidding, says: Checks the bids., topics: bids, needs: resources, publishes: offers}

- stage: clearing
  says: Clears the market.
  after: bidding
  needs: bids
  solves: dispatch
  publishes: [prices, awards]
  headlines:
    - {title: Prices, of: prices, columns: price, by: node, take: mean}
    - {title: Prices by hour, of: prices, columns: price, by: hour, take: mean}
    - {title: Range, of: prices, columns: price, take: range}
    - {title: Awards, of: awards, columns: mw, by: resource}
    - {title: Money, of: awards, columns: amount, by: sc}

- {derive: prices, basis: practice, says: The prices., for_each: lmp, columns: {price: lmp}}

- derive: awards
  basis: practice
  says: What each offer sells and is paid.
  for_each: offers
  columns:
    mw: output
    amount: -output * lmp
    sc: {value: sc, optional: true}
