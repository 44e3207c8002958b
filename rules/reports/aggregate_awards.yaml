- report: baa_capacity_awards
  implements: [DAME-BRQ-10240]
  title: Imbalance reserve and reliability capacity awards by BAA
  says: The IRU, IRD, RCU and RCD that each BAA's resources are awarded together.
  published_on: oasis
  audience: public
  corrections: true
  for_each: [baa, product, hour]
  where: (family == "IR" and exists(ifm_hub_prices)) or (family == "RC" and exists(ruc_balance))
  columns:
    market_run_id: clearing_run
    mw:
      says: The awards, which for RCU include the proxy awards.
      cases:
        - {when: family == "IR", then: "ifm_hub_prices[awarded]"}
        - {when: product == "RCU", then: "ruc_balance[rcu] + ruc_balance[proxy_rcu]"}
        - {otherwise: "ruc_balance[rcd]"}
    proxy_mw:
      says: The part of the RCU that is proxy awards to exports.
      cases: [{when: product == "RCU", then: "ruc_balance[proxy_rcu]"}]
      optional: true

- derive: ir_of_single_baas
  implements: [DAME-BRQ-10180]
  says: Each BAA has its own procurement constraint, and so is a group by itself.
  for_each: ifm_hub_prices
  keyed_by: [{area: baa}, {product: ir_product}, hour]
  columns: {mw: awarded, price: capacity}

- derive: ir_of_whole_area
  implements: [DAME-BRQ-10180]
  says: The whole area has all their awards, and a shadow price while they all have the same one.
  for_each: [direction, hour]
  let:
    highest: max(capacity, over=ifm_hub_prices)
  where: exists(highest)
  keyed_by: [{area: 'at(whole_area, horizon="DAM")'}, {product: ir_product}, hour]
  columns:
    mw: sum(awarded, over=ifm_hub_prices)
    price: {cases: [{when: "highest == min(capacity, over=ifm_hub_prices)", then: highest}], optional: true}

- report: ir_constraint_results
  implements: [DAME-BRQ-10180]
  title: Imbalance reserve constraint results
  says: The IRU and IRD that the IFM holds in each BAA and in the whole area, and the requirement's shadow price.
  published_on: oasis
  audience: public
  corrections: true
  for_each: ir_of_single_baas or ir_of_whole_area
  names: {area: BAA_GRP_ID}
  columns:
    mw: default(ir_of_single_baas[mw], ir_of_whole_area[mw])
    prc:
      says: Blank for the whole area while its BAAs' prices differ.
      value: default(ir_of_single_baas[price], ir_of_whole_area[price])
      optional: true
