- dimension: day_ahead_run
  says: The IFM or RUC, by the codes that OASIS gives them.
  members: [DAM, RUC]

- derive: scenario_products
  implements: [DAME-BRQ-10180A, DAME-BRQ-10200, DAME-BRQ-10200B]
  says: A limit binds for energy or for the reserve that its scenario deploys, and in RUC for RCU and RCD at once.
  for_each: [day_ahead_run, scenario]
  cases:
    - {when: day_ahead_run == "RUC", then: '"RCU+RCD"'}
    - {otherwise: '"EN" if scenario == "base" else scenario'}

- derive: ruc_scenario_prices
  basis: practice
  says: RUC's limits all belong to the base scenario.
  for_each: ruc_flows
  keyed_by: [{scenario: '"base"'}, hour, branch, contingency]
  value: shadow_price

- report: branch_shadow_prices
  implements: [DAME-BRQ-10180A, DAME-BRQ-10200, DAME-BRQ-11420]
  title: Nomogram and branch shadow prices
  says: Each network limit that binds in the IFM or RUC, with the product that makes it bind.
  published_on: oasis
  audience: public
  corrections: true
  for_each: [day_ahead_run, ifm_flows or ruc_scenario_prices]
  let:
    signed: ifm_flows[shadow_price] if day_ahead_run == "DAM" else ruc_scenario_prices
  where: default(signed, 0) != 0
  names: {day_ahead_run: MARKET_RUN_ID, branch: NOMOGRAM_ID}
  columns:
    due_to: scenario_products
    flow_direction: '"forward" if signed > 0 else "reverse"'
    prc: {says: What one more MW of the limit would save., value: abs(signed)}

- report: mpm_branch_shadow_prices
  implements: [DAME-BRQ-10200B]
  title: MPM nomogram and branch shadow prices
  says: Each network limit that binds in the two mitigation passes, which are never corrected.
  published_on: oasis
  audience: public
  for_each: [day_ahead_run, ifm_mpm_paths or ruc_mpm_paths]
  let:
    signed: ifm_mpm_paths[shadow_price] if day_ahead_run == "DAM" else ruc_mpm_paths[shadow_price]
  where: exists(signed)
  names: {day_ahead_run: MARKET_RUN_ID, branch: NOMOGRAM_ID}
  columns:
    due_to: scenario_products
    flow_direction: '"forward" if signed > 0 else "reverse"'
    prc: {says: What one more MW of the limit would save., value: abs(signed)}

- report: competitive_branches
  implements: [DAME-BRQ-10220]
  title: MPM nomogram and branch competitive paths
  says: Whether each limit that binds in a mitigation pass is competitive, without the supply figures behind that.
  published_on: oasis
  audience: public
  for_each: mpm_branch_shadow_prices
  names: {day_ahead_run: MARKET_RUN_ID, branch: NOMOGRAM_ID}
  columns:
    due_to: due_to
    competitive: ifm_mpm_paths[competitive] if day_ahead_run == "DAM" else ruc_mpm_paths[competitive]
