- report: ferc_capacity_eligibility
  implements: [DAME-BRQ-11420]
  title: IR and RC eligibility
  says: Whether each resource may sell each product of imbalance reserve and reliability capacity.
  published_on: ferc_feed
  audience: ferc
  corrections: true
  retention: report_retention
  for_each: capacity_certification
  columns: {eligible: "capacity_certification[eligible]"}

- report: ferc_monthly_ra
  implements: [DAME-BRQ-11420]
  title: Monthly RA showings
  says: What each LSE has shown of each RA resource for the month, the pair's true-up flag, and the resource's showing.
  published_on: ferc_feed
  audience: ferc
  corrections: true
  retention: report_retention
  for_each: lse_ra_showings
  let:
    all_generic: sum(lse_ra_showings[generic_mw], over=lse)
    all_flex: sum(lse_ra_showings[flex_mw], over=lse)
  columns:
    month: first_of_month(trade_date)
    generic_mw: generic_mw
    flex_mw: flex_mw
    true_up_flag: ra_true_up_flags
    resource_showing_mw: max(all_generic, all_flex)

- report: ferc_daily_ra
  implements: [DAME-BRQ-11420]
  title: Daily RA capacity
  says: Each RA resource of the trade date, with the most that it holds in any hour.
  published_on: ferc_feed
  audience: ferc
  corrections: true
  retention: report_retention
  for_each: resource
  let:
    generic: default(max(generic_mw, over=ra_showings), 0)
    flex: default(max(flex_mw, over=ra_showings), 0)
    held: default(max(daily_ra, over=daily_ra), 0)
  where: max(generic, flex, held) > 0
  columns:
    generic_mw: generic
    flex_mw: flex
    after_substitution_mw: held
