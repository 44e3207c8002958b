# How stored energy and daily energy limits hold a resource in the sufficiency tests.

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

- derive: tested_storage
  basis: practice
  says: Storage can do what its charge sustains from the start of the hour, less what its minimum and services keep.
  for_each: [tested_quarters, tested_charge, storage_limits]
  let:
    so_far: minutes_in / minutes_per_hour
    sustained: default(rt_sustained_minutes, at(period_minutes, horizon="RTPD")) / minutes_per_hour
    held: sum(mw * sustained, over=ifm_awards, where=family == "AS" and direction == way)
    is_enforced: default(hour_start < at(minimum_charge_deactivation, day=trade_date), true)
    kept: max(charge_range[lowest] + at(held, way="up"), default(rt_minimum_charge, 0) if is_enforced else 0)
    spare: tested_charge - kept
    space: charge_range[highest] - efficiency * at(held, way="down") - tested_charge
  keyed_by: [resource, interval_start]
  columns:
    most:
      says: Its highest output. Storage that is short of charge must make it up within the hour.
      value: spare / so_far if spare >= 0 else spare / max(efficiency, 0.01) / interval_length
      default: unlimited
    least:
      says: Its lowest output. Storage that has too much charge must discharge it within the hour.
      value: -space / max(efficiency, 0.01) / so_far if space >= 0 else -space / interval_length
      default: -unlimited

- derive: tested_energy
  basis: practice
  says: A resource can exceed its final base schedule only with the daily energy that its base schedules leave unused.
  for_each: [tested_quarters, daily_energy_limits]
  where: role in ["internal", "intertie"]
  let:
    planned: at(available_base, test=last_test)
    drawn: planned * (default(pumps[pump_efficiency], 1) if planned < 0 else 1)
    all_day: sum(at(drawn, hour=later_hour), over=later_hour) * interval_length
  keyed_by: [resource, interval_start]
  value: planned + max(maximum - all_day, 0) / (minutes_in / minutes_per_hour)
  unit: MW
  default: unlimited
