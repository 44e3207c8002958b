- report: flexible_ramp_awards
  implements: [FRPDY-BRQ111C, FRPDY-BRQ138B]
  title: Flexible ramp resource awards
  says: The FRU and FRD that each resource holds in the binding intervals of RTPD and RTD.
  published_on: cmri
  audience: {scheduling_coordinator: sc}
  corrections: true
  retention: report_retention
  for_each: rt_frp_awards
  where: binding and mw > 0
  columns:
    sc: sc
    ramp_product: {title: Product, value: ramp_product}
    mw: {title: Award, value: mw}
    price: {value: price, optional: true}

- derive: spread_ramp_price
  implements: [FRPDY-BRQ099]
  says: A resource without a node has its BAA's ramp price, with congestion weighted by load.
  for_each: rt_frp_results
  where: binding
  let:
    congestion: rt_prices[frump_congestion] if direction == "up" else rt_prices[frdmp_congestion]
  value: >-
    area_price + rt_frp_results[transfer_price]
    + sum(load_distribution_factor * congestion, over=rt_prices)

- report: flexible_ramp_resource_prices
  implements: [FRPDY-BRQ099]
  title: Flexible ramp resource prices
  says: A resource has the price of its offer, or else that of its own BAA with the congestion where it is.
  published_on: cmri
  audience: {scheduling_coordinator: sc}
  corrections: true
  retention: report_retention
  for_each: rt_schedules
  where: binding
  let:
    is_up: direction == "up"
    at_tie: at(rt_tie_prices[frump] if is_up else rt_tie_prices[frdmp], bid_direction=trades_as)
    at_node: rt_prices[frump] if is_up else rt_prices[frdmp]
    at_aggregate: at(rt_aggregate_prices[frump] if is_up else rt_aggregate_prices[frdmp], aggregate=baa)
    of_baa: rt_frp_results[area_price] + rt_frp_results[transfer_price]
    # A pseudo-tie has its node's congestion, but the price of the BAA that it balances in.
    located: default(at_tie, at_node) + default(of_baa - at(of_baa, baa=default(tie_baa, nodes[baa])), 0)
    own: default(rt_frp_awards[price], located if exists(node) else default(spread_ramp_price, at_aggregate))
  columns:
    sc: sc
    priced_at: {says: "Its tie, node or aggregate.", value: "default(tie, node, baa)"}
    frump: {value: 'at(own, direction="up")', optional: true}
    frdmp: {value: 'at(own, direction="down")', optional: true}

- report: flexible_ramp_aggregate_awards
  implements: [EIM20-BRQ-500]
  title: Flexible Ramp Aggregate Awards
  says: The flexible ramp that each BAA's resources hold together, and what it went without.
  published_on: oasis
  audience: public
  corrections: true
  minutes: run_minutes
  for_each: rt_frp_results
  where: binding
  columns: {ramp_product: ramp_product, awarded: awarded, surplus: surplus}
