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

- report: flexible_ramp_resource_prices
  implements: [FRPDY-BRQ099]
  title: Flexible ramp resource prices
  says: A resource has the price of its offer, or without one that of its tie, its node or its BAA's aggregate.
  published_on: cmri
  audience: {scheduling_coordinator: sc}
  corrections: true
  retention: report_retention
  for_each: rt_schedules
  where: binding
  let:
    up_at_tie: at(rt_tie_prices[frump], bid_direction=trades_as)
    down_at_tie: at(rt_tie_prices[frdmp], bid_direction=trades_as)
    up_spread: at(rt_aggregate_prices[frump], aggregate=baa)
    down_spread: at(rt_aggregate_prices[frdmp], aggregate=baa)
  columns:
    sc: sc
    priced_at: {says: "Its tie, node or aggregate.", value: "default(tie, node, baa)"}
    frump:
      value: default(at(rt_frp_awards[price], direction="up"), up_at_tie, rt_prices[frump], up_spread)
      optional: true
    frdmp:
      value: default(at(rt_frp_awards[price], direction="down"), down_at_tie, rt_prices[frdmp], down_spread)
      optional: true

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
