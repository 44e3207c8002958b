- derive: held_services
  implements: [RAE-BRQ116]
  says: The ancillary services that are already awarded are RTPD's for RTD, and otherwise the IFM's.
  for_each: [rt_service_bids, run_intervals]
  let:
    of_quarter: at(rt_as_awards[mw], rt_market="RTPD", interval_start=quarter)
    of_day: default(ifm_awards[mw], 0)
  value: default(of_quarter, of_day) if run_market == "RTD" else of_day

- derive: run_as_requirements
  basis: practice
  says: RTD buys no ancillary services.
  for_each: as_requirements
  where: run_market != "RTD"
  columns: {mw: mw}

- parameter: service_cut_penalty
  implements: [RAE-BRQ116]
  says: What it costs to take back an ancillary service award, which is more than any state of charge is worth.
  unit: $/MWh
  value: 12000
  minimum: 0

- constraint: service_award_is_kept
  implements: [RAE-BRQ116]
  says: An ancillary service stays with the resource that was awarded it.
  for_each: held_services
  where: held_services > 0
  holds: award >= held_services
  penalty: service_cut_penalty * penalty_hours
  rank: service_cut_penalty

- constraint: offline_awards_share_the_ramp
  implements: [FRPDY-BRQ086]
  says: In the fifteen-minute markets, offline FRU and half the non-spinning reserve fit what a start reaches in time.
  for_each: offline_reach
  where: run_market != "RTD" and product == "IRU" and at(exists(offline_reach), product="NR")
  holds: offline_award + at(offline_award, product="NR") * frp_ramp_minutes / as_response_minutes <= offline_reach

- constraint: offline_awards_fit_the_bid
  implements: [FRPDY-BRQ087]
  says: Offline FRU and non-spinning reserve together fit under the top of the unit's energy bid.
  for_each: [available, operating_range]
  where: count(over=offline_reach) > 1
  holds: sum(offline_award, over=product) <= uel
