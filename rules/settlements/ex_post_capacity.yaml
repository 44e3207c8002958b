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

- derive: ex_post_capacity
  implements: [DAME-BRQ-07610]
  says: A resource's range in the FMM is the tightest of its bid, its derate or rerate, its forecast and its e-tag.
  for_each: [resource, settlement_quarters]
  where: role in ["internal", "intertie"] and real_time_hours
  let:
    ceiling: at(physical_ceiling, horizon="RTPD")
    top: 0 if ceiling < pmin else min(rt_bid_range[top], pmax, ceiling)
    rerate: fmm_operating_limits[rerate]
    in_fmm: at(settled_schedules[online] and default(settled_schedules[mw], 0) > 0, rt_market="RTPD")
    # Pmin does not count against a unit that either market chose to leave off, but a rerate does while it runs.
    runs: hourly_baseline > 0 and at(settled_schedules[online], rt_market="RTPD")
    is_free: committed and not (runs or in_fmm and rerate > pmin) and not exists(final_rt_self_schedule)
    foot: min(da_schedules[mw], 0) if is_free else max(rt_bid_range[foot], pmin, rerate)
  columns:
    lowest: {says: MinExCap., value: "min(foot, top)", default: -unlimited}
    highest: {says: MaxExCap., value: top, default: unlimited}
