- derive: ir_is_bought
  basis: practice
  says: A day without any imbalance reserve requirement has no IR prices to publish.
  value: count(over=ir_requirement) > 0

- derive: clearing_run
  basis: practice
  says: OASIS calls the run that buys imbalance reserve DAM, and the one that buys reliability capacity RUC.
  for_each: product
  value: '"RUC" if family == "RC" else "DAM"'

- report: nodal_capacity_prices
  implements: [DAME-BRQ-10160, DAME-BRQ-11420]
  title: Imbalance reserve and reliability capacity prices
  says: The IRU, IRD, RCU and RCD prices at each node, with their components but no split of congestion by BAA.
  published_on: oasis
  audience: public
  corrections: true
  for_each: [ifm_prices or ruc_prices, product]
  where: (family == "IR" and ir_is_bought and exists(ifm_prices)) or (family == "RC" and exists(ruc_prices))
  let:
    ir_total: ifm_prices[irump] if direction == "up" else ifm_prices[irdmp]
    ir_capacity: ifm_prices[irump_capacity] if direction == "up" else ifm_prices[irdmp_capacity]
    ir_congestion: ifm_prices[irump_congestion] if direction == "up" else ifm_prices[irdmp_congestion]
  columns:
    market_run_id: clearing_run
    prc: ir_total if family == "IR" else direction_sign * ruc_prices[rcump]
    capacity_prc: ir_capacity if family == "IR" else direction_sign * ruc_prices[rcump_capacity]
    congestion_prc: ir_congestion if family == "IR" else direction_sign * ruc_prices[rcump_congestion]
    loss_prc:
      says: Blank for imbalance reserve, whose price has no such component.
      cases: [{when: family == "RC", then: "direction_sign * ruc_prices[rcump_loss]"}]
      optional: true

- report: tie_capacity_prices
  implements: [DAME-BRQ-10160A, DAME-BRQ-11420]
  title: Imbalance reserve and reliability capacity prices at scheduling points and ties
  says: The IR and RC prices for imports and for exports on each tie, whose congestion includes that of the tie's limits.
  published_on: oasis
  audience: public
  corrections: true
  for_each: [ifm_tie_prices or ruc_tie_prices, product]
  where: (family == "IR" and ir_is_bought and exists(ifm_tie_prices)) or (family == "RC" and exists(ruc_tie_prices))
  let:
    ir_total: ifm_tie_prices[irump] if direction == "up" else ifm_tie_prices[irdmp]
    rc_total: ruc_tie_prices[rcump] if direction == "up" else ruc_tie_prices[rcdmp]
    total: ir_total if family == "IR" else rc_total
    ir_capacity: ifm_tie_prices[irump_capacity] if direction == "up" else ifm_tie_prices[irdmp_capacity]
    own_capacity: ir_capacity if family == "IR" else direction_sign * ruc_tie_prices[rcump_capacity]
    node_loss: at(nodal_capacity_prices[loss_prc], node=scheduling_point)
    of_capacity: default(own_capacity, at(nodal_capacity_prices[capacity_prc], node=scheduling_point))
    of_loss: default(direction_sign * ruc_tie_prices[rcump_loss], node_loss) if family == "RC" else node_loss
  columns:
    node: scheduling_point
    market_run_id: clearing_run
    prc: total
    capacity_prc: of_capacity
    congestion_prc: total - of_capacity - default(of_loss, 0)
    loss_prc: {says: Blank for imbalance reserve., value: of_loss, optional: true}

- report: mpm_capacity_prices
  implements: [DAME-BRQ-10160B]
  title: MPM imbalance reserve and reliability capacity prices
  says: The nodal prices of the two mitigation passes, which are never corrected.
  published_on: oasis
  audience: public
  for_each: ifm_mpm_ir_prices or ruc_mpm_rc_prices
  columns:
    market_run_id: clearing_run
    prc: default(ifm_mpm_ir_prices[price], ruc_mpm_rc_prices[price])
    capacity_prc: default(ifm_mpm_ir_prices[capacity], ruc_mpm_rc_prices[capacity])
    congestion_prc: default(ifm_mpm_ir_prices[congestion], ruc_mpm_rc_prices[congestion])
    loss_prc: {says: Blank for imbalance reserve., value: "ruc_mpm_rc_prices[loss]", optional: true}
