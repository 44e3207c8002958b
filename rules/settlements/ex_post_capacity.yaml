- table: quarter_hour_limits
  keys: [resource, interval_start]
  says: What the FMM knew of a resource in a quarter hour, beyond its hourly derates.
  columns:
    upper: {says: A derated Pmax., unit: MW, default: unlimited, minimum: 0}
    lower: {says: A rerated Pmin., unit: MW, optional: true}
    forecast: {says: "A VER's forecast, in place of the real-time market's.", unit: MW, optional: true, minimum: 0}

- table: intertie_tags
  keys: [resource, hour]
  says: The e-tags of imports and exports. A schedule without a row is tagged in full and in time.
  columns:
    transmission_mw: {says: The transmission profile., unit: MW, default: unlimited, minimum: 0}
    tagged_before_hasp: {says: Whether the energy profile was submitted before HASP., default: true}

- derive: fmm_operating_limits
  basis: practice
  says: In the FMM a physical resource is held to the tightest of its derates and of its rerates.
  for_each: [resource, settlement_quarters]
  where: role in ["internal", "intertie"]
  columns:
    ceiling: min(derated_limit, rt_derates[upper], quarter_hour_limits[upper])
    rerate: max(default(rt_derates[lower], -unlimited), default(quarter_hour_limits[lower], -unlimited))

- derive: final_rt_bids
  basis: practice
  says: Settlement takes the curves that the real-time market used, or without that market the case's own.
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

- derive: ex_post_capacity
  implements: [DAME-BRQ-07610]
  says: A resource's range in the FMM is the tightest of its bid, its derate or rerate, its forecast and its e-tag.
  for_each: [resource, settlement_quarters]
  where: role in ["internal", "intertie"] and real_time_hours
  let:
    bid_top: default(max(to_mw, over=final_rt_bids), final_rt_self_schedule, pmax)
    bid_foot: default(final_rt_self_schedule, min(from_mw, over=final_rt_bids), pmin)
    expected: default(quarter_hour_limits[forecast], at(rt_ver_forecasts[binding], horizon="RTPD"), unlimited)
    top: min(bid_top, fmm_operating_limits[ceiling], expected, intertie_tags[transmission_mw])
    # Pmin does not count against a unit that either market chose to leave off.
    runs: da_schedules[mw] > 0 and at(rt_schedules[online], rt_market="RTPD")
    is_free: committed and not runs and not exists(final_rt_self_schedule)
    foot: min(da_schedules[mw], 0) if is_free else max(bid_foot, fmm_operating_limits[rerate])
  columns:
    lowest: {says: MinExCap., value: "min(foot, top)", default: -unlimited}
    highest: {says: MaxExCap., value: top, default: unlimited}
