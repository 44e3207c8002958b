- dimension: access_month
  says: A month of the access charge, named by its first day.
  type: date

- derive: new_years_day
  basis: practice
  says: The first day of the trade date's year.
  value: add_months(first_of_month(trade_date), 1 - month_of(trade_date))

- derive: days_of_the_year
  basis: practice
  says: Parts of a month or year are counted in days, which a change of the clocks does not affect.
  for_each: day from new_years_day to add_months(new_years_day, 12) - 1
  value: true

- derive: access_months
  implements: [EIBPR-BRQ-192, EIBPR-BRQ-200]
  says: The months of this year since go-live, of which the last has run only to the end of the trade date.
  for_each: part from 1 to 12
  let:
    first: add_months(new_years_day, part - 1)
    is_in_month: first_of_month(day) == first
    so_far: count(over=days_of_the_year, where=is_in_month and dame_go_live <= day <= trade_date)
  where: so_far > 0
  keyed_by: [{access_month: first}]
  columns:
    is_current: first == first_of_month(trade_date)
    elapsed: so_far / count(over=days_of_the_year, where=is_in_month)

- table: access_receipts
  keys: [pto, day]
  says: The access revenue paid to each PTO before the trade date. A row may stand for several days of its month.
  columns:
    received: {says: What it was paid., unit: $}
    requirement_then: {says: "Its annual requirement in that month, if not today's.", unit: $, optional: true}

- derive: monthly_true_up
  implements: [EIBPR-BRQ-200, EIBPR-BRQ-201, EIBPR-BRQ-257]
  says: A PTO's shortfall in a month is a twelfth of its requirement less what it was paid, and a surplus is below zero.
  for_each: [pto_requirement, access_months]
  let:
    is_counted: first_of_month(day) == access_month and day < trade_date
    earlier: mean(requirement_then, over=access_receipts, where=is_counted and exists(requirement_then))
    due: default(earlier, pto_requirement) * elapsed / 12
    today: -sum(amount, over=pto_access_revenue) if is_current else 0
    paid: today + sum(received, over=access_receipts, where=is_counted)
  columns: {projected: due, collected: paid, shortfall: due - paid}

- derive: iso_monthly_true_up
  implements: [EIBPR-BRQ-200]
  says: The ISO BAA's shortfall in a month is that of all its PTOs.
  for_each: access_month in monthly_true_up
  value: sum(shortfall, over=monthly_true_up)

- derive: projected_revenue
  implements: [EIBPR-BRQ-185, EIBPR-BRQ-195, EIBPR-BRQ-202]
  says: What a PTO is to file and attest for next year, from this year's months so far.
  for_each: transmission_owners or pto_revenue or pto_component_1
  let:
    historical: default(pto_component_1[total], pto_revenue[component_1])
    added: pto_revenue[component_2] + sum(increment, over=component_2_additions)
    wheeled: sum(revenue, over=pto_wheel_through)
    carried: sum(shortfall, over=monthly_true_up) + sum(interim, over=component_2_additions)
  columns:
    component_1: historical
    component_2: added
    component_3: wheeled
    true_up: carried
    total: historical + added + wheeled + carried

- derive: iso_projected_revenue
  implements: [EIBPR-BRQ-195, EIBPR-BRQ-202]
  says: The ISO BAA's projection is that of all its PTOs.
  where: count(over=projected_revenue) > 0
  columns:
    component_1: sum(component_1, over=projected_revenue)
    component_2: sum(component_2, over=projected_revenue)
    component_3: sum(component_3, over=projected_revenue)
    true_up: sum(true_up, over=projected_revenue)
    total: sum(total, over=projected_revenue)
