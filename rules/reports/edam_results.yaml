- report: net_export_parameters
  implements: [EIBPR-BRQ-005]
  title: Net EDAM export transfer constraint parameters
  says: The settings by which each BAA's net export was limited, and for the ISO's whether and why the hour is stressed.
  published_on: oasis
  audience: public
  for_each: net_export_limits or stressed_hours
  columns:
    confidence_factor: {value: "net_export_limits[confidence_factor]", optional: true}
    reliability_margin: {value: "net_export_limits[reliability_margin]", optional: true}
    stressed: {value: '"Y" if stressed_hours[stressed] else "N"', optional: true}
    reason_code: {value: "stressed_hours[reason_code]", optional: true}
    reason_comment: {value: "stressed_hours[reason_comment]", optional: true}

- report: day_ahead_rse_results
  basis: practice
  title: Day-ahead resource sufficiency evaluation
  says: Whether each EDAM BAA passed each hour, upward and downward, and by how much it failed.
  published_on: oasis
  audience: public
  corrections: true
  for_each: rse_results
  columns:
    result: '"PASS" if passed else "FAIL"'
    deficiency_mw: deficiency

- report: day_ahead_rse_details
  basis: practice
  title: Day-ahead resource sufficiency details
  says: The supply and the obligation behind a BAA's own results.
  published_on: cmri
  audience: {baa_entity: baa, scheduling_coordinator: entity_sc}
  corrections: true
  retention: report_retention
  for_each: rse_results
  columns:
    supply: {value: supply, optional: true}
    obligation: {value: obligation, optional: true}
    deficiency: deficiency
    passed: passed

- report: transfer_resource_awards
  basis: practice
  title: Day-ahead transfer resource awards
  says: What each end of a path imports or exports of each product, where RC is RCU one way or RCD the other.
  published_on: cmri
  audience: {scheduling_coordinator: "transfer_resources[sc]", baa_entity: baa}
  corrections: true
  retention: report_retention
  for_each: [transfer_resources, transferred]
  let:
    imported: -path_sign * mwh / interval_length
  where: tie_direction == ("import" if imported > 0 else "export")
  columns:
    mw: abs(imported)
    price: at_start if baa == from_baa else at_end

- report: transfer_resource_settlement
  basis: practice
  title: Day-ahead transfer settlement
  says: What each end of a transfer comes to at its BAA's price, with imports and charges positive.
  published_on: mris
  audience: {scheduling_coordinator: resource_sc}
  corrections: true
  retention: report_retention
  for_each: transfer_settlement
  columns: {quantity: quantity, price: price, amount: cents(amount), on_rights: cents(on_rights), advisory: advisory}

- report: advisory_transfer_allocation
  basis: practice
  title: Advisory allocation of energy transfers
  says: Each party's share of its BAA's energy transfers outside rights, which is not due.
  published_on: mris
  audience: {scheduling_coordinator: sc}
  corrections: true
  retention: report_retention
  for_each: advisory_energy_transfer_allocation
  columns: {amount: amount}
