- dimension: lmp_type
  says: A price or one of its components, by the codes that OASIS gives them.
  members: [LMP, MCE, MCC, MCL]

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
    xml_data_item:
      cases:
        - {when: lmp_type == "LMP", then: '"LMP_PRC"'}
        - {when: lmp_type == "MCE", then: '"LMP_ENE_PRC"'}
        - {when: lmp_type == "MCC", then: '"LMP_CONG_PRC"'}
        - {otherwise: '"LMP_LOSS_PRC"'}
    price:
      says: The price, which OASIS puts in a column named MW.
      cases:
        - {when: lmp_type == "LMP", then: lmp}
        - {when: lmp_type == "MCE", then: energy}
        - {when: lmp_type == "MCC", then: congestion}
        - {otherwise: loss}
