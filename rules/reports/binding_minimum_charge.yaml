- parameter: minimum_charge_activation
  implements: [RAE-BRQ125, RAE-BRQ129]
  says: The first trade date of the minimum state of charge in production, which RAE plans for 1 June 2021.
  value: 2021-06-01

- report: binding_minimum_state_of_charge
  implements: [RAE-BRQ124, RAE-BRQ125]
  title: Binding minimum end-of-hour state of charge
  says: Each binding minimum from the day-ahead market that is above the store's own lower limit.
  published_on: cmri
  audience: {scheduling_coordinator: sc}
  retention: report_retention
  for_each: binding_minimum_charge
  where: trade_date >= minimum_charge_activation and mwh > charge_range[lowest]
  columns:
    minimum_mwh: mwh
    lower_limit: charge_range[lowest]

- report: minimum_charge_deactivations
  implements: [RAE-BRQ127, RAE-BRQ129]
  title: Deactivation of the minimum state of charge
  says: When the real-time markets stopped enforcing the trade date's binding minimums, if they did.
  published_on: oasis
  audience: public
  live: true
  let:
    confirmed_at: at(minimum_charge_deactivation, day=trade_date)
  where: trade_date >= minimum_charge_activation and exists(confirmed_at)
  columns: {deactivated_at: confirmed_at}

- report: ruc_under_supply
  implements: [RAE-BRQ128, RAE-BRQ129]
  title: RUC under-supply infeasibility and critical hours
  says: By how much RUC fell short in every hour, and whether the hour is critical for the minimum state of charge.
  published_on: oasis
  audience: public
  for_each: ruc_balance
  where: trade_date >= minimum_charge_activation
  columns:
    critical_hour: '"Y" if is_critical else "N"'
    infeasible: '"Y" if shortfall > 0 else "N"'
    infeasibility_mw: shortfall
