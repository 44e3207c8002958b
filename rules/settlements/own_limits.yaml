- derive: ifm_stated_limits
  basis: practice
  says: In the IFM a resource is bound by its self-schedule, the top of its bid and its derates.
  for_each: [market_steps, market_periods]
  where: horizon == "DAM"
  let:
    self_scheduled: da_commitments[self_scheduled_mw]
    offered: default(max(to_mw, over=da_energy_bids), self_scheduled if self_scheduled != 0 else unlimited)
  columns:
    least: self_scheduled if self_scheduled != 0 else -unlimited
    most: min(offered, derated_limit)

- derive: rt_stated_limits
  basis: practice
  says: In real time a resource is bound by its self-schedule, bid, physical limits and the services that it sold.
  for_each: [market_steps, market_periods]
  where: horizon != "DAM"
  let:
    offered_from: default(final_rt_self_schedule, rt_bid_range[foot] if stores_energy else -unlimited)
    rerate: at(fmm_operating_limits[rerate], interval_start=quarter)
    reserves: at(da_award, product="SR") + at(da_award, product="NR")
  columns:
    least: max(offered_from, rerate + at(da_award, product="RD"))
    most: min(rt_bid_range[top], physical_ceiling - at(da_award, product="RU")) - reserves

- derive: stated_limits
  basis: practice
  says: In each period a resource has the limits that it stated for that market, and a unit may have chosen to run.
  for_each: [market_steps, market_periods]
  let:
    in_ifm: not ifm_commitment_costs[by_market]
    in_rt: default(final_rt_self_schedule, 0) > 0 or default(submitted_final_base, 0) > 0
  columns:
    least: ifm_stated_limits[least] if horizon == "DAM" else rt_stated_limits[least]
    most: ifm_stated_limits[most] if horizon == "DAM" else rt_stated_limits[most]
    commits:
      says: Whether it has chosen to run, by being must-run or by a self-schedule or base schedule.
      value: committed and (must_run or always_online or (in_ifm if horizon == "DAM" else in_rt))

- derive: own_limits
  basis: practice
  says: A resource's stated limits and its limits on energy count only as far as the market kept to them.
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
