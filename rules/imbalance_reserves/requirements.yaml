- table: ir_requirements
  keys: [baa, direction, hour]
  says: The imbalance reserve that a BAA needs, as positive MW in both directions. A row replaces the fitted one.
  columns:
    mw: {says: The requirement., unit: MW, minimum: 0}

- check: ir_is_bought_for_edam
  implements: [DAME-BRQ-01200]
  says: Imbalance reserves are bought only for BAAs that take part in EDAM.
  for_each: ir_requirements
  require: in_edam
  otherwise: reject
  message: "{baa} is not in EDAM on {trade_date}, so its {ir_product} requirement in hour {hour} is not bought."

- check: own_requirement_is_within_limits
  basis: practice
  says: Limits bound only a fitted requirement, so one of the case's own that lies outside them is reported.
  for_each: ir_requirements
  let:
    least: at(requirement_limits[minimum], horizon="DAM", area=baa)
    most: default(at(requirement_limits[maximum], horizon="DAM", area=baa), unlimited)
  require: least <= mw <= most
  otherwise: warn
  message: >-
    {baa}'s own {ir_product} requirement of {mw} MW in hour {hour} is outside its requirement_limits. It is bought as
    it stands.

- derive: fitted_ir
  implements: [DAME-BRQ-04150]
  says: The day-ahead market takes each BAA's requirement from the regression, hour by hour.
  for_each: [baa, direction, hour]
  let:
    found: at(uncertainty_requirements[mw], horizon="DAM", area=baa, interval_start=hour_start)
  where: exists(found)
  value: found

- derive: ir_requirement
  implements: [DAME-BRQ-04131]
  says: The market buys against the case's own requirement or the fitted one, and a BAA with neither may sell to others.
  for_each: [baa, direction, hour]
  let:
    has_own: exists(ir_requirements) or exists(fitted_ir)
    is_linked: any(path_is_open and carries_reserves, over=path_sign)
    has_bids: in_edam and count(over=capacity_bids, where=family == "IR") > 0
  where: has_own or (any(has_own, over=baa) and (is_linked or has_bids))
  value: default(ir_requirements[mw], fitted_ir, 0)

- dimension: step
  says: The place of a step in a demand curve, counted from 1.
  type: integer

- table: ir_demand_curves
  keys: [baa, direction, hour, step]
  implements: [DAME-BRQ-04131]
  says: What a BAA is willing to pay for imbalance reserve, falling as it has more. A curve replaces the fitted one.
  columns:
    to_mw: {says: "The total MW at the end of the step, positive in both directions.", unit: MW, minimum: 0}
    price: {says: The value of each MW in the step., unit: $/MWh, minimum: 0}

- derive: fitted_ir_curves
  implements: [DAME-BRQ-02340]
  says: The market takes the fitted demand curve of each hour for which the case has none of its own.
  for_each: [fitted_ir, step from 1 to last_step]
  let:
    last_step: at(curve_steps, horizon="DAM")
    fitted_mw: at(uncertainty_demand_curves[to_mw], horizon="DAM", interval_start=hour_start)
  where: exists(fitted_mw) and not any(exists(ir_demand_curves), over=step)
  columns:
    to_mw: fitted_mw
    price: at(uncertainty_demand_curves[price], horizon="DAM", interval_start=hour_start)

- derive: ir_curves
  implements: [DAME-BRQ-04131, DAME-BRQ-04132]
  says: The market buys against the case's own demand curves, put in order, or else the fitted ones.
  for_each: ir_demand_curves or fitted_ir_curves
  let:
    has_this_mw: at(ir_curve_places[by_mw], step=other_step) == step
    has_this_price: at(ir_curve_places[by_price], step=other_step) == step
    own_mw: pick(at(ir_demand_curves[to_mw], step=other_step), over=other_step, where=has_this_mw)
    own_price: pick(at(ir_demand_curves[price], step=other_step), over=other_step, where=has_this_price)
  columns:
    to_mw: default(fitted_ir_curves[to_mw], own_mw)
    price: default(fitted_ir_curves[price], own_price)

- table: ir_allocation_factors
  keys: [baa, direction, hour, kind]
  says: How much of a requirement is due to demand, solar and wind, in place of the fitted shares.
  columns:
    factor: {says: The share of the requirement., minimum: 0, maximum: 1, default: 0}

- derive: ir_factor
  implements: [DAME-BRQ-04180, DAME-BRQ-04190]
  says: The market takes the case's own allocation factors, or else the fitted ones.
  for_each: [ir_requirement, kind]
  let:
    fitted: at(allocation_factor, horizon="DAM", area=baa, interval_start=hour_start)
    is_supplied: any(exists(ir_allocation_factors), over=kind)
  value: ir_allocation_factors[factor] if is_supplied else default(fitted, 0)
