- derive: run_studies
  implements: [EIM20-BRQ-040, EIM20-BRQ-045]
  says: A run studies a listed contingency if any BAA has it active for its market at its launch, and others as usual.
  for_each: contingency
  let:
    latest: max(override_number, over=contingency_changes, where=since <= run_launch)
    overridden: at(contingency_changes[active], override_number=latest)
    is_active: default(at(overridden, real_time_market=run_market), contingency_lists[ems_active])
  value: any(is_active, over=contingency_lists) if count(over=contingency_lists) > 0 else enforced

# The switches of imbalance reserve's deployment scenarios are the day-ahead market's alone.

- derive: run_deployment_branches
  implements: [FRPDY-BRQ076, FRPDY-BRQ077]
  says: Flexible ramp is deployed within the limits of every monitored branch.
  for_each: [branch, direction]
  value: monitored

- derive: run_deployment_contingencies
  implements: [FRPDY-BRQ076, FRPDY-BRQ077]
  says: Flexible ramp is deployed against every contingency that the run studies.
  for_each: [contingency, direction]
  value: run_studies

- derive: run_deployment_nomograms
  implements: [FRPDY-BRQ076, FRPDY-BRQ077]
  says: Flexible ramp is deployed within every nomogram.
  for_each: [nomogram, direction]
  value: true
