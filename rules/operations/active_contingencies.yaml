- dimension: real_time_market
  says: A real-time market that has a list of contingencies.
  members: [STUC, RTPD, RTD]

- dimension: override_number
  says: An override's place among those of its contingency.
  type: integer

- derive: last_overrides
  implements: [EIM20-BRQ-040, EIM20-BRQ-045]
  says: An override applies to the market that it names, or to all three, and a release applies the EMS's setting.
  for_each: [contingency_overrides, real_time_market]
  where: markets == "ALL" or markets == real_time_market
  keyed_by: [baa, contingency, real_time_market, {override_number: overrides}]
  value: contingency_lists[ems_active] if state == "released" else state == "activated"

- workflow: contingency_changes
  implements: [EIM20-BRQ-040, EIM20-BRQ-045]
  says: Every override stays on record with its time, so that a later one leaves earlier market runs as they were.
  keys: [baa, contingency, real_time_market, override_number]
  columns:
    active: {says: Whether the market studies the contingency from then on., type: boolean}
  states: {none: Not made., applied: The market has it.}
  final: [applied]
  transitions:
    - says: The override reaches the market.
      for_each: last_overrides
      from: none
      to: applied
      set: {active: last_overrides}

- derive: active_contingencies
  implements: [EIM20-BRQ-040, EIM20-BRQ-045]
  says: As an hour begins, a market studies a contingency as its latest override says, or else as the EMS has it.
  for_each: [contingency_lists, real_time_market, hour]
  let:
    latest: max(override_number, over=contingency_changes, where=since <= hour_start)
  value: default(at(contingency_changes[active], override_number=latest), ems_active)
