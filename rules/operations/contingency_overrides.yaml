- table: contingency_lists
  keys: [baa, contingency]
  implements: [EIM20-BRQ-040]
  says: Each BAA's own list of contingencies for the real-time markets.
  columns:
    ems_active: {says: Whether the energy management system has activated it., default: false}

- event: override_contingency
  says: A BAA's operator activates or deactivates a contingency, or releases it to the EMS again.
  keys: [baa, contingency]
  columns:
    action: {says: What the operator does., choices: [activate, deactivate, release]}
    markets: {says: The markets that it is for., choices: [ALL, STUC, RTPD, RTD], default: ALL}

- check: override_is_of_own_contingency
  implements: [EIM20-BRQ-040, EIM20-BRQ-045]
  says: An operator overrides only the contingencies on its own BAA's list.
  for_each: override_contingency
  require: exists(contingency_lists)
  otherwise: reject
  message: "{contingency} is not on the contingency list of {baa}."

- check: eim_override_is_for_all_markets
  implements: [EIM20-BRQ-045]
  says: An EIM operator has one list for all three markets, and only the ISO has one for each.
  for_each: override_contingency
  require: markets == "ALL" or baa == iso_baa
  otherwise: reject
  message: "{baa} cannot override {contingency} for {markets} alone. Choose ALL markets."

- parameter: active_contingency_limit
  implements: [EIM20-BRQ-042]
  says: The most contingencies that an EIM operator may have active.
  type: integer
  value: 15
  minimum: 0

- derive: is_listed_as_active
  implements: [EIM20-BRQ-042]
  says: A contingency on an EIM operator's list is active as it was last overridden, or else as the EMS has it.
  for_each: contingency_lists
  where: baa != iso_baa
  value: ems_active if contingency_overrides[state] == "released" else contingency_overrides[state] == "activated"

- check: activations_are_within_the_limit
  implements: [EIM20-BRQ-042]
  says: An EIM operator activates a contingency only while there is room, counting those that the EMS activated.
  for_each: override_contingency
  let:
    activates: action == "activate" or (action == "release" and contingency_lists[ems_active])
  where: baa != iso_baa and activates and not is_listed_as_active
  require: count(over=contingency, where=default(is_listed_as_active, false)) < active_contingency_limit
  otherwise: reject
  message: >-
    Attempted activation count has exceeded the {active_contingency_limit} contingency maximum limit. If needed,
    please deactivate contingencies to allow for other activations.

- workflow: contingency_overrides
  implements: [EIM20-BRQ-040, EIM20-BRQ-045]
  says: An operator's override of a contingency takes effect at once, and each one has the next number.
  keys: [baa, contingency]
  columns:
    markets: {says: The markets that the last override was for., choices: [ALL, STUC, RTPD, RTD]}
    overrides: {says: How many there have been., type: integer, default: 0}
  states:
    released: The last override left it to the EMS or there has been none.
    activated: The last override activated it.
    deactivated: The last override deactivated it.
  transitions:
    - says: The operator activates it.
      event: override_contingency
      from: [released, activated, deactivated]
      to: activated
      when: action == "activate"
      set: {overrides: overrides + 1}
    - says: The operator deactivates it.
      event: override_contingency
      from: [released, activated, deactivated]
      to: deactivated
      when: action == "deactivate"
      set: {overrides: overrides + 1}
    - says: The operator leaves it to the EMS.
      event: override_contingency
      from: [released, activated, deactivated]
      to: released
      set: {overrides: overrides + 1}
