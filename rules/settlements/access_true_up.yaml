- dimension: access_month
  says: A month of the access charge, named by its first day.
  type: date

- derive: new_years_day
  basis: practice
  says: The first day of the trade date's year.
  value: add_months(first_of_month(trade_date), 1 - month_of(trade_date))

- derive: next_new_years_day
  basis: practice
  says: The first day of the year after the trade date's.
  value: add_months(new_years_day, 12)

- derive: is_first_edam_year
  implements: [EIBPR-BRQ-185, EIBPR-BRQ-195, EIBPR-BRQ-202]
  says: EDAM's first year ends with the calendar year of go-live.
  value: year_of(trade_date) <= year_of(dame_go_live)

- derive: days_of_the_year
  basis: practice
  says: Parts of a month or year are counted in days, which a change of the clocks does not affect.
  for_each: day from new_years_day to next_new_years_day - 1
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
  says: A PTO's shortfall in a month is a twelfth of its requirement as it then stood, less what it was paid.
  for_each: [pto_requirement, access_months]
  let:
    is_counted: first_of_month(day) == access_month and day < trade_date
    earlier: mean(requirement_then, over=access_receipts, where=is_counted and exists(requirement_then))
    changed_since: >-
      sum(amount, over=component_1_steps, where=day < first_day <= trade_date)
      + sum(amount, over=component_2_steps, where=day < first_day <= trade_date and not is_first_edam_year)
    has_passed: first_of_month(day) == access_month and dame_go_live <= day <= trade_date
    due: default(earlier, pto_requirement - mean(changed_since, over=days_of_the_year, where=has_passed)) * elapsed / 12
    today: -sum(amount, over=pto_access_revenue) if is_current else 0
    paid: today + sum(received, over=access_receipts, where=is_counted)
  columns: {projected: due, collected: paid, shortfall: due - paid}

- derive: iso_monthly_true_up
  implements: [EIBPR-BRQ-200]
  says: The ISO BAA's shortfall in a month is that of all its PTOs.
  for_each: access_month in monthly_true_up
  value: sum(shortfall, over=monthly_true_up)
