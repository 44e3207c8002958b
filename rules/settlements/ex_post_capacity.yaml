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

- derive: interval_outages
  basis: practice
  says: As in the real-time market, an outage derates only the intervals that it touches.
  for_each: [resource in hourly_curtailments, market_periods]
  let:
    ends: add_minutes(interval_start, market_periods[minutes])
    together: sum(hourly_curtailments, over=[outage, start], where=start <= moment < outage_periods[end])
    touches: start < ends and outage_periods[end] > interval_start
  where: horizon != "DAM" and any(touches, over=hourly_curtailments)
  value: max(at(together, moment=max(start, interval_start)), over=hourly_curtailments, where=touches)
  unit: MW

- derive: physical_ceiling
  basis: practice
  says: In real time a resource can give no more than its derates, outages, forecast and e-tag allow.
  for_each: [resource, market_periods]
  where: horizon == "RTPD" and role in ["internal", "intertie"] or horizon == "RTD" and has_bid_costs
  let:
    of_quarter: at(quarter_hour_limits[forecast], interval_start=quarter)
    own_forecast: of_quarter if horizon == "RTPD" else default(rt_ver_forecasts[binding], of_quarter)
    expected: default(own_forecast, at(rt_ver_forecasts[binding], horizon="RTPD", interval_start=quarter), unlimited)
    left: default(max(pmax - interval_outages, 0), unlimited)
    since: min(rt_derates[upper], at(quarter_hour_limits[upper], interval_start=quarter))
  value: min(operating_limits[upper], left, since, expected, intertie_tags[transmission_mw])

- derive: fmm_operating_limits
  basis: practice
  says: In the FMM a physical resource is held to the tightest of its derates and of its rerates.
  for_each: [resource, settlement_quarters]
  where: role in ["internal", "intertie"]
  let:
    left: default(max(pmax - at(interval_outages, horizon="RTPD"), 0), unlimited)
  columns:
    ceiling: min(operating_limits[upper], left, rt_derates[upper], quarter_hour_limits[upper])
    rerate: max(default(rt_derates[lower], -unlimited), default(quarter_hour_limits[lower], -unlimited))

- derive: ex_post_capacity
  implements: [DAME-BRQ-07610]
  says: A resource's range in the FMM is the tightest of its bid, its derate or rerate, its forecast and its e-tag.
  for_each: [resource, settlement_quarters]
  where: role in ["internal", "intertie"] and real_time_hours
  let:
    top: min(rt_bid_range[top], pmax, at(physical_ceiling, horizon="RTPD"))
    rerate: fmm_operating_limits[rerate]
    in_fmm: at(settled_schedules[online] and default(settled_schedules[mw], 0) > 0, rt_market="RTPD")
    # Pmin does not count against a unit that either market chose to leave off, but a rerate does while it runs.
    runs: hourly_baseline > 0 and at(settled_schedules[online], rt_market="RTPD")
    is_free: committed and not (runs or in_fmm and rerate > pmin) and not exists(final_rt_self_schedule)
    foot: min(da_schedules[mw], 0) if is_free else max(rt_bid_range[foot], pmin, rerate)
  columns:
    lowest: {says: MinExCap., value: "min(foot, top)", default: -unlimited}
    highest: {says: MaxExCap., value: top, default: unlimited}
