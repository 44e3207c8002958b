- event: deactivate_minimum_charge
  says: An operator asks to stop enforcing the minimum state of charge, for the rest of the day.
  keys: [day]

- event: confirm_deactivation
  says: An operator confirms the request to stop enforcing it.
  keys: [day]

- event: keep_minimum_charge
  says: An operator takes back a request that has not been confirmed.
  keys: [day]

- check: deactivation_is_for_today
  implements: [RAE-BRQ115]
  says: Enforcement is deactivated only for the current trade date.
  for_each: deactivate_minimum_charge
  require: day == date_of(now)
  otherwise: reject
  message: "Enforcement for {day} can be deactivated only on that day."

- workflow: minimum_charge_enforcement
  implements: [RAE-BRQ115]
  says: Enforcement is active each day until an operator deactivates it and confirms, which is final for that day.
  keys: [day]
  states:
    active: The real-time markets enforce the binding minimum.
    unconfirmed: They still do, while a request to stop awaits its confirmation.
    deactivated: It is not enforced for the rest of the day.
  final: [deactivated]
  transitions:
    - {says: An operator asks to deactivate it., event: deactivate_minimum_charge, from: active, to: unconfirmed}
    - {says: The request is confirmed., event: confirm_deactivation, from: unconfirmed, to: deactivated}
    - {says: The request is taken back., event: keep_minimum_charge, from: unconfirmed, to: active}
    - {says: The request lapses as the day ends., at: start_of(day + 1), from: unconfirmed, to: active}

- derive: minimum_charge_deactivation
  implements: [RAE-BRQ115]
  says: No run of STUC, RTPD or RTD enforces the trade date's minimum from the time of the confirmation on.
  for_each: minimum_charge_enforcement
  where: day == trade_date and state == "deactivated"
  value: since

- derive: enforced_minimum_charge
  implements: [RAE-BRQ115]
  says: A deactivation lifts the binding minimum from the hour that it falls in and from every later one.
  for_each: binding_minimum_charge
  where: default(hour < hour_of(at(minimum_charge_deactivation, day=trade_date)), true)
  unit: MWh
  value: mwh
