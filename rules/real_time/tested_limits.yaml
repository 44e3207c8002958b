# What the real-time markets would hold a resource to, as the sufficiency tests see it.

- derive: tested_instructions
  basis: practice
  says: A quarter hour has the instructions that last as it begins and that came before the test, however short.
  for_each: [test, resource in manual_dispatches, tested_quarters]
  let:
    holds: begins <= interval_start < ends and default(minutes_between(received, hour_start) > minutes_ahead, true)
    highest: max(mw, over=manual_dispatches, where=holds and goto == "fixed")
    lowest: min(mw, over=manual_dispatches, where=holds and goto == "fixed")
    fixed: highest if highest - tested_base > tested_base - lowest else lowest
  where: test != "untested" and any(holds, over=manual_dispatches)
  keyed_by: [test, resource, interval_start]
  columns:
    least:
      value: default(fixed, max(mw, over=manual_dispatches, where=holds and goto == "min"), -unlimited)
      default: -unlimited
    most:
      value: default(fixed, min(mw, over=manual_dispatches, where=holds and goto == "max"), unlimited)
      default: unlimited

- derive: tested_outages
  basis: practice
  says: An outage derates only the quarter hours that it touches.
  for_each: [resource in hourly_curtailments, tested_quarters]
  let:
    touches: outage_periods[end] > interval_start and minutes_between(hour_start, start) < minutes_in
    together: sum(hourly_curtailments, over=[outage, start], where=start <= moment < outage_periods[end])
  where: any(touches, over=hourly_curtailments)
  keyed_by: [resource, interval_start]
  value: min(max(at(together, moment=max(start, interval_start)), over=hourly_curtailments, where=touches), pmax)
  unit: MW
  default: 0

- derive: tested_operating_limits
  basis: practice
  says: In each quarter hour a resource's operating limits follow its derates, outages, rerated Pmin and VER forecast.
  for_each: [tested_quarters, tested_status]
  let:
    forecast: at(rt_ver_forecasts[advisory], horizon="RTPD") if is_ver else unlimited
  keyed_by: [test, resource, interval_start]
  columns:
    floor_mw: max(pmin, default(rt_limits[lower], pmin)) if is_running else 0
    ceiling_mw: min(pmax, operating_limits[upper], rt_derates[upper], pmax - tested_outages, forecast)

- derive: tested_services
  basis: practice
  says: A resource keeps capacity and ramp for the ancillary services that the IFM awarded it.
  for_each: [day_ahead_plan, direction]
  columns:
    mw: sum(mw, over=ifm_awards, where=family == "AS")
    within_bid: sum(mw, over=ifm_awards, where=family == "AS" and needs_energy_bid)
    ramp_mw: sum(ramp_share * mw, over=ifm_awards, where=family == "AS")

- derive: tested_configurations
  basis: practice
  says: A multi-stage generator can use the configuration of its plan or of a start, and any that is one move away.
  for_each: [test, resource in configurations, hour]
  let:
    fits: lower <= tested_base <= upper if tested_base > 0 else startable
    is_in: fits or default(configuration == day_ahead_plan[configuration], false)
    is_near: is_in or any(at(is_in, configuration=from_configuration), over=transitions)
  where: exists(tested_base) and any(is_in, over=configurations)
  columns:
    lowest: min(lower, over=configurations, where=is_near)
    highest: max(upper, over=configurations, where=is_near)
