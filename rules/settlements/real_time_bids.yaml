- derive: final_rt_bids
  basis: practice
  says: Settlement takes the curves that the real-time market was offered, or without that market the case's own.
  for_each: rt_clean_energy_bids or rt_energy_bids
  columns:
    from_mw: default(rt_clean_energy_bids[from_mw], rt_energy_bids[from_mw])
    to_mw: default(rt_clean_energy_bids[to_mw], rt_energy_bids[to_mw])
    price: default(rt_clean_energy_bids[price], rt_energy_bids[price])

- derive: final_rt_self_schedule
  basis: practice
  says: It takes the self-schedules in the same way.
  for_each: rt_clean_self_schedules or rt_self_schedules
  value: default(rt_clean_self_schedules[mw], rt_self_schedules[mw])

- derive: rt_bid_range
  basis: practice
  says: Together they span the MW that a resource offered.
  for_each: [resource, hour]
  where: exists(final_rt_self_schedule) or count(over=final_rt_bids) > 0
  let:
    least: default(final_rt_self_schedule, min(from_mw, over=final_rt_bids))
  columns:
    foot: {value: least, default: -unlimited}
    top: {value: "max(default(max(to_mw, over=final_rt_bids), least), least)", default: unlimited}

- derive: settled_mitigated_bids
  implements: [DAME-BRQ-09220]
  says: A mitigated curve replaces the offered one, if the run that mitigated it had the last word on its interval.
  for_each: rt_mitigated_bids
  where: rt_market != "STUC" and default(from_run == settled_balances[from_run], true)
  keyed_by: [{horizon: horizon}, resource, interval_start, segment]
  columns: {from_mw: from_mw, to_mw: to_mw, price: price}
