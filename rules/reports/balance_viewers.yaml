- report: resource_balances
  implements: [EIM20-BRQ-205, EIM20-BRQ-207]
  title: Base schedules by resource
  says: Each base schedule, how far manual dispatches and outages move it, and the most restrictive instructions.
  published_on: bsap
  audience: {baa_entity: baa, scheduling_coordinator: entity_sc}
  retention: report_retention
  for_each: base_deviations
  keyed_by: [hour, baa, resource]
  columns:
    resource_type: resource_type
    base_schedule: base
    base_deviation: deviation
    available_base_schedule: available_mw
    min_goto: {value: min_goto, optional: true}
    max_goto: {value: max_goto, optional: true}
    fixed_goto: {value: fixed_goto, optional: true}

- report: baa_balances
  implements: [EIM20-BRQ-205, EIM20-BRQ-215]
  title: Aggregate base schedules
  says: The algebraic sums of those over each BAA, with exports and participating load negative.
  published_on: bsap
  audience: {baa_entity: baa, scheduling_coordinator: entity_sc}
  retention: report_retention
  for_each: baa_base_deviations
  let:
    of_min: sum(injection_sign * min_goto, over=base_deviations, where=exists(min_goto))
    of_max: sum(injection_sign * max_goto, over=base_deviations, where=exists(max_goto))
    of_fixed: sum(injection_sign * fixed_goto, over=base_deviations, where=exists(fixed_goto))
  columns:
    base_schedule: base
    base_deviation: deviation
    available_base_schedule: available_mw
    min_goto: {cases: [{when: "any(exists(min_goto), over=base_deviations)", then: of_min}], optional: true}
    max_goto: {cases: [{when: "any(exists(max_goto), over=base_deviations)", then: of_max}], optional: true}
    fixed_goto: {cases: [{when: "any(exists(fixed_goto), over=base_deviations)", then: of_fixed}], optional: true}

- report: capacity_test_review
  implements: [EIM20-BRQ-025]
  title: Bid range capacity test results
  says: Each hour's upward and downward capacity requirement, from the quarter hour that is most insufficient.
  published_on: baaop
  audience: {baa_entity: baa}
  retention: report_retention
  for_each: rt_capacity_tests
  keyed_by: [baa, hour, test, direction]
  columns:
    worst_interval: {title: Most insufficient interval, value: worst_interval}
    requirement: {title: Capacity requirement, value: requirement}
    capacity: {title: Bid range capacity, value: capacity}
    insufficiency: {says: Negative where there is capacity to spare., value: insufficiency}
    result: '"Pass" if passed else "Fail"'

- display: resource_balance_viewer
  implements: [EIM20-BRQ-205, EIM20-BRQ-207]
  title: Resource balance viewer
  says: Each resource's base schedule at the last test, and what manual dispatches and outages leave of it.
  menu: Base schedules
  picks: [hour]
  filters: [baa, resource]
  panels: [{table: resource_balances}]

- display: baa_balance_viewer
  implements: [EIM20-BRQ-205, EIM20-BRQ-215]
  title: BAA balance viewer
  says: The base schedules of each BAA together, with exports and participating load negative.
  menu: Base schedules
  filters: [baa, hour]
  panels: [{table: baa_balances}]

- display: capacity_test_viewer
  implements: [EIM20-BRQ-025]
  title: Bid range capacity test
  says: Whether each BAA's bids cover its capacity requirements, in the quarter hour that is most insufficient.
  menu: Base schedules
  picks: [test]
  filters: [baa, hour, direction]
  panels: [{table: capacity_test_review}]
