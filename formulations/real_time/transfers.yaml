- table: transfer_locks
  keys: [path, interval_start]
  says: The five-minute intervals in which operators hold a path. A quarter hour is locked by its first.
  columns:
    mw: {says: What it is held at. Blank means its latest schedule., unit: MW, optional: true}

- derive: run_fixed_transfer
  basis: practice
  says: A base path keeps its base transfer, a static one RTPD's schedule in RTD, and a locked one what it is held at.
  for_each: [path, run_intervals]
  let:
    of_quarter: default(at(rt_transfers[mw], rt_market="RTPD", interval_start=quarter), planned_transfers)
    advised: default(at(rt_transfers[mw], rt_market=run_market, interval_start=hour_start), of_quarter)
    is_locked: at(exists(transfer_locks), interval_start=hour_start)
  where: is_locked or transfer_type == "base" or (transfer_type == "static" and run_market == "RTD")
  cases:
    - {when: is_locked, then: "default(at(transfer_locks[mw], interval_start=hour_start), advised)"}
    - {when: transfer_type == "base", then: planned_transfers}
    - {otherwise: of_quarter}

- derive: run_reserve_paths
  implements: [FRPDY-BRQ082, FRPDY-BRQ083, FRPDY-BRQ084, FRPDY-BRQ085]
  says: Every path that the run can move may also move in the deployment scenarios, within its limits.
  for_each: [path, direction, hour]
  where: not exists(run_fixed_transfer) and at(exists(run_frp_requirement), baa=from_baa)
  value: true

- constraint: failed_baa_deploys_alone
  implements: [FRPDY-BRQ031, FRPDY-BRQ033, FRPDY-BRQ082, FRPDY-BRQ084]
  says: A BAA outside the pass group has the same net transfer with its ramp deployed, though flows may loop through it.
  for_each: run_frp
  where: standing != "passed" and count(over=run_reserve_paths) > 0
  holds: net_ir_export == 0

- parameter: transfer_limit_penalty
  basis: practice
  says: What it costs to pass a limit on a BAA's net transfer, which is more than leaving the BAA out of balance.
  unit: $/MWh
  value: 1800

- constraint: failed_baa_transfer_limit
  implements: [FRPDY-BRQ080, FRPDY-BRQ081]
  says: A failed BAA leans on the others no more than by its base transfer, or by its transfer before it failed.
  for_each: [run_frp, run_intervals]
  where: standing == "failed"
  let:
    base: sum(path_sign * planned_transfers, over=path_sign)
    quarter_before: add_minutes(quarter, -at(run_minutes, rt_market="RTPD"))
    before: default(at(rt_balances[net_export], rt_market="RTPD", interval_start=quarter_before), base)
  holds: direction_sign * net_export >= min(direction_sign * base, direction_sign * before)
  penalty: transfer_limit_penalty * penalty_hours

- constraint: contingency_holds_the_transfer
  implements: [FRPDY-BRQ108]
  says: A BAA in contingency keeps the net transfer that the last run advised.
  for_each: [baa, hour]
  let:
    advised: at(rt_balances[net_export], rt_market="RTD", interval_start=hour_start)
  where: at(run_frp[standing], direction="up") == "contingency" and exists(advised)
  holds: net_export == advised
  penalty: transfer_limit_penalty * penalty_hours
