- derive: projected_revenue
  implements: [EIBPR-BRQ-185, EIBPR-BRQ-195, EIBPR-BRQ-202]
  says: What a PTO is to file and attest for next year, from this year's months so far.
  for_each: transmission_owners or pto_revenue or pto_component_1
  let:
    reassessed: sum(amount, over=component_1_steps, where=trade_date < first_day <= next_new_years_day)
    historical: default(pto_component_1[next_year], pto_revenue[component_1] + reassessed)
    is_to_come: (first_day > trade_date or is_first_edam_year) and first_day <= next_new_years_day
    is_worked_out: at(exists(component_2_additions), docket=change)
    attested: sum(amount, over=component_2_steps, where=is_to_come and not is_worked_out)
    added: pto_revenue[component_2] + attested + sum(increment, over=component_2_additions)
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
