- dimension: priced_product
  says: Energy, or a product of imbalance reserve or reliability capacity.
  members: [EN, IRU, IRD, RCU, RCD]

- report: day_ahead_transfer_prices
  basis: practice
  title: Day-ahead transfers and their prices
  says: What each path but a customer's own carries of each product, and that product's price in the BAA at each end.
  published_on: oasis
  audience: public
  corrections: true
  for_each: [ifm_transfers, priced_product]
  where: not exists(customer) and (priced_product in ["EN", "IRU", "IRD"] or exists(ruc_transfers))
  names: {priced_product: PRODUCT}
  let:
    rc_sign: 1 if priced_product == "RCU" else -1
  columns:
    from_baa: from_baa
    to_baa: to_baa
    mw:
      says: Toward TO_BAA, or the other way if negative. RCU is what RUC adds to the energy, and RCD what it takes off.
      cases:
        - {when: priced_product == "EN", then: mw}
        - {when: priced_product == "IRU", then: iru}
        - {when: priced_product == "IRD", then: ird}
        - {otherwise: "max(rc_sign * ruc_transfers[rc], 0)"}
    from_prc:
      says: The price in FROM_BAA, without losses or congestion within it.
      cases:
        - {when: priced_product == "EN", then: from_price}
        - {when: priced_product == "IRU", then: iru_from_price}
        - {when: priced_product == "IRD", then: ird_from_price}
        - {otherwise: "rc_sign * ruc_transfers[from_price]"}
    to_prc:
      says: The same in TO_BAA.
      cases:
        - {when: priced_product == "EN", then: to_price}
        - {when: priced_product == "IRU", then: iru_to_price}
        - {when: priced_product == "IRD", then: ird_to_price}
        - {otherwise: "rc_sign * ruc_transfers[to_price]"}
