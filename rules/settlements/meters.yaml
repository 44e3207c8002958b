- table: meter_data
  keys: [resource, interval_start]
  says: What each physical resource's meter read in each five-minute interval.
  columns:
    mwh: {says: "Its output, or for a load or an export what it took.", unit: MWh}

- derive: metered_energy
  basis: practice
  says: An interval is settled at the meter, or without one at the latest dispatch or schedule.
  for_each: [resource, settlement_intervals]
  let:
    dispatched: at(rt_schedules[mw], rt_market="RTD")
  where: role != "virtual"
  value: default(meter_data[mwh], default(dispatched, da_schedules[mw]) * settlement_hours)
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

- table: balanced_rights
  keys: [resource, hour]
  says: The part of a self-schedule that is a valid and balanced use of an ETC or TOR.
  columns:
    mw: {says: That part., unit: MW, default: 0, minimum: 0}
