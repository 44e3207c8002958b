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
  says: The IFM's account has commitment, the energy that was bid or at minimum load, ancillary services and IR.
  for_each: [resource, hour]
  where: role in ["internal", "intertie"]
  let:
    scheduled: da_schedules[mw]
    cleared: clip(scheduled, from_mw, to_mw) - clip(da_commitments[self_scheduled_mw], from_mw, to_mw)
    at_minimum: clip(scheduled, 0, pmin) if ifm_commitment_costs[by_market] else 0
    sold: (at_minimum + sum(cleared, over=da_energy_bids)) * interval_length if side == "supply" else 0
    of_energy: sum(cleared * price, over=da_energy_bids) * interval_length if side == "supply" else 0
    of_commitment: ifm_commitment_costs[minimum_load] + ifm_commitment_costs[starts_and_moves]
  columns:
    revenue: >-
      (sold * da_schedules[lmp] if sold != 0 else 0) + sum(revenue, over=capacity_bid_costs, where=family != "RC")
    bid_cost: >-
      (of_commitment if ifm_commitment_costs[by_market] else 0) + of_energy
      + sum(bid_cost, over=capacity_bid_costs, where=family != "RC")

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
  says: Supply's real-time energy counts where it was bid or at minimum load, from as near its schedule as it could be.
  for_each: [resource, settlement_intervals]
  where: side == "supply" and role != "virtual" and real_time_hours
  let:
    lowest: at(ex_post_capacity[lowest], interval_start=quarter)
    highest: at(ex_post_capacity[highest], interval_start=quarter)
    planned: clip(hourly_baseline, lowest, highest)
    in_fmm: default(at(rt_schedules[mw], rt_market="RTPD", interval_start=quarter), planned)
    in_rtd: default(at(rt_schedules[mw], rt_market="RTD"), in_fmm)
    fmm_price: default(at(rt_schedules[lmp], rt_market="RTPD", interval_start=quarter), 0)
    rtd_price: default(at(rt_schedules[lmp], rt_market="RTD"), fmm_price)
    least: pmin if ifm_commitment_costs[by_market] and default(rt_self_schedules[mw], 0) <= 0 else 0
    fmm_step: clip(in_fmm, from_mw, to_mw) - clip(planned, from_mw, to_mw)
    rtd_step: clip(in_rtd, from_mw, to_mw) - clip(in_fmm, from_mw, to_mw)
    fmm_mw: sum(fmm_step, over=final_rt_bids) + clip(in_fmm, 0, least) - clip(planned, 0, least)
    rtd_mw: sum(rtd_step, over=final_rt_bids) + clip(in_rtd, 0, least) - clip(in_fmm, 0, least)
  keyed_by: [resource, interval_start]
  columns:
    revenue: {value: (fmm_mw * fmm_price + rtd_mw * rtd_price) * settlement_hours, default: 0}
    bid_cost: {value: "sum((fmm_step + rtd_step) * price, over=final_rt_bids) * settlement_hours", default: 0}

- derive: rt_bid_costs
  basis: practice
  says: The real-time market's account has its commitment cost and that energy.
  for_each: [resource, hour]
  where: role in ["internal", "intertie"]
  columns:
    revenue: sum(rt_energy_bid_costs[revenue], over=settlement_intervals)
    bid_cost: rt_commitment_cost + sum(rt_energy_bid_costs[bid_cost], over=settlement_intervals)
