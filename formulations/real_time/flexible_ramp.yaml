- parameter: frp_ramp_minutes
  implements: [FRPDY-BRQ086]
  says: How soon flexible ramp must be delivered, by a running resource or by one that starts for it.
  unit: min
  value: 5
  minimum: 1

- derive: run_granularity_factor
  implements: [FRPDY-BRQ086]
  says: Each MW of it takes three MW of a quarter hour's ramp, and one of a five-minute interval's.
  value: interval_minutes / frp_ramp_minutes

- parameter: frp_deployment_factor
  implements: [FRPDY-BRQ035, FRPDY-BRQ036]
  says: How much of the flexible ramp is deployed in its scenario. Zero turns the scenario's flow limits off.
  by: direction
  value: 1
  minimum: 0
  maximum: 1

- parameter: tested_hours
  implements: [FRPDY-BRQ024, FRPDY-BRQ025, FRPDY-BRQ026, FRPDY-BRQ027, FRPDY-BRQ028, FRPDY-BRQ029, FRPDY-BRQ045,
               FRPDY-BRQ046, FRPDY-BRQ047, FRPDY-BRQ048, FRPDY-BRQ049, FRPDY-BRQ050]
  says: For how many hours of a run's horizon the sufficiency tests count. Beyond them the whole area buys together.
  unit: h
  value: 2
  minimum: 0

- derive: run_test
  implements: [FRPDY-BRQ024, FRPDY-BRQ025, FRPDY-BRQ026, FRPDY-BRQ027, FRPDY-BRQ028, FRPDY-BRQ029, FRPDY-BRQ045,
               FRPDY-BRQ046, FRPDY-BRQ047, FRPDY-BRQ048, FRPDY-BRQ049, FRPDY-BRQ050]
  says: An interval goes by the latest test of its hour that has been run when the market is launched, or the first.
  for_each: run_intervals
  let:
    waiting: minutes_between(run_start, top) + at(lead_minutes, rt_market=run_market)
    first: max(minutes_ahead, over=test, where=test != "untested")
    latest: min(minutes_ahead, over=test, where=minutes_ahead >= min(waiting, first))
  cases:
    - {when: (hour - 1) * interval_length >= tested_hours, then: '"untested"'}
    - {otherwise: "pick(test, over=test, where=minutes_ahead == latest)"}

- derive: run_frp
  implements: [FRPDY-BRQ031, FRPDY-BRQ032, FRPDY-BRQ033, FRPDY-BRQ034]
  says: Each BAA's standing in each interval of the run, and the area that it buys with.
  for_each: [baa, direction, hour]
  columns:
    standing: at(frp_standing, test=run_test, horizon=run_horizon, interval_start=hour_start)
    area:
      value: at(frp_distribution[area], test=run_test, horizon=run_horizon, interval_start=hour_start, kind="demand")
      optional: true

- derive: run_frp_part
  implements: [FRPDY-BRQ035, FRPDY-BRQ036, FRPDY-BRQ051, FRPDY-BRQ052, FRPDY-BRQ053, FRPDY-BRQ054, FRPDY-BRQ055,
               FRPDY-BRQ056, FRPDY-BRQ057, FRPDY-BRQ058, FRPDY-BRQ059, FRPDY-BRQ060, FRPDY-BRQ061, FRPDY-BRQ062]
  says: The requirement that is distributed to its demand, solar and wind, as far as it has nodes to put it on.
  for_each: [run_frp, kind]
  where: exists(area) and (baa_load > 0 or baa_ver_forecast > 0)
  value: at(frp_distribution[mw], test=run_test, horizon=run_horizon, interval_start=hour_start)
  default: 0

- derive: run_frp_requirement
  implements: [FRPDY-BRQ031, FRPDY-BRQ032, FRPDY-BRQ033, FRPDY-BRQ034, FRPDY-BRQ107, FRPDY-BRQ110]
  says: A BAA answers for the sum of those parts, which in a contingency is nothing.
  for_each: run_frp
  let:
    was_advised: at(exists(rt_frp_results), rt_market=run_market, interval_start=hour_start)
  where: any(exists(run_frp[area]) or was_advised, over=baa)
  value: sum(run_frp_part, over=kind)

- derive: run_frp_factor
  implements: [FRPDY-BRQ035, FRPDY-BRQ036, FRPDY-BRQ051, FRPDY-BRQ052, FRPDY-BRQ053, FRPDY-BRQ054, FRPDY-BRQ055,
               FRPDY-BRQ056, FRPDY-BRQ057, FRPDY-BRQ058, FRPDY-BRQ059, FRPDY-BRQ060, FRPDY-BRQ061, FRPDY-BRQ062]
  says: Within a BAA the parts are spread over its nodes as imbalance reserve is.
  for_each: [run_frp_requirement, kind]
  value: run_frp_part / run_frp_requirement if run_frp_requirement > 0 else 0

- derive: run_frp_curves
  implements: [FRPDY-BRQ070, FRPDY-BRQ071, FRPDY-BRQ073A]
  says: Each interval has its BAA's demand curve.
  for_each: [run_frp_requirement, step from 1 to steps]
  let:
    steps: at(count(over=frp_curves), horizon=run_horizon, interval_start=hour_start)
  columns:
    to_mw: at(frp_curves[to_mw], horizon=run_horizon, interval_start=hour_start)
    price: at(frp_curves[price], horizon=run_horizon, interval_start=hour_start)
