- report: ferc_nodal_congestion
  implements: [DAME-BRQ-11420]
  title: Congestion in IR and RC nodal prices, by BAA
  says: The congestion component of each node's prices, by the BAA whose limits cause it.
  published_on: ferc_feed
  audience: ferc
  corrections: true
  retention: report_retention
  for_each: ifm_congestion_by_baa or ruc_congestion_by_baa
  names: {owner: congested_baa}
  columns:
    irump: default(ifm_congestion_by_baa[irump], 0)
    irdmp: default(ifm_congestion_by_baa[irdmp], 0)
    rcump: default(ruc_congestion_by_baa[rcump], 0)
    rcdmp: default(ruc_congestion_by_baa[rcdmp], 0)

- report: ferc_tie_congestion
  implements: [DAME-BRQ-11420]
  title: Congestion in IR and RC tie prices, by BAA
  says: A tie's congestion is broken down as its scheduling point's is, and its own limits count to that point's BAA.
  published_on: ferc_feed
  audience: ferc
  corrections: true
  retention: report_retention
  for_each: [ifm_tie_prices, owner]
  let:
    point: interties[scheduling_point]
    is_home: owner == tie_baa
    own: 1 if is_home else 0
  where: is_home or at(exists(ifm_congestion_by_baa) or exists(ruc_congestion_by_baa), node=point)
  names: {owner: congested_baa}
  columns:
    irump: default(at(ifm_congestion_by_baa[irump], node=point), 0) + own * irump_tie_congestion
    irdmp: default(at(ifm_congestion_by_baa[irdmp], node=point), 0) + own * irdmp_tie_congestion
    rcump: >-
      default(at(ruc_congestion_by_baa[rcump], node=point), 0) + own * default(ruc_tie_prices[rcump_tie_congestion], 0)
    rcdmp: >-
      default(at(ruc_congestion_by_baa[rcdmp], node=point), 0) + own * default(ruc_tie_prices[rcdmp_tie_congestion], 0)

- report: ferc_hub_congestion
  implements: [DAME-BRQ-11420]
  title: Congestion in imbalance demand hub prices, by BAA
  says: The congestion component of each hub's IR prices, by the BAA whose limits cause it.
  published_on: ferc_feed
  audience: ferc
  corrections: true
  retention: report_retention
  for_each: ifm_hub_congestion
  where: congestion != 0
  names: {owner: congested_baa}
  columns: {apnode: demand_hub, product: ir_product, congestion: congestion}

- report: ferc_zone_congestion
  implements: [DAME-BRQ-11420]
  title: Congestion in surplus zone prices, by BAA
  says: The congestion component of each surplus zone's IR prices, by the BAA whose limits cause it.
  published_on: ferc_feed
  audience: ferc
  corrections: true
  retention: report_retention
  for_each: ifm_zone_congestion
  where: price != 0
  names: {owner: congested_baa}
  columns: {apnode: zone_apnode, product: ir_product, congestion: price}
