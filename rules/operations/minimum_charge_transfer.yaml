- parameter: day_ahead_publication_hour
  implements: [RAE-BRQ108]
  says: The hour of the clock at which day-ahead results are published, on the day before their trade date.
  type: integer
  value: 13
  minimum: 0
  maximum: 23

- event: approve_minimum_charge
  says: An operator approves a trade date's minimum state of charge, for every store and hour.
  keys: [day]

- event: transfer_minimum_charge
  says: An operator sends what was approved to the real-time market.
  keys: [day]

- check: approval_follows_publication
  implements: [RAE-BRQ108]
  says: An operator approves the next trade date's minimum, once its day-ahead results are published.
  for_each: approve_minimum_charge
  require: day == date_of(now) + 1 and hour_ending_of(now) > day_ahead_publication_hour
  otherwise: reject
  message: "The minimum for {day} can be approved only on the day before, from {day_ahead_publication_hour}:00."

- check: transfer_precedes_the_day
  implements: [RAE-BRQ108]
  says: The minimum is transferred before its trade date begins.
  for_each: transfer_minimum_charge
  require: date_of(now) < day
  otherwise: reject
  message: "{day} has begun, so its minimum can no longer be transferred."

- workflow: minimum_charge_transfers
  implements: [RAE-BRQ108]
  says: An operator approves and then transfers a day's minimum, as often as needed.
  keys: [day]
  columns:
    transferred_at: {says: The time of the transfer that stands., type: time, optional: true}
  states:
    none: Nothing is approved.
    approved: It awaits its transfer. An earlier transfer still stands.
    transferred: The real-time market has what was last approved.
  transitions:
    - says: An operator approves the minimum.
      event: approve_minimum_charge
      from: [none, approved, transferred]
      to: approved
    - says: It is transferred, and overwrites any earlier transfer.
      event: transfer_minimum_charge
      from: approved
      to: transferred
      set: {transferred_at: now}

- derive: binding_minimum_charge
  implements: [RAE-BRQ108]
  says: An RA store's minimum binds in every hour of a day on which RUC fell short in its BAA, once it is transferred.
  for_each: minimum_state_of_charge
  let:
    transfer_time: at(minimum_charge_transfers[transferred_at], day=trade_date)
  where: exists(transfer_time) and ra_storage and any(ruc_balance[shortfall] > 0, over=hour)
  columns:
    mwh: mwh
    transferred_at: transfer_time
