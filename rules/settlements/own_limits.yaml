- derive: stated_limits
  basis: practice
  says: A resource is bound by its self-schedule, bid, derates, rerates, forecast and e-tag, less the services it sold.
  for_each: [market_steps, market_periods]
  let:
    own_in_ifm: da_commitments[self_scheduled_mw]
    least_in_ifm: own_in_ifm if own_in_ifm != 0 else -unlimited
    most_in_ifm: default(max(to_mw, over=da_energy_bids), own_in_ifm if own_in_ifm != 0 else unlimited)
    rerate: at(fmm_operating_limits[rerate], interval_start=quarter) + at(da_award, product="RD")
    least_in_rt: max(default(final_rt_self_schedule, rt_bid_range[foot] if stores_energy else -unlimited), rerate)
    reserves: at(da_award, product="SR") + at(da_award, product="NR")
    most_in_rt: min(rt_bid_range[top], physical_ceiling - at(da_award, product="RU")) - reserves
    in_ifm: not ifm_commitment_costs[by_market]
    in_rt: default(final_rt_self_schedule, 0) > 0 or default(submitted_final_base, 0) > 0
  columns:
    least: least_in_ifm if horizon == "DAM" else least_in_rt
    most: min(most_in_ifm, derated_limit) if horizon == "DAM" else most_in_rt
    commits:
      says: Whether it has chosen to run, by being must-run or by a self-schedule or base schedule.
      value: committed and (must_run or always_online or (in_ifm if horizon == "DAM" else in_rt))

- derive: own_limits
  basis: practice
  says: Its limits on energy narrow those bounds, which count only as far as the market kept to them.
  for_each: [market_steps, market_periods]
  let:
    for_energy: max(charge_limits[least], daily_limits[least])
    floor_asked: max(stated_limits[least], for_energy)
    ceiling_asked: min(stated_limits[most], charge_limits[most], daily_limits[most])
    # A multi-stage generator cannot stand between two configurations.
    floor_above: min(max(lower, floor_asked), over=configurations, where=pmin < floor_asked <= upper)
    ceiling_below: max(min(upper, ceiling_asked), over=configurations, where=lower <= ceiling_asked)
    ceiling_met: default(ceiling_below, ceiling_asked)
    kept: default(market_steps[mw], max(ceiling_met, min(pmin, 0)))
  columns:
    least: min(default(floor_above, floor_asked), kept)
    most: max(ceiling_met, kept)
    commits: running and (stated_limits[commits] or for_energy > 0)
