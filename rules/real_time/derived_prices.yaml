# These are worked out once, from what the runs have recorded.

- derive: rt_intervals
  basis: practice
  says: The intervals that each market has priced.
  for_each: [rt_market in rt_prices, interval_start in rt_prices]
  where: count(over=rt_prices) > 0
  columns:
    binding: all(rt_prices[binding], over=rt_prices)

- derive: rt_aggregate_prices
  implements: [FRPDY-BRQ088, FRPDY-BRQ089]
  says: An aggregate's prices are the weighted means of its nodes'.
  for_each: [rt_intervals, aggregate in aggregate_weight]
  where: all(exists(rt_prices), over=aggregate_weight)
  keyed_by: [rt_market, aggregate, interval_start]
  columns:
    binding: binding
    lmp: sum(aggregate_weight * rt_prices[lmp], over=aggregate_weight)
    energy: sum(aggregate_weight * rt_prices[energy], over=aggregate_weight)
    loss: sum(aggregate_weight * rt_prices[loss], over=aggregate_weight)
    congestion: sum(aggregate_weight * rt_prices[congestion], over=aggregate_weight)
    ghg: sum(aggregate_weight * rt_prices[ghg], over=aggregate_weight)
    frump: sum(aggregate_weight * rt_prices[frump], over=aggregate_weight)
    frump_congestion: sum(aggregate_weight * rt_prices[frump_congestion], over=aggregate_weight)
    frdmp: sum(aggregate_weight * rt_prices[frdmp], over=aggregate_weight)
    frdmp_congestion: sum(aggregate_weight * rt_prices[frdmp_congestion], over=aggregate_weight)

- derive: rt_aggregate_congestion_by_baa
  implements: [FRPDY-BRQ089]
  says: So is each BAA's part in its congestion.
  for_each: [rt_aggregate_prices, holder]
  where: any(exists(rt_congestion_by_baa), over=aggregate_weight)
  columns:
    binding: binding
    lmp: sum(aggregate_weight * rt_congestion_by_baa[lmp], over=aggregate_weight)
    frump: sum(aggregate_weight * rt_congestion_by_baa[frump], over=aggregate_weight)
    frdmp: sum(aggregate_weight * rt_congestion_by_baa[frdmp], over=aggregate_weight)

- derive: rt_tie_congestion_by_baa
  implements: [FRPDY-BRQ095]
  says: A tie's congestion is broken down as its scheduling point's is, and its own limits count to its own BAA.
  for_each: [rt_tie_prices, holder]
  let:
    is_home: holder == tie_baa
  where: is_home or at(exists(rt_congestion_by_baa), node=scheduling_point)
  columns:
    binding: binding
    lmp: at(rt_congestion_by_baa[lmp], node=scheduling_point) + (tie_congestion if is_home else 0)
    frump: at(rt_congestion_by_baa[frump], node=scheduling_point) + (frump_tie_congestion if is_home else 0)
    frdmp: at(rt_congestion_by_baa[frdmp], node=scheduling_point) + (frdmp_tie_congestion if is_home else 0)

- derive: rt_base_transfer_prices
  implements: [FRPDY-BRQ103]
  says: A base path is priced at the energy and greenhouse gas components of from_baa, with its limits on the tie.
  for_each: rt_transfers
  let:
    of_energy: at(rt_balances[price], baa=from_baa)
    of_ghg: at(rt_balances[ghg], baa=from_baa)
    is_its_own: from_baa == iso_baa or default(at(tie_baa, tie=transfer_ties[on_tie]) == from_baa, false)
    of_limits: at(rt_tie_prices[tie_congestion], tie=transfer_ties[on_tie], bid_direction="import")
    of_tie: default(of_limits, 0) if is_its_own else 0
  where: transfer_type == "base" and exists(of_energy)
  columns: {binding: binding, lmp: of_energy + of_tie + of_ghg, energy: of_energy, congestion: of_tie, ghg: of_ghg}
