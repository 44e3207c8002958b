- report: contingency_settings
  implements: [EIM20-BRQ-040, EIM20-BRQ-045]
  title: Contingency list
  says: Whether each real-time market now studies each contingency on a BAA's list.
  published_on: baaop
  audience: {iso_operator: all, baa_entity: baa}
  retention: report_retention
  live: true
  for_each: contingency_lists
  let:
    latest: max(override_number, over=contingency_changes)
    is_active: default(at(contingency_changes[active], override_number=latest), ems_active)
  columns:
    ems_active: {title: Active in the EMS, value: ems_active}
    stuc: {title: STUC, value: 'at(is_active, real_time_market="STUC")'}
    rtpd: {title: RTPD, value: 'at(is_active, real_time_market="RTPD")'}
    rtd: {title: RTD, value: 'at(is_active, real_time_market="RTD")'}
    last_override: {value: "pick(state, over=contingency_overrides)", optional: true}
    markets: {title: For markets, value: "contingency_overrides[markets]", optional: true}
    changed_at: {title: Overridden at, value: "max(since, over=contingency_changes)", optional: true}

- report: contingency_activations
  implements: [EIM20-BRQ-042]
  title: Activations against the limit
  says: How many contingencies each EIM operator has active, with those of the EMS.
  published_on: baaop
  audience: {iso_operator: all, baa_entity: baa}
  retention: report_retention
  live: true
  for_each: baa in is_listed_as_active
  columns:
    active: count(over=is_listed_as_active, where=is_listed_as_active)
    limit: active_contingency_limit

- display: contingency_editor
  implements: [EIM20-BRQ-040, EIM20-BRQ-042, EIM20-BRQ-045]
  title: Contingency editor
  says: An operator overrides the contingencies of its own BAA, and only the ISO does so for one market at a time.
  menu: Actions
  filters: [baa]
  panels:
    - {table: contingency_settings}
    - {table: contingency_activations}
    - {form: override_contingency, title: Override a contingency, open_to: {baa_entity: baa}}
