- table: balancing_capacity
  keys: [baa, direction, hour]
  says: The available balancing capacity that a BAA keeps outside the market, for when the market cannot balance it.
  columns:
    mw: {says: The capacity., unit: MW, minimum: 0}
    price: {says: The energy price at which it is offered., unit: $/MWh}

- variable: balancing_energy
  basis: practice
  says: The balancing capacity that is used.
  for_each: balancing_capacity
  unit: MW
  upper: mw
  default: 0
  held_in_pricing: true

- parameter: balancing_capacity_penalty
  basis: practice
  says: What it costs in the scheduling run, so that it comes after every bid and after cutting low-priority exports.
  by: direction
  unit: $/MWh
  value: {up: 1200, down: 200}

- cost: balancing_cost
  basis: practice
  says: Balancing capacity is used last, and priced at its offer.
  for_each: balancing_capacity
  value: balancing_energy * balancing_capacity_penalty * penalty_hours
  in_pricing: direction_sign * balancing_energy * price * interval_length
  rank: balancing_capacity_penalty

- variable: infeasibility
  basis: practice
  says: The demand that cannot be served, which is upward, or the supply that cannot be backed down.
  for_each: [baa, direction, hour]
  unit: MW
  default: 0
  held_in_pricing: true

- parameter: infeasibility_penalty
  basis: practice
  says: What that costs in the scheduling run.
  by: direction
  unit: $/MWh
  value: {up: 1450, down: 500}

- cost: infeasibility_cost
  basis: practice
  says: An infeasibility is priced at the bid cap or the bid floor.
  for_each: infeasibility
  value: infeasibility * infeasibility_penalty * penalty_hours
  in_pricing: infeasibility * (energy_bid_cap if direction == "up" else -energy_bid_floor) * interval_length
  rank: infeasibility_penalty

- derive: run_demand
  basis: practice
  says: The first interval has the binding demand forecast and later ones the advisory, as operators conform them.
  for_each: [baa, hour]
  let:
    forecast: rt_forecasts[binding] if hour == 1 else rt_forecasts[advisory]
  columns:
    forecast: at(forecast, horizon=run_horizon, interval_start=hour_start, kind="demand")
    conformance: at(load_conformance[mw], horizon=run_horizon, interval_start=hour_start)

- derive: run_load
  basis: practice
  says: The load to serve is that demand, less the losses in it, balancing capacity and any infeasibility.
  for_each: run_demand
  value: forecast + conformance - losses_in_forecast - sum(direction_sign * relief, over=direction)
