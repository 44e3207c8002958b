- derive: standalone_uncertainty
  implements: [FRPDY-BRQ007]
  says: A BAA's fifteen-minute requirement is the one that it would buy if it failed.
  for_each: [rt_periods, baa, direction]
  where: horizon == "RTPD"
  let:
    demand: at(rt_forecasts[advisory], kind="demand")
    all_demand: sum(demand, over=baa)
    share: at(frp_requirements[mw], area=whole_area) * (demand / all_demand if all_demand > 0 else 1 / count(over=baa))
    estimate: at(uncertainty_requirements[standalone], area=baa)
    is_guessed: default(at(uncertainty_requirements[source], area=baa) == "fallback", not exists(estimate))
  value: default(at(frp_requirements[mw], area=baa), default(share, estimate) if is_guessed else estimate, 0)

- derive: tested_uncertainty
  implements: [FRPDY-BRQ007]
  says: The diversity benefit shrinks each BAA's requirement pro rata to the whole area's, but not below its minimum.
  for_each: [rt_periods, standalone_uncertainty]
  let:
    apart: sum(standalone_uncertainty, over=baa)
    together: at(default(frp_requirements[mw], uncertainty_requirements[standalone]), area=whole_area)
    is_guessed: not exists(frp_requirements) and default(uncertainty_requirements[source] == "fallback", false)
    is_shared: diversity_benefit_shared and not at(is_guessed, area=whole_area) and default(together < apart, false)
    least: min(at(requirement_limits[minimum], area=baa), standalone_uncertainty)
  keyed_by: [baa, direction, interval_start]
  columns:
    standalone: standalone_uncertainty
    diversified: max(standalone_uncertainty * (together / apart if is_shared else 1), least)

- derive: tested_paths
  implements: [FRPDY-BRQ007]
  says: On the paths that the market can move, a BAA can take back what it sends, and bring in up to their limits.
  for_each: [tested_balance, direction]
  let:
    sent: direction_sign * path_sign * available_transfers
    inward_limit: at(path_limit, direction="down" if direction_sign * path_sign > 0 else "up")
  columns:
    credit: max(sum(sent, over=path_sign, where=transfer_type != "base"), 0)
    transfer_room: max(sum(inward_limit + sent, over=path_sign, where=transfer_type != "base"), 0)

- parameter: ramp_test_tolerance
  basis: practice
  says: By how much a BAA may fall short and still pass the flexible ramp sufficiency test.
  unit: MW
  value: 1
  minimum: 0

- derive: rt_ramp_tests
  implements: [FRPDY-BRQ007]
  says: A BAA must ramp to its forecast and its uncertainty, less the benefit and credit that paths can carry.
  for_each: [capacity_test_intervals, tested_paths]
  let:
    relief: tested_uncertainty[standalone] - tested_uncertainty[diversified] + credit
    uncertain: tested_uncertainty[standalone] - min(relief, transfer_room)
    reachable: sum(tested_room[ramp_mw], over=resource)
  keyed_by: [test, baa, direction, interval_start]
  columns:
    imbalance: imbalance
    uncertainty: uncertain
    requirement: imbalance + uncertain
    capability: reachable
    passed: imbalance + uncertain - reachable <= ramp_test_tolerance
