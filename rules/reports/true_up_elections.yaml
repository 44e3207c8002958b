- derive: true_up_standing
  implements: [DAME-BRQ-13013, DAME-BRQ-13015]
  says: Both parties see a pair's effective flag, once it is shown for RA or either has made an election.
  for_each: lse_ra_showings or true_up_elections
  let:
    ends: add_months(dame_go_live, true_up_months)
    lasts: max(default(true_up_elections[applies_from], trade_date), trade_date) < ends
  columns:
    is_known:
      says: Whether the pair is shown for RA or has ever been agreed.
      value: exists(lse_ra_showings) or exists(true_up_elections[applies_from])
    agreed: true_up_elections[state] if lasts else "opt_out"
    today: default(true_up_flags, "opt_out")

- report: resource_true_up_elections
  implements: [DAME-BRQ-13012, DAME-BRQ-13013, DAME-BRQ-13015]
  title: Elections for a resource
  says: A resource's own election for each LSE, and the pair's effective flag.
  published_on: cira
  audience: {iso_operator: all, scheduling_coordinator: sc}
  retention: report_retention
  live: true
  for_each: true_up_standing
  columns:
    election: {title: The resource's election, value: "true_up_elections[resource_flag]"}
    effective_flag: agreed
    applies_from: {value: "true_up_elections[applies_from]", optional: true}
    trade_date_flag: {title: Flag on the trade date, value: today}

- report: lse_true_up_elections
  implements: [DAME-BRQ-13010, DAME-BRQ-13013, DAME-BRQ-13015]
  title: Elections for an LSE
  says: An LSE's own election for each resource, and the pair's effective flag.
  published_on: cira
  audience: {iso_operator: all, load_serving_entity: lse, scheduling_coordinator: lse}
  retention: report_retention
  live: true
  for_each: true_up_standing
  columns:
    election: {title: The LSE's election, value: "true_up_elections[lse_flag]"}
    effective_flag: agreed
    applies_from: {value: "true_up_elections[applies_from]", optional: true}
    trade_date_flag: {title: Flag on the trade date, value: today}

- display: true_up_desk
  implements: [DAME-BRQ-13010, DAME-BRQ-13012, DAME-BRQ-13013, DAME-BRQ-13015]
  title: RA true-up elections
  says: Each side makes and sees its own election, and a pair is in the true-up only while both opt in.
  menu: Actions
  filters: [resource, lse]
  panels:
    - {table: resource_true_up_elections}
    - {form: resource_elects, title: Elect for a resource, open_to: {scheduling_coordinator: sc}}
    - {table: lse_true_up_elections}
    - {form: lse_elects, title: Elect for an LSE, open_to: {load_serving_entity: lse, scheduling_coordinator: lse}}
