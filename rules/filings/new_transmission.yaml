- dimension: docket
  says: The number of a FERC docket.

- event: file_component_2
  says: A PTO files with FERC for the revenue of an expiring contract or an upgrade.
  keys: [pto, docket]
  columns:
    cause: {says: What adds the transmission., choices: [contract_expiry, upgrade]}
    added_mw: {says: The transfer capability that it adds toward other EDAM BAAs., unit: MW}
    in_component_1: {says: Whether Component 1 already counts it., default: false}

- event: ferc_decides_component_2
  says: FERC approves or denies that filing.
  keys: [pto, docket]
  columns:
    approved: {says: Whether it approves., type: boolean}

- event: attest_component_2
  says: The PTO attests what FERC approved.
  keys: [pto, docket]
  columns:
    interties: {says: The intertie locations affected., type: text}
    increment: {says: What Component 2 gains each year., unit: $, minimum: 0}
    total: {says: What it then comes to., unit: $}
    ratio: {says: The Component 2 ratio., minimum: 0}
    contract_amount: {says: The TRR that an expiring contract paid., unit: $, optional: true, minimum: 0}
    upgrade_trr: {says: "An upgrade's incremental TRR, from the previous year.", unit: $, optional: true, minimum: 0}
    effective: {says: The first trade date of the new amount., type: date}

- check: new_transmission_adds_capability
  implements: [EIBPR-BRQ-180, EIBPR-BRQ-270]
  says: Component 2 is for transfer capability that is new, and that Component 1 does not count.
  for_each: file_component_2
  require: added_mw > 0 and not in_component_1
  otherwise: reject
  message: "{docket} adds no transfer capability beyond what Component 1 counts."

- check: component_2_attestation_is_full
  implements: [EIBPR-BRQ-180]
  says: An attestation gives the amount of an expiring contract, or the TRR of an upgrade.
  for_each: attest_component_2
  where: exists(component_2_filings)
  require: exists(upgrade_trr) if component_2_filings[cause] == "upgrade" else exists(contract_amount)
  otherwise: reject
  message: "{docket} needs contract_amount if it is for a contract, and upgrade_trr if it is for an upgrade."

- check: component_2_is_prospective
  implements: [EIBPR-BRQ-270]
  says: New transmission changes only days to come, after the PTO's first attested year has begun.
  for_each: attest_component_2
  require: effective > date_of(now) and default(effective > opening_components[first_day], false)
  otherwise: reject
  message: "{effective} must be after today, and after the first day that {pto} has attested for."

- check: component_2_adds_up
  implements: [EIBPR-BRQ-180]
  says: The new Component 2 is the one before it and the increment.
  for_each: attest_component_2
  let:
    before: opening_components[component_2] + sum(amount, over=component_2_steps, where=first_day <= effective)
  require: cents(total - before - increment) == 0
  otherwise: reject
  message: "Component 2 of {pto} is ${before}, so ${increment} more does not make ${total}."

- workflow: component_2_filings
  implements: [EIBPR-BRQ-180, EIBPR-BRQ-270]
  says: A PTO files for new transmission, and attests it once FERC has approved.
  keys: [pto, docket]
  columns:
    cause: {says: What adds the transmission., choices: [contract_expiry, upgrade]}
    filed_on: {says: The date of the filing., type: date}
    interties: {says: The intertie locations affected., type: text, optional: true}
    increment: {says: What Component 2 gains each year., unit: $, optional: true}
    total: {says: What it then comes to., unit: $, optional: true}
    ratio: {says: The Component 2 ratio., optional: true}
    contract_amount: {says: The TRR that an expiring contract paid., unit: $, optional: true}
    upgrade_trr: {says: An upgrade's incremental TRR., unit: $, optional: true}
    effective: {says: The first trade date of the new amount., type: date, optional: true}
  states: {none: Not filed., filed: At FERC., denied: Denied., approved: To be attested., attested: Attested.}
  final: [denied]
  transitions:
    - {says: The PTO files., event: file_component_2, from: none, to: filed, set: {filed_on: date_of(now)}}
    - {says: FERC approves., event: ferc_decides_component_2, from: filed, to: approved, when: approved}
    - {says: FERC denies it., event: ferc_decides_component_2, from: filed, to: denied}
    - {says: The PTO attests., event: attest_component_2, from: approved, to: attested}
