- derive: substitute_ra
  implements: [DAME-BRQ-07265]
  says: What a resource provides on the trade date in place of others that are on outage.
  for_each: [substitute in substitute_days, day in substitute_days]
  where: day == trade_date
  keyed_by: [{resource: substitute}]
  value: sum(substitute_days, over=[resource, outage, substitution])
  unit: MW
  default: 0

- derive: daily_ra
  implements: [DAME-BRQ-07265]
  says: The day's RA is the greater of generic and flexible RA, and moves from a resource on outage to its substitutes.
  for_each: [resource, hour]
  let:
    shown: max(ra_showings[generic_mw], ra_showings[flex_mw])
    handed_over: sum(substitute_days, over=substitute_days, where=day == trade_date)
    # The table and the events may tell of the same substitution, so they are not added.
    taken_on: max(substitute_ra, at(ra_additions[substitute_mw], day=trade_date))
  where: side == "supply" and shown + taken_on > handed_over
  value: shown + taken_on - handed_over

- derive: true_up_ra
  implements: [DAME-BRQ-07265]
  says: RA capacity is the lesser of that and the month's showing, which takes no account of substitution.
  for_each: daily_ra
  let:
    monthly_generic: sum(lse_ra_showings[generic_mw], over=lse_ra_showings)
    monthly_flex: sum(lse_ra_showings[flex_mw], over=lse_ra_showings)
  value: min(max(monthly_generic, monthly_flex), daily_ra)
