- derive: capacity_bid_costs
  implements: [DAME-BRQ-09200, DAME-BRQ-09220]
  says: An award's revenue and bid cost count after no-pay, and for RC after overlapping RA capacity too.
  for_each: da_award
  let:
    counted: max(da_award - no_pay[mw] - (hourly_ra_overlap[mw] if family == "RC" else 0), 0) * interval_length
  columns:
    revenue: counted * da_awards[price]
    bid_cost: counted * da_awards[bid_price]

- derive: ifm_bid_costs
  implements: [DAME-BRQ-09200]
  says: The IFM's account has its step's energy and minimum load, starts and moves, ancillary services and IR.
  for_each: [resource, hour]
  where: role in ["internal", "intertie"]
  let:
    earned: at(energy_bid_costs[revenue] + minimum_load_costs[revenue], horizon="DAM", interval_start=hour_start)
    spent: at(energy_bid_costs[bid_cost] + minimum_load_costs[bid_cost], horizon="DAM", interval_start=hour_start)
  columns:
    revenue: earned + sum(revenue, over=capacity_bid_costs, where=family != "RC")
    bid_cost: spent + at(start_costs, horizon="DAM") + sum(bid_cost, over=capacity_bid_costs, where=family != "RC")

- derive: ruc_bid_costs
  implements: [DAME-BRQ-09220]
  says: RUC's account has its commitment cost, RCU and RCD.
  for_each: [resource, hour]
  where: role in ["internal", "intertie"]
  columns:
    revenue: sum(revenue, over=capacity_bid_costs, where=family == "RC")
    bid_cost: ruc_commitment_cost + sum(bid_cost, over=capacity_bid_costs, where=family == "RC")

- derive: rt_energy_bid_costs
  basis: practice
  says: Real-time energy is that of the FMM's and RTD's steps, with what they earn at minimum load.
  for_each: [has_bid_costs, settlement_intervals]
  where: has_bid_costs and real_time_hours
  let:
    earned: energy_bid_costs[revenue] + minimum_load_costs[revenue]
    spent: energy_bid_costs[bid_cost]
    part: settlement_hours / quarter_hours
    earned_in_fmm: part * at(earned, horizon="RTPD", interval_start=quarter)
    spent_in_fmm: part * at(spent, horizon="RTPD", interval_start=quarter)
  keyed_by: [resource, interval_start]
  columns:
    revenue: {value: 'earned_in_fmm + at(earned, horizon="RTD")', default: 0}
    bid_cost: {value: 'spent_in_fmm + at(spent, horizon="RTD")', default: 0}

- derive: rt_bid_costs
  basis: practice
  says: The real-time market's account has its commitment cost and that energy.
  for_each: [resource, hour]
  where: role in ["internal", "intertie"]
  columns:
    revenue: sum(rt_energy_bid_costs[revenue], over=settlement_intervals)
    bid_cost: rt_commitment_cost + sum(rt_energy_bid_costs[bid_cost], over=settlement_intervals)
