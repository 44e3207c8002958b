- dimension: pto
  says: A participating transmission owner.

- parameter: attestation_lead_months
  implements: [EIBPR-BRQ-270]
  says: The whole months between the deadline for attestations and their first day, which puts it at October's end.
  unit: month
  type: integer
  value: 2
  minimum: 0

- event: send_projections
  says: The ISO gives a PTO its projections for the year that begins on a day.
  keys: [pto, from_day]

- event: request_review
  says: A PTO asks its client representative for a review of those projections.
  keys: [pto, from_day]
  columns:
    concern: {says: What it questions., type: text}

- event: resolve_review
  says: The ISO and the PTO settle the concern.
  keys: [pto, from_day]

- event: attest
  says: A PTO submits its affidavit of EDAM recoverable revenue for the year that begins on a day.
  keys: [pto, from_day]
  columns:
    component_1: {says: Historical wheeling revenue., unit: $, minimum: 0}
    component_2: {says: Revenue for new transmission., unit: $, minimum: 0}
    component_3: {says: Revenue for excess wheel-through., unit: $, minimum: 0}
    true_up: {says: "Last year's shortfall, or below zero its surplus.", unit: $}
    total: {says: The whole requirement., unit: $}
    gross_load: {says: Its gross load in the prior year., unit: MWh, minimum: 0}

- check: attestation_adds_up
  implements: [EIBPR-BRQ-216]
  says: The attested total is the three components and the true-up.
  for_each: attest
  let:
    parts: component_1 + component_2 + component_3 + true_up
  require: cents(total - parts) == 0
  otherwise: reject
  message: "{pto} attests a total of ${total}, but its parts come to ${parts}."

- check: attested_year_begins_in_january
  implements: [EIBPR-BRQ-270]
  says: An attested year begins on 1 January, except that the first begins at go-live.
  for_each: attest
  require: from_day == dame_go_live or year_of(from_day - 1) < year_of(from_day)
  otherwise: reject
  message: "{pto} attests for a year from {from_day}. It must begin on 1 January, or at go-live on {dame_go_live}."

- check: attestation_meets_the_deadline
  implements: [EIBPR-BRQ-270]
  says: An attestation is due by the end of October, and a late one is flagged.
  for_each: attest
  let:
    deadline: add_months(from_day, -attestation_lead_months) - 1
  require: date_of(now) <= deadline
  otherwise: warn
  message: "The attestation of {pto} was due by {deadline}."

- workflow: pto_attestations
  implements: [EIBPR-BRQ-216, EIBPR-BRQ-217, EIBPR-BRQ-270]
  says: Each year a PTO may have the ISO's projections reviewed, and then attests its requirement.
  keys: [pto, from_day]
  columns:
    concern: {says: What it last asked to have reviewed., type: text, optional: true}
    effective: {says: The first trade date of the attested amounts., type: date, optional: true}
    component_1: {says: Historical wheeling revenue., unit: $, optional: true}
    component_2: {says: Revenue for new transmission., unit: $, optional: true}
    component_3: {says: Revenue for excess wheel-through., unit: $, optional: true}
    true_up: {says: Last year's shortfall., unit: $, optional: true}
    gross_load: {says: Its gross load in the prior year., unit: MWh, optional: true}
  states:
    none: Nothing has been sent.
    projected: The PTO has the ISO's projections.
    in_review: It has questioned them.
    attested: Its affidavit is in and can still be corrected.
    active: The amounts have taken effect.
  transitions:
    - {says: The ISO sends its projections., event: send_projections, from: [none, projected], to: projected}
    - {says: It revises them during a review., implements: [EIBPR-BRQ-217], event: send_projections, from: in_review}
    - says: The PTO asks for a review.
      implements: [EIBPR-BRQ-217]
      event: request_review
      from: [projected, in_review]
      to: in_review
    - {says: It is settled., implements: [EIBPR-BRQ-217], event: resolve_review, from: in_review, to: projected}
    - says: The PTO attests, for days that have not yet begun.
      implements: [EIBPR-BRQ-216, EIBPR-BRQ-270]
      event: attest
      from: [none, projected, attested]
      to: attested
      set: {effective: "max(from_day, date_of(now) + 1)"}
    - {says: It takes effect., implements: [EIBPR-BRQ-270], at: start_of(effective), from: attested, to: active}
