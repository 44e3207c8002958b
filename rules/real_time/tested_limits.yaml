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
    least: default(fixed, max(mw, over=manual_dispatches, where=holds and goto == "min"), -unlimited)
    most: default(fixed, min(mw, over=manual_dispatches, where=holds and goto == "max"), unlimited)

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

- derive: tested_charge
  basis: practice
  says: A storage resource begins an hour with what its final base schedules have left it.
  for_each: [storage_limits, day_ahead_plan]
  let:
    planned: at(available_base, test=last_test, hour=later_hour)
    gained: -planned * (efficiency if planned < 0 else 1) * interval_length
    least: at(charge_range[lowest], hour=later_hour) - initial_charge
    most: at(charge_range[highest], hour=later_hour) - initial_charge
  value: initial_charge + bounded_total(gained, least, most, later_hour, over=later_hour, where=later_hour < hour)

- derive: tested_energy
  basis: practice
  says: A resource can do only what its charge and its daily energy sustain from the start of the hour.
  for_each: [tested_quarters, storage_limits or daily_energy_limits]
  let:
    so_far: minutes_in / minutes_per_hour
    held: sum(mw * rt_sustained_minutes, over=ifm_awards, where=family == "AS" and direction == way) / minutes_per_hour
    is_enforced: default(hour_start < at(minimum_charge_deactivation, day=trade_date), true)
    kept: max(charge_range[lowest] + at(held, way="up"), default(rt_minimum_charge, 0) if is_enforced else 0)
    spare: tested_charge - kept
    space: charge_range[highest] - storage_limits[efficiency] * at(held, way="down") - tested_charge
    stored: max(storage_limits[efficiency], 0.01)
    by_charge: spare / so_far if spare >= 0 else spare / stored / interval_length
    planned: at(available_base, test=last_test)
    drawn: planned * (default(pumps[pump_efficiency], 1) if planned < 0 else 1)
    all_day: sum(at(drawn, hour=later_hour), over=later_hour) * interval_length
    unplanned: max(daily_energy_limits[maximum] - all_day, 0)
  where: role in ["internal", "intertie"]
  keyed_by: [resource, interval_start]
  columns:
    most: min(default(by_charge, unlimited), planned + unplanned / so_far)
    least: default(-space / stored / so_far if space >= 0 else -space / interval_length, -unlimited)
