- derive: last_test_standing
  implements: [FRPDY-BRQ109, FRPDY-BRQ124, FRPDY-BRQ124A]
  says: A BAA has a standing in every binding interval, even one in which no flexible ramp is required.
  for_each: [rt_balances, direction]
  where: binding and at(exists(frp_standing), test=last_test)
  value: at(frp_standing, test=last_test)

- derive: binding_standing
  implements: [FRPDY-BRQ109, FRPDY-BRQ124, FRPDY-BRQ124A]
  says: The standing that a run recorded with its flexible ramp comes ahead of that.
  for_each: rt_frp_results or last_test_standing
  where: rt_frp_results[binding]
  value: default(rt_frp_results[standing], last_test_standing)

- derive: ramp_groups
  implements: [FRPDY-BRQ101A, FRPDY-BRQ104, FRPDY-BRQ109, FRPDY-BRQ124, FRPDY-BRQ124A]
  says: A BAA that passed is in the pass group, one that failed is a group by itself, and one in contingency is in none.
  for_each: binding_standing
  where: binding_standing != "contingency"
  let:
    passes: default(binding_standing == "passed", false)
    pass_group: '"FRU_PASS_GRP" if direction == "up" else "FRD_PASS_GRP"'
    required: default(rt_frp_results[requirement], 0)
  columns:
    group_id: pass_group if passes else baa
    members: joined(baa, over=baa, where=passes) if passes else baa
    group_mw: sum(required, over=baa, where=passes) if passes else required

- report: flexible_ramp_test_result_groups
  implements: [FRPDY-BRQ109, FRPDY-BRQ124, FRPDY-BRQ124A]
  title: Flexible Ramp Test Result Groups
  says: Which BAAs bought flexible ramp together in each run of RTPD and RTD, and which did not.
  published_on: oasis
  audience: public
  corrections: true
  minutes: run_minutes
  for_each: binding_standing
  columns:
    ramp_product: frp_name
    standing: {says: "Whether it passed, failed or was in contingency.", value: binding_standing}
    group_id: {says: "The pass group, or the BAA itself if it failed.", value: "ramp_groups[group_id]", optional: true}
    group_members: {value: "ramp_groups[members]", optional: true}

- report: flexible_ramp_constraint_results
  implements: [FRPDY-BRQ101A, FRPDY-BRQ101B, FRPDY-BRQ104, FRPDY-BRQ131, EIM20-BRQ-500]
  title: Flexible Ramping Constraint Results
  says: The flexible ramp requirement and its shadow price, for each BAA and for the group that it bought with.
  published_on: oasis
  audience: public
  corrections: true
  minutes: run_minutes
  for_each: [ramp_groups, rt_frp_results]
  columns:
    ramp_product: ramp_product
    group_id: group_id
    group_members: members
    group_requirement: {says: It is repeated for each BAA of the group., value: group_mw}
    group_shadow_price: area_price
    baa_requirement: {says: The BAA's part of the group's requirement., value: requirement}
    baa_shadow_price:
      says: The group's, with the price of the BAA's transfers in the deployment scenario.
      value: area_price + rt_frp_results[transfer_price]

- report: flexible_ramp_flow_shadow_prices
  implements: [FRPDY-BRQ100, FRPDY-BRQ101, FRPDY-BRQ126]
  title: Flexible ramp nomogram and branch shadow prices
  says: The transmission limits that bind with FRU or FRD deployed, in RTPD and RTD.
  published_on: oasis
  audience: public
  corrections: true
  minutes: run_minutes
  for_each: rt_flows
  where: binding and rt_scenario != "base" and shadow_price != 0
  names: {rt_scenario: RAMP_PRODUCT}
  columns:
    shadow_price: {says: It has the sign of the flow., value: shadow_price}

- report: flexible_ramp_transfer_shadow_prices
  implements: [FRPDY-BRQ100, FRPDY-BRQ101, FRPDY-BRQ126]
  title: Flexible ramp transfer shadow prices
  says: The transfer limits that bind with FRU or FRD deployed, in RTPD and RTD.
  published_on: oasis
  audience: public
  corrections: true
  minutes: run_minutes
  for_each: [rt_transfers, direction]
  let:
    deployed: fru_price if direction == "up" else frd_price
  where: binding and deployed != 0
  columns:
    ramp_product: frp_name
    from_baa: {says: The BAA that can send no more., value: from_baa if deployed > 0 else to_baa}
    to_baa: to_baa if deployed > 0 else from_baa
    shadow_price: abs(deployed)
