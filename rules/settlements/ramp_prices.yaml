- derive: rt_baa_ramp_price
  implements: [FRPDY-BRQ121]
  says: A BAA's ramp price is that of its area and transfer with congestion by load, or else its nodes' by load.
  for_each: [settled_periods, baa, direction]
  let:
    whole: settled_prices[frump] if direction == "up" else settled_prices[frdmp]
    congestion: settled_prices[frump_congestion] if direction == "up" else settled_prices[frdmp_congestion]
    of_congestion: sum(load_distribution_factor * congestion, over=settled_prices)
    of_nodes: sum(load_distribution_factor * whole, over=settled_prices)
  value: default(settled_ramp_results[price] + of_congestion, of_nodes)

- derive: rt_ramp_price
  implements: [FRPDY-BRQ112D, FRPDY-BRQ113]
  says: Every charge takes a resource's own ramp price, or else its tie's, its node's or its BAA's.
  for_each: [settled_periods, resource, direction]
  let:
    of_tie: settled_tie_prices[frump] if direction == "up" else settled_tie_prices[frdmp]
    of_node: settled_prices[frump] if direction == "up" else settled_prices[frdmp]
    congestion: settled_prices[frump_congestion] if direction == "up" else settled_prices[frdmp_congestion]
    # A pseudo-tie has the congestion of its node, and the rest of the price from its own BAA.
    at_node: of_node if default(baa == nodes[baa], true) else default(settled_ramp_results[price] + congestion, of_node)
    located: at_node if exists(settled_prices) else default(rt_baa_ramp_price, 0)
    holds_reserve: rt_market == "RTPD" and at(da_award, product=ir_product) > 0
  where: award_deviation != 0 or movement_deviation != 0 or holds_reserve
  value: default(settled_ramp_awards[price], of_tie, located)
