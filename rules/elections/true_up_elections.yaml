- dimension: lse
  says: A load-serving entity, by the name of its scheduling coordinator.
  same_as: sc

- event: lse_elects
  implements: [DAME-BRQ-13010]
  says: An LSE's scheduling coordinator submits its true-up flag for a resource.
  keys: [resource, lse]
  columns:
    flag: {says: Its election., choices: [opt_in, opt_out]}

- event: resource_elects
  implements: [DAME-BRQ-13012]
  says: A resource's scheduling coordinator submits its true-up flag for an LSE.
  keys: [resource, lse]
  columns:
    flag: {says: Its election., choices: [opt_in, opt_out]}

- parameter: retroactive_election_days
  implements: [DAME-BRQ-13015]
  says: For how many days after go-live an election reaches back to go-live.
  unit: day
  type: integer
  value: 60
  minimum: 0

- workflow: true_up_elections
  implements: [DAME-BRQ-13005, DAME-BRQ-13010, DAME-BRQ-13012, DAME-BRQ-13013, DAME-BRQ-13015]
  says: A pair of LSE and resource is opted in to the RA true-up only while both parties are.
  keys: [resource, lse]
  columns:
    lse_flag: {says: The LSE's election., choices: [opt_in, opt_out], default: opt_out}
    resource_flag: {says: The resource's election., choices: [opt_in, opt_out], default: opt_out}
    applies_from: {says: The first trade date of the pair's latest change., type: date, optional: true}
  let:
    both_opt_in: lse_flag == "opt_in" and resource_flag == "opt_in"
    is_early: date_of(now) <= dame_go_live + retroactive_election_days
    first_day: dame_go_live if is_early else add_months(first_of_month(date_of(now)), 1)
  states: {opt_out: At least one party has not opted in., opt_in: Both have.}
  transitions:
    - says: The LSE elects.
      implements: [DAME-BRQ-13010]
      event: lse_elects
      from: [opt_out, opt_in]
      set: {lse_flag: flag}
    - says: The resource elects.
      implements: [DAME-BRQ-13012]
      event: resource_elects
      from: [opt_out, opt_in]
      set: {resource_flag: flag}
    - says: Both parties have opted in.
      implements: [DAME-BRQ-13013, DAME-BRQ-13015]
      from: opt_out
      to: opt_in
      when: both_opt_in
      set: {applies_from: first_day}
    - says: A party has opted out.
      implements: [DAME-BRQ-13013, DAME-BRQ-13015]
      from: opt_in
      to: opt_out
      when: not both_opt_in
      set: {applies_from: first_day}
