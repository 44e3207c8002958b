- table: transfer_locks
  keys: [path, interval_start]
  says: The five-minute intervals in which operators hold a path. A quarter hour is locked by its first.
  columns:
    mw: {says: What it is held at. Blank means its last schedule before the lock began., unit: MW, optional: true}
    reason: {says: Why it is locked., type: text, optional: true}

- table: transfer_ties
  keys: [path]
  says: The intertie on which a path is defined.
  columns:
    on_tie: {says: The intertie., refers: tie}

- derive: static_ties
  basis: practice
  says: The interties that have a static path.
  for_each: tie
  where: any(on_tie == tie and transfer_type == "static", over=transfer_ties)
  value: true

- derive: run_base_transfers
  basis: practice
  says: A base transfer counts as far as its path's limits let it flow.
  for_each: planned_transfers
  value: clip(planned_transfers, -at(path_limit, direction="down"), at(path_limit, direction="up"))

- derive: run_fixed_transfer
  implements: [FRPDY-BRQ082, FRPDY-BRQ083, FRPDY-BRQ084, FRPDY-BRQ085, FRPDY-BRQ111]
  says: No run moves a base or locked path, RTD no static one, and the others no dynamic one beside a static one.
  for_each: [path, run_intervals]
  let:
    of_quarter: default(at(rt_transfers[mw], rt_market="RTPD", interval_start=quarter), planned_transfers)
    advised: default(at(rt_transfers[mw], rt_market=run_market, interval_start=hour_start), of_quarter)
    ordered: at(transfer_locks[mw], interval_start=hour_start)
    has_lock: at(exists(transfer_locks), interval_start=hour_start)
    is_frozen: (has_lock and at(has_lock, hour=1)) or exists(path_advice_stands)
    waits_for_rtd: transfer_type == "dynamic" and default(at(static_ties, tie=transfer_ties[on_tie]), false)
    is_settled: transfer_type == "static" if run_market == "RTD" else waits_for_rtd
    kept: planned_transfers if transfer_type == "base" else advised if is_frozen else of_quarter
  where: exists(ordered) or is_frozen or is_settled or transfer_type == "base"
  value: default(ordered, clip(kept, -at(path_limit, direction="down"), at(path_limit, direction="up")))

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
  where: standing != "passed" and any(exists(run_reserve_paths), over=path_sign)
  holds: net_ir_export == 0

- parameter: transfer_limit_penalty
  basis: practice
  says: What it costs to pass a limit on a BAA's net transfer, which is more than leaving the BAA out of balance.
  unit: $/MWh
  value: 1800
  minimum: 0

- constraint: failed_baa_transfer_limit
  implements: [FRPDY-BRQ080, FRPDY-BRQ081]
  says: A failed BAA leans on the others no more than by its base transfer, or by its transfer of the quarter before.
  for_each: [run_frp, run_intervals]
  where: standing == "failed"
  let:
    base: sum(path_sign * run_base_transfers, over=path_sign)
    quarter_before: add_minutes(quarter, -at(run_minutes, rt_market="RTPD"))
    before: default(at(rt_balances[net_export], rt_market="RTPD", interval_start=quarter_before), base)
  holds: direction_sign * net_export >= min(direction_sign * base, direction_sign * before)
  penalty: transfer_limit_penalty * penalty_hours
