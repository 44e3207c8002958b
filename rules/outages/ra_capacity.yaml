- table: ra_plans
  keys: [resource, ra_month]
  says: The RA capacity that each resource is shown for in a month.
  columns:
    mw: {says: Its RA on the supply plan., unit: MW, default: 0, minimum: 0}
    pmax_mw: {says: "Its Pmax in that month, if not that of the trade date.", unit: MW, optional: true, minimum: 0}

- table: ra_additions
  keys: [resource, day]
  says: RA capacity that a resource holds on a day beyond its monthly plan.
  columns:
    cpm_mw: {says: What the ISO procured under its backstop mechanism., unit: MW, default: 0, minimum: 0}
    substitute_mw: {says: What it took on as a substitute for another., unit: MW, default: 0, minimum: 0}

- check: ra_plan_names_a_month
  basis: practice
  says: A month goes by its first day.
  for_each: ra_plans
  require: ra_month == first_of_month(ra_month)
  otherwise: stop
  message: "Write the ra_month of {resource} as {first_of_month(ra_month)}, not {ra_month}."

- event: load_ra_plan
  says: A new RA plan replaces a resource's showing for a month.
  keys: [resource, ra_month]
  columns:
    mw: {says: Its RA on the new plan., unit: MW, minimum: 0}

- check: loaded_plan_names_a_month
  basis: practice
  says: A month goes by its first day.
  for_each: load_ra_plan
  require: ra_month == first_of_month(ra_month)
  otherwise: reject
  message: "Write the ra_month of {resource} as {first_of_month(ra_month)}, not {ra_month}."

- workflow: loaded_ra_plans
  implements: [RAE-BRQ008]
  says: The plan loaded last holds for its month.
  keys: [resource, ra_month]
  columns:
    mw: {says: The RA on it., unit: MW}
  states: {none: The table ra_plans holds., loaded: It replaces that of the table.}
  transitions:
    - {says: A plan is loaded., event: load_ra_plan, from: [none, loaded], to: loaded}

- derive: ra_capacity
  implements: [RAE-BRQ005, RAE-BRQ011]
  says: On a day with an outage, RA capacity is the month's showing plus backstop and substitute capacity.
  for_each: [resource, day in outage_days]
  let:
    shown: at(default(loaded_ra_plans[mw], ra_plans[mw]), ra_month=first_of_month(day))
  value: shown + ra_additions[cpm_mw] + ra_additions[substitute_mw]
  unit: MW
