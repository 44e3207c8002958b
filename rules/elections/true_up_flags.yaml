- derive: last_true_up_changes
  implements: [DAME-BRQ-13015]
  says: Whether each pair's latest change was to opt in, under its first trade date.
  for_each: true_up_elections
  where: exists(applies_from)
  keyed_by: [resource, lse, {from_day: applies_from}]
  value: state == "opt_in"

- workflow: true_up_periods
  implements: [DAME-BRQ-13015]
  says: Each change stays on record under its first trade date, where a later change for that date replaces it.
  keys: [resource, lse, from_day]
  states: {none: Nothing changes on this day., opt_in: It is in from this day., opt_out: It is out from this day.}
  transitions:
    - says: The pair is in from this day.
      for_each: last_true_up_changes
      from: [none, opt_out]
      to: opt_in
      when: last_true_up_changes
    - says: The pair is out from this day.
      for_each: last_true_up_changes
      from: [none, opt_in]
      to: opt_out
      when: not last_true_up_changes

- parameter: true_up_months
  implements: [DAME-BRQ-13005, DAME-BRQ-13015]
  says: For how many months after go-live the RA true-up lasts.
  unit: month
  type: integer
  value: 36
  minimum: 0

- derive: true_up_flags
  implements: [DAME-BRQ-13005, DAME-BRQ-13013, DAME-BRQ-13015]
  says: On a trade date a pair has the flag of its latest change by then, and every pair is out once the true-up ends.
  for_each: true_up_elections
  let:
    latest: max(from_day, over=true_up_periods, where=from_day <= trade_date)
    opted_in: default(at(true_up_periods[state], from_day=latest) == "opt_in", false)
  value: '"opt_in" if opted_in and trade_date < add_months(dame_go_live, true_up_months) else "opt_out"'

- table: lse_ra_showings
  keys: [resource, lse]
  implements: [DAME-BRQ-13017]
  says: How much of each resource's RA capacity each LSE has shown for the trade date's month.
  columns:
    generic_mw: {says: Generic RA., unit: MW, default: 0, minimum: 0}
    flex_mw: {says: Flexible RA of every category., unit: MW, default: 0, minimum: 0}

- derive: ra_true_up_flags
  implements: [DAME-BRQ-13005, DAME-BRQ-13017]
  says: Every pair of an LSE and one of its RA resources has the pair's flag, and is out if there is none.
  for_each: lse_ra_showings
  value: default(true_up_flags, "opt_out")
