- derive: run_prices
  implements: [FRPDY-BRQ088, FRPDY-BRQ089, FRPDY-BRQ090, FRPDY-BRQ091, FRPDY-BRQ092, FRPDY-BRQ093, FRPDY-BRQ111]
  says: A run records the prices of energy and flexible ramp at each node, with their components.
  for_each: [node, hour]
  where: not exists(advice_stands)
  keyed_by: [{rt_market: run_market}, node, {interval_start: hour_start}]
  columns:
    binding: run_binds
    lmp: lmp
    energy: energy_price - ghg_price
    loss: loss_price
    congestion: congestion_price
    ghg: ghg_price
    frump: at(ir_price, direction="up")
    frump_congestion: at(ir_congestion_component, direction="up")
    frdmp: at(ir_price, direction="down")
    frdmp_congestion: at(ir_congestion_component, direction="down")

- derive: run_tie_prices
  implements: [FRPDY-BRQ094, FRPDY-BRQ095, FRPDY-BRQ096, FRPDY-BRQ097, FRPDY-BRQ111, DAME-BRQ-06100]
  says: A tie has its BAA's prices, its scheduling point's losses and congestion, and the prices of its own limits.
  for_each: [tie, bid_direction, hour]
  where: not at(exists(advice_stands), baa=tie_baa)
  let:
    of_balance: at(energy_price, baa=tie_baa)
    of_loss: -of_balance * at(operating_point[loss_factor], node=scheduling_point)
    of_limits: at(congestion_price, node=scheduling_point) + tie_energy_congestion
    of_deployment: at(ir_congestion_component, node=scheduling_point)
    of_ramp: at(ir_capacity_component, baa=tie_baa) + of_deployment + tie_capacity_congestion
  keyed_by: [{rt_market: run_market}, tie, bid_direction, {interval_start: hour_start}]
  columns:
    binding: run_binds
    lmp: of_balance + of_loss + of_limits
    energy: at(energy_price - ghg_price, baa=tie_baa)
    loss: of_loss
    congestion: of_limits
    ghg: at(ghg_price, baa=tie_baa)
    tie_congestion: tie_energy_congestion
    frump: at(of_ramp, direction="up")
    frump_tie_congestion: at(tie_capacity_congestion, direction="up")
    frdmp: at(of_ramp, direction="down")
    frdmp_tie_congestion: at(tie_capacity_congestion, direction="down")

- table: congestion_distribution_factors
  keys: [branch, owner]
  says: Shares a branch's congestion among BAAs. Without rows, all of it is its owner's.
  columns:
    factor: {says: "The BAA's weight, in any unit.", minimum: 0.000001}

- table: nomogram_distribution_factors
  keys: [nomogram, owner]
  says: Shares a nomogram's congestion among BAAs. Without rows, all of it is its owner's.
  columns:
    factor: {says: "The BAA's weight, in any unit.", minimum: 0.000001}

- derive: congestion_shares
  implements: [FRPDY-BRQ089]
  says: A binding limit's congestion is shared by its distribution factors, or else is its owner's.
  for_each: [binding_limits, holder]
  let:
    of_nomogram: at(nomogram_distribution_factors[factor], nomogram=branch, owner=holder)
    weight: default(at(congestion_distribution_factors[factor], owner=holder), of_nomogram, 0)
    total: sum(weight, over=holder)
  where: weight > 0 if total > 0 else default(holder == binding_limits[owner], false)
  value: weight / total if total > 0 else 1

- derive: held_congestion
  implements: [FRPDY-BRQ089]
  says: Each BAA has its shares of a node's congestion, and the node's own BAA also has what is nobody's.
  for_each: [node, holder, scenario, hour in binding_limits]
  let:
    caused: >-
      sum(-shift_factor * binding_limits[shadow_price] * congestion_shares, over=shift_factor,
          where=exists(congestion_shares))
  value: caused + (nodal_congestion - sum(caused, over=holder) if holder == baa else 0)

- derive: run_congestion_by_baa
  implements: [FRPDY-BRQ089, FRPDY-BRQ111]
  says: A run records that, with a zero wherever an earlier run advised of congestion that has gone.
  for_each: [node, holder, hour]
  let:
    held: default(held_congestion, 0)
    of_ramp: direction_sign * deployment_factor * at(held, scenario=ir_product)
    was_advised: at(exists(rt_congestion_by_baa), rt_market=run_market, interval_start=hour_start)
  where: (was_advised or any(held != 0, over=scenario)) and not exists(advice_stands)
  keyed_by: [{rt_market: run_market}, node, holder, {interval_start: hour_start}]
  columns:
    binding: run_binds
    lmp: sum(held, over=scenario)
    frump: at(of_ramp, direction="up")
    frdmp: at(of_ramp, direction="down")
