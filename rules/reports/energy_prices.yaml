- dimension: lmp_type
  says: A price or one of its components, by the codes that OASIS gives them.
  members: [LMP, MCE, MCC, MCL]

- derive: lmp_data_item
  basis: practice
  says: OASIS's longer code for each of them.
  for_each: lmp_type
  cases:
    - {when: lmp_type == "LMP", then: '"LMP_PRC"'}
    - {when: lmp_type == "MCE", then: '"LMP_ENE_PRC"'}
    - {when: lmp_type == "MCC", then: '"LMP_CONG_PRC"'}
    - {otherwise: '"LMP_LOSS_PRC"'}

- report: day_ahead_lmps
  basis: practice
  title: Day-ahead locational marginal prices
  says: The IFM's price of energy at each node, with its energy, congestion and loss components.
  published_on: oasis
  audience: public
  corrections: true
  for_each: [ifm_prices, lmp_type]
  names: {price: MW}
  columns:
    market_run_id: '"DAM"'
    xml_data_item: lmp_data_item
    price:
      says: The price, which OASIS puts in a column named MW.
      cases:
        - {when: lmp_type == "LMP", then: lmp}
        - {when: lmp_type == "MCE", then: energy}
        - {when: lmp_type == "MCC", then: congestion}
        - {otherwise: loss}

- report: day_ahead_tie_lmps
  basis: practice
  title: Day-ahead LMPs at scheduling points and ties
  says: The IFM's price of energy on each tie, whose congestion includes that of the tie's own limits.
  published_on: oasis
  audience: public
  corrections: true
  for_each: [ifm_tie_prices, lmp_type]
  names: {price: MW}
  let:
    at_reference: at(ifm_prices[energy], node=scheduling_point)
  columns:
    node: scheduling_point
    market_run_id: '"DAM"'
    xml_data_item: lmp_data_item
    price:
      says: The price, which OASIS puts in a column named MW.
      cases:
        - {when: lmp_type == "LMP", then: lmp}
        - {when: lmp_type == "MCE", then: at_reference}
        - {when: lmp_type == "MCC", then: lmp - at_reference - loss}
        - {otherwise: loss}

- report: day_ahead_as_prices
  basis: practice
  title: Day-ahead ancillary service prices
  says: The IFM's price of each ancillary service at each node of a region.
  published_on: oasis
  audience: public
  corrections: true
  for_each: ifm_as_prices
  columns: {market_run_id: '"DAM"', prc: price}
