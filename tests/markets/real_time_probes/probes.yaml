- table: probe_supply
  keys: [resource, interval_start]
  says: What each probe is made to supply.
  columns:
    of_energy: {says: Energy., unit: MW}
    of_fru: {says: FRU., unit: MW}
    of_frd: {says: FRD., unit: MW}

- constraint: probe_supplies_its_energy
  topic: real_time
  says: A probe's schedule is given.
  for_each: [resource in probe_supply, hour]
  holds: energy == at(probe_supply[of_energy], interval_start=hour_start)

- constraint: probe_holds_its_ramp
  topic: real_time
  says: So are its awards.
  for_each: [resource in probe_supply, direction, hour]
  holds: ir_award == at(probe_supply[of_fru] if direction == "up" else probe_supply[of_frd], interval_start=hour_start)
