- derive: tested_balance
  implements: [EIM20-BRQ-150]
  says: A BAA's plan is its generation, and its net scheduled interchange on interties and paths, exports positive.
  for_each: [test, baa, hour]
  where: test != "untested" and exists(tested_baas)
  let:
    net_supply: 0 if is_wheeled else injection_sign * available_base
  columns:
    generation: sum(net_supply, over=available_base, where=role == "internal")
    interchange: >-
      sum(path_sign * available_transfers, over=path_sign)
      - sum(net_supply, over=available_base, where=role == "intertie")

- table: additional_capacity
  keys: [baa, direction, hour]
  implements: [EIM20-BRQ-150]
  says: What the capacity test adds for a BAA's history of undelivered interchange, from the ISO's histogram.
  columns:
    mw: {says: "The amount, positive in both directions.", unit: MW, default: 0, minimum: 0}

- derive: capacity_test_intervals
  implements: [EIM20-BRQ-150]
  says: Bids must cover the gap between the forecast with net interchange and generation, and the additional capacity.
  for_each: [tested_quarters, tested_balance, direction]
  let:
    demand: at(rt_forecasts[advisory], horizon="RTPD", kind="demand")
    gap: direction_sign * (demand + interchange - generation)
    offered: sum(tested_room[bid_mw], over=resource)
  keyed_by: [test, baa, direction, interval_start]
  columns:
    hour: hour
    imbalance: gap
    requirement: gap + additional_capacity[mw]
    capacity: offered
    insufficiency: gap + additional_capacity[mw] - offered

- derive: worst_insufficiency
  implements: [EIM20-BRQ-150]
  says: An hour is judged by its greatest insufficiency, in each direction by itself.
  for_each: [tested_balance, direction]
  value: max(insufficiency, over=capacity_test_intervals)

- derive: rt_capacity_tests
  implements: [EIM20-BRQ-150]
  says: The hour reports the requirement of the quarter that has it, and of the first if several do.
  for_each: worst_insufficiency
  let:
    worst_start: min(interval_start, over=capacity_test_intervals, where=insufficiency == worst_insufficiency)
  columns:
    worst_interval: worst_start
    requirement: at(capacity_test_intervals[requirement], interval_start=worst_start)
    capacity: at(capacity_test_intervals[capacity], interval_start=worst_start)
    insufficiency: worst_insufficiency
    passed: worst_insufficiency <= 0
