- table: lmp_types
  defines: lmp_type
  basis: practice
  says: A price and its components, by the codes that OASIS gives them. Only real time has one for greenhouse gas.
  columns:
    lmp_data_item: {says: Its longer code., type: text}
  rows: |
    lmp_type | lmp_data_item
    LMP      | LMP_PRC
    MCE      | LMP_ENE_PRC
    MCC      | LMP_CONG_PRC
    MCL      | LMP_LOSS_PRC
    MGHG     | LMP_GHG_PRC

- report: day_ahead_lmps
  basis: practice
  title: Day-ahead locational marginal prices
  says: The IFM's price of energy at each node, with its energy, congestion and loss components.
  published_on: oasis
  audience: public
  corrections: true
  for_each: [ifm_prices, lmp_type]
  where: lmp_type != "MGHG"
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
  where: lmp_type != "MGHG"
  names: {price: MW}
  let:
    at_reference: default(ifm_tie_prices[energy], at(ifm_prices[energy], node=scheduling_point))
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
