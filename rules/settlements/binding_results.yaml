# Settlement reads the real-time results through these, so that an advisory row is as good as none.

- derive: settled_schedules
  basis: practice
  says: Only binding schedules are settled.
  for_each: rt_schedules
  where: binding
  columns:
    mw: {value: mw, optional: true}
    lmp: {value: "rt_schedules[lmp]", optional: true}
    online: {value: "rt_schedules[online]", default: true}
    configuration: {value: "rt_schedules[configuration]", optional: true}
    state_of_charge: {value: "rt_schedules[state_of_charge]", optional: true}
    commitment_cost: {value: "rt_schedules[commitment_cost]", default: 0}
    ghg_attribution: {value: "rt_schedules[ghg_attribution]", default: 0}

- derive: settled_ramp_awards
  implements: [FRPDY-BRQ112A, FRPDY-BRQ122A]
  says: Only binding awards of flexible ramp are settled.
  for_each: rt_frp_awards
  where: binding
  columns:
    mw: {value: mw, optional: true}
    price: {value: price, optional: true}

- derive: settled_ramp_results
  implements: [FRPDY-BRQ119, FRPDY-BRQ120, FRPDY-BRQ121]
  says: Settlement takes a BAA's standing and ramp price from binding intervals.
  for_each: rt_frp_results
  where: binding
  columns:
    standing: {value: standing, optional: true}
    price: {value: area_price + transfer_price, optional: true}

- derive: settled_transfers
  basis: practice
  says: Only binding transfers are settled.
  for_each: rt_transfers
  where: binding
  columns:
    mw: mw
    base: {value: base, optional: true}

- derive: settled_balances
  basis: practice
  says: Settlement takes each BAA's balance from binding intervals.
  for_each: rt_balances
  where: binding
  let:
    relief: rt_balances[balancing_capacity] + rt_balances[infeasibility]
  columns:
    from_run: {value: from_run, optional: true}
    served: {value: "rt_balances[demand] + rt_balances[conformance] - relief", optional: true}
    price: {value: price, optional: true}
    ghg: {value: "rt_balances[ghg]", default: 0}

- derive: settled_prices
  basis: practice
  says: Only binding prices settle anything.
  for_each: rt_prices
  where: binding
  columns:
    lmp: {value: "rt_prices[lmp]", optional: true}
    energy: {value: "rt_prices[energy]", optional: true}
    loss: {value: "rt_prices[loss]", default: 0}
    congestion: {value: "rt_prices[congestion]", default: 0}
    ghg: {value: "rt_prices[ghg]", default: 0}
    frump: {value: "rt_prices[frump]", default: 0}
    frump_congestion: {value: "rt_prices[frump_congestion]", default: 0}
    frdmp: {value: "rt_prices[frdmp]", default: 0}
    frdmp_congestion: {value: "rt_prices[frdmp_congestion]", default: 0}

- derive: settled_tie_prices
  implements: [FRPDY-BRQ113]
  says: An import or export has the binding prices of its tie, in its own direction.
  for_each: [trades_as, rt_tie_prices]
  where: binding and bid_direction == trades_as
  keyed_by: [rt_market, resource, interval_start]
  columns: {lmp: "rt_tie_prices[lmp]", frump: "rt_tie_prices[frump]", frdmp: "rt_tie_prices[frdmp]"}
