# A BAA's balancing capacity and infeasibility are its own. Holding them to that takes a yes-or-no decision for each
# BAA, so a run adds those only in a second pass, and only if its first pass let one BAA's relief serve another.

- derive: relief
  basis: practice
  says: What a BAA is balanced with once the market's bids have run out.
  for_each: [baa, direction, hour]
  value: balancing_energy + infeasibility

- derive: unplanned_transfer
  basis: practice
  says: How far the paths that the run moves take a BAA's net export, or downward its import, beyond zero and its plan.
  for_each: [baa, direction, hour]
  let:
    leaving: direction_sign * path_sign
    planned: sum(leaving * run_base_transfers, over=path_sign, where=not exists(run_fixed_transfer))
  where: not exists(held_net_export)
  value: sum(leaving * transfer, over=path_sign, where=not exists(run_fixed_transfer)) - max(planned, 0)

- derive: relief_was_shared
  basis: practice
  says: The directions in which some BAA had both at once, in any interval of the first pass.
  for_each: [direction, hour]
  let:
    has_both: default(min(relief, unplanned_transfer), 0) > 0.001
  where: any(has_both, over=[baa, hour])
  value: true

- derive: relief_is_policed
  basis: practice
  says: Those stand in for this in the second pass. The first has none.
  for_each: [direction, hour]
  where: false
  value: true

- variable: takes_relief
  basis: practice
  says: Whether a BAA uses any relief.
  for_each: [relief_is_policed, baa]
  where: not exists(held_net_export)
  type: binary

- derive: market_size
  basis: practice
  says: No relief or net transfer exceeds all the market's capacity, demand and fixed transfers together.
  for_each: hour
  let:
    capacity: sum(pmax + abs(pmin), over=resource) + sum(mw, over=balancing_capacity)
    demand: sum(abs(forecast + conformance), over=run_demand)
  value: capacity + demand + sum(abs(run_fixed_transfer), over=run_fixed_transfer)

- constraint: relief_is_declared
  basis: practice
  says: Any other BAA uses none.
  for_each: takes_relief
  holds: relief <= market_size * takes_relief

- constraint: relief_stays_at_home
  basis: practice
  says: A BAA that uses relief makes no unplanned transfer the same way.
  for_each: takes_relief
  holds: unplanned_transfer <= market_size * (1 - takes_relief)
