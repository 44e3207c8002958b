- dimension: rt_location_type
  says: A node, an aggregate, or a scheduling point and tie as imports or exports see it.
  members: [PNODE, APNODE, TIE_IMPORT, TIE_EXPORT]

- derive: binding_node_prices
  implements: [FRPDY-BRQ098, FRPDY-BRQ125]
  says: The binding prices of each node are published.
  for_each: rt_prices
  where: binding
  keyed_by: [rt_market, {rt_location_type: '"PNODE"'}, {pricing_node: node}, interval_start]
  columns: {lmp: lmp, energy: energy, congestion: congestion, loss: loss, ghg: ghg, frump: frump, frdmp: frdmp}

- derive: binding_aggregate_prices
  implements: [FRPDY-BRQ098, FRPDY-BRQ125]
  says: So are those of each aggregate.
  for_each: rt_aggregate_prices
  where: binding
  keyed_by: [rt_market, {rt_location_type: '"APNODE"'}, {pricing_node: aggregate}, interval_start]
  columns: {lmp: lmp, energy: energy, congestion: congestion, loss: loss, ghg: ghg, frump: frump, frdmp: frdmp}

- derive: binding_tie_prices
  implements: [FRPDY-BRQ098, FRPDY-BRQ125, DAME-BRQ-10160AA]
  says: So are those of each tie at its scheduling point, for imports and for exports.
  for_each: rt_tie_prices
  where: binding
  let:
    way: '"TIE_IMPORT" if bid_direction == "import" else "TIE_EXPORT"'
  keyed_by: [rt_market, {rt_location_type: way}, {pricing_node: tie}, interval_start]
  columns:
    point: scheduling_point
    lmp: lmp
    energy: energy
    congestion: congestion
    loss: loss
    ghg: ghg
    frump: frump
    frdmp: frdmp

- report: flexible_ramp_nodal_prices
  implements: [FRPDY-BRQ098, FRPDY-BRQ125, DAME-BRQ-10160AA, DAME-BRQ-11420]
  title: Flexible Ramping Nodal Prices
  says: The binding FRU and FRD prices of RTPD and RTD at each node, aggregate and tie, without their components.
  published_on: oasis
  audience: public
  corrections: true
  minutes: run_minutes
  for_each: binding_node_prices or binding_aggregate_prices or binding_tie_prices
  names: {rt_location_type: LOCATION_TYPE, pricing_node: NODE}
  columns:
    scheduling_point: {says: The node at which a tie is priced., value: "binding_tie_prices[point]", optional: true}
    frump: default(binding_node_prices[frump], binding_aggregate_prices[frump], binding_tie_prices[frump])
    frdmp: default(binding_node_prices[frdmp], binding_aggregate_prices[frdmp], binding_tie_prices[frdmp])

- report: real_time_lmps
  implements: [FRPDY-BRQ098]
  title: Real-time locational marginal prices
  says: The binding price of energy in RTPD and RTD at each node, aggregate and tie, with its components.
  published_on: oasis
  audience: public
  corrections: true
  minutes: run_minutes
  for_each: [binding_node_prices or binding_aggregate_prices or binding_tie_prices, lmp_type]
  names: {rt_location_type: LOCATION_TYPE, pricing_node: NODE, price: MW}
  columns:
    xml_data_item: lmp_data_item
    price:
      says: The price, which OASIS puts in a column named MW.
      cases:
        - when: lmp_type == "LMP"
          then: default(binding_node_prices[lmp], binding_aggregate_prices[lmp], binding_tie_prices[lmp])
        - when: lmp_type == "MCE"
          then: default(binding_node_prices[energy], binding_aggregate_prices[energy], binding_tie_prices[energy])
        - when: lmp_type == "MCC"
          then: >-
            default(binding_node_prices[congestion], binding_aggregate_prices[congestion],
            binding_tie_prices[congestion])
        - when: lmp_type == "MCL"
          then: default(binding_node_prices[loss], binding_aggregate_prices[loss], binding_tie_prices[loss])
        - otherwise: default(binding_node_prices[ghg], binding_aggregate_prices[ghg], binding_tie_prices[ghg])
