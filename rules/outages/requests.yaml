- workflow: outage_requests
  implements: [RAE-BRQ007, RAE-BRQ012, RAE-BRQ022, RAE-BRQ023]
  says: An outage is submitted and approved, starts and ends by the clock, and can be denied only before it starts.
  keys: [resource, outage]
  columns:
    start_time: {says: When it starts., type: time}
    end_time: {says: When it ends., type: time}
    curtailment_mw: {says: Its curtailment until the first breakpoint., unit: MW}
    outage_type: {says: Whether it is planned or forced., choices: [PLANNED, FORCED]}
    nature_of_work: {says: The reason for it.}
    outage_origin: {says: Where it comes from.}
    submitted: {says: When it was submitted., type: time}
    no_denial: {says: Whether it is spared from automatic denial., type: boolean}
    denial_reason: {says: Why it was denied., type: text, optional: true}
  states:
    none: Not submitted.
    submitted: Waiting for approval.
    approved: Waiting for its start.
    started: Under way.
    over: Past its end, while a show period of its resource still runs.
    ended: Finished.
    cancelled: Withdrawn before its start.
    lapsed: Not approved by its start.
    denied: Refused for want of a substitute.
  final: [ended, cancelled, lapsed, denied]
  let:
    # Until then it must keep its place in the stack, on which the obligations of later outages rest.
    showing: any(substitution_processes[state] == "open", over=[outage, ra_month])
  transitions:
    - says: A forced outage needs no approval.
      event: submit_outage
      from: none
      to: approved
      when: outage_type == "FORCED"
      set: {submitted: now, no_denial: "false"}
    - says: A planned outage is submitted.
      event: submit_outage
      from: none
      to: submitted
      set: {submitted: now, no_denial: "false"}
    - {says: It is approved., event: approve_outage, from: submitted, to: approved}
    - {says: Its dates or curtailment change., event: change_outage, from: [submitted, approved, started]}
    - {says: It is cancelled., event: cancel_outage, from: [submitted, approved], to: cancelled}
    - says: It is marked as not subject to automatic denial.
      implements: [RAE-BRQ007]
      event: waive_denial
      from: [submitted, approved, started, over]
      set: {no_denial: "true"}
    - {says: It starts., at: start_time, from: approved, to: started}
    - {says: It was not approved in time., at: start_time, from: submitted, to: lapsed}
    - {says: It ends while a show period runs., at: end_time, from: started, to: over, when: showing}
    - {says: It ends., at: end_time, from: [started, over], to: ended, when: not showing}
    - says: It is denied on request, since it has not started.
      implements: [RAE-BRQ012, RAE-BRQ022, RAE-BRQ023]
      from: [submitted, approved]
      to: denied
      when: count(over=outage_denial_requests) > 0
      set: {denial_reason: '"No RA substitution was provided within the show period."'}

- workflow: outage_breakpoints
  implements: [RAE-BRQ025]
  says: A breakpoint sets an outage's curtailment from its time until the next one.
  keys: [resource, outage, start]
  part_of: outage_requests
  columns:
    curtailment_mw: {says: The curtailment from then on., unit: MW}
  states: {none: Not set., active: In force., deleted: No longer in force.}
  transitions:
    - {says: It is added or updated., event: set_breakpoint, from: [none, active, deleted], to: active}
    - {says: It is deleted., event: delete_breakpoint, from: active, to: deleted}
    - says: It goes when the outage no longer includes it, so that an extension cannot bring it back.
      from: active
      to: deleted
      when: not outage_requests[start_time] < start < outage_requests[end_time]
