# What a resource forces is left out only where it loses money. Its gains stay in, or a resource could raise its uplift
# by forcing just the hours that pay.

- derive: step_price
  basis: practice
  says: A step has the price at which its energy is settled.
  for_each: [market_steps, market_periods]
  where: default(market_steps[mw] != before, false)
  let:
    day_ahead: default(da_schedules[lmp], 0)
  value: day_ahead if horizon == "DAM" else default(at(rt_resource_price, rt_market=horizon), day_ahead)

- derive: energy_bid_costs
  implements: [DAME-BRQ-09200, DAME-BRQ-09220]
  says: A step's energy counts at its final bid, except for each part that the resource forced at a loss.
  for_each: [step_price, market_steps, market_periods]
  let:
    reached: market_steps[mw]
    pushed_up: clip(market_range[least], before, reached)
    forced_to: pushed_up if reached > before else clip(market_range[most], reached, before)
    # For each segment of the bid:
    forced: clip(forced_to, from_mw, to_mw) - clip(before, from_mw, to_mw)
    chosen: clip(reached, from_mw, to_mw) - clip(forced_to, from_mw, to_mw)
    counted: (chosen + (forced if forced * (step_price - price) > 0 else 0)) * market_periods[duration]
    is_mitigated: count(over=settled_mitigated_bids) > 0
  columns:
    revenue:
      cases:
        - {when: horizon == "DAM", then: "sum(counted, over=da_energy_bids) * step_price"}
        - {when: is_mitigated, then: "sum(counted, over=settled_mitigated_bids) * step_price"}
        - {otherwise: "sum(counted, over=final_rt_bids) * step_price"}
      default: 0
    bid_cost:
      cases:
        - {when: horizon == "DAM", then: "sum(counted * price, over=da_energy_bids)"}
        - {when: is_mitigated, then: "sum(counted * price, over=settled_mitigated_bids)"}
        - {otherwise: "sum(counted * price, over=final_rt_bids)"}
      default: 0

- derive: minimum_load_costs
  implements: [DAME-BRQ-09200, DAME-BRQ-09220]
  says: Minimum load cost counts with the energy up to Pmin, except where the unit forced both at a loss.
  for_each: [market_steps, market_periods]
  where: committed and exists(market_steps[mw])
  let:
    added: clip(market_steps[mw], 0, pmin) - clip(before, 0, pmin)
    earned: added * market_periods[duration] * default(step_price, 0)
    of_fmm: fmm_commitment_costs[minimum_load] if horizon == "RTPD" else 0
    spent: ifm_commitment_costs[minimum_load] if horizon == "DAM" else of_fmm
    kept_on: at(own_commitments[runs], horizon="DAM" if horizon == "DAM" else "RTPD", interval_start=quarter)
    kept_off: market_range[most] < pmin or market_range[most] <= 0
    moved_up: count(over=configurations) > 0 and market_range[least] > max(before, pmin)
    counts: earned > spent or not (kept_on or kept_off or moved_up)
  columns:
    revenue: {value: earned if counts else 0, default: 0}
    bid_cost: {value: spent if counts else 0, default: 0}
