- parameter: advisory_publication_hour
  implements: [DAME-BRQ-10260, DAME-BRQ-10260A]
  says: By when, on the day before the trade date, the first advisory day is due.
  unit: h
  value: 18
  minimum: 3
  maximum: 24

- parameter: advisory_publication_gap
  implements: [DAME-BRQ-10260, DAME-BRQ-10260A]
  says: How much later each further advisory day is due.
  unit: h/day
  value: 1
  minimum: 0

- derive: ir_of_case_hours
  basis: practice
  says: The requirement that the market buys against in each of the case's hours, and its surplus once that has cleared.
  for_each: ir_requirement
  keyed_by: [baa, {product: ir_product}, {interval_start: hour_start}]
  columns:
    mw: ir_requirement
    surplus: {value: "ifm_hub_prices[surplus]", optional: true}

- derive: ir_of_coming_days
  implements: [DAME-BRQ-10260]
  says: Each BAA's fitted requirement after the diversity benefit, on the advisory days too.
  for_each: uncertainty_requirements
  where: horizon == "DAM" and at(exists(baas), baa=area)
  keyed_by: [{baa: area}, {product: ir_product}, interval_start]
  value: mw

- derive: ir_hours
  basis: practice
  says: The hours that have either.
  for_each: ir_of_case_hours or ir_of_coming_days
  value: true

- derive: zone_surplus_by_time
  basis: practice
  says: Each zone's surplus, by the start of its hour.
  for_each: ifm_zone_prices
  keyed_by: [zone, {product: ir_product}, {interval_start: hour_start}]
  value: surplus

- derive: ir_publication
  implements: [DAME-BRQ-10260, DAME-BRQ-10260A]
  says: The trade date is D+1 and binding, and the days after it are advisory and are due in the evening.
  for_each: interval_start in ir_hours
  let:
    days_later: date_of(interval_start) - trade_date
    due_hour: advisory_publication_hour + (days_later - 1) * advisory_publication_gap
  columns:
    days_ahead: days_later + 1
    status: '"advisory" if days_later > 0 else "binding"'
    due_by:
      cases: [{when: days_later > 0, then: "add_minutes(start_of(trade_date), (due_hour - 24) * minutes_per_hour)"}]
      optional: true

- report: ir_requirements_and_surplus
  implements: [DAME-BRQ-10260, DAME-BRQ-11420]
  title: Imbalance reserve requirements
  says: Each BAA's IRU and IRD requirement after the diversity benefit, and the surplus at its imbalance demand hub.
  published_on: oasis
  audience: public
  corrections: true
  minutes: interval_minutes
  for_each: ir_of_case_hours or ir_of_coming_days
  columns:
    apnode: demand_hub
    days_ahead: ir_publication[days_ahead]
    status: ir_publication[status]
    due_by: {says: When advisory data is due., value: "ir_publication[due_by]", optional: true}
    requirement_mw: default(ir_of_case_hours[mw], ir_of_coming_days)
    surplus_mw:
      says: What the IFM left unbought. Blank in an hour that it has not cleared.
      value: ir_of_case_hours[surplus]
      optional: true

- report: ir_zone_surplus
  implements: [DAME-BRQ-10260A, DAME-BRQ-11420]
  title: Imbalance reserve surplus by zone
  says: The IRU and IRD that the IFM left unbought in each surplus zone, in every hour that it cleared.
  published_on: oasis
  audience: public
  corrections: true
  minutes: interval_minutes
  for_each: zone_surplus_by_time
  columns:
    baa: baa
    apnode: zone_apnode
    days_ahead: ir_publication[days_ahead]
    status: ir_publication[status]
    due_by: {says: When advisory data is due., value: "ir_publication[due_by]", optional: true}
    surplus_mw: zone_surplus_by_time
