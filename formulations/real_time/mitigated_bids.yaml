- table: rt_mitigated_bids
  keys: [rt_market, resource, interval_start, segment]
  says: The whole curve that a run cleared for a binding interval, where mitigation changed it.
  columns:
    from_run: {says: The start of that run., type: time, optional: true}
    from_mw: {says: Where the segment begins., unit: MW}
    to_mw: {says: Where it ends., unit: MW}
    price: {says: Its price after mitigation., unit: $/MWh}

- derive: run_final_bids
  implements: [FRPDY-BRQ078, FRPDY-BRQ079]
  says: A run records each curve that it cleared otherwise than it was offered.
  for_each: market_energy_bids
  let:
    same_price: market_energy_bids[price] == run_energy_bids[price]
    as_offered: default(same_price and market_energy_bids[to_mw] == run_energy_bids[to_mw], false)
  where: run_binds and not exists(advice_stands) and not all(as_offered, over=segment)
  keyed_by: [{rt_market: run_market}, resource, {interval_start: hour_start}, segment]
  columns: {from_run: run_start, from_mw: from_mw, to_mw: to_mw, price: price}
