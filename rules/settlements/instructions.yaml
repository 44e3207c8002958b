# Real time settles in steps: the FMM (RTPD) against the hour's schedule, RTD against the FMM, the meter against RTD.

- derive: settled_periods
  basis: practice
  says: In the real-time hours the FMM is settled by the quarter hour and RTD by five minutes.
  for_each: [rt_market, settlement_intervals]
  where: real_time_hours and (rt_market == "RTD" or (rt_market == "RTPD" and interval_start == quarter))
  columns:
    hour: hour
    quarter: quarter
    duration: run_minutes / minutes_per_hour

- derive: load_share
  basis: practice
  says: A BAA's loads share its demand as their day-ahead schedules do, or else by Pmax, or else evenly.
  for_each: [resource, hour]
  where: role == "load"
  let:
    scheduled: baa_loads[scheduled]
    size: baa_loads[size]
  value: da_schedules[mw] / scheduled if scheduled > 0 else pmax / size if size > 0 else 1 / baa_loads[number]
  default: 0

- derive: baa_loads
  basis: practice
  says: How many loads a BAA has, their day-ahead schedules and, where there are none, their Pmax.
  for_each: [baa, hour]
  let:
    total: sum(da_schedules[mw], over=resource, where=role == "load")
  columns:
    number: count(over=resource, where=role == "load")
    scheduled: total
    size: 0 if total > 0 else sum(default(pmax, 0), over=resource, where=role == "load")

- derive: settles_from_base
  basis: practice
  says: A BAA that is only in the WEIM is settled against base schedules.
  for_each: baa
  value: not in_edam and baa != iso_baa

- derive: reference_transfer
  basis: practice
  says: A path deviates from its day-ahead transfer, or from its base transfer if either end is outside EDAM.
  for_each: [path, hour]
  let:
    recorded: at(settled_transfers[base], rt_market="RTPD", interval_start=hour_start)
    ahead: at(minutes_ahead, test=by_test)
    latest: min(ahead, over=by_test, where=exists(base_transfer_revisions))
    revised: pick(base_transfer_revisions[mw], over=by_test, where=default(ahead == latest, false))
    is_day_ahead: not (at(settles_from_base, baa=from_baa) or at(settles_from_base, baa=to_baa))
  value: da_transfers[mw] if is_day_ahead else default(recorded, revised, base_transfers[mw], da_transfers[mw])

- derive: base_load_change
  basis: practice
  says: Outside EDAM, base load balances whatever base schedules and base transfers add to the day-ahead ones.
  for_each: [baa, hour]
  where: settles_from_base
  let:
    added: sum(injection_sign * (submitted_final_base - da_schedules[mw]), over=submitted_final_base)
  value: added - sum(path_sign * (reference_transfer - da_transfers[mw]), over=path_sign)
  unit: MW
  default: 0

- derive: reference_schedule
  basis: practice
  says: A resource deviates from its day-ahead schedule, or outside EDAM from its base schedule.
  for_each: [resource, hour]
  value: hourly_baseline + (load_share * base_load_change if role == "load" and base_load_change != 0 else 0)

- derive: instructed_mw
  basis: practice
  says: A resource's instruction is that of the last market that scheduled it, and a load's is its hourly schedule.
  for_each: [resource, settlement_intervals]
  where: role != "virtual"
  let:
    of_rtd: at(settled_schedules[mw], rt_market="RTD")
    of_fmm: at(settled_schedules[mw], rt_market="RTPD", interval_start=quarter)
  value: default(of_rtd, of_fmm, reference_schedule) if real_time_hours and role != "load" else reference_schedule
