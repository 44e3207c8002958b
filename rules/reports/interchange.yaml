- report: net_scheduled_interchange
  implements: [EIM20-BRQ-500]
  title: EIM BAA Dynamic and Base NSI
  says: Each BAA's imports less its exports on interties and paths, as RTPD and RTD scheduled them and as it planned.
  published_on: oasis
  audience: public
  corrections: true
  minutes: run_minutes
  for_each: rt_balances
  where: binding
  let:
    on_ties: sum(injection_sign * default(rt_schedules[mw], 0), over=resource, where=role == "intertie")
    planned: at(tested_balance[interchange], test=last_test, hour=hour_of(interval_start))
  columns:
    dynamic_nsi: on_ties - rt_balances[net_export]
    base_nsi: {value: -planned, optional: true}

- report: hourly_base_interchange
  implements: [EIM20-BRQ-500]
  title: EIM BAA Hourly Base NSI
  says: The imports less exports that each BAA had planned at each sufficiency test.
  published_on: oasis
  audience: public
  for_each: tested_balance
  columns: {base_nsi: -interchange}

- report: scheduling_point_definitions
  implements: [EIM20-BRQ-500]
  title: Scheduling Point Definition
  says: The node at which each intertie is priced, and its BAA.
  published_on: oasis
  audience: public
  for_each: interties
  columns: {scheduling_point: scheduling_point, baa: "at(nodes[baa], node=scheduling_point)"}

- report: baa_market_events
  implements: [EIM20-BRQ-500]
  title: BAA Market Events
  says: The five-minute intervals in which a BAA was recovering from a contingency.
  published_on: oasis
  audience: public
  minutes: at(run_minutes, rt_market="RTD")
  for_each: baa_contingencies
  columns: {market_event: '"contingency"'}
