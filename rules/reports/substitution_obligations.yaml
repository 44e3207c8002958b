- derive: obligation_status
  implements: [RAE-BRQ019]
  says: A day's obligation has the status of its outage if that is off, and else that of its cover.
  for_each: substitution_requirements or outage_obligations
  where: outage_obligations > 0 or exists(substitution_requirements[mw])
  let:
    process: at(substitution_processes[state], ra_month=first_of_month(day))
  cases:
    - {when: 'outage_requests[state] == "denied"', then: '"Outage denied"'}
    - {when: 'outage_requests[state] in ["cancelled", "lapsed"]', then: '"Outage not taken"'}
    - {when: outage_obligations == 0, then: '"No longer owed"'}
    - {when: substituted_capacity >= outage_obligations, then: '"Covered"'}
    - {when: 'substitution_requirements[state] == "none"', then: '"Not assessed"'}
    - {when: process == "missed", then: '"Missed"'}
    - {when: process == "excused", then: '"Missed, denial waived"'}
    - {when: 'process == "open" and exists(substitution_requirements[mw])', then: '"Substitute due"'}
    - {otherwise: '"Awaiting the daily run"'}

- report: substitution_obligations
  implements: [RAE-BRQ019]
  title: Planned outage substitution obligations
  says: What each planned outage owes on each day, how much of it is covered, and its status.
  published_on: cira
  audience: {iso_operator: all, scheduling_coordinator: sc}
  retention: report_retention
  live: true
  for_each: obligation_status
  let:
    assigned: at(assigned_obligations[assigned_mw], ra_month=first_of_month(day))
  columns:
    status: obligation_status
    owed_mw: {title: Owed now, value: outage_obligations}
    assigned_mw: {title: Assigned, says: What the last daily run assigned., value: assigned, optional: true}
    substituted_mw: {title: Substituted, value: substituted_capacity}
    uncovered_mw: {title: Uncovered, value: "max(outage_obligations - substituted_capacity, 0)"}
    run_at: {title: Daily run, value: "substitution_requirements[run_at]", optional: true}
    deadline:
      title: Show period ends
      value: at(substitution_processes[deadline], ra_month=first_of_month(day))
      optional: true

- report: entered_substitutes
  basis: practice
  title: Substitutes
  says: The substitutes that have been entered for each outage.
  published_on: cira
  audience: {iso_operator: all, scheduling_coordinator: sc}
  retention: report_retention
  live: true
  for_each: outage_substitutes
  columns: {substitute: substitute, first_day: first_day, last_day: last_day, mw: mw, state: state}

- display: substitution_desk
  implements: [RAE-BRQ019]
  title: Substitution obligations
  says: The RA capacity that planned outages must replace, and the substitutes that do so.
  menu: Actions
  filters: [resource, outage, status]
  panels:
    - {table: substitution_obligations}
    - {table: entered_substitutes}
    - {form: enter_substitute, title: Enter a substitute, open_to: {scheduling_coordinator: sc}}
    - {form: withdraw_substitute, title: Withdraw a substitute, open_to: {scheduling_coordinator: sc}}
