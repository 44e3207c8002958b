# Component 2 of the EDAM access charge.

- table: transmission_owners
  keys: [pto]
  says: The ISO BAA's participating transmission owners.
  columns:
    trr: {says: Its annual transmission revenue requirement., unit: $, minimum: 1}

- table: new_transmission
  keys: [pto, docket]
  says: Existing contracts that expire, and upgrades.
  columns:
    cause: {says: What adds the transmission., choices: [contract_expiry, upgrade]}
    available_on: {says: "The first day without the contract, or with the upgrade.", type: date}
    annual_amount: {says: "The contract's latest annual revenue, or the upgrade's TRR.", unit: $, minimum: 0}
    old_location: {says: "An upgrade's location, if that existed before go-live.", refers: location, optional: true}
    qualifies: {says: Whether it adds transfer capability toward EDAM and is found eligible., default: true}

- derive: proxy_baseline_ratio
  implements: [EIBPR-BRQ-183]
  says: The ratio of the ISO BAA's annual WAC revenue to its whole TRR stands in for the history that an upgrade lacks.
  where: count(over=transmission_owners) > 0
  value: sum(average_wac, over=wac_locations) / sum(trr, over=transmission_owners)

- derive: contract_component_2
  implements: [EIBPR-BRQ-182]
  says: A contract that expires after go-live is recoverable in the ratio of its PTO's capped Component 1 to its TRR.
  for_each: new_transmission
  where: cause == "contract_expiry" and qualifies and available_on > dame_go_live
  value: annual_amount * default(pto_component_1[next_year], pto_revenue[component_1]) / transmission_owners[trr]

- derive: upgrade_component_2
  implements: [EIBPR-BRQ-184]
  says: An upgrade's TRR is recoverable in the ratio of its location if that is old, and otherwise in the ISO BAA's.
  for_each: new_transmission
  where: cause == "upgrade" and qualifies and available_on > dame_go_live
  let:
    local_ratio: at(average_wac / wac_locations[location_trr], location=old_location)
  value: annual_amount * (local_ratio if exists(old_location) else proxy_baseline_ratio)

- derive: component_2_additions
  implements: [EIBPR-BRQ-185]
  says: This year's new transmission counts from next year at the latest, with a true-up for the days until it does.
  for_each: contract_component_2 or upgrade_component_2
  let:
    since: new_transmission[available_on]
    attested_from: at(component_2_steps[first_day], change=docket)
    charged_from: next_new_years_day if is_first_edam_year else default(attested_from, next_new_years_day)
    unpaid_days: count(over=days_of_the_year, where=since <= day < charged_from)
    annual: default(contract_component_2, upgrade_component_2)
  where: year_of(since) == year_of(trade_date)
  columns:
    increment: annual if charged_from > trade_date else 0
    interim: annual * unpaid_days / count(over=days_of_the_year)
