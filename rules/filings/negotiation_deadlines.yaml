- parameter: ndab_response_days
  implements: [DAME-BRQ-03070]
  says: The business days in which the ISO answers a proposal.
  type: integer
  value: 10
  minimum: 1

- parameter: ndab_effect_days
  implements: [DAME-BRQ-03070]
  says: The business days after its acceptance within which a negotiated bid takes effect.
  type: integer
  value: 11
  minimum: 1

- parameter: ndab_negotiation_days
  implements: [DAME-BRQ-03070]
  says: The calendar days of negotiation that follow a rejection.
  unit: day
  type: integer
  value: 60
  minimum: 0

- parameter: ndab_filing_days
  implements: [DAME-BRQ-03070]
  says: The calendar days after the month of an approval in which the ISO informs FERC of it.
  unit: day
  type: integer
  value: 7
  minimum: 0

- check: ndab_takes_effect_in_time
  implements: [DAME-BRQ-03070]
  says: An accepted bid takes effect after the day of its acceptance, and within the business days allowed.
  for_each: accept_ndab
  let:
    latest: business_day(day, date_of(now), ndab_effect_days, over=holidays)
  require: date_of(now) < effective <= latest
  otherwise: reject
  message: "The bid would take effect on {effective}. Choose a day from tomorrow to {latest}."

- check: ndab_expires_after_it_takes_effect
  implements: [DAME-BRQ-03070]
  says: A bid that expires has at least one day.
  for_each: accept_ndab
  where: exists(last_day)
  require: last_day >= effective
  otherwise: reject
  message: "The bid would expire on {last_day}, before it takes effect on {effective}."

- event: inform_ferc_of_ndab
  says: The ISO makes its informational filing of an approved bid.
  keys: [resource, product, proposal]

- workflow: ndab_filings
  implements: [DAME-BRQ-03070]
  says: The ISO owes FERC an informational filing for each bid that it approves.
  keys: [resource, product, proposal]
  columns:
    due: {says: The last day for the filing., type: date}
  let:
    month_end: add_months(first_of_month(date_of(now)), 1) - 1
  states: {none: Nothing is approved., owed: The filing is owed., overdue: It is late., filed: It is made.}
  final: [filed]
  transitions:
    - says: The ISO has approved a bid.
      for_each: ndab_negotiations
      from: none
      to: owed
      when: ndab_negotiations[state] == "agreed"
      set: {due: month_end + ndab_filing_days}
    - {says: The filing falls late., at: start_of(due + 1), from: owed, to: overdue}
    - {says: The ISO informs FERC., event: inform_ferc_of_ndab, from: [owed, overdue], to: filed}
