- report: minimum_charge_days
  implements: [RAE-BRQ108, RAE-BRQ115]
  title: Approval, transfer and enforcement
  says: Where each day's minimum state of charge stands.
  published_on: operations
  audience: {iso_operator: all}
  retention: report_retention
  live: true
  for_each: the_trade_day or minimum_charge_transfers or minimum_charge_enforcement
  let:
    unconfirmed: minimum_charge_enforcement[state] == "unconfirmed"
  columns:
    approval: minimum_charge_transfers[state]
    transferred_at: {value: "minimum_charge_transfers[transferred_at]", optional: true}
    enforcement: '"active until the deactivation is confirmed" if unconfirmed else minimum_charge_enforcement[state]'
    deactivated_at:
      value: max(since, over=minimum_charge_enforcement, where=state == "deactivated")
      optional: true

- report: minimum_charge_for_approval
  implements: [RAE-BRQ108]
  title: The minimum to approve, for RA stores in a BAA with a RUC shortfall
  says: The minimum state of charge that a transfer makes binding, which it does only after a RUC shortfall.
  published_on: operations
  audience: {iso_operator: all}
  retention: report_retention
  for_each: minimum_state_of_charge
  where: ra_storage and any(ruc_balance[shortfall] > 0, over=hour)
  columns:
    mwh: {title: Minimum at the hour's end, value: mwh}

- display: minimum_charge_control
  implements: [RAE-BRQ108, RAE-BRQ115]
  title: Minimum charge control
  says: An operator sends tomorrow's minimum state of charge to real time, or stops enforcing today's.
  menu: Actions
  panels:
    - {table: minimum_charge_days}
    - {form: approve_minimum_charge, title: "Send to real time, step 1: approve"}
    - {form: transfer_minimum_charge, title: "Send to real time, step 2: transfer"}
    - {form: deactivate_minimum_charge, title: "Deactivate, step 1: ask"}
    - {form: confirm_deactivation, title: "Deactivate, step 2: confirm, which cannot be undone"}
    - {form: keep_minimum_charge, title: Keep enforcing instead}
    - {table: minimum_charge_for_approval}
