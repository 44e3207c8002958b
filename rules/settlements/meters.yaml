- table: meter_data
  keys: [resource, interval_start]
  says: What each physical resource's meter read in each five-minute interval.
  columns:
    mwh: {says: "Its output, or for a load or an export what it took.", unit: MWh, minimum: -1e6, maximum: 1e6}

- table: forecast_losses
  keys: [baa, hour]
  says: The losses that a real-time demand forecast includes. The IFM gives the rows that a case does not.
  rest_from: cleared_losses
  columns:
    mw: {says: The losses., unit: MW, default: 0}

- derive: cleared_losses
  basis: practice
  says: The IFM's losses, as settlement takes them.
  for_each: ifm_losses
  columns: {mw: losses_in_forecast}

- derive: served_demand
  basis: practice
  says: A market served its conformed forecast, less losses, balancing capacity and what it could not balance.
  for_each: [settled_periods, baa]
  where: exists(settled_balances[served])
  value: settled_balances[served] - forecast_losses[mw]

- derive: metered_energy
  basis: practice
  says: An interval is settled at the meter, or else at dispatch, which for a load is its share of what was served.
  for_each: [resource, settlement_intervals]
  let:
    served: default(at(served_demand, rt_market="RTD"), at(served_demand, rt_market="RTPD", interval_start=quarter))
    dispatched: load_share * served if role == "load" and exists(served) else instructed_mw
  where: role != "virtual"
  value: default(meter_data[mwh], dispatched * settlement_hours)
  unit: MWh
  default: 0

- derive: hourly_metered_energy
  basis: practice
  says: A resource's metered energy over an hour.
  for_each: [resource, hour]
  where: role != "virtual"
  value: sum(metered_energy, over=settlement_intervals)
  unit: MWh
  default: 0

- derive: interval_uninstructed_energy
  basis: practice
  says: Uninstructed energy is what was injected beyond the instruction, or taken short of it.
  for_each: [resource, settlement_intervals]
  where: role != "virtual" and metered_energy != instructed_mw * settlement_hours
  value: injection_sign * (metered_energy - instructed_mw * settlement_hours)
  unit: MWh
  default: 0

- derive: uninstructed_energy
  basis: practice
  says: The same over an hour.
  for_each: [resource, hour]
  let:
    total: sum(interval_uninstructed_energy, over=settlement_intervals)
  where: total != 0
  value: total
  unit: MWh
  default: 0

- table: balanced_rights
  keys: [resource, hour]
  says: The part of a self-schedule that is a valid and balanced use of an ETC or TOR.
  columns:
    mw: {says: That part., unit: MW, default: 0, minimum: 0}
