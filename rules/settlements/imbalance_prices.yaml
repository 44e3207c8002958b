- derive: rt_baa_prices
  basis: practice
  says: A BAA's real-time price is that of its balance, with its nodes' losses and congestion weighted by load.
  for_each: [settled_periods, baa]
  let:
    of_energy: default(settled_balances[price], mean(settled_prices[energy], over=settled_prices))
    of_ghg: settled_balances[ghg] if exists(settled_balances[price]) else mean(settled_prices[ghg], over=settled_prices)
    of_loss: sum(load_distribution_factor * settled_prices[loss], over=settled_prices)
    of_congestion: sum(load_distribution_factor * settled_prices[congestion], over=settled_prices)
  where: exists(of_energy)
  columns: {lmp: of_energy + of_ghg + of_loss + of_congestion, energy: of_energy, ghg: of_ghg, loss: of_loss}

- derive: rt_resource_price
  basis: practice
  says: Imbalance energy has its resource's own price, or else its tie's, its node's or its BAA's.
  for_each: imbalance_energy
  let:
    # A pseudo-tie has the losses and congestion of its node, and the rest of the price from its own BAA.
    of_own_baa: settled_balances[price] + settled_balances[ghg] + settled_prices[loss] + settled_prices[congestion]
    of_node: settled_prices[lmp]
    at_node: of_node if default(baa == nodes[baa], true) else default(of_own_baa, of_node)
  value: default(settled_schedules[lmp], settled_tie_prices[lmp], at_node, rt_baa_prices[lmp])
  optional: true

- check: imbalance_has_a_price
  basis: practice
  says: Imbalance energy without a real-time price is settled at the day-ahead one, and reported.
  for_each: [resource, hour]
  let:
    lacking: count(over=imbalance_energy, where=not exists(rt_resource_price))
  require: lacking == 0
  otherwise: warn
  message: >-
    {resource} has no real-time price for {lacking} intervals of hour {hour}, so its day-ahead price is used. Give one
    in rt_schedules, rt_prices or rt_balances.

- derive: priced_imbalance
  basis: practice
  says: That price has its BAA's energy and greenhouse gas components, its node's losses, and congestion of any kind.
  for_each: imbalance_energy
  let:
    whole: default(rt_resource_price, da_schedules[lmp])
    by_node: exists(settled_prices) and not exists(settled_balances[price])
    of_energy: settled_prices[energy] if by_node else default(rt_baa_prices[energy], whole)
    of_ghg: settled_prices[ghg] if by_node else default(rt_baa_prices[ghg], 0)
    of_loss: settled_prices[loss] if exists(settled_prices) else default(rt_baa_prices[loss], 0)
  columns:
    hour: hour
    instructed: instructed
    uninstructed: uninstructed
    mwh: instructed + uninstructed
    lmp: whole
    energy: of_energy
    ghg: of_ghg
    loss: of_loss
    congestion:
      says: That of the network, and of the resource's tie or gas supply.
      value: whole - of_energy - of_ghg - of_loss
