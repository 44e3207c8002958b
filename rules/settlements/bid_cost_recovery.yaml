- dimension: uplift_market
  says: The market in which a bid cost arose.
  members: [IFM, RUC, RTM]

- derive: bid_cost_shortfall
  implements: [DAME-BRQ-09200, DAME-BRQ-09220]
  says: An hour's shortfall in a market is bid cost less revenue, and a surplus is negative.
  for_each: [ifm_bid_costs, uplift_market]
  cases:
    - {when: uplift_market == "IFM", then: "ifm_bid_costs[bid_cost] - ifm_bid_costs[revenue]"}
    - {when: uplift_market == "RUC", then: "ruc_bid_costs[bid_cost] - ruc_bid_costs[revenue]"}
    - {otherwise: "rt_bid_costs[bid_cost] - rt_bid_costs[revenue]"}

- derive: daily_uplift
  implements: [DAME-BRQ-09200, DAME-BRQ-09220]
  says: The IFM is netted over the day by itself, and RUC with real time, which share by their hours of shortfall.
  for_each: [resource in bid_cost_shortfall, uplift_market]
  let:
    net: sum(bid_cost_shortfall, over=hour)
    gross: sum(max(bid_cost_shortfall, 0), over=hour)
    together: cents(max(at(net, uplift_market="RUC") + at(net, uplift_market="RTM"), 0))
    ruc_gross: at(gross, uplift_market="RUC")
    of_ruc: cents(together * ruc_gross / (ruc_gross + at(gross, uplift_market="RTM"))) if ruc_gross > 0 else 0
  cases:
    - {when: uplift_market == "IFM", then: "cents(max(net, 0))"}
    - {when: uplift_market == "RUC", then: of_ruc}
    - {otherwise: together - of_ruc}

- charge: bid_cost_recovery
  implements: [DAME-BRQ-09200, DAME-BRQ-09220]
  says: A resource is paid the day's uplift, spread over the hours in which it fell short.
  for_each: bid_cost_shortfall
  let:
    short: max(bid_cost_shortfall, 0)
    so_far: window_sum(short, hour)
    rate: daily_uplift / sum(short, over=hour)
  where: daily_uplift > 0 and short > 0
  columns:
    party: sc
    # Rounding the running total makes the hours add up to the day exactly.
    amount: cents(rate * (so_far - short)) - cents(rate * so_far)
    shortfall: bid_cost_shortfall
