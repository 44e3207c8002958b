- dimension: ra_year
  says: A calendar year of resource adequacy.
  type: integer

- dimension: local_area
  says: An area that must hold some of its RA capacity within itself.

- table: local_energy_needs
  keys: [local_area, ra_year]
  says: What the annual study finds that each local area needs on its peak day, beyond what it can import.
  columns:
    need_mwh: {says: The energy., unit: MWh, minimum: 0}
    need_hours: {says: The hours over which it is needed., unit: h, minimum: 0, maximum: 25}

- table: local_ra_showings
  keys: [local_area, ra_year, resource]
  says: The local RA capacity procured for a year.
  columns:
    mw: {says: The capacity., unit: MW, minimum: 0}
    daily_mwh: {says: The most that it can deliver in a day., unit: MWh, default: unlimited, minimum: 0}

- check: local_ra_meets_energy_need
  implements: [RAE-BRQ020]
  says: An area's local RA, with each resource held to its daily energy, must meet the area's energy need.
  for_each: local_energy_needs
  let:
    procured: sum(min(mw * need_hours, daily_mwh), over=local_ra_showings)
  require: procured >= need_mwh
  otherwise: warn
  message: "Local RA in {local_area} for {ra_year} delivers {procured} MWh, which is {need_mwh - procured} MWh short."
