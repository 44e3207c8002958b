- {channel: edam_postings, title: "Website: EDAM", says: What the ISO posts in its website's EDAM section.}
- {channel: settlement_postings, title: "Website: Settlements", says: What it posts on its own BAA's settlements.}

- derive: attestations_are_complete
  implements: [EIBPR-BRQ-218B]
  says: A year is complete once every listed PTO has attested, and every other that was sent projections.
  for_each: from_day in pto_attestations
  let:
    has_attested: exists(pto_attestations[effective])
  value: all(has_attested, over=transmission_owners) and all(has_attested, over=pto_attestations)

- report: pto_affidavits
  implements: [EIBPR-BRQ-218B]
  title: EDAM recoverable revenue of each PTO
  says: What each PTO has attested for a year, once they all have.
  published_on: settlement_postings
  audience: public
  live: true
  for_each: pto_attestations
  where: attestations_are_complete
  let:
    attested: >-
      pto_attestations[component_1] + pto_attestations[component_2] + pto_attestations[component_3]
      + pto_attestations[true_up]
  columns:
    effective_from: effective
    effective_to: add_months(first_of_month(from_day), 13 - month_of(from_day)) - 1
    component_1: {title: Component 1 (historical), value: component_1}
    component_2: {title: Component 2 (new transmission), value: component_2}
    component_3: {title: Component 3 (excess wheeling), value: component_3}
    true_up: true_up
    total: attested
    gross_load: {title: Gross load in the prior year, value: gross_load}
    iso_baa_total: sum(attested, over=pto)

- derive: reassessed_days
  implements: [EIBPR-BRQ-167]
  says: The day on which each re-assessment takes effect.
  for_each: component_1_reassessments
  keyed_by: [pto, reassessment, {day: effective}]
  value: true

- derive: reassessed_iso_component_1
  implements: [EIBPR-BRQ-167]
  says: On such a day the ISO BAA's Component 1 is that of all its PTOs, with every change so far.
  for_each: day in reassessed_days
  value: >-
    sum(component_1, over=opening_components, where=first_day <= day)
    + sum(amount, over=component_1_steps, where=first_day <= day)

- report: component_1_updates
  implements: [EIBPR-BRQ-167]
  title: Re-assessments of Component 1
  says: Each change to a PTO's historical revenue with its effective date, posted as soon as it is made.
  published_on: postings
  audience: public
  live: true
  for_each: component_1_reassessments
  columns:
    cause: cause
    effective: effective
    increment: increment
    total: opening_components[component_1] + sum(amount, over=component_1_steps, where=first_day <= effective)
    iso_baa_total: at(reassessed_iso_component_1, day=effective)

- display: access_attestation
  basis: practice
  title: EDAM recoverable revenue attestation
  says: A PTO attests its requirement for a year, and the amounts are posted once every PTO has.
  menu: Actions
  panels:
    - {form: attest, title: Attest a year's requirement, open_to: {transmission_owner: pto}}
    - {table: pto_affidavits}
