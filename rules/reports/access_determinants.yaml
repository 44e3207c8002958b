- report: baa_recoverable_revenue
  basis: practice
  title: A BAA's own EDAM recoverable revenue
  says: The parts of the annual requirement by which a BAA is settled, with any correction.
  published_on: mris
  audience: {baa_entity: baa}
  corrections: true
  retention: report_retention
  for_each: [access_requirements, access_components]
  columns:
    component_1: {title: Component 1 (historical), value: component_1}
    component_2: {title: Component 2 (new transmission), value: component_2}
    component_3: {title: Component 3 (excess wheel-through), value: component_3}
    true_up: true_up
    requirement: required

- report: access_revenue_by_component
  basis: practice
  title: EDAM access revenue by component
  says: Each hour's payment to a PTO, split as its requirement is, with any odd cent in Component 1.
  published_on: mris
  audience: {transmission_owner: pto}
  corrections: true
  retention: report_retention
  for_each: [pto_access_revenue, pto_revenue]
  let:
    for_new: cents(amount * component_2 / pto_requirement)
    for_wheeling: cents(amount * component_3 / pto_requirement)
    for_true_up: cents(amount * true_up / pto_requirement)
  columns:
    component_1: {title: Component 1 (historical), value: amount - for_new - for_wheeling - for_true_up}
    component_2: {title: Component 2 (new transmission), value: for_new}
    component_3: {title: Component 3 (excess wheel-through), value: for_wheeling}
    true_up: for_true_up
    amount: amount

- report: monthly_wheel_through_revenue
  implements: [EIBPR-BRQ-194]
  title: Monthly excess wheel-through
  says: A PTO's part of each month's excess wheel-through so far, which makes next year's Component 3.
  published_on: mris
  audience: {transmission_owner: pto}
  corrections: true
  retention: report_retention
  for_each: pto_wheel_through
  names: {access_month: month}
  columns: {volume: volume, revenue: cents(revenue)}

- report: monthly_access_shortfall
  implements: [EIBPR-BRQ-201]
  title: Monthly access revenue shortfall or surplus
  says: What a PTO was due and paid in each month so far, which makes next year's true-up. A surplus is below zero.
  published_on: mris
  audience: {transmission_owner: pto}
  corrections: true
  retention: report_retention
  for_each: monthly_true_up
  names: {access_month: month}
  columns: {projected: cents(projected), collected: cents(collected), shortfall: cents(shortfall)}
