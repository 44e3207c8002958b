- table: da_energy_bids
  keys: [resource, hour, segment]
  says: The final day-ahead energy bids to settle on. The day-ahead market gives the rows that a case does not.
  rest_from: cleared_energy_bids
  columns:
    from_mw: {says: Where the segment begins., unit: MW}
    to_mw: {says: Where it ends., unit: MW}
    price: {says: "Its price, after any mitigation.", unit: $/MWh}

- derive: cleared_energy_bids
  basis: practice
  says: The curves that the IFM cleared, whether or not the mitigation pass ran.
  for_each: mitigated_energy_bids or clean_energy_bids
  where: exists(ifm_schedules) and (exists(mitigated_energy_bids) or count(over=mitigated_curve_segments) == 0)
  columns:
    from_mw: default(mitigated_energy_bids[from_mw], clean_energy_bids[from_mw])
    to_mw: default(mitigated_energy_bids[to_mw], clean_energy_bids[to_mw])
    price: default(mitigated_energy_bids[price], clean_energy_bids[price])

- derive: mitigated_curve_segments
  basis: practice
  says: Mitigation may number a curve's segments anew, so its curve replaces the whole of the submitted one.
  for_each: mitigated_energy_bids
  keyed_by: [resource, hour, {other_segment: segment}]
  value: true

- table: da_capacity_bids
  keys: [resource, product, hour]
  says: The final capacity bids, without proxy RCU. The day-ahead market gives the rows that a case does not.
  rest_from: cleared_capacity_bids
  columns:
    mw: {says: The capacity offered., unit: MW, default: 0, minimum: 0}

- derive: cleared_capacity_bids
  basis: practice
  says: The clean capacity bids, as settlement takes them.
  for_each: clean_capacity_bids
  columns: {mw: mw}

- table: da_commitments
  keys: [resource, hour]
  says: How each resource was committed day-ahead. The IFM and RUC give the rows that a case does not.
  rest_from: cleared_commitments
  columns:
    self_scheduled_mw: {says: "Its self-schedule, by which a unit commits itself.", unit: MW, default: 0}
    ifm_cost: {says: "What its start, minimum load and configuration cost in the IFM.", unit: $, default: 0}
    ruc_cost: {says: "What RUC added to that, or saved if negative.", unit: $, default: 0}
    ruc_configuration: {says: That of a multi-stage generator after RUC., refers: configuration, optional: true}

- derive: cleared_commitments
  basis: practice
  says: The commitments of the IFM and of RUC, as settlement takes them.
  for_each: ifm_schedules
  columns:
    self_scheduled_mw: default(self_schedules[mw], 0)
    ifm_cost: ifm_schedules[commitment_cost]
    ruc_cost: default(ruc_schedules[commitment_cost], 0)
    ruc_configuration: {value: "ruc_schedules[configuration]", optional: true}
