- report: submitted_outages
  basis: practice
  title: Submitted outages
  says: Each outage that has been submitted, and where it stands.
  published_on: cira
  audience: {iso_operator: all, scheduling_coordinator: sc}
  retention: report_retention
  live: true
  for_each: outage_requests
  columns:
    state: state
    outage_type: {title: Type, value: outage_type}
    nature_of_work: outage_requests[nature_of_work]
    start_time: {title: Start, value: start_time}
    end_time: {title: End, value: end_time}
    curtailment_mw: {title: Curtailment, value: curtailment_mw}
    no_denial: {title: Denial waived, value: no_denial}
    denial_reason: {value: denial_reason, optional: true}

- display: outage_desk
  basis: practice
  title: Outage requests
  says: A scheduling coordinator submits its resources' outages, and the ISO approves the planned ones.
  menu: Actions
  filters: [resource, state]
  panels:
    - {table: submitted_outages}
    - {form: approve_outage, title: Approve an outage}
    - {form: waive_denial, title: Spare an outage from denial}
    - {form: submit_outage, title: Submit an outage, open_to: {scheduling_coordinator: sc}}
    - {form: change_outage, title: Change an outage, open_to: {scheduling_coordinator: sc}}
    - {form: cancel_outage, title: Cancel an outage, open_to: {scheduling_coordinator: sc}}
